package org.svgrefit.internal.fit.structure;

import java.util.Arrays;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Track;

/**
 * Counts the corners of the input that a drawing loses. A tracer also draws a corner where a tight
 * bend was, so a lone one of its corners counts only as far as it turns beyond a sharp one.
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
      double here = positions[k];
      boolean certain =
          !traced
              || isBluntTip(positions[(k + count - 1) % count], here)
              || isBluntTip(here, positions[(k + 1) % count]);
      sums[k + 1] = sums[k] + (certain ? 1 : certainty(here));
    }
  }

  /** Whether two corners in a row are close together, and turn the same way. */
  private boolean isBluntTip(double first, double second) {
    return first != second
        && (track.ring || first < second)
        && track.span(first, second) < Lengths.SMALL
        && track.turnOver(first, 1) * track.turnOver(second, 1) > 0;
  }

  /** From 0 for a corner that is only just sharp, to 1 for one that turns a right angle more. */
  private double certainty(double corner) {
    double turn = Math.abs(track.turnOver(corner, 1));
    return Math.max(0, Math.min(1, (turn - Joins.SHARP) / (Math.PI / 2)));
  }

  double all() {
    return sums[positions.length];
  }

  /** Those that a segment passes, other than close to a corner of its own. */
  double lostBy(Node from, Node to, double span) {
    double start = from.at() + (from.isCorner() ? 1 : 0);
    double end = from.at() + span - (to.isCorner() ? 1 : 0);
    return positions.length == 0 || end <= start ? 0 : before(end) - before(start);
  }

  private double before(double position) {
    int found = Arrays.binarySearch(positions, track.normal(position));
    return track.laps(position) * all() + sums[found < 0 ? -found - 1 : found];
  }
}
