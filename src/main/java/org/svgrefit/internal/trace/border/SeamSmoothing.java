package org.svgrefit.internal.trace.border;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Point;

/**
 * Smooths a border where the picture has no edge. Nothing places it finely there, so it may as well
 * be plain.
 */
final class SeamSmoothing {
  /** The rounds of averaging. Their reach in points is about the root of this. */
  private static final int ROUNDS = 60;

  /** In pixels: a point stays this near its crack, since the layers are stacked by the pixels. */
  private static final double FARTHEST = 1;

  /**
   * A point is free as far as those this near are on a seam, so that a few with an edge do not pin
   * it.
   */
  private static final int AROUND = 4;

  private SeamSmoothing() {}

  static List<Point> smoothed(List<Point> given, BitSet seams, boolean ring) {
    if (seams.isEmpty()) {
      return given;
    }
    int size = given.size();
    int[] free =
        IntStream.range(ring ? 0 : 1, ring ? size : size - 1)
            .filter(
                i ->
                    IntStream.rangeClosed(i - AROUND, i + AROUND)
                            .map(
                                k ->
                                    ring
                                        ? Math.floorMod(k, size)
                                        : Math.max(0, Math.min(size - 1, k)))
                            .filter(seams::get)
                            .count()
                        > AROUND)
            .toArray();
    List<Point> points = new ArrayList<>(given);
    for (int round = 0; round < Math.min(ROUNDS, size / 2); round++) {
      for (int i : free) {
        Point middle = points.get((i + size - 1) % size).toward(points.get((i + 1) % size), 0.5);
        Point moved = points.get(i).toward(middle, 0.5);
        points.set(
            i, given.get(i).toward(moved, Math.min(1, FARTHEST / moved.distance(given.get(i)))));
      }
    }
    return points;
  }
}
