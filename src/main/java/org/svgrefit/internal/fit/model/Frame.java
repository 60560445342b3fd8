package org.svgrefit.internal.fit.model;

import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;

/**
 * The coordinates that a fit works in: the outline starts at the origin, and the tolerance is 1.
 *
 * @param origin the outline's start, in its own units
 * @param unit the tolerance that holds, in those units
 * @param written the numbers that can be written, in those units
 */
public record Frame(Point origin, double unit, DecimalGrid written) {
  /** The map from the outline's units to the fit's. */
  public Affine inward() {
    return Affine.scaleAndShift(1 / unit, 1 / unit, -origin.x() / unit, -origin.y() / unit);
  }

  /** A point of the fit in the outline's units. */
  public Point outward(Point point) {
    return new Point(unit * point.x() + origin.x(), unit * point.y() + origin.y());
  }

  /**
   * As {@link #outward}, but a grid point comes out without the noise that the change of units
   * adds.
   */
  public Point write(Point point) {
    Point plain = outward(point);
    Point onGrid = written.near(plain, 0, 0);
    return onGrid.distance(plain) < Precision.EXACT * unit ? onGrid : plain;
  }
}
