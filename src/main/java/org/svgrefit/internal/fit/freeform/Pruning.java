package org.svgrefit.internal.fit.freeform;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.solve.InitialGuess;
import org.svgrefit.internal.fit.solve.Minimax;

/** Removes nodes: it tries two cubics as one, three as two and four as three. */
final class Pruning {
  /** The most segments that are tried as one fewer. */
  private static final int MAX_SEGMENTS = 4;

  private final Spline spline;
  private final Track track;
  private final Minimax minimax;

  /** Nodes that the greedy fit did not choose. It leaves no slack between its own. */
  private final Set<Node> seeds;

  Pruning(Spline spline, Minimax minimax, Set<Node> seeds) {
    this.seeds = seeds;
    this.spline = spline;
    this.track = spline.track;
    this.minimax = minimax;
  }

  /** Prunes from each node that is wanted. */
  void run(Predicate<Node> wanted) {
    for (int segments = 2; segments <= MAX_SEGMENTS; segments++) {
      for (Node node : spline.starts()) {
        boolean removed = spline.contains(node) && wanted.test(node);
        while (removed) {
          removed = tryFewer(node, segments);
        }
      }
    }
  }

  /** Tries to draw {@code segments} segments from a node with one fewer. */
  private boolean tryFewer(Node from, int segments) {
    Node to = from;
    boolean promising = mayHaveSlack(from);
    for (int k = 0; k < segments; k++) {
      if (to.kind() != Node.Kind.CUBIC || (k > 0 && to == from)) {
        return false;
      }
      to = to.next();
      promising |= mayHaveSlack(to);
    }
    if (!promising || (to == from && segments == 2 && !from.isCorner())) {
      return false;
    }
    Node[] old = spline.copies(from, segments);
    int removable = 0;
    int corners = 0;
    for (int k = 1; k < segments; k++) {
      removable += old[k].isKept() ? 0 : 1;
      corners += old[k].isCorner() ? 1 : 0;
    }
    if (removable == segments - 1 && accept(spread(old), from, to)) {
      return true;
    }
    if (segments == 3 && (corners > 0 || removable < 2)) {
      for (int k = 1; k < segments; k++) {
        if (!old[k].isKept() && old[3 - k].isCorner() && accept(without(old, k), from, to)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean mayHaveSlack(Node node) {
    return node.isCorner() || node.isKept() || node == spline.first() || seeds.contains(node);
  }

  private boolean accept(Node[] trial, Node from, Node to) {
    boolean holds = minimax.satisfy(trial, from, to);
    if (holds) {
      spline.commit(from, to, trial);
    }
    return holds;
  }

  /** One segment fewer, with smooth nodes spread as the old ones were. */
  private Node[] spread(Node[] old) {
    int segments = old.length - 2;
    Node[] trial = new Node[segments + 1];
    trial[0] = old[0].copy();
    trial[segments] = old[segments + 1].copy();
    for (int k = 1; k < segments; k++) {
      trial[k] = old[k].partWay(old[k + 1], (double) k / segments);
    }
    for (int k = 0; k < segments; k++) {
      InitialGuess.cubic(track, trial[k], trial[k + 1]);
    }
    return trial;
  }

  /** The same nodes but one. */
  private Node[] without(Node[] old, int dropped) {
    Node[] trial = new Node[old.length - 1];
    Arrays.setAll(trial, k -> old[k < dropped ? k : k + 1].copy());
    InitialGuess.cubic(track, trial[dropped - 1], trial[dropped]);
    return trial;
  }
}
