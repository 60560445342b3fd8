package org.svgrefit.internal.format.svg.style;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.selection.Selection;

/** Reads CSS declarations, leniently: what cannot be read is passed over. */
public final class Declarations {
  private Declarations() {}

  /** CSS as braces, semicolons and the text between them, without comments. Strings stay whole. */
  static List<String> tokens(String css) {
    List<String> tokens = new ArrayList<>();
    for (int at = 0, end; at < css.length(); at = end) {
      char c = css.charAt(at);
      end = at + 1;
      if (css.startsWith("/*", at)) {
        end = css.indexOf("*/", at + 2) < 0 ? css.length() : css.indexOf("*/", at + 2) + 2;
        continue;
      }
      // A sheet may be wrapped in these, to hide it from the first browsers.
      if (css.startsWith("<!--", at) || css.startsWith("-->", at)) {
        end = at + (c == '<' ? 4 : 3);
        tokens.add(" ");
        continue;
      }
      if (c == '"' || c == '\'') {
        while (end < css.length() && css.charAt(end) != c && css.charAt(end) != '\n') {
          end += css.charAt(end) == '\\' ? 2 : 1;
        }
        end = Math.min(css.length(), end + 1);
      } else if ("{};".indexOf(c) < 0) {
        while (end < css.length()
            && "{};\"'/".indexOf(css.charAt(end)) < 0
            && !css.startsWith("<!--", end)
            && !css.startsWith("-->", end)) {
          end++;
        }
      }
      tokens.add(css.substring(at, end));
    }
    return tokens;
  }

  /** A declaration's property, in lower case and without a vendor's prefix, and its value. */
  static @Nullable Entry<String, String> one(String declaration) {
    int colon = declaration.indexOf(':');
    if (colon < 0) {
      return null;
    }
    String property =
        Selection.unescaped(declaration.substring(0, colon)).strip().toLowerCase(Locale.ROOT);
    String value = Selection.unescaped(declaration.substring(colon + 1));
    int important = value.lastIndexOf('!');
    return Map.entry(
        property.startsWith("-webkit-") ? property.substring("-webkit-".length()) : property,
        (important < 0 ? value : value.substring(0, important)).strip());
  }

  /** The declarations of a {@code style} attribute. */
  public static Map<String, String> of(String style) {
    Map<String, String> all = new HashMap<>();
    StringBuilder piece = new StringBuilder();
    for (String token : tokens(style + "\n;")) {
      Map.Entry<String, String> declaration = token.equals(";") ? one(piece.toString()) : null;
      if (declaration != null) {
        all.put(declaration.getKey(), declaration.getValue());
      }
      piece.append(token).setLength(token.equals(";") ? 0 : piece.length());
    }
    return all;
  }
}
