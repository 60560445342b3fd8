package org.svgrefit.internal.fit.model;

import org.svgrefit.geometry.Point;

/**
 * The unbounded line or the circle that a segment lies on. In these terms the two differ by nothing
 * but the curvature, and any arc up to a whole turn is well conditioned.
 *
 * @param anchor a point on it, near the middle of the segment
 * @param tangent the unit direction of travel there
 * @param curvature one over the radius; positive where it turns from x toward y
 * @param unknowns how many of its offset, direction and curvature, in that order, may change
 */
public record Carrier(Point anchor, Point tangent, double curvature, int unknowns) {
  /** The unknowns of a line with a given direction, of any line, and of a circle. */
  public static final int OFFSET = 1;

  public static final int DIRECTION = 2;
  public static final int CURVATURE = 3;

  /** Error of a circle of four cubics, in radii each way. It is no misfit. */
  public static final double OUT_OF_ROUND = 1.4e-4;

  /** The line through two points. */
  public static Carrier through(Point start, Point end) {
    return new Carrier(start.toward(end, 0.5), end.minus(start).unit(), 0, DIRECTION);
  }

  /** The circle through three points. */
  public static Carrier through(Point start, Point middle, Point end) {
    Point first = middle.minus(start);
    Point second = end.minus(middle);
    double ratio = second.length() / first.length();
    return new Carrier(
        middle,
        first.times(ratio).plus(second.times(1 / ratio)).unit(),
        2 * first.unit().cross(second.unit()) / start.distance(end),
        CURVATURE);
  }

  /** A line that the solver will not move. */
  public static Carrier fixedLine(Point anchor, Point tangent) {
    return new Carrier(anchor, tangent, 0, 0);
  }

  public boolean isLine() {
    return unknowns < CURVATURE && curvature == 0;
  }

  /** The unit direction of travel beside a point. */
  public Point direction(Point point) {
    return curvature == 0
        ? tangent
        : new Point(
                tangent.x() - curvature * (point.y() - anchor.y()),
                tangent.y() + curvature * (point.x() - anchor.x()))
            .unit();
  }

  /** The signed distance of a point, to the left of the direction of travel. */
  public double distance(Point point) {
    double dx = point.x() - anchor.x();
    double dy = point.y() - anchor.y();
    return distance(tangent.x() * dy - tangent.y() * dx, dx * dx + dy * dy, curvature);
  }

  /**
   * The same for a point at {@code offset} from the tangent, and at a squared distance {@code
   * square} from the anchor: 2f / (1 + √(1 − 2kf)), with f = offset − k·square/2.
   */
  public static double distance(double offset, double square, double curvature) {
    double twice = 2 * offset - curvature * square;
    return twice / (1 + Math.sqrt(Math.abs(1 - curvature * twice)));
  }

  /** The line along the axis that is nearest to its direction. */
  public Carrier alongAxis() {
    return new Carrier(anchor, Axes.nearest(tangent), 0, OFFSET);
  }

  /** The sine of the angle between its direction and the nearest axis. */
  public double lean() {
    return Math.abs(Axes.nearest(tangent).cross(tangent));
  }

  /** The centre of a circle. */
  public Point centre() {
    return anchor.plus(tangent.perpendicular().times(1 / curvature));
  }

  /** The nearest point on it. */
  public Point project(Point point) {
    return point.minus(direction(point).perpendicular().times(distance(point)));
  }

  /** The same line or circle, anchored beside a point. */
  public Carrier anchoredNear(Point point) {
    return new Carrier(project(point), direction(point), curvature, unknowns);
  }

  /** The signed angle through which it turns between two points about {@code span} apart. */
  public double sweep(Point start, Point end, double span) {
    double turn = direction(start).turnTo(direction(end));
    return turn + 2 * Math.PI * Math.rint((curvature * span - turn) / (2 * Math.PI));
  }

  /** Its length between two such points; negative if it would run backward. */
  public double length(Point start, Point end, double span) {
    double sweep = sweep(start, end, span);
    return Math.abs(sweep) > 1
        ? sweep / curvature
        : end.minus(start).dot(direction(start.toward(end, 0.5)));
  }
}
