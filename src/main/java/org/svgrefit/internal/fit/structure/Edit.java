package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.joint.Passage;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.Track;

/**
 * Another way to draw some consecutive pieces.
 *
 * @param removed how many pieces go
 * @param added the pieces in their place; the first takes over the node where those began
 * @param endsSmooth whether the join after them is smooth
 */
record Edit(int removed, List<Piece> added, boolean endsSmooth) {
  /**
   * The window's passage with this edit made, as a first estimate; empty where that is no drawing.
   */
  Optional<Passage> applyTo(Sketch.Window window, Track track) {
    Passage passage = window.passage();
    List<Piece> pieces = new ArrayList<>(passage.pieces());
    int first = window.first();
    int after = first + added.size();
    Piece from = pieces.get(first);
    Piece to = pieces.get(first + removed);
    boolean inner = (first > 0 && first + removed < passage.size()) || passage.isRing();
    if (added.isEmpty() && (!inner || passage.size() - removed < 1)) {
      return Optional.empty();
    }
    // The window may have been taken a lap away from where the edit was thought of.
    double shift =
        added.isEmpty() || !track.ring
            ? 0
            : track.length * Math.rint((from.at() - added.get(0).at()) / track.length);
    pieces.subList(first, first + removed).clear();
    for (int k = 0; k < added.size(); k++) {
      Piece piece = added.get(k);
      pieces.add(
          first + k,
          k > 0
              ? piece.standingFor(piece.at() + shift)
              : from.drawn(piece.form()).joined(piece.smooth()));
    }
    double middle = (from.at() + to.at()) / 2;
    pieces.set(
        after,
        added.isEmpty()
            ? new Piece(middle, track.guide(middle), endsSmooth, to.form(), 0)
            : to.joined(endsSmooth));
    if (passage.isRing()) {
      int last = pieces.size() - 1;
      Piece end = pieces.get(last);
      if (after == last && last > 0) {
        pieces.set(
            0,
            new Piece(end.at() - track.length, end.start(), end.smooth(), pieces.get(0).form(), 0));
      }
      pieces.set(last, pieces.get(0).standingFor(pieces.get(0).at() + track.length));
    }
    for (int k = 0; k + 1 < pieces.size(); k++) {
      Piece before = pieces.get(k > 0 ? k - 1 : pieces.size() - 2);
      Piece piece = pieces.get(k);
      if (pieces.get(k + 1).at() <= piece.at()
          || (piece.smooth()
              && piece.kind() == Kind.LINE
              && before.kind() == Kind.LINE
              && (k > 0 || passage.isRing()))) {
        return Optional.empty();
      }
    }
    return Optional.of(passage.with(pieces));
  }
}
