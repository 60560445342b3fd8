package org.svgrefit.internal.fit.model;

import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;

/** The turns, in radians, that part smooth joins, kinks and corners. */
public final class Joins {
  /** A join that turns by less is smooth but for rounding. */
  public static final double SMOOTH = Math.toRadians(3);

  /** A join that turns by less reads as a mistake, not as a corner. */
  public static final double CORNER = Math.toRadians(22);

  /** A cubic that turns by more is hard to edit. */
  private static final double LONGEST_TURN = Math.toRadians(132);

  private Joins() {}

  /** Whether a join has a curve beside it, and is smooth. */
  public static boolean isSmooth(Segment before, Segment after) {
    return !(before instanceof Line && after instanceof Line)
        && Math.abs(before.endDirection().turnTo(after.startDirection())) < SMOOTH;
  }

  /** The line that a curve is, if its control points are this near its chord. */
  public static Segment plainest(Segment segment, double near) {
    Line chord = new Line(segment.start(), segment.end());
    return segment.points().stream().allMatch(point -> chord.distance(point) < near)
        ? chord
        : segment;
  }

  /**
   * Whether a cubic is easy to edit: its turns to the left and the right add up to little enough.
   */
  public static boolean isEasy(Cubic cubic) {
    double turning = 0;
    Point before = cubic.startDirection();
    for (int step = 1; step <= 8; step++) {
      Point heading = step == 8 ? cubic.endDirection() : cubic.velocity(step / 8.0);
      turning += Math.abs(before.turnTo(heading));
      before = heading;
    }
    return turning <= LONGEST_TURN;
  }
}
