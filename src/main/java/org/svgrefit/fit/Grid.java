package org.svgrefit.fit;

import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.DecimalGrid;

/**
 * The numbers that can be written: multiples of 10<sup>−digits</sup> in a shape's own coordinates,
 * which {@code placement} maps to those of the fit.
 */
public final class Grid {
  /** The most digits after the point: a double holds no more of a coordinate near 1. */
  public static final int MOST_DIGITS = DecimalGrid.MOST_DIGITS;

  final DecimalGrid numbers;

  private Grid(DecimalGrid numbers) {
    this.numbers = numbers;
  }

  /** The grid with this many digits after the point, from 0 to {@link #MOST_DIGITS}. */
  public static Grid of(Affine placement, int digits) {
    return new Grid(DecimalGrid.of(placement, digits));
  }

  /** The grid with the fewest digits on which rounding costs little of this tolerance. */
  public static Grid fineFor(Affine placement, double tolerance) {
    return new Grid(DecimalGrid.fineFor(placement, tolerance));
  }

  /** The number of digits after the point. */
  public int digits() {
    return numbers.digits();
  }

  /** The grid point nearest to a point, moved by whole steps along the grid's two axes. */
  public Point near(Point point, int across, int down) {
    return numbers.near(point, across, down);
  }

  /** The longest that one step along an axis can be. */
  public double step() {
    return numbers.step();
  }
}
