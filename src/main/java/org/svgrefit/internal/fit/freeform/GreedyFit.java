package org.svgrefit.internal.fit.freeform;

import java.util.Arrays;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.solve.InitialGuess;
import org.svgrefit.internal.fit.solve.Minimax;

/**
 * Fills the gap between two nodes with as few cubics as it can, each reaching as far as it will
 * hold. Each is fitted together with the one before it, whose end may slide back and turn, so that
 * no node is left where it suits only the curve that arrives there.
 */
final class GreedyFit {
  /** The length that the first trial of a spline spans. */
  private static final double FIRST_GUESS = 32;

  /** The factor by which a span grows after it holds, and shrinks after it fails. */
  private static final double GALLOP = 1.4;

  /** Relative precision to which the longest span is sought. */
  private static final double CLOSE_ENOUGH = 0.1;

  private final Spline spline;
  private final Track track;
  private final Minimax minimax;
  private double guess = FIRST_GUESS;

  GreedyFit(Spline spline, Minimax minimax) {
    this.spline = spline;
    this.track = spline.track;
    this.minimax = minimax;
  }

  /** Fits every gap of the spline. */
  void fillAll() {
    for (Node node : spline.starts()) {
      if (node.kind() == Node.Kind.NONE) {
        fill(node);
      }
    }
  }

  private void fill(Node from) {
    Node goal = from.next();
    Node node = from;
    do {
      boolean joint = node != from && node.previous().kind() == Node.Kind.CUBIC && !node.isCorner();
      node = advance(joint ? node.previous() : node, joint ? 2 : 1, goal);
    } while (node != goal);
  }

  /**
   * Adds one segment, the last of a trial of {@code segments} from {@code base}, and returns its
   * end.
   */
  private Node advance(Node base, int segments, Node goal) {
    Node[] known = spline.copies(base, segments);
    double origin = known[segments - 1].at();
    double room = known[segments].at() - origin;
    Node[] best = null;
    double held = 0;
    double failed = Double.POSITIVE_INFINITY;
    double span = Math.min(room, guess);
    while (true) {
      boolean arrives = span * GALLOP >= room && room < failed;
      span = arrives ? room : span;
      Node[] trial =
          trial(
              best == null ? known : best,
              arrives ? known[segments].copy() : InitialGuess.node(track, origin + span, false),
              !arrives);
      // The tip slides as it is refined, and must leave room for the next segment.
      if (minimax.satisfy(trial, base, arrives ? goal : null)
          && (arrives
              || trial[segments].at() < origin + room - Math.min(Lengths.CLOSE, room / 4))) {
        if (arrives) {
          spline.commit(base, goal, trial);
          return goal;
        }
        best = trial;
        held = span;
      } else {
        failed = span;
      }
      if (failed - held <= CLOSE_ENOUGH * held || failed < Lengths.CLOSE * Math.min(1, room)) {
        break;
      }
      span =
          failed > room
              ? held * GALLOP
              : held == 0
                  ? failed / GALLOP / (failed < guess / 2 ? GALLOP : 1)
                  : (held + failed) / 2;
    }
    if (best == null) {
      return edge(goal.previous(), goal);
    }
    guess = held;
    Node[] closed = Arrays.copyOf(best, segments + 2);
    closed[segments + 1] = known[segments];
    if (base == goal) {
      goal.takeArrival(best[0]);
      closed[segments + 1] = goal.copy();
    }
    spline.commit(base, goal, closed);
    return goal.previous();
  }

  private Node[] trial(Node[] from, Node end, boolean looseEnd) {
    int last = from.length - 1;
    Node[] trial = new Node[last + 1];
    for (int k = 0; k < last; k++) {
      trial[k] = from[k].copy();
    }
    trial[last] = end;
    if (looseEnd) {
      InitialGuess.cubic(track, trial[last - 1], end, InitialGuess.heldOut(trial[last - 1]), null);
    } else {
      InitialGuess.cubic(track, trial[last - 1], end);
    }
    return trial;
  }

  /** Where no curve holds, the input stays: a line to its next vertex always does. */
  private Node edge(Node node, Node goal) {
    double at = track.position(track.vertexAfter(node.at()));
    Node end = goal;
    if (at < spline.endOf(node) - Precision.SAME) {
      end = new Node(at, track.point(at), node.out());
      spline.insert(node, end);
    }
    node.setCorner(true);
    end.setCorner(true);
    node.straighten(end);
    node.fix();
    end.fix();
    return end;
  }
}
