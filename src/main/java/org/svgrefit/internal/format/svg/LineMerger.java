package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.spatial.PointIndex;

/**
 * LineMerger two-point pieces where their ends meet, in any order and direction, in linear time.
 */
final class LineMerger {
  /** A chain's outline, and its pieces by their place in the list, the lowest first. */
  record Chain(Outline outline, List<Integer> pieces) {}

  private final PointIndex points;

  /** For piece i, its two vertices at 2i and 2i + 1. */
  private final int[] ends;

  /** For each vertex, how many ends meet there, and the sum of their places in {@code ends}. */
  private final int[] degrees;

  private final long[] sums;
  private final BitSet taken = new BitSet();

  /**
   * A chain stops where three ends meet, or at one of the {@code stops}, where something else ends.
   */
  LineMerger(List<Line> pieces, List<Point> stops, double radius) {
    points = new PointIndex(2 * pieces.size() + stops.size(), radius);
    ends = new int[2 * pieces.size()];
    degrees = new int[ends.length + stops.size()];
    sums = new long[degrees.length];
    Arrays.setAll(
        ends,
        end -> points.add(end % 2 == 0 ? pieces.get(end / 2).start() : pieces.get(end / 2).end()));
    for (int end = 0; end < ends.length; end++) {
      if (ends[end] == ends[end ^ 1]) {
        taken.set(end / 2);
      } else {
        degrees[ends[end]]++;
        sums[ends[end]] += end;
      }
    }
    stops.forEach(stop -> degrees[points.add(stop)] += 3);
  }

  /** The chains of two pieces or more. Each runs the way that its first piece does. */
  List<Chain> all() {
    List<Chain> chains = new ArrayList<>();
    for (int piece = taken.nextClearBit(0);
        2 * piece < ends.length;
        piece = taken.nextClearBit(piece)) {
      taken.set(piece);
      List<Integer> members = new ArrayList<>(List.of(piece));
      List<Point> ahead = follow(2 * piece + 1, members);
      List<Point> line = follow(2 * piece, members);
      Collections.reverse(line);
      line.addAll(ahead);
      if (members.size() > 1) {
        chains.add(
            new Chain(
                Outline.through(line, line.get(0).equals(line.get(line.size() - 1))), members));
      }
    }
    return chains;
  }

  private List<Point> follow(int from, List<Integer> members) {
    List<Point> line = new ArrayList<>();
    for (int end = from; ; ) {
      int vertex = ends[end];
      line.add(points.point(vertex));
      int other = (int) (sums[vertex] - end);
      if (degrees[vertex] != 2 || taken.get(other / 2)) {
        return line;
      }
      taken.set(other / 2);
      members.add(other / 2);
      end = other ^ 1;
    }
  }
}
