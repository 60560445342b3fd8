package org.svgrefit.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Writes numbers with no exponent and no trailing zeros, the same in every locale and on every JVM.
 */
public final class Decimals {
  private Decimals() {}

  /** A number as it is. */
  public static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  /** A number rounded to significant digits. */
  public static String rounded(double number, MathContext digits) {
    return plain(new BigDecimal(number).round(digits));
  }

  /** A number rounded to decimal places. */
  public static String fixed(double number, int places) {
    return plain(new BigDecimal(number).setScale(places, RoundingMode.HALF_EVEN));
  }

  /** The number that {@link #fixed} writes. */
  public static double asFixed(double number, int places) {
    return Double.parseDouble(fixed(number, places));
  }
}
