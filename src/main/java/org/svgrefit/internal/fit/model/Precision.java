package org.svgrefit.internal.fit.model;

/** The distances, in tolerances, and the angles under which the fit sees no difference. */
public final class Precision {
  /** Points nearer than this are one. It comes out of the bound, in {@link Track}. */
  public static final double SAME = 1e-6;

  /** A distance under this is zero but for the last digits of a double. */
  public static final double EXACT = 2e-7;

  /** The same for a ratio, such as the sine between two directions. */
  public static final double TINY = 1e-9;

  /** A distance or an angle under this has no shape to speak of. */
  public static final double NEGLIGIBLE = 1e-3;

  /** The weight multiplier for a value that others must follow, such as a line on a wall. */
  public static final double DOMINANT = 1e6;

  private Precision() {}
}
