package org.svgrefit.options;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.svgrefit.geometry.HalfPlane;

/** Reads a linear inequality in x and y. */
final class Inequality {
  private static final Pattern TERM =
      Pattern.compile("([-+]?)(?:(" + Numbers.UNSIGNED + ")(?:\\*?([xy]))?|([xy]))");

  private Inequality() {}

  static HalfPlane parse(String text) {
    String plain =
        text.toLowerCase(Locale.ROOT)
            .replace("≤", "<=")
            .replace("≥", ">=")
            .replaceAll("\\s*+([-+*xy<>=])\\s*+", "$1");
    String[] sides = plain.split("[<>]=?", -1);
    double[] sum = new double[3];
    double sign = plain.contains(">") ? 1 : -1;
    boolean read = sides.length == 2 && add(sides[0], sign, sum) && add(sides[1], -sign, sum);
    double length = Math.sqrt(sum[0] * sum[0] + sum[1] * sum[1]);
    if (!read || !(length > 0) || !Double.isFinite(length + sum[2] / length)) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a line; write it like 'y<=300', 'x>=0', 'y<=0.25x+250' or '#id'");
    }
    return new HalfPlane(sum[0], sum[1], sum[2]);
  }

  /** Adds one side's factors of x, y and 1, and says whether all of it could be read. */
  private static boolean add(String side, double sign, double[] sum) {
    Matcher term = TERM.matcher(side);
    for (int at = 0; at < side.length(); at = term.end()) {
      if (!term.region(at, side.length()).lookingAt() || (at > 0 && term.group(1).isEmpty())) {
        return false;
      }
      String variable = term.group(3) != null ? term.group(3) : term.group(4);
      double factor = term.group(2) == null ? 1 : Double.parseDouble(term.group(2));
      sum[variable == null ? 2 : variable.charAt(0) - 'x'] +=
          (term.group(1).equals("-") ? -sign : sign) * factor;
    }
    return !side.isEmpty();
  }
}
