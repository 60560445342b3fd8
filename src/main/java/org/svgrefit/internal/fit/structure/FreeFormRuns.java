package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.solve.InitialGuess;

/** Marks the stretches of a drawing that go to the free-form fit, by leaving them unfitted. */
final class FreeFormRuns {
  private FreeFormRuns() {}

  /** One unfitted stretch, from end to end or all round, with its corners. */
  static Spline all(Track track, FitRequest request) {
    return withCorners(
        track,
        track.ring
            ? seam(track)
            : List.of(
                InitialGuess.node(track, 0, true), InitialGuess.node(track, track.length, true)),
        request);
  }

  /** A first cut, with each row of the segments that are {@code open} as one unfitted stretch. */
  static Spline unstructured(Track track, SegmentChain cut, BitSet open, FitRequest request) {
    List<Node> nodes = new ArrayList<>();
    for (int k = 0; k < cut.size(); k++) {
      Node node = cut.node(k).copy();
      boolean first = k == 0 && !track.ring;
      boolean afterOpen = !first && open.get((k + cut.size() - 1) % cut.size());
      if (!open.get(k) || !afterOpen) {
        node.standFor(track.normal(node.at()));
        node.setCorner(
            first
                || open.get(k) == afterOpen
                || Math.abs(track.turnOver(node.at(), Lengths.SMALL)) >= Joins.TIGHT);
        if (open.get(k)) {
          node.clearSegment();
        }
        nodes.add(node);
      }
    }
    if (!track.ring) {
      nodes.add(cut.node(cut.size()).copy());
    }
    return withCorners(track, nodes.isEmpty() ? seam(track) : nodes, request);
  }

  /** The one node of an unfitted ring: at the vertex farthest from the first, where it bends. */
  private static List<Node> seam(Track track) {
    int best = 0;
    double farthest = 0;
    for (int i = 1; i < track.edges; i++) {
      double distance = track.guideVertex(i).distance(track.guideVertex(0));
      best = distance > farthest ? i : best;
      farthest = Math.max(farthest, distance);
    }
    return List.of(InitialGuess.node(track, track.position(best), false));
  }

  private static Spline withCorners(Track track, List<Node> nodes, FitRequest request) {
    Spline spline = new Spline(track, nodes);
    // A ring's seam is no node of its own, and may be a corner itself.
    boolean seam = nodes.size() == 1 && !nodes.get(0).isCorner();
    double shift = seam ? Lengths.SMALL : 0;
    for (Node node : spline.starts()) {
      if (node.kind() == Node.Kind.NONE) {
        Node last = node;
        for (double at :
            CornerDetector.between(
                track, node.at() - shift, spline.endOf(node) - shift, request.cornerAngle())) {
          Node corner = new Node(at, track.point(at), node.out());
          corner.setCorner(true);
          spline.insert(last, corner);
          last = corner;
        }
        if (seam && last != node) {
          spline.remove(node);
        }
      }
    }
    return spline;
  }

  /**
   * A solved spline, with each smooth row of curves that may be chance as one unfitted stretch. The
   * free-form fit starts from those curves, and draws them with fewer nodes.
   */
  static Spline chanceCurves(Spline solved, Significance tests, FitRequest request) {
    Spline spline = withoutKinks(solved, tests, request);
    Set<Node> chance = new HashSet<>();
    for (Node node : spline.starts()) {
      boolean byOpen =
          (!node.isCorner() && node.previous().kind() == Node.Kind.NONE)
              || (!node.next().isCorner() && node.next().kind() == Node.Kind.NONE);
      if (byOpen
          ? !tests.isLong(node, spline.span(node))
          : node.kind() != Node.Kind.LINE && !tests.isRound(node, spline.span(node))) {
        chance.add(node);
      }
    }
    Predicate<Node> continues =
        node -> !node.isCorner() && chance.contains(node) && chance.contains(node.previous());
    List<Node> firsts = spline.starts().stream().filter(continues.negate()).toList();
    for (Node first : firsts) {
      List<Node> rest = Stream.iterate(first.next(), continues, Node::next).toList();
      List<Node> row = Stream.concat(Stream.of(first), rest.stream()).toList();
      if (!rest.isEmpty() && !wasDrawn(row, tests.noise, request)) {
        first.clearSegment();
        rest.forEach(spline::remove);
      }
    }
    return firsts.isEmpty() ? new Spline(spline.track, seam(spline.track)) : spline;
  }

  /**
   * Whether a row of curves is best as it was solved. In exact data, arcs that no cubic has
   * displaced were drawn as arcs. In a picture's outline, the search has tried a short row with
   * fewer curves, and those were further from the truth than they were worth. Curves that were
   * fitted to pixels err too little to cause even a long row.
   */
  private static boolean wasDrawn(List<Node> row, Noise noise, FitRequest request) {
    Stream<Node.Kind> kinds = row.stream().map(Node::kind);
    return !noise.source().isRaster()
        ? noise.isExact() && kinds.allMatch(Node.Kind.ARC::equals)
        : !request.extrema()
            && (row.size() <= EditSearch.MAX_REPLACED || noise.source().bias().inset() > 0)
            && kinds.noneMatch(Node.Kind.NONE::equals);
  }

  /**
   * The spline with each corner that is too faint made smooth, and a curve beside it unfitted. A
   * faint corner stays between two lines, and where the data shows it, unless an angle was chosen.
   */
  private static Spline withoutKinks(Spline solved, Significance tests, FitRequest request) {
    Spline spline = solved.copy();
    List<Node> weaker = new ArrayList<>();
    for (Node node : spline.fitted()) {
      Node before = node.previous();
      if (node.isCorner()
          && before.kind() != Node.Kind.NONE
          && !Window.areLines(before, node)
          && node.turn() < request.joinAngle()
          && !(Double.isNaN(request.cornerAngle()) && tests.showsCorner(node))) {
        node.setCorner(false);
        boolean keepsBefore =
            before.kind() == Node.Kind.LINE || (before.hasCarrier() && !node.hasCarrier());
        weaker.add(keepsBefore ? node : before);
      }
    }
    weaker.forEach(Node::clearSegment);
    return spline;
  }
}
