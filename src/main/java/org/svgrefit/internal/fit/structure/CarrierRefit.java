package org.svgrefit.internal.fit.structure;

import java.util.List;
import java.util.Optional;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Samples;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.solve.LeastSquares;

/**
 * A spline whose search has ended, in which single lines and arcs may still be laid on other
 * carriers.
 *
 * @param input the outline
 * @param spline its segments
 * @param samples all its samples
 * @param solver a solver for those samples that keeps the bound strictly
 */
record CarrierRefit(PreparedOutline input, Spline spline, Samples samples, LeastSquares solver) {
  /** Lays a segment on another carrier, if that holds and adds at most {@code maxAdded} misfit. */
  boolean lay(Node node, Carrier carrier, double maxAdded) {
    Window window = Window.around(spline, node, 1, 2);
    Node[] edit = window.copies();
    edit[0].follow(carrier, edit[1]);
    return make(window, edit, maxAdded);
  }

  /** Lays a line on another carrier with the corner at one end rounded off, if that holds. */
  boolean layRounded(Node node, Carrier carrier) {
    for (Node first : List.of(node, node.previous())) {
      if (Window.fittedFrom(spline, first, 2) == 2) {
        Window window = Window.around(spline, first, 2, 2);
        for (Node[] edit : Fillets.of(spline.track, window)) {
          int line = first == node ? 0 : 2;
          edit[line].follow(carrier, edit[line + 1]);
          if (make(window, edit, Double.POSITIVE_INFINITY)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Drops a segment so that its neighbours meet in a corner, if that holds. */
  boolean drop(Node node) {
    Window window = Window.around(spline, node, 1, 2);
    Node corner = window.node(1).copy();
    corner.standFor(corner.at() - window.span() / 2);
    corner.moveTo(spline.track.guide(corner.at()));
    corner.setIn(node.in(), node.inLength());
    corner.setCorner(true);
    return make(window, new Node[] {corner}, Double.POSITIVE_INFINITY);
  }

  private boolean make(Window window, Node[] edit, double maxAdded) {
    double budget =
        maxAdded + (Double.isFinite(maxAdded) ? solver.measured(window.chain).misfit() : 0);
    Optional<SegmentChain> solved =
        Optional.ofNullable(window.edited(edit))
            .flatMap(chain -> solver.solve(chain, Double.POSITIVE_INFINITY))
            .filter(chain -> chain.misfit() <= budget && holds(chain));
    solved.ifPresent(window::commit);
    return solved.isPresent();
  }

  /** Whether the lines keep the bound, and the other nodes are within it. */
  private boolean holds(SegmentChain chain) {
    Track track = spline.track;
    for (int k = 0; k < chain.size(); k++) {
      Node from = chain.node(k);
      Node to = chain.node(k + 1);
      if (from.kind() == Node.Kind.LINE
          ? !input.rules().bound.holds(from.cubicTo(to), from.at(), to.at())
          : from.point().distance(track.point(from.at())) > track.slackAt(from.at())) {
        return false;
      }
    }
    return true;
  }
}
