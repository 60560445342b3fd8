package org.svgrefit.internal.fit.model;

import java.util.List;
import org.svgrefit.geometry.Point;

/** Directions and handles, seen against the two axes. */
public final class Axes {
  /** The unit vectors along x and y. */
  public static final List<Point> BOTH = List.of(new Point(1, 0), new Point(0, 1));

  /** A direction within this of an axis is meant to be on it: sin 1°. */
  public static final double NEAR = 0.0175;

  /** One within this is worth trying on it: sin 20°, or about as many radians. */
  public static final double ROUGHLY = 0.34;

  private Axes() {}

  /** Whether a unit direction follows an axis, but for the last digits. */
  public static boolean isOnAxis(Point direction) {
    return Math.abs(direction.x() * direction.y()) < Precision.TINY;
  }

  /** A vector, rotated by any angle in radians. */
  public static Point rotated(Point vector, double angle) {
    return vector
        .times(StrictMath.cos(angle))
        .plus(vector.perpendicular().times(StrictMath.sin(angle)));
  }

  /** A unit direction, put on the axis that it is on but for the last digits of a solution. */
  public static Point onAxisIfExact(Point direction) {
    Point axis = nearest(direction);
    return Math.abs(axis.cross(direction)) < Precision.SAME ? axis : direction;
  }

  /** A unit direction, turned by a small angle in radians. */
  public static Point turned(Point direction, double angle) {
    if (angle == 0) {
      return direction;
    }
    double x = direction.x() - angle * direction.y();
    double y = direction.y() + angle * direction.x();
    double scale = 1 / Math.sqrt(x * x + y * y);
    return new Point(x * scale, y * scale);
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

  /** The longest handle in a direction that stays in a span's box; at least a tenth of it. */
  public static double longestHandle(Point direction, Point span) {
    double across =
        direction.x() * span.x() > 0 ? span.x() / direction.x() : Double.POSITIVE_INFINITY;
    double down =
        direction.y() * span.y() > 0 ? span.y() / direction.y() : Double.POSITIVE_INFINITY;
    return Math.max(span.length() / 10, Math.min(across, down));
  }
}
