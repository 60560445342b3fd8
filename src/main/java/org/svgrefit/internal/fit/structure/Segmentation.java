package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Samples;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.SegmentChain.EndCondition;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.solve.InitialGuess;

/**
 * Cuts a track into the lines and arcs that describe it most cheaply, by a shortest path over its
 * samples. Each segment is fitted alone, and every join is a corner.
 */
final class Segmentation {
  /** Factor on the prices here, since too many segments are easier to mend than too few. */
  private static final double DISCOUNT = 0.711;

  /** The number of latest starts that are all kept. Each doubling of age keeps half as many. */
  private static final int RECENT = 6;

  /** A turn whose cosine is below this goes back the way it came, which no distance would show. */
  private static final double REVERSAL = -0.8;

  /** A sample where the segment in hand may have begun. */
  private final class Start {
    final int step;
    final double costBefore;
    final PointMoments moments;

    /** The step up to which it is summed, and the cost there. Further samples only add to that. */
    int reached;

    double cost;
    boolean curved;

    Start(int step, double costBefore) {
      this.step = step;
      this.costBefore = costBefore;
      moments = new PointMoments(samples.point(samples.wrap(first + step)));
      reached = step;
      cost = costBefore + price(Carrier.OFFSET);
    }

    /** Sums on to a step. The two end samples are shared with the neighbours, and count half. */
    void extendTo(int end) {
      for (int k = reached; k <= end; k++) {
        moments.add(samples, samples.wrap(first + k), k == reached || k == end ? 0.5 : 1);
      }
      reached = end;
      double axis = moments.axisMisfit() + price(Carrier.OFFSET);
      double line = axis > price(Carrier.DIRECTION) ? moments.lineMisfit() : 0;
      double straight = Math.min(axis, line + price(Carrier.DIRECTION));
      double arc = price(Carrier.CURVATURE);
      arc += straight > arc ? moments.circleMisfit() : 0;
      curved = arc < straight;
      cost = costBefore + (curved ? arc : straight);
    }
  }

  private final Samples samples;
  private final Track track;

  /** The index of the sample at which the path begins. */
  private final int first;

  /** The first {@code open} of these are the starts that may still win. */
  private Start[] starts = new Start[RECENT];

  private int open;

  /** The samples that no segment passes: corners, and where the track goes back the way it came. */
  private final BitSet breaks;

  private Segmentation(Samples samples, BitSet breaks, int first) {
    this.breaks = breaks;
    this.samples = samples;
    this.first = first;
    track = samples.track;
  }

  private static double price(int unknowns) {
    return DISCOUNT * Prices.ofCarrier(unknowns);
  }

  /** The cheapest chain for a whole track that has a node at each of some corners' positions. */
  static SegmentChain of(Samples samples, double[] corners) {
    BitSet breaks = new BitSet();
    for (double corner : corners) {
      breaks.set(samples.wrap(samples.from(corner)));
    }
    for (int i = 0; i < samples.count(); i++) {
      // Of the samples in one fold, that at its tip.
      int tip = i;
      boolean folds = false;
      for (; i < samples.count() && isReversal(samples.track, samples.at(i)); i++) {
        tip = width(samples.track, samples.at(i)) < width(samples.track, samples.at(tip)) ? i : tip;
        folds = true;
      }
      if (folds) {
        breaks.set(tip);
      }
    }
    if (!samples.track.ring) {
      return new Segmentation(samples, breaks, 0).path(samples.count() - 1);
    }
    // A ring's start is no node of its drawing, but one that is found far from there is.
    SegmentChain part = new Segmentation(samples, breaks, 0).path((samples.count() + 1) / 2);
    part = part.size() > 2 ? part : new Segmentation(samples, breaks, 0).path(samples.count());
    return new Segmentation(samples, breaks, samples.from(part.node(part.size() / 2).at()))
        .path(samples.count());
  }

  private SegmentChain path(int steps) {
    int[] from = new int[steps + 1];
    BitSet curved = new BitSet();

    Start best = new Start(0, 0);
    for (int step = 1; step <= steps; step++) {
      Start latest = step == 1 ? best : new Start(step - 1, best.cost);
      if (breaks.get(samples.wrap(first + step - 1))) {
        open = 0;
        best = latest;
      }
      starts = open < starts.length ? starts : Arrays.copyOf(starts, 2 * open);
      starts[open++] = latest;
      best = cheapest(best, step);
      if (step % 4 == 0) {
        dropLosers(best, step);
      }
      from[step] = best.step;
      curved.set(step, best.curved);
    }
    List<Node> nodes = new ArrayList<>(List.of(node(steps)));
    for (int step = steps; step > 0; step = from[step]) {
      Node node = node(from[step]);
      if (curved.get(step)) {
        InitialGuess.arc(track, node, nodes.get(nodes.size() - 1));
      } else {
        InitialGuess.line(node, nodes.get(nodes.size() - 1));
      }
      nodes.add(node);
    }
    Node end = nodes.get(0);
    Collections.reverse(nodes);
    EndCondition ends = track.ring ? EndCondition.CLOSED : EndCondition.FIXED;
    if (track.ring) {
      nodes.get(0).setIn(end.in(), 0);
      end.setOut(nodes.get(0).out(), 0);
    }
    return new SegmentChain(nodes.toArray(Node[]::new), ends, ends);
  }

  private Node node(int step) {
    return InitialGuess.node(track, samples.at(first + step), true);
  }

  /** The best start for a segment that ends at a step. Only those that may win are summed. */
  private Start cheapest(Start last, int step) {
    Start best = last;
    best.extendTo(step);
    for (int k = 0; k < open; k++) {
      Start start = starts[k];
      if (start.cost < best.cost) {
        start.extendTo(step);
        best = start.cost < best.cost ? start : best;
      }
    }
    return best;
  }

  /**
   * Drops the starts that can no longer win, as in PELT. Along one long segment that would drop
   * none, so old ones are thinned too, unless they are close to the best.
   */
  private void dropLosers(Start best, int step) {
    int kept = 0;
    for (int k = 0; k < open; k++) {
      Start start = starts[k];
      double behind = start.cost - best.cost;
      int stride = behind > 1 ? (step - start.step) / RECENT * 2 : 0;
      boolean thinned = stride > 0 && (start.step & (Integer.highestOneBit(stride) - 1)) != 0;
      if (!thinned && behind <= price(Carrier.CURVATURE)) {
        starts[kept++] = start;
      }
    }
    open = kept;
  }

  /** The distance between the points a tolerance before and after a position. */
  private static double width(Track track, double at) {
    return track.guide(at - 1).distance(track.guide(at + 1));
  }

  private static boolean isReversal(Track track, double at) {
    if (width(track, at) > 1) {
      return false;
    }
    Point here = track.guide(at);
    return here.minus(track.guide(at - 1)).unit().dot(track.guide(at + 1).minus(here).unit())
        < REVERSAL;
  }
}
