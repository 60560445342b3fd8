package org.svgrefit.internal.format.svg.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.scene.spatial.PointIndex;

/** Chains open subpaths where their ends meet, in any order and direction, in linear time. */
public final class LineMerger {
  /** Where more ends meet than this, nobody can tell which runs on into which. */
  private static final int MOST_ENDS = 8;

  /**
   * Two straight edges that turn by less are facets of one curve. A curve shows its direction far
   * better.
   */
  private static final double FACETS = Math.toRadians(35);

  private static final double TANGENTS = Math.toRadians(10);

  private static final int NONE = -1;

  /** A chain, and its pieces by their place in the list, the lowest first. */
  public record Chain(Subpath subpath, List<Integer> pieces) {}

  private record EndPair(int one, int other, double turn) {}

  private final List<Subpath> pieces;
  private final double radius;
  private final PointIndex points;

  /**
   * For the two ends of piece i, at 2i and 2i + 1: their vertex, and the end that they are joined
   * to.
   */
  private final int[] vertices;

  private final int[] partners;

  private final BitSet taken = new BitSet();

  private LineMerger(List<Subpath> pieces, double radius) {
    this.pieces = pieces;
    this.radius = radius;
    points = new PointIndex(2 * pieces.size(), radius);
    vertices = new int[2 * pieces.size()];
    partners = new int[vertices.length];
  }

  /**
   * The chains of two pieces or more, whose ends are within a radius. Each runs the way that its
   * first piece does.
   */
  public static List<Chain> of(List<Subpath> pieces, double radius) {
    LineMerger merger = new LineMerger(pieces, radius);
    merger.number();
    merger.pair();
    return merger.chains();
  }

  /**
   * Arcs come first, so that others take their ends: an arc may swing far when one of those moves.
   */
  private void number() {
    for (boolean arcs : new boolean[] {true, false}) {
      for (int end = 0; end < vertices.length; end++) {
        Subpath piece = pieces.get(end / 2);
        if (piece.arcs().isEmpty() != arcs) {
          vertices[end] = points.add(piece.outline().node(end % 2 * piece.outline().size()));
        }
      }
    }
  }

  private void pair() {
    int[] last = new int[points.size()];
    int[] earlier = new int[vertices.length];
    Arrays.fill(last, NONE);
    Arrays.fill(partners, NONE);
    for (int end = 0; end < vertices.length; end++) {
      if (vertices[end] != vertices[end ^ 1]) {
        earlier[end] = last[vertices[end]];
        last[vertices[end]] = end;
      }
    }
    for (int latest : last) {
      List<Integer> ends =
          IntStream.iterate(latest, end -> end != NONE, end -> earlier[end]).boxed().toList();
      if (ends.size() > 2 && ends.size() <= MOST_ENDS) {
        pairSmoothly(ends);
      }
      List<Integer> left = ends.stream().filter(end -> partners[end] == NONE).toList();
      if (left.size() == 2) {
        link(left.get(0), left.get(1));
      }
    }
  }

  /** At a junction, joins the ends that continue each other, the straightest first. */
  private void pairSmoothly(List<Integer> ends) {
    List<EndPair> pairs = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      for (int other : ends.subList(0, i)) {
        Segment first = leaving(ends.get(i));
        Segment second = leaving(other);
        double turn = Math.abs(first.startDirection().times(-1).turnTo(second.startDirection()));
        if (turn < (first instanceof Line && second instanceof Line ? FACETS : TANGENTS)) {
          pairs.add(new EndPair(ends.get(i), other, turn));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(EndPair::turn));
    for (EndPair pair : pairs) {
      if (partners[pair.one] == NONE && partners[pair.other] == NONE) {
        link(pair.one, pair.other);
      }
    }
  }

  private Segment leaving(int end) {
    Outline outline = pieces.get(end / 2).outline();
    return end % 2 == 0 ? outline.segment(0) : outline.segment(outline.size() - 1).reversed();
  }

  private void link(int one, int other) {
    partners[one] = other;
    partners[other] = one;
  }

  private List<Chain> chains() {
    List<Chain> chains = new ArrayList<>();
    for (int piece = 0; piece < pieces.size(); piece = taken.nextClearBit(piece)) {
      taken.set(piece);
      // Each piece stands by the end at which the chain enters it.
      Deque<Integer> entries = new ArrayDeque<>(List.of(2 * piece));
      follow(2 * piece + 1, entries::addLast);
      follow(2 * piece, end -> entries.addFirst(end ^ 1));
      if (entries.size() > 1) {
        chains.add(
            new Chain(joined(entries), entries.stream().map(end -> end / 2).sorted().toList()));
      }
    }
    return chains;
  }

  private void follow(int from, IntConsumer enter) {
    for (int end = partners[from]; end != NONE && !taken.get(end / 2); end = partners[end ^ 1]) {
      taken.set(end / 2);
      enter.accept(end);
    }
  }

  private Subpath joined(Deque<Integer> entries) {
    Splice splice = new Splice(points.point(vertices[entries.getFirst()]), radius);
    for (int end : entries) {
      splice.add(
          end % 2 == 0 ? pieces.get(end / 2) : pieces.get(end / 2).reversed(),
          points.point(vertices[end ^ 1]));
    }
    return splice.build(vertices[entries.getFirst()] == vertices[entries.getLast() ^ 1]);
  }
}
