package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.joint.Layout;
import org.svgrefit.internal.fit.prepare.Samples;

/**
 * Cuts a track into the lines and arcs that describe it most cheaply, by a shortest path over its
 * observations. Each piece is fitted alone, and every join is a corner.
 */
final class Segmentation {
  /**
   * The costs of a level or upright line, any line, and an arc, each with its node. They are lower
   * than their prices, since too many pieces are easier to mend than too few.
   */
  private static final double AXIS = 1.5;

  private static final double LINE = 2.2;
  private static final double ARC = 3;

  /**
   * So many of the latest starts are all kept. Of each doubling of age before those, half as many
   * are.
   */
  private static final int RECENT = 6;

  /** A start that costs no more than this above the best is kept at any age. */
  private static final double CLOSE = 1;

  /** A turn whose cosine is below this goes back the way it came, which no distance would show. */
  private static final double REVERSAL = -0.8;

  /** A place where the piece in hand may have begun, with the cost of all before it. */
  private static final class Start {
    final int index;
    final double before;
    final PointMoments scatter;
    double cost;

    Start(int index, double before, PointMoments scatter) {
      this.index = index;
      this.before = before;
      this.scatter = scatter;
    }
  }

  private Segmentation() {}

  /** The knots of the cheapest description. */
  static List<Layout.Knot> of(Samples samples) {
    if (!samples.track.ring) {
      List<Layout.Knot> knots = path(samples, 0, samples.count - 1);
      knots.add(new Layout.Knot(samples.track.length, false, Kind.OPEN));
      return knots;
    }
    // A ring's start is no node of its drawing, but one that is found far from there is.
    List<Layout.Knot> first = path(samples, 0, samples.count);
    int start = samples.from(first.get(first.size() / 2).at());
    return start == 0 ? first : path(samples, start, samples.count);
  }

  private static List<Layout.Knot> path(Samples samples, int first, int steps) {
    int[] from = new int[steps + 1];
    boolean[] round = new boolean[steps + 1];
    List<Start> starts = new ArrayList<>();
    double best = 0;
    for (int step = 1; step <= steps; step++) {
      int last = samples.wrap(first + step - 1);
      int next = samples.wrap(first + step);
      if (isReversal(samples, first + step - 1)) {
        starts.clear();
      }
      starts.add(new Start(step - 1, best, new PointMoments(samples.x[last], samples.y[last])));
      best = Double.POSITIVE_INFINITY;
      for (Start start : starts) {
        start.scatter.add(samples.x[last], samples.y[last], samples.weight[last] / 2);
        start.scatter.add(samples.x[next], samples.y[next], samples.weight[next] / 2);
        double straight = Math.min(start.scatter.ofAxis() + AXIS, start.scatter.ofLine() + LINE);
        double curved = straight > ARC ? start.scatter.ofCircle() + ARC : straight;
        start.cost = start.before + Math.min(straight, curved);
        if (start.cost < best) {
          best = start.cost;
          from[step] = start.index;
          round[step] = curved < straight;
        }
      }
      prune(starts, step, best);
    }
    List<Layout.Knot> knots = new ArrayList<>();
    for (int step = steps; step > 0; step = from[step]) {
      knots.add(
          new Layout.Knot(
              samples.at(first + from[step]), false, round[step] ? Kind.ARC : Kind.LINE));
    }
    Collections.reverse(knots);
    return knots;
  }

  /**
   * Drops the starts that can no longer win, as PELT does. Along one long piece that would drop
   * none, so old starts are thinned too.
   */
  private static void prune(List<Start> starts, int step, double best) {
    starts.removeIf(
        start ->
            start.cost > best + ARC
                || (start.cost > best + CLOSE
                    && start.index
                            % Integer.highestOneBit(Math.max(1, (step - start.index) / RECENT * 2))
                        != 0));
  }

  private static boolean isReversal(Samples samples, int index) {
    double at = samples.at(index);
    Point here = samples.track.guide(at);
    return here.minus(samples.track.guide(at - 1))
            .unit()
            .dot(samples.track.guide(at + 1).minus(here).unit())
        < REVERSAL;
  }
}
