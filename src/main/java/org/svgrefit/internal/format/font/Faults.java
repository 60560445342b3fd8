package org.svgrefit.internal.format.font;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.advice.Outcome;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.Summary;

/** The rules for glyph outlines that a refit could not meet, because the bound outranks them. */
public final class Faults {
  /** Slope under which a leaning line looks like a slip: tan 0.5°. */
  private static final double SLIGHT_LEAN = 0.00873;

  /** Largest distance from an extremum to its node, in thousandths of the em. */
  private static final double OVERSHOOT = 1;

  /** Least length of a segment that is no speck, in thousandths of the em. */
  private static final double TINY = 3;

  private static final double SHARPEST_KINK = Math.toRadians(20);

  private final Map<String, List<Point>> places = new LinkedHashMap<>();
  private final double unit;
  private final double grid;
  private final RefitOptions options;

  private Faults(SceneContext context, RefitOptions options) {
    unit = context.size() / 1000;
    grid = context.font().grid();
    this.options = options;
  }

  /**
   * The outcome, with a warning that says where a glyph's refitted contours break a rule, if they
   * do.
   */
  public static Outcome added(Outcome outcome, SceneContext context, RefitOptions options) {
    Faults faults = new Faults(context, options);
    for (int i = 0; i < outcome.after().size() && context.glyph(); i++) {
      if (outcome.contours().get(i).isPresent()) {
        faults.inspect(outcome.after().get(i));
      }
    }

    StringJoiner list =
        new StringJoiner(
            ", ", "within the tolerance there remains ", "; a larger tolerance leaves more room");
    faults.places.forEach(
        (fault, points) ->
            list.add(
                String.format(
                    Locale.ROOT,
                    "%s at (%d, %d)%s",
                    fault,
                    Math.round(points.get(0).x()),
                    Math.round(points.get(0).y()),
                    points.size() > 1 ? " and " + (points.size() - 1) + " more" : "")));
    return faults.places.values().stream()
        .findFirst()
        .map(points -> Message.warning("glyph faults", list.toString()).at(points.get(0)))
        .map(outcome::warning)
        .orElse(outcome);
  }

  private void inspect(Outline outline) {
    for (int i = 0; i < outline.size(); i++) {
      Segment segment = outline.segment(i);
      Point chord = segment.end().minus(segment.start());
      double lean = Math.min(Math.abs(chord.x()), Math.abs(chord.y())) / chord.length();
      note(
          grid == 1 ? "a fractional point" : "a point off the grid of " + Summary.format(grid),
          segment.start(),
          options.precision().orElse(0) == 0
              && segment.points().stream()
                  .anyMatch(point -> isOffGrid(point.x()) || isOffGrid(point.y())));
      note(
          "a missing extremum",
          segment.at(0.5),
          options.extrema().orElse(true) && segment.overshoot() > OVERSHOOT * Math.max(1, unit));
      note("a leaning line", segment.start(), outline.isLine(i) && lean > 0 && lean < SLIGHT_LEAN);
      note("a tiny segment", segment.start(), chord.length() < TINY * unit);
      if (i > 0 || outline.isClosed()) {
        Segment before = outline.segment((i + outline.size() - 1) % outline.size());
        double turn = Math.abs(before.endDirection().turnTo(segment.startDirection()));
        note(
            "a nearly smooth join",
            segment.start(),
            turn > Joins.SMOOTH
                && turn < SHARPEST_KINK
                && !(before instanceof Line && segment instanceof Line));
      }
    }
  }

  private boolean isOffGrid(double coordinate) {
    return grid > 0 && Math.abs(Math.IEEEremainder(coordinate / grid, 1)) > Precision.TINY;
  }

  private void note(String fault, Point where, boolean found) {
    if (found) {
      places.computeIfAbsent(fault, unused -> new ArrayList<>()).add(where);
    }
  }
}
