package org.svgrefit.internal.fit.verify;

import java.util.Arrays;
import java.util.List;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.PointArray;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;

/**
 * Decides whether a cubic stays near a stretch of the track, both ways and in order.
 *
 * <p>Each vertex is paired with a parameter of the cubic, never a lower one than the last. Between
 * two pairs, the difference of curve and edge is itself a cubic, which lies within its four control
 * vectors. Where those are short enough, that proves the bound for every point between; where they
 * are not, the edge is halved. So a yes is certain, and a no may be cautious.
 */
public final class Bound {
  /** The most halvings of an edge. The control vectors then count as the distance. */
  public static final int DEEPEST = 6;

  /** The most offending points that one check reports. */
  private static final int MAX_MISSES = 6;

  /** Squared distance, in slacks, from which no further step will save a trial. */
  private static final double BEYOND_REPAIR = 4;

  /** What a walk along the track measures against. */
  private enum Yardstick {
    SLACK,
    LIMIT,
    TOLERANCE
  }

  /**
   * The answer of a check.
   *
   * @param misses the position of the worst point of each stretch that is too far; empty where the
   *     bound holds
   * @param beyondRepair whether it failed too badly for further steps to save the curve
   */
  public record Verdict(List<Double> misses, boolean beyondRepair) {
    static final Verdict HOLDS = new Verdict(List.of(), false);

    static final Verdict BEYOND_REPAIR = new Verdict(List.of(), true);

    public boolean holds() {
      return misses.isEmpty() && !beyondRepair;
    }
  }

  private final double[] missAt = new double[MAX_MISSES];

  private int misses;

  private final Track track;
  private final Polynomial curve = new Polynomial();

  /** The two ends of the edge in hand, then its middle at each depth. */
  private final FootPoint[] pairs = new FootPoint[DEEPEST + 2];

  private boolean measuring;
  private double allowed;
  private double worst;
  private double worstT;
  private double missRatio;
  private boolean missing;

  Bound(Track track) {
    this.track = track;
    Arrays.setAll(pairs, i -> new FootPoint());
  }

  /** Whether the cubic keeps within the slack. */
  public boolean holds(Cubic cubic, double from, double to) {
    walk(cubic, from, to, Yardstick.SLACK);
    return worst <= 1;
  }

  /** As {@link #holds}, with the places where it does not. */
  Verdict check(Cubic cubic, double from, double to) {
    if (holds(cubic, from, to)) {
      return Verdict.HOLDS;
    }
    return new Verdict(Arrays.stream(missAt, 0, misses).boxed().toList(), isBeyondRepair());
  }

  private boolean isBeyondRepair() {
    return !(worst <= BEYOND_REPAIR);
  }

  /** The largest distance as a share of the limit: the promise is kept up to 1. */
  public double share(Cubic cubic, double from, double to) {
    walk(cubic, from, to, Yardstick.LIMIT);
    return Math.sqrt(worst);
  }

  /** The largest distance from the input as it was before any wall moved it. */
  public Deviation deviation(Cubic cubic, double from, double to) {
    walk(cubic, from, to, Yardstick.TOLERANCE);
    return new Deviation(Math.sqrt(worst), cubic.at(worstT));
  }

  private void walk(Cubic cubic, double from, double to, Yardstick yardstick) {
    PointArray points =
        yardstick == Yardstick.TOLERANCE ? track.vertices.input : track.vertices.held;
    measuring = yardstick != Yardstick.SLACK;
    curve.set(cubic);
    worst = 0;
    worstT = 0;
    misses = 0;
    missing = false;
    int last = track.vertexBefore(to);
    int vertex = track.vertexAfter(from);
    Point start = track.interpolate(points, from);
    Point end = track.interpolate(points, to);
    FootPoint before = pairs[0];
    FootPoint after = pairs[1];
    before.set(start.x(), start.y(), from);
    before.place(curve, 0);
    for (; ; vertex++) {
      int i = track.wrap(vertex - 1);
      double radius =
          !measuring ? track.edgeSlack(i) : yardstick == Yardstick.LIMIT ? track.edgeLimit(i) : 1;
      allowed = radius * radius;
      if (vertex > last) {
        after.set(end.x(), end.y(), to);
        after.place(curve, 1);
      } else {
        after.set(points.x(i + 1), points.y(i + 1), track.position(vertex));
        after.project(
            curve, before.guess(after.x, after.y, after.at, to), before.t, 1, negligible());
      }
      if (before.at == from) {
        note(before, before.error());
      }
      note(after, after.error());
      if (!measuring && isBeyondRepair()) {
        return;
      }
      between(before, after, 0);
      if (vertex > last) {
        return;
      }
      FootPoint swap = before;
      before = after;
      after = swap;
    }
  }

  /** The squared slip along the curve, up to which a foot point is not pursued. */
  private double negligible() {
    return allowed * (measuring ? Precision.SAME + worst / 100 : FootPoint.SETTLED);
  }

  private void between(FootPoint a, FootPoint b, int depth) {
    double third = (b.t - a.t) / 3;
    double edgeX = (b.x - a.x) / 3;
    double edgeY = (b.y - a.y) / 3;
    double x1 = a.ex + third * a.vx - edgeX;
    double y1 = a.ey + third * a.vy - edgeY;
    double x2 = b.ex - third * b.vx + edgeX;
    double y2 = b.ey - third * b.vy + edgeY;
    double hull = x1 * x1 + y1 * y1;
    hull = hull > x2 * x2 + y2 * y2 ? hull : x2 * x2 + y2 * y2;
    double enough =
        measuring ? worst * (1 + FootPoint.SETTLED) + Precision.SAME : worst < 1 ? 1 : worst;
    if ((hull <= allowed * enough && (hull <= allowed || worst > 1)) || !Double.isFinite(hull)) {
      return;
    }
    if (depth == DEEPEST) {
      note(a, hull);
      return;
    }
    FootPoint middle = pairs[depth + 2];
    middle.set((a.x + b.x) / 2, (a.y + b.y) / 2, (a.at + b.at) / 2);
    middle.project(curve, (a.t + b.t) / 2, a.t, b.t, negligible());
    note(middle, middle.error());
    between(a, middle, depth + 1);
    between(middle, b, depth + 1);
  }

  /** Records a squared distance. Of each run of offending points, the worst becomes a miss. */
  private void note(FootPoint pair, double squared) {
    if (squared <= allowed * (worst < 1 ? worst : 1)) {
      missing = false;
      return;
    }
    double ratio = Double.isNaN(squared) ? Double.POSITIVE_INFINITY : squared / allowed;
    if (ratio > worst) {
      worst = ratio;
      worstT = pair.t;
    }
    if (ratio > 1 && (missing ? ratio > missRatio : misses < MAX_MISSES)) {
      misses += missing ? 0 : 1;
      missAt[misses - 1] = pair.at;

      missRatio = ratio;
      missing = true;
    }
  }
}
