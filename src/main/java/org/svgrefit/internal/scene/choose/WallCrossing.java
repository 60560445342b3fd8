package org.svgrefit.internal.scene.choose;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Bernstein;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.scene.model.ConstraintLine;
import org.svgrefit.internal.scene.model.Contour;

/**
 * Where one outline lies past one wall. Each excursion, from crossing to crossing, is judged whole.
 */
public final class WallCrossing {
  /** Depth past a wall that is only a double's last digits, in tolerances. */
  private static final double EXACT = 2 * Precision.EXACT;

  /** Most that the cubics for an arc lie outside it, as a share of their chords. */
  private static final double ARC_ERROR = 1e-5;

  public final ConstraintLine wall;
  public final HalfPlane side;

  /** The segments that take part in an excursion within reach. */
  final BitSet segments = new BitSet();

  /** The depth of the deepest excursion, within reach or not; zero if there is none. */
  public double deepest;

  /** Whether an excursion within reach stays, because a node that is referred to lies in it. */
  public boolean pinned;

  private final Outline outline;
  private final Contour contour;
  private final double reach;
  private final double exact;

  private WallCrossing(
      Outline outline, Contour contour, ConstraintLine wall, FigureOptions options) {
    this.contour = contour;
    this.outline = outline;
    this.wall = wall;
    side = wall.sideFor(outline, options.tolerance);
    reach = options.reach;
    exact = EXACT * options.tolerance;
  }

  /** Finds and judges each excursion of a contour, whose outline in the scene is given. */
  static WallCrossing of(
      Outline outline, Contour contour, ConstraintLine wall, FigureOptions options) {
    WallCrossing crossing = new WallCrossing(outline, contour, wall, options);
    crossing.findExcursions();
    return crossing;
  }

  private void findExcursions() {
    // A ring is walked from an allowed node, so that an excursion over its seam is seen whole.
    int start = 0;
    while (outline.isClosed() && start < outline.size() && isPast(start)) {
      start++;
    }
    int first = -1;
    double depth = 0;
    for (int i = start; i < start + outline.size(); i++) {
      Segment segment = outline.around(i);
      Bernstein distance = side.distance(segment);
      double[] turning = distance.turningPoints();
      double bulge =
          contour.exact().get(i % outline.size())
              ? ARC_ERROR * segment.start().distance(segment.end())
              : 0;
      for (int k = -1; k <= turning.length; k++) {
        double past = -distance.at(k < 0 ? 0 : k < turning.length ? turning[k] : 1);
        if (past > exact + (k >= 0 && k < turning.length ? bulge : 0)) {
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
    boolean held =
        IntStream.rangeClosed(first, last + 1)
            .map(i -> outline.isClosed() ? i % outline.size() : i)
            .anyMatch(i -> contour.pinned().get(i) && isPast(i));
    pinned |= held && depth <= reach;
    for (int i = first; i <= last && depth <= reach && !held; i++) {
      segments.set(i % outline.size());
    }
  }

  /** Whether a point of this segment is to be brought onto the wall. */
  public boolean moves(int segment, Point point) {
    double past = -side.distance(point);
    return segments.get(segment) && past > exact && past <= reach;
  }
}
