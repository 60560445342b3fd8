package org.svgrefit.internal.fit.joint;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.prepare.Samples;

/**
 * An unbounded line or a circle. In these terms the two differ by nothing but the curvature, and
 * any arc up to a whole turn is well conditioned.
 *
 * @param anchor a point on it, near the middle of the piece
 * @param tangent the unit direction of travel there
 * @param curvature one over the radius; positive where it turns from x toward y
 * @param unknowns how many of its offset, direction and curvature, in that order, may change
 */
public record Circular(Point anchor, Point tangent, double curvature, int unknowns)
    implements Form {
  /**
   * The unknowns of a line that lies on a given one, that has a given direction, and that is free.
   */
  public static final int LAID = 0;

  public static final int RULED = 1;
  public static final int STRAIGHT = 2;

  /** The unknowns of a circle. */
  public static final int ROUND = 3;

  /**
   * Most circles were drawn as four cubics, which stray by this share of the radius to either side.
   * That is no misfit.
   */
  public static final double OUT_OF_ROUND = 1.5e-4;

  /** The line through two points. */
  public static Circular through(Point start, Point end) {
    return new Circular(start.toward(end, 0.5), end.minus(start).unit(), 0, STRAIGHT);
  }

  /** The circle through three points. */
  public static Circular through(Point start, Point middle, Point end) {
    Point first = middle.minus(start);
    Point second = end.minus(middle);
    double ratio = second.length() / first.length();
    return new Circular(
        middle,
        first.times(ratio).plus(second.times(1 / ratio)).unit(),
        2 * first.unit().cross(second.unit()) / start.distance(end),
        ROUND);
  }

  @Override
  public Kind kind() {
    return unknowns == ROUND || curvature != 0 ? Kind.ARC : Kind.LINE;
  }

  @Override
  public Point direction(Point node, boolean atStart) {
    return tangent.plus(node.minus(anchor).perpendicular().times(curvature)).unit();
  }

  /** The signed distance of a point, to the left of the direction of travel. */
  public double distance(Point point) {
    Point d = point.minus(anchor);
    // With f = v − k·|d|²/2 for the offset v from the tangent, the distance is 2f / (1 + √(1 −
    // 2kf)).
    double f = tangent.cross(d) - curvature * d.dot(d) / 2;
    return 2 * f / (1 + Math.sqrt(Math.max(0, 1 - 2 * curvature * f)));
  }

  /** How far a short arc of this length bows from its chord. */
  public double bow(double length) {
    return Math.abs(curvature) * length * length / 8;
  }

  /** The line along the axis that is nearest to its direction. */
  public Circular ruled() {
    return new Circular(anchor, Axes.nearest(tangent), 0, RULED);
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
    return point.minus(direction(point, true).perpendicular().times(distance(point)));
  }

  /**
   * The signed angle through which it turns between two points that are about {@code span} apart
   * along it.
   */
  public double sweep(Point start, Point end, double span) {
    double turn = direction(start, true).turnTo(direction(end, false));
    return turn + 2 * Math.PI * Math.rint((curvature * span - turn) / (2 * Math.PI));
  }

  /** Its length between two such points; negative if it would run backward. */
  double length(Point start, Point end, double span) {
    double sweep = sweep(start, end, span);
    return Math.abs(sweep) > 1
        ? sweep / curvature
        : end.minus(start).dot(direction(start.toward(end, 0.5), true));
  }

  /** The form after a step of its unknowns, anchored near a point. */
  Circular moved(double offset, double turn, double bend, Point middle) {
    Circular moved =
        new Circular(
            anchor.plus(tangent.perpendicular().times(offset)),
            Axes.swung(tangent, turn),
            curvature + bend,
            unknowns);
    return unknowns < STRAIGHT
        ? moved
        : new Circular(
            moved.project(middle), moved.direction(middle, true), moved.curvature, unknowns);
  }

  /**
   * Adds the observations of a span of the track, from one index up to another, to the system, and
   * returns their cost.
   */
  double observe(
      Samples samples, int first, int end, double span, LeastSquares system, int column) {
    double tx = tangent.x();
    double ty = tangent.y();
    double quarters = span * curvature / (Math.PI / 2);
    double give =
        curvature == 0 ? 0 : OUT_OF_ROUND * Math.min(1, quarters * quarters) / Math.abs(curvature);
    double aa = 0;
    double ab = 0;
    double ac = 0;
    double bb = 0;
    double bc = 0;
    double cc = 0;
    double ar = 0;
    double br = 0;
    double cr = 0;
    double cost = 0;
    for (int j = first; j < end; j++) {
      int i = samples.wrap(j);
      double dx = samples.x[i] - anchor.x();
      double dy = samples.y[i] - anchor.y();
      double u = tx * dx + ty * dy;
      double v = tx * dy - ty * dx;
      double square = u * u + v * v;
      double r = v;
      double inverse = 1;
      if (curvature != 0) {
        double f = v - curvature * square / 2;
        double g = Math.sqrt(Math.max(1e-6, 1 - 2 * curvature * f));
        double both = 1 / (g * (1 + g));
        r = 2 * f * g * both;
        inverse = (1 + g) * both;
      }
      double a = (curvature * v - 1) * inverse;
      double b = -u * inverse;
      double c = (r * r - square) / 2 * inverse;
      double excess = LeastSquares.excess(r, samples.room[i]);
      double w = excess == 0 ? samples.weight[i] : samples.weight[i] + system.strictness;
      double off = LeastSquares.excess(r, give);
      double pull = samples.weight[i] * off + system.strictness * excess;
      cost += samples.weight[i] * off * off + system.strictness * excess * excess;
      aa += w * a * a;
      ab += w * a * b;
      ac += w * a * c;
      bb += w * b * b;
      bc += w * b * c;
      cc += w * c * c;
      ar += pull * a;
      br += pull * b;
      cr += pull * c;
    }
    if (unknowns >= RULED) {
      system.add(column, column, aa);
      system.pull(column, ar);
    }
    if (unknowns >= STRAIGHT) {
      system.add(column + 1, column, ab);
      system.add(column + 1, column + 1, bb);
      system.pull(column + 1, br);
    }
    if (unknowns == ROUND) {
      system.add(column + 2, column, ac);
      system.add(column + 2, column + 1, bc);
      system.add(column + 2, column + 2, cc);
      system.pull(column + 2, cr);
    }
    return cost;
  }

  /** Writes into a row how a node's distance from it changes, and returns that distance. */
  double distanceRow(Point node, int nodeColumn, int column, LeastSquares system) {
    Point d = node.minus(anchor);
    Point outward = tangent.perpendicular().minus(d.times(curvature));
    double g = outward.length();
    double r = distance(node);
    system.term(nodeColumn, outward.times(1 / g));
    terms(
        system,
        column,
        -outward.dot(tangent.perpendicular()) / g,
        -tangent.dot(d) / g,
        (r * r - d.dot(d)) / (2 * g));
    return r;
  }

  /** Writes into a row how its direction at a node turns, times a sign. */
  void turnRow(Point node, int nodeColumn, int column, double sign, LeastSquares system) {
    Point d = node.minus(anchor);
    Point outward = tangent.perpendicular().minus(d.times(curvature));
    // The normal m turns by m × dm / |m|².
    Point turning = outward.perpendicular().times(sign / outward.dot(outward));
    system.term(nodeColumn, turning.times(-curvature));
    terms(
        system,
        column,
        curvature * turning.dot(tangent.perpendicular()),
        -turning.dot(tangent),
        -turning.dot(d));
  }

  private void terms(LeastSquares system, int column, double offset, double turn, double bend) {
    system.term(unknowns >= RULED ? column : -1, offset);
    system.term(unknowns >= STRAIGHT ? column + 1 : -1, turn);
    system.term(unknowns == ROUND ? column + 2 : -1, bend);
  }
}
