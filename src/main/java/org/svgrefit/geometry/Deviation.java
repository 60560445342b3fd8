package org.svgrefit.geometry;

/** How far a result strays from its input at most, and the point of the result where it does. */
public record Deviation(double distance, Point where) {
  /** No deviation at all. */
  public static final Deviation NONE = new Deviation(0, new Point(0, 0));

  /** The larger of the two; this one if they are equal. */
  public Deviation max(Deviation other) {
    return other.distance > distance ? other : this;
  }
}
