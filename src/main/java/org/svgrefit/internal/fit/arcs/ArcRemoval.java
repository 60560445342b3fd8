package org.svgrefit.internal.fit.arcs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.svgrefit.internal.fit.joint.Form;
import org.svgrefit.internal.fit.joint.JointSolver;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.joint.Layout;
import org.svgrefit.internal.fit.joint.Passage;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Samples;

/**
 * Removes arcs from a chain: it solves several in a row as one fewer, free to leave the curve that
 * they followed.
 */
final class ArcRemoval {
  /** So many arcs are solved together at most. */
  private static final int WINDOW = 8;

  /**
   * A squared distance beyond the bound weighs as much as so many grains of observations, or this
   * if that is more.
   */
  private static final double STRICT_GRAINS = 1000;

  private static final double STRICT = 3000;

  private final Biarcs biarcs;
  private final Track track;
  private final JointSolver solver;

  ArcRemoval(Biarcs biarcs, Samples samples) {
    this.biarcs = biarcs;
    track = samples.track;
    solver = new JointSolver(samples, Math.max(STRICT, STRICT_GRAINS * samples.unit));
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
    ArcNode start = old.get(0);
    ArcNode end = old.get(arcs + 1);
    List<Piece> pieces = new ArrayList<>();
    for (int k = 0; k <= arcs; k++) {
      double at = old.get(k).at() + (old.get(k + 1).at() - old.get(k).at()) * k / arcs;
      pieces.add(
          k % arcs > 0
              ? Layout.node(track, at, true)
              : new Piece(at, (k == 0 ? start : end).point(), false, Form.OPEN, 0));
    }
    for (int k = 0; k < arcs; k++) {
      pieces.set(k, Layout.drawn(track, pieces.get(k), pieces.get(k + 1), Kind.ARC));
    }
    return solver
        .solve(
            new Passage(
                pieces,
                new Passage.Hold(Passage.Grip.FIXED, startHeld ? start.heading() : null),
                new Passage.Hold(Passage.Grip.FIXED, endHeld ? end.heading() : null)),
            Double.POSITIVE_INFINITY)
        .map(solved -> stations(solved, end, endHeld))
        .filter(biarcs::holds);
  }

  private static List<ArcNode> stations(Passage solved, ArcNode end, boolean endHeld) {
    List<ArcNode> stations = new ArrayList<>();
    for (Piece piece : solved.pieces().subList(0, solved.size())) {
      stations.add(
          new ArcNode(piece.at(), piece.start(), piece.form().direction(piece.start(), true)));
    }
    stations.add(
        endHeld
            ? end
            : new ArcNode(
                end.at(),
                end.point(),
                solved.pieces().get(solved.size() - 1).form().direction(end.point(), false)));
    return stations;
  }
}
