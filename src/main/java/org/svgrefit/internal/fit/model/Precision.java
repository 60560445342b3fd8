package org.svgrefit.internal.fit.model;

/** The distances, in tolerances, under which the fit sees no difference. */
public final class Precision {
  /** Points nearer than this are one. It comes out of the bound, in {@link Track}. */
  public static final double SAME = 1e-6;

  /** A distance under this is zero but for the last digits of a double. */
  public static final double EXACT = 2e-7;

  private Precision() {}
}
