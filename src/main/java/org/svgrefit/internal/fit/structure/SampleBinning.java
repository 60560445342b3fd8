package org.svgrefit.internal.fit.structure;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Samples;
import org.svgrefit.internal.fit.model.SegmentChain;

/**
 * Merges neighbouring samples into bins, so that an edit takes no longer to judge on a long segment
 * than on a short one. A bin lies at its members' mean distance from the segment that they were
 * first given to, which keeps what any nearby drawing would gain or lose.
 */
final class SampleBinning {
  /** Largest bin, as a share of its segment. None is longer than it is far from a node. */
  private static final double OF_SEGMENT = 0.25;

  /** Least distance that a bin allows, however its members scatter. */
  private static final double LEAST_DISTANCE = 0.3;

  private SampleBinning() {}

  /** Fewer samples, for a chain of lines and arcs that covers the whole track. */
  static Samples of(Samples samples, SegmentChain chain) {
    Samples binned = new Samples(samples.track);
    int lap = chain.isClosed() && chain.node(0).at() > 0 ? -1 : 0;
    for (int k = 0, first = 0; first < samples.count(); ) {
      double from = chain.node(k).at() + lap * samples.track.length;
      double to = chain.node(k + 1).at() + lap * samples.track.length;
      double at = samples.at(first);
      if (at >= to && (chain.isClosed() || k + 1 < chain.size())) {
        k = (k + 1) % chain.size();
        lap += k == 0 ? 1 : 0;
        continue;
      }
      double width = Math.min(OF_SEGMENT * (to - from), Math.min(at - from, (to - at) / 2));
      int end = first + 1;
      while (end < samples.count() && samples.at(end) < at + width) {
        end++;
      }
      addBin(samples, first, end, chain.node(k).carrier(), binned);
      first = end;
    }
    return binned;
  }

  private static void addBin(Samples samples, int first, int end, Carrier carrier, Samples binned) {
    double weight = 0;
    double offset = 0;
    double at = 0;

    // The carrier may move by any amount between these two, and keep all members within bounds.
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (int i = first; i < end; i++) {
      double distance = carrier.distance(samples.point(i));
      weight += samples.weight(i);
      offset += samples.weight(i) * distance;

      at += samples.weight(i) * samples.at(i);
      low = Math.max(low, distance - samples.maxDistance(i));
      high = Math.min(high, distance + samples.maxDistance(i));
    }
    if (end == first + 1 || !(weight > 0 && Double.isFinite(offset))) {
      binned.add(samples.at(first), samples.point(first), weight, samples.maxDistance(first));

      return;
    }
    double mean = offset / weight;

    Point foot = carrier.project(samples.track.guide(at / weight));
    binned.add(
        at / weight,
        foot.plus(carrier.direction(foot).perpendicular().times(mean)),
        weight,
        Math.max(LEAST_DISTANCE, Math.min(1, Math.min(high - mean, mean - low))));
  }
}
