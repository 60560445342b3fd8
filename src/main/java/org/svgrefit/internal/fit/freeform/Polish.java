package org.svgrefit.internal.fit.freeform;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.solve.InitialGuess;
import org.svgrefit.internal.fit.solve.Minimax;
import org.svgrefit.internal.fit.verify.Span;

/**
 * With the number of nodes settled, draws the curve through the middle of the data, not along the
 * edge of the band, and tidies what costs nothing: faint corners, and nodes just off an extremum.
 */
final class Polish {
  /** Most mean squared error that moving a node to an extremum may add. */
  private static final double ALIGNING_COST = 0.01;

  /** Reach of the search for an extremum, as a share of a segment. It misses other bends. */
  static final double NEAR_NODE = 0.3;

  /** Largest factor on the mean squared error, beside that. */
  private static final double ALIGNING_FACTOR = 1.2;

  private final Spline spline;
  private final Track track;
  private final Minimax minimax;

  Polish(Spline spline, Minimax minimax) {
    this.spline = spline;
    this.track = spline.track;
    this.minimax = minimax;
  }

  /** Polishes, and returns the nodes beside which segments must be fitted again. */
  List<Node> run() {
    centreAll(node -> true);
    List<Node> faint = spline.starts().stream().filter(this::isFaint).toList();
    faint.forEach(Polish::smooth);
    return faint;
  }

  /** Draws the curves after the wanted nodes through the middle of the data. */
  void centreAll(Predicate<Node> wanted) {
    List<Node> starts = spline.starts();
    // Backward, because the greedy fit leaves its spare room in the last segment of a stretch.
    for (int i = starts.size() - 1; i >= 0; i--) {
      Node node = starts.get(i);
      if (node.kind() != Node.Kind.CUBIC || !wanted.test(node)) {
        continue;
      }
      if (joinsCurves(node)) {
        even(node);
        centre(node.previous(), 2);
      } else if (!joinsCurves(node.next())) {
        centre(node, 1);
      }
    }
  }

  /** Whether a node lies between two cubics that its change would both affect. */
  private static boolean joinsCurves(Node node) {
    return node.kind() == Node.Kind.CUBIC
        && node.previous().kind() == Node.Kind.CUBIC
        && node.previous() != node
        && !(node.isCorner() && node.freedom() == Node.Freedom.FIXED);
  }

  private void centre(Node from, int segments) {
    Node to = segments == 1 ? from.next() : from.next().next();
    Node[] trial = spline.copies(from, segments);
    if (!minimax.polish(trial, from, to)) {
      return;
    }
    double error = minimax.meanSquare();
    Node[] aligned = segments == 2 ? aligned(trial).orElse(null) : null;
    boolean align =
        aligned != null
            && minimax.polish(aligned, from, to)
            && minimax.meanSquare() <= ALIGNING_FACTOR * error + ALIGNING_COST;
    spline.commit(from, to, aligned != null && align ? aligned : trial);
  }

  /** The trial with its middle node slid to the extremum beside it, if there is one. */
  private Optional<Node[]> aligned(Node[] trial) {
    Node node = trial[1];
    if (node.isCorner()
        || node.isKept()
        || node.isInHeld()
        || trial[2].at() - trial[0].at() < 2 * Lengths.LONG) {
      return Optional.empty();
    }
    Point axis = Axes.nearest(node.out());
    if (Math.abs(axis.cross(node.out())) > Axes.ROUGHLY) {
      return Optional.empty();
    }
    for (int k = 0; k < 2; k++) {
      Cubic cubic = trial[k].cubicTo(trial[k + 1]);
      for (double t : cubic.along(axis.perpendicular()).turningPoints()) {
        if (k == 0 ? t > 1 - NEAR_NODE : t < NEAR_NODE) {
          Node moved =
              new Node(trial[k].at() + (trial[k + 1].at() - trial[k].at()) * t, cubic.at(t), axis);
          moved.hold(axis);
          Node[] aligned = {trial[0].copy(), moved, trial[2].copy()};
          InitialGuess.cubic(track, aligned[0], moved);
          InitialGuess.cubic(track, moved, aligned[2]);
          return Optional.of(aligned);
        }
      }
    }
    return Optional.empty();
  }

  /** Tries a node nearer the middle of its two segments, if one of those is a stub. */
  void even(Node node) {
    if (!joinsCurves(node) || node.isCorner() || node.isKept()) {
      return;
    }
    Node[] old = spline.copies(node.previous(), 2);
    double share = (old[1].at() - old[0].at()) / (old[2].at() - old[0].at());
    if (Math.min(share, 1 - share) > Lengths.STUB) {
      return;
    }
    int longer = share > 0.5 ? 0 : 1;
    for (double cut : List.of(Span.MAX_SLIDE, Lengths.STUB)) {
      Node middle = old[longer].partWay(old[longer + 1], longer == 0 ? 1 - cut : cut);
      middle.standFor(
          track.nearest(
              middle.point(),
              old[longer].at() + 0.5 * (middle.at() - old[longer].at()),
              middle.at() + 0.5 * (old[longer + 1].at() - middle.at())));
      Node[] trial = {old[0].copy(), middle, old[2].copy()};
      InitialGuess.cubic(track, trial[0], middle);
      InitialGuess.cubic(track, middle, trial[2]);
      if (minimax.satisfy(trial, node.previous(), node.next())) {
        spline.commit(node.previous(), node.next(), trial);
        return;
      }
    }
  }

  private boolean isFaint(Node node) {
    return node.isCorner()
        && !node.isCornerConfirmed()
        && !node.isUnrounded()
        && !spline.isEnd(node)
        && node.turn() < Joins.CORNER
        && node.previous() != node
        && (node.kind() == Node.Kind.CUBIC || node.previous().kind() == Node.Kind.CUBIC);
  }

  private static void smooth(Node corner) {
    Point mean = corner.in().plus(corner.out()).unit();
    if (corner.kind() != Node.Kind.CUBIC || corner.previous().kind() != Node.Kind.CUBIC) {
      corner.hold(corner.kind() == Node.Kind.CUBIC ? corner.in() : corner.out());
    } else {
      corner.smooth(corner.isInHeld() ? corner.in() : corner.isOutHeld() ? corner.out() : mean);
    }
  }
}
