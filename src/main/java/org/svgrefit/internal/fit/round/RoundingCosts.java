package org.svgrefit.internal.fit.round;

import java.util.List;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.verify.SegmentConstraints;

/**
 * What each choice of grid points costs, for {@link Rounding} to take the cheapest. A segment that
 * uses its whole bound costs 1, and each fault is priced by how much a designer would mind it.
 */
final class RoundingCosts {
  /** A join that costs less than this looks right. */
  static final double VISIBLE = 1;

  /** An extremum that only a validator sees, or a handle just off level: worth a wider search. */
  static final double FLAW = 1.5;

  /** Breaking the bound or a wall: more than any blemish. */
  static final double BROKEN = 20;

  private static final double MISSING_EXTREMUM = 15;
  private static final double KINKED = 5;
  private static final double NEAR_MISS = 0.9;
  private static final double BENT = 0.6;
  private static final double PER_RADIAN = 10;

  /** A handle's tip pays this for each squared step from its place, but only to break ties. */
  private static final double PER_SQUARED_STEP = 0.01;

  /** From this turn on, a smooth join is bent. */
  private static final double NOTICEABLE = Math.toRadians(1.2);

  /** Safety factor on a limit that others will measure too. */
  private static final double CAUTION = 0.95;

  private final Spline spline;
  private final SegmentConstraints rules;
  private final DecimalGrid grid;
  private final List<Double> levels;

  RoundingCosts(Spline spline, SegmentConstraints rules, DecimalGrid grid, List<Double> levels) {
    this.spline = spline;
    this.rules = rules;
    this.grid = grid;
    this.levels = levels;
  }

  /** The cost of drawing the stretch after a node with this segment. */
  double ofSegment(Node start, Segment segment) {
    Cubic cubic = segment.toCubic();
    double to = spline.endOf(start);
    double share = rules.bound.share(cubic, start.at(), to);
    double breach = rules.walls.breach(cubic, start.at(), to);
    return share * share
        + (share <= 1 ? 0 : BROKEN)
        + (breach > 0 ? BROKEN + breach / grid.step() : 0)
        + (rules.extrema ? bulge(cubic) : 0);
  }

  /** The cost of an extremum between nodes. Font validators flag even one that nobody could see. */
  private double bulge(Cubic cubic) {
    double overshoot = cubic.overshoot();
    if (!grid.isIntegral()) {
      return overshoot > Math.max(grid.step(), 3 * rules.overshoot / 2) ? MISSING_EXTREMUM : 0;
    }
    return overshoot > CAUTION * grid.step()
        ? MISSING_EXTREMUM
        : overshoot > Precision.EXACT ? FLAW : 0;
  }

  double ofDrift(Point tip, Point ideal) {
    double steps = tip.distance(ideal) / grid.step();
    return Math.min(BENT / 3, PER_SQUARED_STEP * steps * steps);
  }

  /** The cost in looks of putting a node at a point, between these two control points. */
  double ofJoin(Node node, Point before, Point point, Point after) {
    Point in = point.minus(before);
    Point out = after.minus(point);
    double cost = isNearMiss(point) ? NEAR_MISS : 0;
    if (node.isCorner()) {
      boolean fades =
          !spline.isEnd(node)
              && node.turn() >= Joins.CORNER
              && in.angleTo(out) < CAUTION * Joins.CORNER;
      boolean curvedIn =
          node.previous().kind() != Node.Kind.NONE && node.previous().kind() != Node.Kind.LINE;
      boolean curvedOut = node.kind() != Node.Kind.NONE && node.kind() != Node.Kind.LINE;
      return cost
          + (fades && (curvedIn || curvedOut) ? FLAW : 0)
          + (node.isInHeld() && curvedIn ? bend(in, node.in()) : 0)
          + (node.isOutHeld() && curvedOut ? bend(out, node.out()) : 0);
    }
    Point across = after.minus(before);
    double lean = Math.min(Math.abs(across.x()), Math.abs(across.y())) / across.length();
    boolean slips =
        rules.extrema
            && node.kind() != Node.Kind.LINE
            && node.previous().kind() != Node.Kind.LINE
            && lean > Precision.TINY
            && lean < 2 * Axes.NEAR;
    return cost + bend(in, out) + (slips ? FLAW : 0);
  }

  private static double bend(Point in, Point out) {
    double turn = in.angleTo(out);
    return turn < Joins.STRAIGHT
        ? 0
        : PER_RADIAN * turn
            + (turn > NOTICEABLE ? BENT : 0)
            + (turn > CAUTION * Joins.SMOOTH ? KINKED : 0);
  }

  /** Whether a point is one step off a level. */
  boolean isNearMiss(Point point) {
    for (double level : levels) {
      double miss = Math.abs(point.y() - level);
      if (miss > Precision.EXACT && miss < grid.step() / CAUTION) {
        return true;
      }
    }
    return false;
  }
}
