package org.svgrefit.internal.trace.primitives;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.text.Decimals;

/**
 * An ellipse, or a rectangle whose corners may be rounded.
 *
 * @param half half of its width and of its height, before it is turned
 * @param radius that of a rectangle's corners
 * @param axis the unit direction of its width
 */
public record Primitive(boolean oval, Point centre, Point half, double radius, Point axis) {
  static final Point LEVEL = new Point(1, 0);

  /** The handle of a cubic that draws a quarter of the unit circle: 4 (√2 − 1) / 3. */
  private static final double HANDLE = 4 * (Math.sqrt(2) - 1) / 3;

  /** In pixels: how far a corner may move for an angle of whole degrees. */
  private static final double UNSEEN = 0.03;

  /** Keeps the sizes positive, and the radius within them. */
  public Primitive {
    half =
        new Point(
            Math.max(Precision.NEGLIGIBLE, half.x()), Math.max(Precision.NEGLIGIBLE, half.y()));
    radius = Math.max(0, Math.min(radius, Math.min(half.x(), half.y())));
  }

  public boolean isTurned() {
    return axis.y() != 0;
  }

  /** The angle by which it is turned, clockwise on the page. */
  public double degrees() {
    return Math.toDegrees(StrictMath.atan2(axis.y(), axis.x()));
  }

  /** The map that turns it about its centre. */
  public Affine turn() {
    return new Affine(axis.x(), axis.y(), -axis.y(), axis.x(), centre.x(), centre.y())
        .after(Affine.scaleAndShift(1, 1, -centre.x(), -centre.y()));
  }

  /** The distance of a point, negative inside. For an ellipse it is right to first order. */
  public double distance(Point point) {
    double dx = point.x() - centre.x();
    double dy = point.y() - centre.y();
    double x = Math.abs(axis.x() * dx + axis.y() * dy);
    double y = Math.abs(axis.x() * dy - axis.y() * dx);
    if (oval) {
      double u = x / half.x();
      double v = y / half.y();
      double size = length(u, v) + Precision.TINY;
      return (size - 1) * size / (length(u / half.x(), v / half.y()) + Precision.TINY);
    }
    double u = x - half.x() + radius;
    double v = y - half.y() + radius;
    return (u > 0 && v > 0 ? length(u, v) : u > v ? u : v) - radius;
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  /**
   * As it is written with some digits after the point: turned by at most 45°, and a rectangle by
   * its sides.
   */
  Primitive rounded(int digits) {
    Point nearest = Axes.nearest(axis);
    double degrees = Math.toDegrees(StrictMath.atan2(nearest.cross(axis), nearest.dot(axis)));
    boolean whole = Math.toRadians(Math.abs(degrees - Math.rint(degrees))) * half.length() < UNSEEN;
    double angle = Math.toRadians(Decimals.asFixed(degrees, whole ? 0 : digits + 1));
    Point own = nearest.x() == 0 ? new Point(half.y(), half.x()) : half;
    Point from = round(oval ? centre : centre.minus(own), digits);
    Point size = round(own.times(oval ? 1 : 2), digits);
    return new Primitive(
        oval,
        oval ? from : from.plus(size.times(0.5)),
        size.times(oval ? 1 : 0.5),
        Decimals.asFixed(radius, digits),
        Axes.rotated(LEVEL, angle));
  }

  private static Point round(Point point, int digits) {
    return new Point(Decimals.asFixed(point.x(), digits), Decimals.asFixed(point.y(), digits));
  }

  /** Its outline, clockwise on the page. */
  public Outline outline() {
    Point corner = oval ? half : new Point(radius, radius);
    List<Segment> segments = new ArrayList<>();
    Point out = LEVEL;
    for (int quarter = 0; quarter < 4; quarter++, out = out.perpendicular()) {
      Point on = out.perpendicular();
      Point tip = centre.plus(scaled(out.plus(on), half));
      Point start = tip.minus(scaled(on, corner));
      Point end = tip.minus(scaled(out, corner));
      if (corner.x() > 0) {
        segments.add(new Cubic(start, start.toward(tip, HANDLE), end.toward(tip, HANDLE), end));
      }
      Point next = centre.plus(scaled(on.minus(out), half)).plus(scaled(out, corner));
      if (next.distance(end) > Precision.NEGLIGIBLE) {
        segments.add(new Line(end, next));
      }
    }
    return turn().apply(Outline.of(segments, true));
  }

  private static Point scaled(Point vector, Point factors) {
    return new Point(vector.x() * factors.x(), vector.y() * factors.y());
  }
}
