package org.svgrefit.internal.fit.structure;

import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.joint.Circular;
import org.svgrefit.internal.fit.joint.Passage;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.prepare.Observations;

/**
 * Pools neighbouring observations, so that an edit takes no longer to judge on a long piece than on
 * a short one. A pool lies at its members' mean distance from the piece that they were first given
 * to, which keeps what any nearby drawing would gain or lose.
 */
final class Pooling {
  /** A pool is at most this share of its piece, and of its distance from the nearer node. */
  private static final double OF_PIECE = 0.14;

  private static final double OF_DISTANCE = 0.7;

  /** However its members scatter, a pool has this much room. The last solve sees them all again. */
  private static final double LEAST_ROOM = 0.3;

  private Pooling() {}

  /** Fewer observations, for a passage of lines and arcs that covers the whole track. */
  static Observations of(Observations seen, Passage passage) {
    Observations pooled = seen.emptied();
    List<Piece> pieces = passage.pieces();
    int lap = passage.isRing() && pieces.get(0).at() > 0 ? -1 : 0;
    for (int k = 0, first = 0; first < seen.count; ) {
      double from = pieces.get(k).at() + lap * seen.track.length;
      double to = pieces.get(k + 1).at() + lap * seen.track.length;
      double at = seen.at(first);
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
      while (end < seen.count && seen.at(end) < at + width) {
        end++;
      }
      pool(seen, first, end, (Circular) pieces.get(k).form(), pooled);
      first = end;
    }
    return pooled;
  }

  private static void pool(
      Observations seen, int first, int end, Circular form, Observations pooled) {
    double weight = 0;
    double offset = 0;
    double at = 0;
    for (int i = first; i < end; i++) {
      weight += seen.weight[i];
      offset += seen.weight[i] * form.distance(seen.point(i));
      at += seen.weight[i] * seen.at(i);
    }
    if (end == first + 1 || !(weight > 0 && Double.isFinite(offset))) {
      pooled.add(seen.at(first), seen.point(first), weight, seen.room[first]);
      return;
    }
    // The pool may stray as far as keeps all its members within their room, about the middle of
    // that range.
    double room = 1;
    for (int i = first; i < end; i++) {
      room =
          Math.min(room, seen.room[i] - Math.abs(form.distance(seen.point(i)) - offset / weight));
    }
    Point foot = form.project(seen.track.guide(at / weight));
    pooled.add(
        at / weight,
        foot.plus(form.direction(foot, true).perpendicular().times(offset / weight)),
        weight,
        Math.max(room, LEAST_ROOM));
  }
}
