package org.svgrefit.options;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The colours that a picture is traced with: at most a number of its own, or a list.
 *
 * @param count how many there are at most, from 1 to 48
 * @param listed the colours as {@code 0xRRGGBB}; empty where the picture's own are taken
 */
public record Colors(int count, List<Integer> listed) {
  private static final int MOST = 48;
  private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{6})|#(\\p{XDigit}{3})");

  /** Checks the count, and copies the list. */
  public Colors {
    if (count < 1 || count > MOST || (!listed.isEmpty() && listed.size() != count)) {
      throw new IllegalArgumentException("there must be from 1 to " + MOST + " colours");
    }
    listed = listed.stream().map(rgb -> rgb & 0xffffff).toList();
  }

  /** Reads a number, or colours such as {@code #fff,#e30613,black}. */
  public static Colors parse(String text) {
    if (text.strip().matches("[-+]?\\d{1,5}")) {
      return new Colors(Integer.parseInt(text.strip()), List.of());
    }
    List<Integer> listed =
        Stream.of(text.strip().split("\\s*+,\\s*+|\\s++", -1)).map(Colors::rgb).toList();
    return new Colors(listed.size(), listed);
  }

  static int rgb(String text) {
    Matcher hex = HEX.matcher(text);
    if (hex.matches()) {
      return Integer.parseInt(
          hex.group(1) == null ? hex.group(2).replaceAll("\\p{XDigit}", "$0$0") : hex.group(1), 16);
    }
    return NamedColors.of(text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + text
                        + "' is not a number or a colour; write 4, or '#fff,#e30613,black'"));
  }

  @Override
  public String toString() {
    return listed.isEmpty()
        ? String.valueOf(count)
        : listed.stream()
            .map(rgb -> String.format(Locale.ROOT, "#%06x", rgb))
            .collect(Collectors.joining(","));
  }
}
