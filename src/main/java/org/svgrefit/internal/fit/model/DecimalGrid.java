package org.svgrefit.internal.fit.model;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;

/**
 * The numbers that can be written: multiples of 10<sup>−digits</sup> in a shape's own coordinates,
 * which {@code placement} maps to those of the fit.
 */
public final class DecimalGrid {
  /** The most digits after the point: a double holds no more of a coordinate near 1. */
  public static final int MOST_DIGITS = 15;

  /** Largest automatic step, in tolerances, so that rounding spends under 4%. */
  private static final double STEP_SHARE = 0.05;

  /** In tolerances: on a grid with a longer step, each rounding is measured against the bound. */
  public static final double COARSE = 0.11;

  /** Most that rounding moves a point, in steps: just over √½. */
  public static final double MAX_ROUNDING = 0.75;

  private final Affine placement;
  private final Affine back;
  private final int digits;
  private final boolean automatic;
  private final double perUnit;
  private final double step;

  private DecimalGrid(Affine placement, int digits, boolean automatic) {
    this.automatic = automatic;
    this.placement = placement;
    this.back = placement.inverse();
    this.digits = digits;
    this.perUnit = StrictMath.pow(10, digits);
    this.step = placement.stretch() / perUnit;
  }

  /** The grid with some {@code digits} after the point, from 0 to {@link #MOST_DIGITS}. */
  public static DecimalGrid of(Affine placement, int digits) {
    if (digits < 0 || digits > MOST_DIGITS || !placement.isInvertible()) {
      throw new IllegalArgumentException("a grid needs 0 to 15 digits and an invertible placement");
    }
    return new DecimalGrid(placement, digits, false);
  }

  /** The grid with the fewest digits on which rounding costs little of this tolerance. */
  public static DecimalGrid fineFor(Affine placement, double tolerance) {
    int digits = 0;
    for (double step = placement.stretch();
        step > tolerance * STEP_SHARE * (1 + Precision.SAME) && digits < MOST_DIGITS;
        step /= 10) {
      digits++;
    }
    return new DecimalGrid(of(placement, digits).placement, digits, true);
  }

  /** The grid for an outline that is held to a tighter tolerance. Digits that were chosen stay. */
  public DecimalGrid finerFor(double tolerance) {
    return automatic && step() > tolerance * COARSE ? fineFor(placement, tolerance) : this;
  }

  /** The length of one of the shape's own units. */
  public double ownUnit() {
    return placement.stretch();
  }

  /** The number of digits after the point. */
  public int digits() {
    return digits;
  }

  /**
   * The grid point nearest to a point, moved by whole steps along the grid's two axes. What lies
   * halfway goes up, whatever its last digits, so that a level line stays level.
   */
  public Point near(Point point, int across, int down) {
    Point own = back.apply(point);
    return placement.apply(
        new Point(
            (Math.rint(own.x() * perUnit + Precision.SAME) + across) / perUnit,
            (Math.rint(own.y() * perUnit + Precision.SAME) + down) / perUnit));
  }

  /** The grid points within {@code reach} steps of the nearest to a point. */
  public List<Point> around(Point point, int reach) {
    List<Point> points = new ArrayList<>();
    for (int across = -reach; across <= reach; across++) {
      for (int down = -reach; down <= reach; down++) {
        points.add(near(point, across, down));
      }
    }
    return points;
  }

  /** The map from the shape's own coordinates. */
  public Affine placement() {
    return placement;
  }

  /** The nearest length in the shape's own units that can be written. */
  public double nearLength(double length) {
    return Math.rint(length * perUnit) / perUnit;
  }

  /** The longest that one step along an axis can be. */
  public double step() {
    return step;
  }

  /** The same grid, seen through a further map. */
  public DecimalGrid through(Affine outer) {
    return new DecimalGrid(outer.after(placement), digits, automatic);
  }

  /** Whether whole numbers were asked for, as in a font. */
  public boolean isIntegral() {
    return digits == 0 && !automatic;
  }
}
