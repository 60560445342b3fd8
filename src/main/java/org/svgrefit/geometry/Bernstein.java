package org.svgrefit.geometry;

/** A cubic polynomial on [0, 1], given by its Bézier coefficients. */
public record Bernstein(double d0, double d1, double d2, double d3) {
  static double value(double d0, double d1, double d2, double d3, double t) {
    double s = 1 - t;
    return s * s * (s * d0 + 3 * t * d1) + t * t * (3 * s * d2 + t * d3);
  }

  /** The value at {@code t}. */
  public double at(double t) {
    return value(d0, d1, d2, d3, t);
  }

  /** The parameters strictly between 0 and 1 where the derivative is zero, in rising order. */
  public double[] turningPoints() {
    double a = d3 - 3 * d2 + 3 * d1 - d0;
    double b = d2 - 2 * d1 + d0;
    double c = d1 - d0;
    // Roots of a·t² + 2b·t + c, in the form that loses no digits. NaN and ±∞ fail the range test.
    double q = -(b + Math.copySign(Math.sqrt(b * b - a * c), b));
    double first = q / a;
    double second = c / q;
    boolean hasFirst = first > 0 && first < 1;
    boolean hasSecond = second > 0 && second < 1;
    if (hasFirst && hasSecond) {
      return new double[] {Math.min(first, second), Math.max(first, second)};
    }
    return hasFirst || hasSecond ? new double[] {hasFirst ? first : second} : new double[0];
  }

  /** The parameter in [0, 1] of the least value. */
  public double lowestAt() {
    double best = d0 <= d3 ? 0 : 1;
    for (double t : turningPoints()) {
      best = at(t) < at(best) ? t : best;
    }
    return best;
  }

  /** The least value on [0, 1]. */
  public double min() {
    return at(lowestAt());
  }

  /** The greatest value on [0, 1]. */
  public double max() {
    return -new Bernstein(-d0, -d1, -d2, -d3).min();
  }

  /** How far the values leave the range between the first and the last. */
  double overshoot() {
    return Math.max(max() - Math.max(d0, d3), Math.min(d0, d3) - min());
  }
}
