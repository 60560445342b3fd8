package org.svgrefit.internal.fit.model;

import java.util.function.DoublePredicate;

/** Finds where a condition stops holding. */
public final class Bisection {
  /** The number of halvings. They narrow a cubic's parameter to a billionth. */
  private static final int HALVINGS = 30;

  private Bisection() {}

  /** The first value on the way from {@code inside} to {@code outside} at which it fails. */
  public static double between(double inside, double outside, DoublePredicate holds) {
    double near = inside;
    double far = outside;
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (near + far) / 2;
      if (holds.test(middle)) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return far;
  }
}
