package org.svgrefit.internal.trace.border;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Point;

/**
 * The side of a line that was drawn one pixel wide with no anti-aliasing. Its pixels make it
 * thinner the more it slants, and a smooth line of that area would look grey where it straddles two
 * rows.
 */
final class Hairline {
  /**
   * In pixels: the least width at which a line fills three quarters of some pixel, wherever it
   * lies.
   */
  private static final double WIDTH = 1.5;

  /** A point's direction and side are taken from this many on either side. */
  private static final int AROUND = 4;

  private Hairline() {}

  /** The points, moved outward to that width wherever the region on one side is thin. */
  static List<Point> widened(List<Point> points, IntUnaryOperator thinSide, boolean ring) {
    int size = points.size();
    IntUnaryOperator index =
        i -> ring ? Math.floorMod(i, size) : Math.max(0, Math.min(size - 1, i));
    List<Point> wide = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Point along =
          points.get(index.applyAsInt(i + 2)).minus(points.get(index.applyAsInt(i - 2))).unit();
      int sides = IntStream.rangeClosed(i - AROUND, i + AROUND).map(index).map(thinSide).sum();
      double lack = WIDTH - Math.max(Math.abs(along.x()), Math.abs(along.y()));
      wide.add(
          points
              .get(i)
              .minus(
                  along
                      .perpendicular()
                      .times(lack / 2 * Math.max(-1, Math.min(1, sides / (double) AROUND)))));
    }
    return wide;
  }
}
