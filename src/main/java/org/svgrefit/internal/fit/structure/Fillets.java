package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.joint.Circular;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.Track;

/**
 * Thinks of edits that round a corner. Noise often has a rounded corner as a sharp one between
 * bowed sides, so the sides are also tried straight.
 */
final class Fillets {
  /** A side that turns by less than this, in radians, is also tried as a line. */
  private static final double BOWED = 0.9;

  /** A fillet takes at least this much of each side, and at most this share of it. */
  private static final double LEAST_SETBACK = 2;

  private static final double MOST_SETBACK = 0.45;

  /** It is level or upright if its ends then move by less than this. */
  private static final double SLIP = 2;

  /** The cosine of half the sharpest turn that one fillet makes. */
  private static final double SHARPEST = 0.2;

  private final Track track;

  Fillets(Track track) {
    this.track = track;
  }

  /**
   * The edits for two pieces with a fillet between; for three, with the middle one as the fillet or
   * between two. The list ends with the node after them.
   */
  List<Edit> of(List<Piece> old) {
    int count = old.size() - 1;
    Piece end = old.get(count);
    List<Edit> edits = new ArrayList<>();
    Piece first = old.get(0);
    Piece last = old.get(count - 1);
    Piece firstLine = straightened(first, old.get(1));
    Piece lastLine = straightened(last, end);
    if (!old.get(1).smooth() || !last.smooth() || old.get(1).kind() == Kind.CUBIC) {
      for (List<Piece> sides :
          Stream.of(List.of(first, last), List.of(firstLine, lastLine)).distinct().toList()) {
        round(sides.get(0), old.get(1).at(), sides.get(1), end.at())
            .ifPresent(
                pair ->
                    edits.add(
                        new Edit(
                            count, List.of(sides.get(0), pair.get(0), pair.get(1)), end.smooth())));
      }
    }
    Piece middle = count == 3 ? straightened(old.get(1), last) : first;
    if (count == 3 && middle.kind() == Kind.LINE && !middle.smooth() && !last.smooth()) {
      round(first, middle.at(), middle, last.at())
          .ifPresent(
              one ->
                  round(one.get(1), last.at(), last, end.at())
                      .ifPresent(
                          other ->
                              edits.add(
                                  new Edit(
                                      count,
                                      List.of(
                                          first,
                                          one.get(0),
                                          one.get(1),
                                          other.get(0),
                                          other.get(1)),
                                      end.smooth()))));
    }
    return edits;
  }

  /**
   * The piece as a line along its middle, level or upright if it nearly is; or itself, if it turns
   * too far.
   */
  private Piece straightened(Piece piece, Piece next) {
    double span = next.at() - piece.at();
    if (Math.abs(track.turnOver(piece.at() + span / 2, span / 2)) * 2 > BOWED
        || (piece.form() instanceof Circular form && form.unknowns() < Circular.STRAIGHT)) {
      return piece;
    }
    Circular line =
        Circular.through(track.guide(piece.at() + span / 4), track.guide(next.at() - span / 4));
    return line.lean() * span < SLIP
        ? piece.drawn(line.ruled())
        : piece.kind() == Kind.LINE ? piece : piece.drawn(line);
  }

  /**
   * The arc that touches two sides and passes the track between them, then the second side from
   * where it is touched. The first side ends at {@code from}, and the second at {@code to}.
   */
  private Optional<List<Piece>> round(Piece before, double from, Piece after, double to) {
    Point start = nearest(before, track.guide(from));
    Point end = nearest(after, after.start());
    Point in = before.form().direction(start, false);
    Point out = after.form().direction(end, true);
    Point apex = start.plus(in.times(end.minus(start).cross(out) / in.cross(out)));
    double at = (from + after.at()) / 2;
    // With c and s the cosine and sine of half the turn, the apex is setback·(1 − c)/s from the
    // arc.
    double cosine = in.plus(out).length() / 2;
    double sine = in.minus(out).length() / 2;
    double setback = Math.max(LEAST_SETBACK, apex.distance(track.guide(at)) * sine / (1 - cosine));
    double reach = Math.min(setback * cosine, MOST_SETBACK * Math.min(at - before.at(), to - at));
    if (!(setback < 2 * Math.min(at - before.at(), to - at) && cosine > SHARPEST)) {
      return Optional.empty();
    }
    start = apex.minus(in.times(setback));
    end = apex.plus(out.times(setback));
    Point middle = apex.plus(out.minus(in).unit().times(setback * (1 - cosine) / sine));
    double leaves =
        track.nearest(
            start,
            Math.max(before.at() + 0.1 * (at - before.at()), at - 2 * setback),
            at - reach / 2);
    double arrives =
        track.nearest(end, at + reach / 2, Math.min(to - 0.1 * (to - at), at + 2 * setback));
    return Optional.of(
        List.of(
            new Piece(leaves, start, true, Circular.through(start, middle, end), 0),
            new Piece(arrives, end, true, after.form(), 0)));
  }

  private static Point nearest(Piece piece, Point point) {
    return piece.form() instanceof Circular form ? form.project(point) : point;
  }
}
