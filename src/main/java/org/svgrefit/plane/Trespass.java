package org.svgrefit.plane;

import java.util.BitSet;
import org.svgrefit.geometry.Bernstein;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/**
 * Where one outline lies past one wall. Each excursion, from crossing to crossing, is judged whole.
 */
final class Trespass {
  /** A point this share of the tolerance past a wall is on it, but for a double's last digits. */
  private static final double EXACT = 4e-7;

  final Wall wall;
  final HalfPlane side;

  /** The segments that take part in an excursion within reach. */
  final BitSet segments = new BitSet();

  /** The depth of the deepest excursion, within reach or not; zero if there is none. */
  double deepest;

  private final Outline outline;
  private final double reach;
  private final double exact;

  Trespass(Outline outline, Wall wall, Terms terms) {
    this.outline = outline;
    this.wall = wall;
    side = wall.sideFor(outline, terms.tolerance);
    reach = terms.reach;
    exact = EXACT * terms.tolerance;
    // A ring is walked from an allowed node, so that an excursion over its seam is seen whole.
    int start = 0;
    while (outline.isClosed() && start < outline.size() && isPast(start)) {
      start++;
    }
    int first = -1;
    double depth = 0;
    for (int i = start; i < start + outline.size(); i++) {
      Bernstein distance = side.distance(outline.segment(i % outline.size()));
      double[] turning = distance.turningPoints();
      for (int k = -1; k <= turning.length; k++) {
        double past = -distance.at(k < 0 ? 0 : k < turning.length ? turning[k] : 1);
        if (past > exact) {
          first = first < 0 ? i : first;
          depth = Math.max(depth, past);
        } else if (first >= 0) {
          judge(first, i, depth);
          first = -1;
          depth = 0;
        }
      }
    }
    if (first >= 0) {
      judge(first, start + outline.size() - 1, depth);
    }
  }

  private boolean isPast(int node) {
    return side.distance(outline.node(node)) < -exact;
  }

  private void judge(int first, int last, double depth) {
    deepest = Math.max(deepest, depth);
    for (int i = first; i <= last && depth <= reach; i++) {
      segments.set(i % outline.size());
    }
  }

  /** Whether a point of this segment is to be brought onto the wall. */
  boolean moves(int segment, Point point) {
    double past = -side.distance(point);
    return segments.get(segment) && past > exact && past <= reach;
  }
}
