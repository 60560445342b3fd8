package org.svgrefit.internal.fit.model;

import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Quadratic;
import org.svgrefit.geometry.Segment;

/** The turns, in radians, that part smooth joins, kinks and corners. */
public final class Joins {
  /** A turn by less is none, to any eye. */
  public static final double STRAIGHT = Math.toRadians(0.3);

  /** A join that turns by less is smooth but for rounding. */
  public static final double SMOOTH = Math.toRadians(3);

  /** A join that turns by less reads as a mistake, not as a corner. */
  public static final double CORNER = Math.toRadians(22);

  /** A polygon that turns by more at each vertex has facets, and is no sampled curve. */
  public static final double FACET = Math.toRadians(25);

  /** A bend that turns by more within a few tolerances is tight. */
  public static final double TIGHT = Math.toRadians(45);

  /** No sampled curve turns by as much at one vertex. */
  public static final double UNSAMPLED = Math.toRadians(51.5);

  /** A turn by more is no tremor, and cannot be smoothed away. */
  public static final double SHARP = Math.toRadians(60);

  /** The number of equal steps at which a cubic is probed. */
  public static final int PROBES = 8;

  /** A cubic that turns by more is hard to edit. */
  private static final double LONGEST_TURN = Math.toRadians(132);

  private Joins() {}

  /** Whether a join has a curve beside it, and is smooth. */
  public static boolean isSmooth(Segment before, Segment after) {
    return !(before instanceof Line && after instanceof Line)
        && before.endDirection().angleTo(after.startDirection()) < SMOOTH;
  }

  /**
   * Whether a node is this {@code near} the middle of two quadratics' controls, as TrueType
   * implies.
   */
  public static boolean isImplied(Segment before, Segment after, double near) {
    return before instanceof Quadratic first
        && after instanceof Quadratic second
        && first.control().toward(second.control(), 0.5).distance(second.start()) <= near;
  }

  /** The line that a curve is, if its control points are {@code near} its chord. */
  public static Segment plainest(Segment segment, double near) {
    Line chord = new Line(segment.start(), segment.end());
    return segment.points().stream().allMatch(point -> chord.distance(point) < near)
        ? chord
        : segment;
  }

  /** Whether a cubic is easy to edit: its turns to the left and the right add up to little. */
  public static boolean isEasy(Cubic cubic) {
    Point first = cubic.startDirection();
    Point middle = cubic.control2().minus(cubic.control1());
    Point last = cubic.endDirection();
    // A curve turns no further than its control polygon.
    if (middle.length() > 0 && first.angleTo(middle) + middle.angleTo(last) <= LONGEST_TURN) {
      return true;
    }
    double turning = 0;
    Point before = first;
    for (int step = 1; step <= PROBES; step++) {
      Point heading = step == PROBES ? last : cubic.velocity((double) step / PROBES);
      turning += before.angleTo(heading);
      before = heading;
    }
    return turning <= LONGEST_TURN;
  }

  /** The greatest unsigned curvature of a cubic, among its probes. */
  public static double maxCurvature(Cubic cubic) {
    // With the sides a, b and c of the control polygon, the velocity is 3(a + 2pt + qt²).
    Point a = cubic.control1().minus(cubic.start());
    Point b = cubic.control2().minus(cubic.control1());
    Point p = b.minus(a);
    Point q = cubic.end().minus(cubic.control2()).minus(b).minus(p);
    double most = 0;
    for (int step = 0; step <= PROBES; step++) {
      double t = (double) step / PROBES;
      double x = a.x() + (2 * p.x() + q.x() * t) * t;
      double y = a.y() + (2 * p.y() + q.y() * t) * t;
      double square = x * x + y * y;
      double bend = Math.abs(x * (p.y() + q.y() * t) - y * (p.x() + q.x() * t));
      most = Math.max(most, 2 * bend / (3 * square * Math.sqrt(square)));
    }
    return most;
  }
}
