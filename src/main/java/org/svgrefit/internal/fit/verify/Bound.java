package org.svgrefit.internal.fit.verify;

import java.util.Arrays;
import java.util.List;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Point;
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
  /** After this many halvings of an edge, the control vectors count as the distance. */
  private static final int DEEPEST = 6;

  /** A measurement may lie this factor above the truth, in squared distance. */
  private static final double PRECISION = 1.004;

  /** The most offending points that one check reports. */
  private static final int MOST_MISSES = 6;

  /** At this squared multiple of the slack, no further refining will save a trial. */
  private static final double HOPELESS = 4;

  /** In place of the room at each vertex, where all have the whole tolerance. */
  private static final float[] FULL_TOLERANCE = {};

  /** A measurement tells no squared distances apart that differ by less than this. */
  private static final double FINEST = 1e-6;

  /**
   * A check seeks a foot point until its squared slip along the curve is this share of the slack's.
   */
  private static final double NEGLIGIBLE = 0.005;

  /** A position on the track that is too far from a cubic, and the cubic's parameter there. */
  public record Miss(double at, double t) {}

  /**
   * The answer of a check.
   *
   * @param misses the worst point of each stretch that is too far; empty where the bound holds
   * @param hopeless whether it failed by so much that refining will not save the curve
   */
  public record Verdict(List<Miss> misses, boolean hopeless) {
    static final Verdict HOLDS = new Verdict(List.of(), false);

    /** A failure that no further sample would mend. */
    static final Verdict HOPELESS = new Verdict(List.of(), true);

    public boolean holds() {
      return misses.isEmpty() && !hopeless;
    }
  }

  private final double[] missAt = new double[MOST_MISSES];
  private final double[] missT = new double[MOST_MISSES];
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
    measuring = false;
    walk(cubic, from, to, track.vertices.x, track.vertices.y, track.slack);
    return worst <= 1;
  }

  /** As {@link #holds}, with the places where it does not. */
  Verdict check(Cubic cubic, double from, double to) {
    if (holds(cubic, from, to)) {
      return Verdict.HOLDS;
    }
    Miss[] found = new Miss[misses];
    Arrays.setAll(found, i -> new Miss(missAt[i], missT[i]));
    return new Verdict(List.of(found), isHopeless());
  }

  private boolean isHopeless() {
    return !(worst <= HOPELESS);
  }

  /** The largest distance as a share of the limit: the promise is kept up to 1. */
  public double share(Cubic cubic, double from, double to) {
    measuring = true;
    walk(cubic, from, to, track.vertices.x, track.vertices.y, track.limit);
    return Math.sqrt(worst);
  }

  /** The largest distance from the input as it was before any wall moved it. */
  public Deviation deviation(Cubic cubic, double from, double to) {
    measuring = true;
    walk(cubic, from, to, track.vertices.inputX, track.vertices.inputY, FULL_TOLERANCE);
    return new Deviation(Math.sqrt(worst), cubic.at(worstT));
  }

  private void walk(Cubic cubic, double from, double to, double[] x, double[] y, float[] room) {
    curve.set(cubic);
    worst = 0;
    worstT = 0;
    misses = 0;
    missing = false;
    int last = track.vertexBefore(to);
    int vertex = track.vertexAfter(from);
    Point start = track.between(x, y, from);
    Point end = track.between(x, y, to);
    FootPoint before = pairs[0];
    FootPoint after = pairs[1];
    before.set(start.x(), start.y(), from);
    before.place(curve, 0);
    for (; ; vertex++) {
      int i = track.wrap(vertex - 1);
      double radius = room.length == 0 ? 1 : Math.min(room[i], room[Math.min(i + 1, track.edges)]);
      allowed = radius * radius;
      if (vertex > last) {
        after.set(end.x(), end.y(), to);
        after.place(curve, 1);
      } else {
        after.set(x[i + 1], y[i + 1], track.position(vertex));
        after.foot(
            curve,
            before.guess(after, (1 - before.t) * (after.at - before.at) / (to - before.at)),
            before.t,
            1,
            negligible());
      }
      if (before.at == from) {
        note(before, before.error());
      }
      note(after, after.error());
      if (!measuring && isHopeless()) {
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

  private double negligible() {
    return allowed * (measuring ? FINEST + worst / 100 : NEGLIGIBLE);
  }

  private void between(FootPoint a, FootPoint b, int depth) {
    double third = (b.t - a.t) / 3;
    double edgeX = (b.x - a.x) / 3;
    double edgeY = (b.y - a.y) / 3;
    double x1 = a.ex + third * a.vx - edgeX;
    double y1 = a.ey + third * a.vy - edgeY;
    double x2 = b.ex - third * b.vx + edgeX;
    double y2 = b.ey - third * b.vy + edgeY;
    double hull = Math.max(x1 * x1 + y1 * y1, x2 * x2 + y2 * y2);
    double enough = measuring ? worst * PRECISION + FINEST : Math.max(1, worst);
    if ((hull <= allowed * enough && (hull <= allowed || worst > 1)) || !Double.isFinite(hull)) {
      return;
    }
    if (depth == DEEPEST) {
      note(a, hull);
      return;
    }
    FootPoint middle = pairs[depth + 2];
    middle.set((a.x + b.x) / 2, (a.y + b.y) / 2, (a.at + b.at) / 2);
    middle.foot(curve, (a.t + b.t) / 2, a.t, b.t, negligible());
    note(middle, middle.error());
    between(a, middle, depth + 1);
    between(middle, b, depth + 1);
  }

  /** Records a squared distance. Of each run of offending points, the worst becomes a miss. */
  private void note(FootPoint pair, double squared) {
    if (squared <= allowed * Math.min(worst, 1)) {
      missing = false;
      return;
    }
    double ratio = Double.isNaN(squared) ? Double.POSITIVE_INFINITY : squared / allowed;
    if (ratio > worst) {
      worst = ratio;
      worstT = pair.t;
    }
    if (ratio > 1 && (missing ? ratio > missRatio : misses < MOST_MISSES)) {
      misses += missing ? 0 : 1;
      missAt[misses - 1] = pair.at;
      missT[misses - 1] = pair.t;
      missRatio = ratio;
      missing = true;
    }
  }
}
