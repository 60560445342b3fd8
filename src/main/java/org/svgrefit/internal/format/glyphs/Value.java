package org.svgrefit.internal.format.glyphs;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A value of a property list, and where it stands in the text. What is not there reads as empty.
 *
 * @param line the line that it starts in
 * @param text a string or a number, without its quotes
 * @param items the items of a list
 * @param entries the entries of a dictionary
 */
record Value(
    int start, int end, int line, String text, List<Value> items, Map<String, Value> entries) {
  private static final Value NONE = new Value(0, 0, 0, "", List.of(), Map.of());
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");

  private static final Pattern ESCAPE =
      Pattern.compile("(?s)\\\\(?:U(\\p{XDigit}{4})|([0-7]{3})|(.))");

  /** Its text, with each escape replaced by the character that it stands for. */
  String unescaped() {
    return ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(character(escape)));
  }

  private static String character(MatchResult escape) {
    if (escape.group(3) != null) {
      int control = "nrt".indexOf(escape.group(3));
      return control < 0 ? escape.group(3) : "\n\r\t".substring(control, control + 1);
    }
    return String.valueOf(
        (char)
            (escape.group(1) == null
                ? Integer.parseInt(escape.group(2), 8)
                : Integer.parseInt(escape.group(1), 16)));
  }

  Value get(String key) {
    return entries.getOrDefault(key, NONE);
  }

  boolean has(String key) {
    return entries.containsKey(key);
  }

  /**
   * Its numbers: those of a list, as Glyphs 3 writes them, or those within a string, as Glyphs 2
   * does.
   */
  List<Double> numbers() {
    return items.isEmpty()
        ? NUMBER.matcher(text).results().map(number -> Double.parseDouble(number.group())).toList()
        : items.stream().map(item -> item.number(Double.NaN)).toList();
  }

  /** The number that it is, or else {@code usual}. */
  double number(double usual) {
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : usual;
  }
}
