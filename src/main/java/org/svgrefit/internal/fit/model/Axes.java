package org.svgrefit.internal.fit.model;

import java.util.List;
import org.svgrefit.geometry.Point;

/** Directions and handles, seen against the two axes. */
public final class Axes {
  /** The unit vectors along x and y. */
  public static final List<Point> BOTH = List.of(new Point(1, 0), new Point(0, 1));

  /** A direction within this of an axis is meant to be on it: sin 1°. */
  public static final double NEAR = 0.0175;

  private Axes() {}

  /** A unit direction, put on the axis that it is on but for the last digits of a solution. */
  public static Point onAxisIfExact(Point direction) {
    Point axis = nearest(direction);
    return Math.abs(axis.cross(direction)) < 1e-6 ? axis : direction;
  }

  /** A unit direction, turned by a small angle in radians. */
  public static Point swung(Point direction, double angle) {
    return angle == 0
        ? direction
        : new Point(direction.x() - angle * direction.y(), direction.y() + angle * direction.x())
            .unit();
  }

  /** The unit vector along an axis that is nearest to a direction. */
  public static Point nearest(Point direction) {
    return Math.abs(direction.x()) >= Math.abs(direction.y())
        ? new Point(Math.copySign(1, direction.x()), 0)
        : new Point(0, Math.copySign(1, direction.y()));
  }

  /** A unit direction, turned onto an axis where it would head against a span along the other. */
  public static Point within(Point direction, Point span) {
    Point kept =
        new Point(
            direction.x() * span.x() < 0 ? 0 : direction.x(),
            direction.y() * span.y() < 0 ? 0 : direction.y());
    return kept.length() == 0 ? direction : kept.unit();
  }

  /**
   * How long a handle in a unit direction can be and stay within a span's box; never under a tenth
   * of the span.
   */
  public static double room(Point direction, Point span) {
    double across =
        direction.x() * span.x() > 0 ? span.x() / direction.x() : Double.POSITIVE_INFINITY;
    double down =
        direction.y() * span.y() > 0 ? span.y() / direction.y() : Double.POSITIVE_INFINITY;
    return Math.max(span.length() / 10, Math.min(across, down));
  }
}
