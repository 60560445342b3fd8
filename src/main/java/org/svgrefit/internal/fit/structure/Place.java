package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.joint.Layout;
import org.svgrefit.internal.fit.joint.Passage;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.Track;

/**
 * Some pieces that an edit would replace.
 *
 * @param old those pieces, and one more for the node after them
 * @param before the piece that leads to them, if it may change
 * @param after the piece that follows them, if it may change
 */
record Place(List<Piece> old, @Nullable Piece before, @Nullable Piece after) {
  /** A corner that turns by more is not tried as a smooth join. */
  static final double SHARPEST_SMOOTHED = Math.toRadians(60);

  /** So many pieces, from a window's first on. */
  static Place in(Sketch.Window window, int count) {
    Passage passage = window.passage();
    int end = window.first() + count;
    return new Place(
        passage.pieces().subList(window.first(), end + 1),
        passage.before(window.first()),
        end < passage.size() || passage.isRing() ? passage.pieces().get(end) : null);
  }

  int count() {
    return old.size() - 1;
  }

  Piece from() {
    return old.get(0);
  }

  Piece to() {
    return old.get(count());
  }

  double span() {
    return to().at() - from().at();
  }

  double misfit() {
    return old.stream().limit(count()).mapToDouble(Piece::misfit).sum();
  }

  /**
   * The edits that put pieces here: with the joins that are there, and with each join smooth that
   * plausibly is.
   */
  List<Edit> taking(Track track, List<Piece> pieces) {
    boolean start = from().smooth();
    boolean end = to().smooth();
    boolean mayStart = before == null ? start : maySmooth(before, pieces.get(0));
    boolean mayEnd = after == null ? end : maySmooth(pieces.get(pieces.size() - 1), after);
    Edit plain = joined(track, pieces, start && mayStart, end && mayEnd);
    return (mayStart && !start) || (mayEnd && !end)
        ? List.of(plain, joined(track, pieces, mayStart, mayEnd))
        : List.of(plain);
  }

  static boolean maySmooth(Piece first, Piece second) {
    return (first.kind() != Kind.LINE || second.kind() != Kind.LINE)
        && second.turnFrom(first) < SHARPEST_SMOOTHED;
  }

  /**
   * The edit with these two outer joins. Its cubics start from the directions that the joins give
   * them.
   */
  private Edit joined(Track track, List<Piece> pieces, boolean start, boolean end) {
    List<Piece> added = new ArrayList<>(pieces);
    added.set(0, pieces.get(0).joined(start));
    for (int k = 0; k < added.size(); k++) {
      Piece piece = added.get(k);
      if (piece.kind() == Kind.CUBIC) {
        boolean last = k + 1 == added.size();
        Piece previous = k > 0 ? added.get(k - 1) : before;
        Piece next = last ? to() : added.get(k + 1);
        Point out =
            piece.smooth() && previous != null
                ? previous.form().direction(piece.start(), false)
                : null;
        Point in =
            last
                ? (end && after != null ? after.form().direction(next.start(), true) : null)
                : track.direction(next.at(), (next.at() - piece.at()) / 8);
        added.set(k, Layout.cubic(track, piece, next, out, in));
      }
    }
    return new Edit(count(), added, end);
  }
}
