package org.svgrefit.internal.scene.masters;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Joins;

/**
 * Pairs the nodes of one contour in two masters, in order, so that each pair lies on one feature:
 * at the same place in the contour's box, between the same directions.
 *
 * @param pairs the paired nodes in order; on a ring they are counted on past the end, and the last
 *     pair is the first again
 * @param cost how unlike the pairs are, and a price for each node that has no partner
 */
record Correspondence(List<Pair> pairs, double cost) {
  /** A node of each. */
  record Pair(int first, int second) {}

  /** What a node with no partner costs. A quarter turn between two directions costs 1. */
  private static final double ALONE = 0.6;

  /** What it costs to be a whole box apart. Weight moves a node far, and turns it little. */
  private static final double APART = 1.25;

  /** Two nodes that are both alone between the same pairs are always paired, if they may be. */
  private static final double WORST_PAIR = 1.9 * ALONE;

  /** The number of likeliest pairs that a ring is tried from. */
  private static final int STARTS = 6;

  /** Contours whose nodes cost more than this each are different designs. */
  private static final double UNLIKE = 0.4;

  /** Least ratio to the best cost at which nodes that pair off as they stand are twisted. */
  private static final double TWISTED = 2.5;

  /** Contours with more pairs of nodes than this are not compared. */
  private static final long MAX_PAIRS = 1_000_000;

  private record Feature(Point place, Point in, Point out) {
    double unlike(Feature other) {
      return Math.min(
          WORST_PAIR,
          APART * place.distance(other.place)
              + (in.angleTo(other.in) + out.angleTo(other.out)) / (Math.PI / 2));
    }

    /**
     * Corners may face any way. Two smooth nodes must face alike, or the instances would kink
     * there.
     */
    boolean mayPair(Feature other, double agreement) {
      return Math.max(in.angleTo(out), other.in.angleTo(other.out)) >= Joins.CORNER
          || Math.min(in.angleTo(other.in), out.angleTo(other.out)) <= agreement;
    }
  }

  private static List<Feature> features(Outline outline) {
    int size = outline.size();
    Box box = outline.controlBox();
    double least = box.diagonal() / 1000;
    double width = Math.max(least, box.size().x());
    double height = Math.max(least, box.size().y());
    List<Feature> features = new ArrayList<>();
    for (int i = 0; i < (outline.isClosed() ? size : size + 1); i++) {
      Point node = outline.node(i);
      int before = outline.isClosed() ? (i + size - 1) % size : Math.max(0, i - 1);
      features.add(
          new Feature(
              new Point((node.x() - box.minX()) / width, (node.y() - box.minY()) / height),
              outline.segment(before).endDirection(),
              outline.segment(Math.min(i, size - 1)).startDirection()));
    }
    return features;
  }

  /**
   * The best pairing of two rings, or two open outlines; empty if they are too unlike. Smooth nodes
   * pair only if their directions differ by at most {@code agreement}.
   */
  static Optional<Correspondence> of(Outline one, Outline other, double agreement) {
    if ((long) one.size() * other.size() > MAX_PAIRS || Math.min(one.size(), other.size()) == 0) {
      return Optional.empty();
    }
    List<Feature> first = features(one);
    List<Feature> second = features(other);
    Stream<Pair> starts =
        IntStream.range(0, one.isClosed() ? first.size() : 1)
            .mapToObj(i -> new Pair(i, one.isClosed() ? nearest(first.get(i), second) : 0))
            .sorted(
                Comparator.comparingDouble(
                    pair -> first.get(pair.first).unlike(second.get(pair.second))))
            .limit(STARTS);
    return starts
        .map(start -> from(start, first, second, one.size(), other.size(), agreement))
        .min(Comparator.comparingDouble(Correspondence::cost))
        .filter(best -> best.cost <= UNLIKE * (first.size() + second.size()));
  }

  private static int nearest(Feature feature, List<Feature> among) {
    return IntStream.range(0, among.size())
        .boxed()
        .min(Comparator.comparingDouble(k -> feature.unlike(among.get(k))))
        .orElseThrow();
  }

  /**
   * The cheapest way through {@code rows} segments of one and {@code columns} of the other, from
   * one pair to the end or back to that pair.
   */
  private static Correspondence from(
      Pair start,
      List<Feature> first,
      List<Feature> second,
      int rows,
      int columns,
      double agreement) {
    double[][] costs = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int k = 0; k < columns; k++) {
        Feature own = first.get((start.first + i) % first.size());
        Feature theirs = second.get((start.second + k) % second.size());
        costs[i][k] =
            i == 0 || k == 0 ? ALONE * (i + k) : ALONE + Math.min(costs[i - 1][k], costs[i][k - 1]);
        if (i > 0 && k > 0 && own.mayPair(theirs, agreement)) {
          costs[i][k] = Math.min(costs[i][k], costs[i - 1][k - 1] + own.unlike(theirs));
        }
      }
    }
    Deque<Pair> pairs =
        new ArrayDeque<>(List.of(new Pair(start.first + rows, start.second + columns)));
    for (int i = rows - 1, k = columns - 1; i > 0 && k > 0; ) {
      if (costs[i][k] == ALONE + costs[i - 1][k]) {
        i--;
      } else if (costs[i][k] == ALONE + costs[i][k - 1]) {
        k--;
      } else {
        pairs.push(new Pair(start.first + i--, start.second + k--));
      }
    }
    pairs.push(start);
    return new Correspondence(
        List.copyOf(pairs),
        costs[rows - 1][columns - 1] + first.get(start.first).unlike(second.get(start.second)));
  }

  /** Whether two outlines have the same kinds of segment in order, and pair off untwisted. */
  static boolean holds(Outline one, Outline other) {
    if (!Instances.match(one, other)) {
      return false;
    }
    if (!one.isClosed() || one.size() == 0) {
      return true;
    }
    List<Feature> first = features(one);
    List<Feature> second = features(other);
    double cost =
        IntStream.range(0, first.size()).mapToDouble(i -> first.get(i).unlike(second.get(i))).sum();
    return !(cost >= UNLIKE * first.size())
        || of(one, other, Math.PI).filter(best -> TWISTED * best.cost < cost).isEmpty();
  }
}
