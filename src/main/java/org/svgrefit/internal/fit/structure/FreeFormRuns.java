package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.svgrefit.internal.fit.joint.Form;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.joint.Layout;
import org.svgrefit.internal.fit.joint.Passage;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Track;

/**
 * Hands stretches of a drawing over to the free-form fit. Each list of pieces here is a whole
 * track's, in order.
 */
final class FreeFormRuns {
  /** Where an open stretch begins or ends, a track that turns by less runs on smoothly. */
  private static final double RUNS_ON = Math.toRadians(45);

  private FreeFormRuns() {}

  /** One open stretch, from end to end or all round, with its cusps. */
  static List<Piece> all(Track track, FitRequest request) {
    return withCusps(
        track,
        track.ring
            ? seam(track)
            : List.of(Layout.node(track, 0, false), Layout.node(track, track.length, false)),
        request.cornerAngle());
  }

  /**
   * The pieces of a first cut, with each row of them that shows no structure as one open stretch
   * with its cusps.
   */
  static List<Piece> unstructured(
      Track track, Passage cut, Significance evidence, FitRequest request) {
    BitSet open = evidence.unstructured(cut);
    List<Piece> pieces = new ArrayList<>();
    for (int k = 0; k < cut.size(); k++) {
      Piece piece = cut.pieces().get(k);
      boolean first = k == 0 && !track.ring;
      boolean afterOpen = !first && open.get((k + cut.size() - 1) % cut.size());
      if (!open.get(k) || !afterOpen) {
        boolean smooth =
            !first
                && open.get(k) != afterOpen
                && Math.abs(track.turnOver(piece.at(), CornerDetector.SHORT_REACH)) < RUNS_ON;
        pieces.add((open.get(k) ? piece.drawn(Form.OPEN) : piece).joined(smooth));
      }
    }
    if (!track.ring) {
      pieces.add(cut.pieces().get(cut.size()));
    }
    return withCusps(track, pieces.isEmpty() ? seam(track) : pieces, request.cornerAngle());
  }

  /** The one node of an open ring: at the vertex farthest from the first, where it bends. */
  private static List<Piece> seam(Track track) {
    int best = 0;
    double farthest = 0;
    for (int i = 1; i < track.edges; i++) {
      double distance = track.guideVertex(i).distance(track.guideVertex(0));
      best = distance > farthest ? i : best;
      farthest = Math.max(farthest, distance);
    }
    return List.of(Layout.node(track, track.position(best), true));
  }

  private static List<Piece> withCusps(Track track, List<Piece> pieces, double chosen) {
    List<Piece> result = new ArrayList<>();
    for (int k = 0; k < pieces.size(); k++) {
      Piece piece = pieces.get(k);
      boolean searched = piece.kind() == Kind.OPEN && (track.ring || k + 1 < pieces.size());
      // A ring's seam is no node of its own, and may be a cusp itself.
      boolean seam = pieces.size() == 1 && piece.smooth();
      double shift = seam ? CornerDetector.SHORT_REACH : 0;
      List<Double> cusps =
          searched
              ? CornerDetector.between(
                  track, piece.at() - shift, next(track, pieces, k).at() - shift, chosen)
              : List.of();
      if (!seam || cusps.isEmpty()) {
        result.add(piece);
      }
      cusps.forEach(
          at -> result.add(new Piece(track.normal(at), track.point(at), false, Form.OPEN, 0)));
    }
    return result;
  }

  private static Piece before(List<Piece> pieces, int index) {
    return pieces.get((index + pieces.size() - 1) % pieces.size());
  }

  /** The piece after one, at a position that is counted on from that one's. */
  private static Piece next(Track track, List<Piece> pieces, int index) {
    Piece next = pieces.get((index + 1) % pieces.size());
    double at = pieces.get(index).at();
    return next.standingFor(at + track.span(at, next.at()));
  }

  /**
   * The solved pieces, with each smooth row of curves that may be chance as one open stretch. The
   * free-form fit draws it with fewer nodes, and in better places.
   */
  static List<Piece> freeForm(
      Track track, List<Piece> solved, Significance evidence, FitRequest request) {
    List<Piece> pieces = withoutKinks(track, solved, evidence, request);
    int size = pieces.size();
    BitSet chance = new BitSet();
    for (int k = 0; k < size; k++) {
      Piece piece = pieces.get(k);
      Piece next = next(track, pieces, k);
      boolean byOpen =
          (piece.smooth() && before(pieces, k).kind() == Kind.OPEN)
              || (next.smooth() && next.kind() == Kind.OPEN);
      chance.set(
          k,
          byOpen
              ? !evidence.isLong(piece, next)
              : piece.kind() != Kind.LINE && !evidence.isRound(piece, next));
    }
    IntPredicate continues =
        k ->
            chance.get(k % size)
                && chance.get((k + size - 1) % size)
                && pieces.get(k % size).smooth();
    // In exact data, a row of arcs that no cubic has displaced was drawn as arcs.
    for (int first = 0, end; first < size && evidence.isExact(); first = end) {
      end = first + 1;
      while (end < first + size && continues.test(end)) {
        end++;
      }
      if (!continues.test(first)
          && IntStream.range(first, end).allMatch(k -> pieces.get(k % size).kind() == Kind.ARC)) {
        IntStream.range(first, end).forEach(k -> chance.clear(k % size));
      }
    }
    List<Piece> result = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      if (!continues.test(k)) {
        result.add(continues.test(k + 1) ? pieces.get(k).drawn(Form.OPEN) : pieces.get(k));
      }
    }
    return result.isEmpty() ? seam(track) : result;
  }

  /**
   * The pieces with each corner that is too faint made smooth, and a curve beside it open. A faint
   * corner stays between two lines, and where the data shows it clearly unless an angle was chosen.
   */
  private static List<Piece> withoutKinks(
      Track track, List<Piece> given, Significance evidence, FitRequest request) {
    List<Piece> pieces = new ArrayList<>(given);
    int size = pieces.size();
    for (int k = track.ring ? 0 : 1; k < size; k++) {
      int before = (k + size - 1) % size;
      Piece first = given.get(before);
      Piece second = given.get(k);
      if (second.smooth()
          || first.kind() == Kind.OPEN
          || second.kind() == Kind.OPEN
          || (first.kind() == Kind.LINE && second.kind() == Kind.LINE)
          || second.turnFrom(first) >= request.joinAngle()) {
        continue;
      }
      if (Double.isNaN(request.cornerAngle())
          && evidence.showsCorner(second.at(), second.turnFrom(first))) {
        continue;
      }
      pieces.set(k, pieces.get(k).joined(true));
      int weaker =
          first.kind() == Kind.LINE || (second.kind() == Kind.CUBIC && first.kind() == Kind.ARC)
              ? k
              : before;
      pieces.set(weaker, pieces.get(weaker).drawn(Form.OPEN));
    }
    return pieces;
  }
}
