package org.svgrefit.internal.fit.model;

/** The turns, in radians, that part smooth joins, kinks and corners. */
public final class Joins {
  /** A join that turns by less is smooth but for rounding. */
  public static final double SMOOTH = Math.toRadians(3);

  /** A join that turns by less reads as a mistake, not as a corner. */
  public static final double CORNER = Math.toRadians(22);

  private Joins() {}
}
