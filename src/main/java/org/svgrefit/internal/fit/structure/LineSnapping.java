package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.joint.Circular;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.PreparedOutline;

/**
 * Lays lines exactly onto the walls, metric lines and axes that they all but follow, and drops the
 * tiny pieces of a glyph, wherever the bound allows. These are rules, and so have no price.
 */
final class LineSnapping {
  /** A line within this of a wall all along is on it, if one end touches. */
  private static final double ON_WALL = 0.5;

  /** A glyph's short line whose ends differ by less is meant upright, however it leans. */
  private static final double SLIP = 0.5;

  /**
   * A line that its neighbours have moved by less than this goes back onto the input's own level or
   * upright edge.
   */
  private static final double NUDGED = 0.05;

  /** On whole numbers, a piece of fewer steps has no shape left. */
  private static final double FEWEST_STEPS = 3;

  private final PreparedOutline input;
  private final Sketch sketch;
  private final Revision revision;

  LineSnapping(Revision revision) {
    this.revision = revision;
    input = revision.input();
    sketch = revision.sketch();
  }

  void run() {
    for (Sketch.Slot slot : sketch.slots()) {
      if (input.grid().isIntegral()
          && slot.piece.kind() != Kind.OPEN
          && sketch.track.span(slot.piece.at(), slot.next.piece.at())
              < FEWEST_STEPS * input.grid().step()) {
        revision.make(slot, new Edit(1, List.of(), false), Double.POSITIVE_INFINITY);
      }
    }
    for (Sketch.Slot slot : sketch.slots()) {
      if (slot.piece.form() instanceof Circular line && line.kind() == Kind.LINE) {
        for (Circular ruled : candidates(line, slot.piece, slot.next.piece)) {
          if (revision.redraw(slot, ruled, Double.POSITIVE_INFINITY)) {
            break;
          }
        }
      }
    }
  }

  private List<Circular> candidates(Circular line, Piece from, Piece to) {
    Point start = from.start();
    Point end = to.start();
    List<Circular> candidates = new ArrayList<>();
    Point middle = start.toward(end, 0.5);
    for (HalfPlane wall : input.rules().walls.all()) {
      Point along = wall.normal().perpendicular();
      double first = wall.distance(start);
      double last = wall.distance(end);
      if (Math.max(Math.abs(first), Math.abs(last)) < ON_WALL
          && Math.min(first, last) < WallContacts.reached(input.noise())) {
        candidates.add(
            new Circular(
                wall.place(middle, 0),
                along.times(Math.signum(along.dot(line.tangent()))),
                0,
                Circular.LAID));
      }
    }
    Point axis = Axes.nearest(line.tangent());
    double lean = line.lean();
    if (line.unknowns() == Circular.RULED
        || (input.request().extrema() && (lean < Axes.NEAR || lean * start.distance(end) < SLIP))) {
      input.levels().stream()
          .filter(level -> axis.y() == 0 && Math.abs(level - middle.y()) <= 1)
          .sorted(Comparator.comparingDouble(level -> Math.abs(level - middle.y())))
          .forEach(
              level ->
                  candidates.add(
                      new Circular(new Point(middle.x(), level), axis, 0, Circular.LAID)));
      // On whole numbers a stem goes onto the grid now, while its corners can still give way.
      Point across = axis.perpendicular();
      IntStream.rangeClosed(-1, 1)
          .filter(steps -> input.grid().isIntegral())
          .mapToObj(
              steps ->
                  input.grid().near(middle.plus(across.times(steps * input.grid().step())), 0, 0))
          .sorted(Comparator.comparingDouble(middle::distance))
          .forEach(place -> candidates.add(new Circular(place, axis, 0, Circular.LAID)));
      if (line.unknowns() != Circular.RULED) {
        candidates.add(line.ruled());
      }
    }
    Track track = input.track();
    double span = track.span(from.at(), to.at());
    Point early = track.point(from.at() + span / 3);
    Point late = track.point(from.at() + 2 * span / 3);
    if (line.unknowns() == Circular.RULED
        && Math.abs(axis.cross(late.minus(early))) < Precision.SAME
        && Math.abs(line.distance(early)) < NUDGED) {
      candidates.add(new Circular(early, axis, 0, Circular.LAID));
    }
    return candidates;
  }
}
