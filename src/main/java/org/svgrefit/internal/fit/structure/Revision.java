package org.svgrefit.internal.fit.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Line;
import org.svgrefit.internal.fit.joint.Form;
import org.svgrefit.internal.fit.joint.JointSolver;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.joint.Passage;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.prepare.Samples;

/**
 * A settled sketch, in which single pieces may still be redrawn to a rule.
 *
 * @param input the outline
 * @param sketch its pieces
 * @param samples all that was observed of it
 * @param solver a solver for those observations that keeps the bound strictly
 */
record Revision(PreparedOutline input, Sketch sketch, Samples samples, JointSolver solver) {
  /**
   * Makes an edit of one piece, if it adds under so much misfit, the lines then keep the bound, and
   * the nodes are within it.
   */
  boolean make(Sketch.Slot slot, Edit edit, double worth) {
    Sketch.Window window = sketch.around(slot, 1, 2);
    double budget =
        Double.isFinite(worth) ? solver.measured(window.passage()).misfit() + worth : worth;
    Optional<Passage> solved =
        edit.applyTo(window, sketch.track)
            .flatMap(passage -> solver.solve(passage, Double.POSITIVE_INFINITY))
            .filter(passage -> passage.misfit() <= budget && holds(passage));
    solved.ifPresent(passage -> sketch.replace(window, edit.added().isEmpty() ? 1 : 0, passage));
    return solved.isPresent();
  }

  /** As {@link #make}, for another form between the same joins. */
  boolean redraw(Sketch.Slot slot, Form form, double worth) {
    return make(
        slot, new Edit(1, List.of(slot.piece.drawn(form)), slot.next.piece.smooth()), worth);
  }

  private boolean holds(Passage passage) {
    Track track = sketch.track;
    return IntStream.range(0, passage.size())
        .allMatch(
            k -> {
              Piece from = passage.pieces().get(k);
              Piece to = passage.pieces().get(k + 1);
              return from.kind() == Kind.LINE
                  ? input
                      .rules()
                      .bound
                      .holds(new Line(from.start(), to.start()).toCubic(), from.at(), to.at())
                  : from.start().distance(track.point(from.at())) <= track.slackAt(from.at());
            });
  }
}
