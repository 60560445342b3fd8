package org.svgrefit.internal.trace.shading;

import org.svgrefit.geometry.Point;

/** Adds up slopes whose sign means nothing, as a structure tensor. */
final class SlopeSum {
  /** The sum of the slopes squared as complex numbers, which doubles their angles. */
  private double real;

  private double imaginary;

  void add(double x, double y, double weight) {
    real += weight * (x * x - y * y);
    imaginary += weight * 2 * x * y;
  }

  /** The one slope that would give the same sum. */
  Point main() {
    double length = Math.sqrt(real * real + imaginary * imaginary);
    return new Point(
        Math.sqrt(Math.max(0, length + real) / 2),
        Math.copySign(Math.sqrt(Math.max(0, length - real) / 2), imaginary));
  }
}
