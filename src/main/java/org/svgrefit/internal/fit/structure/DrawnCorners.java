package org.svgrefit.internal.fit.structure;

import java.util.Arrays;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Track;

/**
 * Counts the corners of the input that a drawing loses. A tracer also draws a corner where a tight
 * bend was, so one of its corners counts only as far as it turns beyond a sharp one.
 */
final class DrawnCorners {
  private final Track track;
  private final double[] positions;

  /** For each index, what the corners before it count together. */
  private final double[] sums;

  /** For the corners at some rising positions. */
  DrawnCorners(Track track, double[] positions, boolean traced) {
    this.track = track;
    this.positions = positions;
    int count = positions.length;
    sums = new double[count + 1];
    for (int k = 0; k < count; k++) {
      sums[k + 1] = sums[k] + (traced ? certainty(positions[k]) : 1);
    }
  }

  /** From 0 for a corner that is only just sharp, to 1 for one that turns a right angle more. */
  private double certainty(double corner) {
    double turn = Math.abs(track.turnOver(corner, 1));
    return Math.max(0, Math.min(1, (turn - Joins.SHARP) / (Math.PI / 2)));
  }

  double all() {
    return sums[positions.length];
  }

  /** Those that a segment passes. A corner of its own stands for the one that is nearest to it. */
  double lostBy(Node from, Node to, double span) {
    if (positions.length == 0) {
      return 0;
    }
    double start = from.isCorner() ? nearest(from.at()) + Lengths.HAIR : from.at();
    double end = to.isCorner() ? nearest(from.at() + span) - Lengths.HAIR : from.at() + span;
    return end <= start ? 0 : before(end) - before(start);
  }

  /** The position of the nearest corner within a tolerance of a position, or else that position. */
  private double nearest(double position) {
    double at = track.normal(position);
    int next = index(at);
    double lap = track.ring ? track.length : Double.POSITIVE_INFINITY;
    double ahead = (next < positions.length ? positions[next] : positions[0] + lap) - at;
    double behind = at - (next > 0 ? positions[next - 1] : positions[positions.length - 1] - lap);
    return position + (Math.min(ahead, behind) > 1 ? 0 : ahead < behind ? ahead : -behind);
  }

  private int index(double at) {
    int found = Arrays.binarySearch(positions, at);
    return found < 0 ? -found - 1 : found;
  }

  private double before(double position) {
    return track.laps(position) * all() + sums[index(track.normal(position))];
  }
}
