package org.svgrefit.internal.fit.structure;

import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.joint.Circular;
import org.svgrefit.internal.fit.joint.Passage;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.prepare.Samples;

/**
 * Pools neighbouring observations, so that an edit takes no longer to judge on a long piece than on
 * a short one. A pool lies at its members' mean distance from the piece that they were first given
 * to, which keeps what any nearby drawing would gain or lose.
 */
final class SampleBinning {
  /** A pool is at most this share of its piece, and of its distance from the nearer node. */
  private static final double OF_PIECE = 0.14;

  private static final double OF_DISTANCE = 0.7;

  /** However its members scatter, a pool has this much room. The last solve sees them all again. */
  private static final double LEAST_ROOM = 0.3;

  private SampleBinning() {}

  /** Fewer observations, for a passage of lines and arcs that covers the whole track. */
  static Samples of(Samples samples, Passage passage) {
    Samples pooled = samples.emptied();
    List<Piece> pieces = passage.pieces();
    int lap = passage.isRing() && pieces.get(0).at() > 0 ? -1 : 0;
    for (int k = 0, first = 0; first < samples.count; ) {
      double from = pieces.get(k).at() + lap * samples.track.length;
      double to = pieces.get(k + 1).at() + lap * samples.track.length;
      double at = samples.at(first);
      if (at >= to && (passage.isRing() || k + 1 < passage.size())) {
        k = (k + 1) % passage.size();
        lap += k == 0 ? 1 : 0;
        continue;
      }
      double width =
          Math.min(
              OF_PIECE * (to - from),
              OF_DISTANCE * Math.min(at - from, (to - at) / (1 + OF_DISTANCE)));
      int end = first + 1;
      while (end < samples.count && samples.at(end) < at + width) {
        end++;
      }
      pool(samples, first, end, (Circular) pieces.get(k).form(), pooled);
      first = end;
    }
    return pooled;
  }

  private static void pool(Samples samples, int first, int end, Circular form, Samples pooled) {
    double weight = 0;
    double offset = 0;
    double at = 0;
    for (int i = first; i < end; i++) {
      weight += samples.weight[i];
      offset += samples.weight[i] * form.distance(samples.point(i));
      at += samples.weight[i] * samples.at(i);
    }
    if (end == first + 1 || !(weight > 0 && Double.isFinite(offset))) {
      pooled.add(samples.at(first), samples.point(first), weight, samples.room[first]);
      return;
    }
    // The pool may stray as far as keeps all its members within their room, about the middle of
    // that range.
    double room = 1;
    for (int i = first; i < end; i++) {
      room =
          Math.min(
              room, samples.room[i] - Math.abs(form.distance(samples.point(i)) - offset / weight));
    }
    Point foot = form.project(samples.track.guide(at / weight));
    pooled.add(
        at / weight,
        foot.plus(form.direction(foot, true).perpendicular().times(offset / weight)),
        weight,
        Math.max(room, LEAST_ROOM));
  }
}
