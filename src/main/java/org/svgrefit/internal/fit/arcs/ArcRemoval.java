package org.svgrefit.internal.fit.arcs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.prepare.Sampling;
import org.svgrefit.internal.fit.solve.InitialGuess;
import org.svgrefit.internal.fit.solve.LeastSquares;

/** Solves several arcs in a row as one fewer, free to leave the curve that they followed. */
final class ArcRemoval {
  /** The most arcs that are solved together. */
  private static final int WINDOW = 8;

  private final Biarcs biarcs;
  private final Track track;
  private final LeastSquares solver;

  ArcRemoval(Biarcs biarcs, PreparedOutline input) {
    this.biarcs = biarcs;
    track = input.track();
    solver = LeastSquares.strict(Sampling.of(input), input.noise());
  }

  /** The chain with fewer arcs. It keeps its direction at each end that is {@code held}. */
  List<ArcNode> of(List<ArcNode> given, boolean startHeld, boolean endHeld) {
    List<ArcNode> chain = new ArrayList<>(given);
    for (int window = WINDOW / 2; window <= WINDOW; window *= 2) {
      for (int first = 0; first + 2 < chain.size(); ) {
        int last = Math.min(first + window, chain.size() - 1);
        List<ArcNode> old = chain.subList(first, last + 1);
        Optional<List<ArcNode>> fewer =
            fewer(old, first > 0 || startHeld, last + 1 < chain.size() || endHeld);
        if (fewer.isPresent()) {
          old.clear();
          old.addAll(fewer.get());
        } else {
          first += 2;
        }
      }
    }
    return chain;
  }

  private Optional<List<ArcNode>> fewer(List<ArcNode> old, boolean startHeld, boolean endHeld) {
    int arcs = old.size() - 2;
    Node[] nodes = new Node[arcs + 1];
    nodes[0] = end(old.get(0), startHeld);
    nodes[arcs] = end(old.get(arcs + 1), endHeld);
    for (int k = 1; k < arcs; k++) {
      double at = old.get(k).at() + (old.get(k + 1).at() - old.get(k).at()) * k / arcs;
      nodes[k] = InitialGuess.node(track, at, false);
    }
    for (int k = 0; k < arcs; k++) {
      InitialGuess.arc(track, nodes[k], nodes[k + 1]);
    }
    return solver
        .solve(SegmentChain.fixed(nodes), Double.POSITIVE_INFINITY)
        .map(ArcRemoval::arcNodes)
        .filter(biarcs::holds);
  }

  private static Node end(ArcNode given, boolean held) {
    Node node = new Node(given.at(), given.point(), given.heading());
    if (held) {
      node.hold(given.heading());
    }
    node.setCorner(true);
    return node;
  }

  private static List<ArcNode> arcNodes(SegmentChain solved) {
    List<ArcNode> nodes = new ArrayList<>();
    for (int k = 0; k <= solved.size(); k++) {
      Node node = solved.node(k);
      nodes.add(new ArcNode(node.at(), node.point(), k < solved.size() ? node.out() : node.in()));
    }
    return nodes;
  }
}
