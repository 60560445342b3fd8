package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.joint.Bezier;
import org.svgrefit.internal.fit.joint.Circular;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.joint.Layout;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Samples;

/**
 * Thinks of the edits that might make a drawing cheaper. Whether one does is for the solver to
 * show.
 */
final class EditProposals {
  /** The most pieces that one edit removes. */
  static final int MOST_REMOVED = 3;

  /** A line that leans by more than this is not tried as level or upright: sin 15°. */
  private static final double MOST_LEAN = 0.26;

  /** A part of a split piece that leans by less starts out level or upright: sin 3°. */
  private static final double SLIGHT_LEAN = 0.05;

  /**
   * A line or an arc is not tried where it alone would misfit by this many numbers more, for each
   * piece that it replaces.
   */
  private static final double HOPELESS = 12;

  /** A further piece cannot pay for itself where the misfit is under this many numbers. */
  private static final double WORTH_SPLITTING = 0.7;

  /** The share of a piece that a short one is first given. */
  private static final double SHORT_PART = 0.3;

  /** A piece is not dropped where it is further than this from a side that would take over. */
  private static final double BLUNTEST = 2;

  private final Samples samples;
  private final Track track;

  EditProposals(Samples samples) {
    this.samples = samples;
    track = samples.track;
  }

  /** The edits that bring no new cubic. */
  List<Edit> ofLinesAndArcs(Place place) {
    List<Edit> edits = new ArrayList<>();
    int count = place.count();
    if (count == 1) {
      edits.addAll(rejoined(place));
      edits.addAll(dropped(place));
    }
    edits.addAll(merged(place));
    if (count >= 2) {
      edits.addAll(new Fillets(track).of(place.old()));
    }
    if (count == 1 && place.misfit() > WORTH_SPLITTING && place.from().kind() != Kind.CUBIC) {
      edits.addAll(two(place, 0.5, Kind.LINE, Kind.LINE));
    }
    if (count == 2 && place.misfit() > WORTH_SPLITTING) {
      edits.addAll(inserted(place));
    }
    edits.addAll(parted(place, Kind.LINE, Kind.ARC));
    edits.addAll(parted(place, Kind.ARC, Kind.LINE));
    edits.addAll(parted(place, Kind.ARC, Kind.ARC));
    return edits;
  }

  /** The edits that do. */
  List<Edit> ofCubics(Place place) {
    List<Edit> edits = new ArrayList<>(parted(place, Kind.CUBIC, Kind.CUBIC));
    List<Piece> old = place.old();
    if (place.count() > 1 || place.from().kind() != Kind.CUBIC) {
      Piece cubic = Layout.drawn(track, place.from(), place.to(), Kind.CUBIC);
      if (Joins.isEasy(((Bezier) cubic.form()).between(cubic.start(), place.to().start()))) {
        edits.addAll(place.taking(track, List.of(cubic)));
      }
    } else if (place.misfit() > WORTH_SPLITTING) {
      edits.addAll(two(place, SHORT_PART, Kind.LINE, Kind.CUBIC));
      edits.addAll(two(place, 1 - SHORT_PART, Kind.CUBIC, Kind.LINE));
    }
    if (place.count() == 3 && old.get(1).smooth() && old.get(2).smooth()) {
      edits.addAll(two(place, 0.5, Kind.CUBIC, Kind.CUBIC));
    }
    return edits;
  }

  /** The same piece solved again, and with another join at its start. */
  private static List<Edit> rejoined(Place place) {
    Piece piece = place.from();
    Piece before = place.before();
    Edit same = new Edit(1, List.of(piece), place.to().smooth());
    return before != null && (piece.smooth() || Place.maySmooth(before, piece))
        ? List.of(same, new Edit(1, List.of(piece.joined(!piece.smooth())), place.to().smooth()))
        : List.of(same);
  }

  /** No piece at all: its neighbours meet, as at a corner that was only blunted. */
  private List<Edit> dropped(Place place) {
    Piece before = place.before();
    Piece after = place.after();
    Point middle = track.guide(place.from().at() + place.span() / 2);
    if (before == null
        || after == null
        || Stream.of(before, after)
            .anyMatch(
                side ->
                    side.form() instanceof Circular form
                        && Math.abs(form.distance(middle)) > BLUNTEST)) {
      return List.of();
    }
    Edit sharp = new Edit(place.count(), List.of(), false);
    return Math.abs(
                before.form().direction(middle, false).turnTo(after.form().direction(middle, true)))
            < Place.SHARPEST_SMOOTHED
        ? List.of(sharp, new Edit(place.count(), List.of(), true))
        : List.of(sharp);
  }

  /** One line or arc, of each sort that might do. */
  private List<Edit> merged(Place place) {
    List<Edit> edits = new ArrayList<>();
    PointMoments scatter = PointMoments.of(samples, place.from().at(), place.to().at());
    double most = place.misfit() + HOPELESS * place.count();
    int present =
        place.count() == 1 && place.from().form() instanceof Circular form ? form.unknowns() : -1;
    Circular line = Circular.through(place.from().start(), place.to().start());
    if (scatter.ofLine() < most
        && present != Circular.STRAIGHT
        && (present != Circular.RULED || place.misfit() > WORTH_SPLITTING)) {
      edits.addAll(place.taking(track, List.of(place.from().drawn(line))));
    }
    if (scatter.ofAxis() < most && present != Circular.RULED && line.lean() < MOST_LEAN) {
      edits.addAll(place.taking(track, List.of(place.from().drawn(line.ruled()))));
    }
    if (scatter.ofCircle() < most) {
      edits.addAll(
          place.taking(track, List.of(Layout.drawn(track, place.from(), place.to(), Kind.ARC))));
    }
    return edits;
  }

  /**
   * Two pieces of these kinds, for the halves of one; or two cubics for two pieces that are not. A
   * cubic has beaten the lines and arcs, and is not cut into them again.
   */
  private List<Edit> parted(Place place, Kind first, Kind second) {
    Piece middle = place.old().get(1);
    if (place.count() > 2 || place.misfit() < WORTH_SPLITTING) {
      return List.of();
    }
    if (place.count() == 1) {
      return first == Kind.CUBIC || place.from().kind() != Kind.CUBIC
          ? two(place, 0.5, first, second)
          : List.of();
    }
    return middle.smooth()
            && first == Kind.CUBIC
            && first != place.from().kind()
            && second != middle.kind()
        ? two(place, (middle.at() - place.from().at()) / place.span(), first, second)
        : List.of();
  }

  /** Two pieces with their node a share of the way along. It is smooth unless both are lines. */
  private List<Edit> two(Place place, double share, Kind first, Kind second) {
    Piece middle =
        Layout.node(
            track,
            place.from().at() + share * place.span(),
            first != Kind.LINE || second != Kind.LINE);
    return place.taking(
        track, List.of(part(place.from(), middle, first), part(middle, place.to(), second)));
  }

  private Piece part(Piece from, Piece to, Kind kind) {
    Piece piece = Layout.drawn(track, from, to, kind);
    return kind == Kind.LINE && piece.form() instanceof Circular line && line.lean() < SLIGHT_LEAN
        ? piece.drawn(line.ruled())
        : piece;
  }

  /**
   * A short third piece at the join of two: a line or an arc at a smooth join, a bevel at a corner.
   */
  private List<Edit> inserted(Place place) {
    Piece first = place.from();
    Piece second = place.old().get(1);
    List<Edit> edits = new ArrayList<>();
    double reach = SHORT_PART * Math.min(second.at() - first.at(), place.to().at() - second.at());
    reach = second.smooth() ? reach : Math.min(reach, CornerDetector.SHORT_REACH);
    for (Kind kind : second.smooth() ? List.of(Kind.ARC, Kind.LINE) : List.of(Kind.LINE)) {
      boolean smooth =
          second.smooth()
              && (kind == Kind.ARC || (first.kind() != Kind.LINE && second.kind() != Kind.LINE));
      Piece start = Layout.node(track, second.at() - reach, smooth);
      Piece end = Layout.node(track, second.at() + reach, smooth);
      edits.add(
          new Edit(
              2,
              List.of(first, Layout.drawn(track, start, end, kind), end.drawn(second.form())),
              place.to().smooth()));
    }
    return edits;
  }
}
