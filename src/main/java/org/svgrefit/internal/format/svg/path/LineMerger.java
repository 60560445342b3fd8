package org.svgrefit.internal.format.svg.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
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

  /** A piece whose own ends are a gap apart is a ring only if it is this many such gaps across. */
  private static final double LEAST_RING = 8;

  /**
   * A chain.
   *
   * @param pieces its pieces by their place in the list, the lowest first
   * @param moved how far an end has moved to close a gap
   * @param sharpest the largest turn from one piece to the next, in radians
   */
  public record Chain(Subpath subpath, List<Integer> pieces, double moved, double sharpest) {}

  /**
   * The chains, and the gaps that stay open. End 2i is the start of piece i, and 2i + 1 its end.
   */
  public record Merged(List<Chain> chains, List<Gaps.Gap> open) {}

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

  /** The gaps that are closed, by the vertex that their two ends now share. */
  private final Map<Integer, Gaps.Gap> closed = new HashMap<>();

  private final double mostTurn;

  private LineMerger(List<Subpath> pieces, double radius, double mostTurn) {
    this.mostTurn = mostTurn;
    this.pieces = pieces;
    this.radius = radius;
    points = new PointIndex(2 * pieces.size(), radius);
    vertices = new int[2 * pieces.size()];
    partners = new int[vertices.length];
  }

  /**
   * Chains the pieces whose ends meet within a radius, or leave a gap of up to {@code widest}, and
   * turn by at most {@code mostTurn} there. Each chain runs the way that its first piece does.
   */
  public static Merged of(List<Subpath> pieces, double radius, double widest, double mostTurn) {
    LineMerger merger = new LineMerger(pieces, radius, mostTurn);
    merger.number();
    merger.pair();
    List<Gaps.Gap> open = merger.closeGaps(widest);
    return new Merged(merger.chains(), open);
  }

  /** Joins the ends that meet nothing to their one clear partner, and returns the near misses. */
  private List<Gaps.Gap> closeGaps(double widest) {
    int[] counts = new int[points.size()];
    IntStream.of(vertices).forEach(vertex -> counts[vertex]++);
    Map<Point, Integer> lone = new LinkedHashMap<>();
    IntStream.range(0, vertices.length)
        .filter(end -> counts[vertices[end]] == 1)
        .forEach(end -> lone.put(points.point(vertices[end]), end));
    List<Gaps.Gap> open = new ArrayList<>();
    for (Gaps.Gap gap : Gaps.among(lone, widest)) {
      boolean dash =
          gap.one() / 2 == gap.other() / 2
              && pieces.get(gap.one() / 2).outline().controlBox().diagonal()
                  < LEAST_RING * gap.width();
      if (!dash && gap.closable() && link(gap.one(), gap.other())) {
        vertices[gap.other()] = vertices[gap.one()];
        closed.put(vertices[gap.one()], gap);
      } else if (!dash && turn(gap.one(), gap.other()) <= mostTurn) {
        open.add(gap);
      }
    }
    return open;
  }

  private double turn(int one, int other) {
    return Math.abs(
        leaving(one).startDirection().times(-1).turnTo(leaving(other).startDirection()));
  }

  private Point place(int end) {
    Gaps.Gap gap = closed.get(vertices[end]);
    return gap == null ? points.point(vertices[end]) : gap.middle();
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
        double turn = turn(ends.get(i), other);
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

  /** Joins two ends unless they turn too sharply, and says whether it did. */
  private boolean link(int one, int other) {
    if (turn(one, other) > mostTurn) {
      return false;
    }
    partners[one] = other;
    partners[other] = one;
    return true;
  }

  private List<Chain> chains() {
    List<Chain> chains = new ArrayList<>();
    for (int piece = 0; piece < pieces.size(); piece = taken.nextClearBit(piece)) {
      taken.set(piece);
      // Each piece stands by the end at which the chain enters it.
      Deque<Integer> entries = new ArrayDeque<>(List.of(2 * piece));
      follow(2 * piece + 1, entries::addLast);
      follow(2 * piece, end -> entries.addFirst(end ^ 1));
      if (entries.size() > 1 || partners[2 * piece] != NONE) {
        chains.add(joined(entries));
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

  private Chain joined(Deque<Integer> entries) {
    double moved = 0;
    double sharpest = 0;
    for (int end : entries) {
      Gaps.Gap gap = closed.get(vertices[end]);
      moved = Math.max(moved, gap == null ? 0 : gap.width() / 2);
      sharpest = Math.max(sharpest, partners[end] == NONE ? 0 : turn(end, partners[end]));
    }
    Splice splice = new Splice(place(entries.getFirst()), radius + moved);
    for (int end : entries) {
      splice.add(
          end % 2 == 0 ? pieces.get(end / 2) : pieces.get(end / 2).reversed(), place(end ^ 1));
    }
    boolean ring =
        vertices[entries.getFirst()] == vertices[entries.getLast() ^ 1]
            && turn(entries.getFirst(), entries.getLast() ^ 1) <= mostTurn;
    if (ring) {
      sharpest = Math.max(sharpest, turn(entries.getFirst(), entries.getLast() ^ 1));
    }
    return new Chain(
        splice.build(ring),
        entries.stream().map(end -> end / 2).sorted().toList(),
        moved,
        sharpest);
  }
}
