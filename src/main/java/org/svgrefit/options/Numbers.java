package org.svgrefit.options;

/** Decimal numbers as users write them, in any locale. */
final class Numbers {
  static final String UNSIGNED = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";
  static final String PATTERN = "[-+]?" + UNSIGNED;

  private Numbers() {}

  static double parse(String text) {
    double value = text.strip().matches(PATTERN) ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("'" + text + "' is not a number; write it like 12 or 0.5");
    }
    return value;
  }

  static int parseWhole(String text) {
    if (!text.strip().matches("[-+]?\\d{1,9}")) {
      throw new IllegalArgumentException("'" + text + "' is not a whole number");
    }
    return Integer.parseInt(text.strip());
  }
}
