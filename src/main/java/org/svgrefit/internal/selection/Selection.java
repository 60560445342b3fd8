package org.svgrefit.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a selector picks, given its text. */
public final class Selection {
  /** CSS's escape: up to six hexadecimal digits and one space, or any other character. */
  public static final String ESCAPE = "\\\\(?:(\\p{XDigit}{1,6}+)\\s?+|(.))";

  private static final Pattern ESCAPES = Pattern.compile(ESCAPE, Pattern.DOTALL);

  private Selection() {}

  /** CSS text with its escapes read. One that is no character becomes U+FFFD, as in CSS. */
  public static String unescaped(String name) {
    return name.indexOf('\\') < 0
        ? name
        : ESCAPES
            .matcher(name)
            .replaceAll(
                escape -> {
                  int code =
                      escape.group(1) == null
                          ? escape.group(2).codePointAt(0)
                          : Integer.parseInt(escape.group(1), 16);
                  return Matcher.quoteReplacement(
                      Character.toString(
                          code > 0 && Character.isValidCodePoint(code) ? code : 0xfffd));
                });
  }

  /** The items of a list, between the commas that are not escaped. */
  public static List<String> split(String list) {
    List<String> items = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < list.length(); i += list.charAt(i) == '\\' ? 2 : 1) {
      if (list.charAt(i) == ',') {
        items.add(list.substring(start, i));
        start = i + 1;
      }
    }
    items.add(list.substring(start));
    return items;
  }

  /** A name with a backslash in it may also be written as it is. */
  private static boolean names(String written, String name) {
    return name.equals(written) || name.equals(unescaped(written));
  }

  /** Whether it picks the element with this local name, id and {@code class} attribute. */
  public static boolean picksElement(String selector, String name, String id, String classes) {
    return switch (selector.charAt(0)) {
      case '#' -> names(selector.substring(1), id);
      case '.' ->
          !classes.isEmpty()
              && Arrays.stream(classes.split("\\s+"))
                  .anyMatch(each -> names(selector.substring(1), each));
      default -> name.equals(selector);
    };
  }

  /** Whether it picks the glyph of this name. */
  public static boolean picksGlyph(String selector, String name) {
    return names(selector, name);
  }
}
