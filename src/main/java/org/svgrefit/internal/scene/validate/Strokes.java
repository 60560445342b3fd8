package org.svgrefit.internal.scene.validate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.model.StrokeStyle;
import org.svgrefit.internal.scene.spatial.PointGrid;
import org.svgrefit.internal.scene.topology.Route;

/**
 * Guards what a wide stroke magnifies. The tip of a miter moves far when its corner turns a little,
 * and comes or goes at the limit. A square end swings with the last direction.
 */
final class Strokes {
  /**
   * A tip may move by the tolerance and a pixel, or by this many tolerances more if that is less.
   */
  private static final double MOST_TOLERANCES = 5;

  /**
   * A tip that juts out by under this share of the stroke's reach may be smoothed away, as a jag's
   * is.
   */
  private static final double JAG = 0.5;

  /** The node of a miter, and its tip. */
  private record Miter(Point node, Point tip) {
    double length() {
      return node.distance(tip);
    }
  }

  /** The outputs with which each route was last found sound. */
  private final Map<Route, List<Outline>> sound = new HashMap<>();

  private final List<Route> routes;

  Strokes(List<Route> all) {
    routes =
        all.stream()
            .filter(
                route ->
                    !route.outline.options.measurements
                        && route.outline.options.figure.strokes().stream()
                            .anyMatch(
                                stroke ->
                                    stroke.reach() * Math.max(2, stroke.miterLimit() - 1)
                                        > allowance(route.outline.options)))
            .toList();
  }

  /** In the figure's own units. */
  private static double allowance(FigureOptions options) {
    return (options.tolerance
            + Math.min(1 / options.figure.magnification(), MOST_TOLERANCES * options.tolerance))
        / options.figure.placement().stretch();
  }

  /**
   * Keeps the input's own edges wherever a stroke has changed too much. If that does not help, or
   * is the {@code last} chance, the whole outline stays. Returns whether anything changed.
   */
  boolean mend(boolean last) {
    boolean changed = false;
    for (Route route : routes) {
      List<Outline> outputs = route.uses.stream().map(use -> use.border().output()).toList();
      if (route.isChanged() && !outputs.equals(sound.get(route))) {
        List<Point> places = faults(route);
        if (places.isEmpty()) {
          sound.put(route, outputs);
        } else {
          changed |= (!last && keepAround(route, places)) || keep(route);
        }
      }
    }
    return changed;
  }

  /** The nodes, in the figure's own units, at which its stroke has changed too much. */
  private static List<Point> faults(Route route) {
    FigureOptions options = route.outline.options;
    Outline input = route.outline.contour.outline();
    Outline output = options.figure.placement().inverse().apply(route.joined());
    double allowance = allowance(options);
    // A preset asks for the input's jags and tremors to go.
    boolean meant = !FigureOptions.hasPreset(options.given);
    List<Point> places = new ArrayList<>();
    for (StrokeStyle stroke : options.figure.strokes()) {
      List<Miter> before = miters(input, stroke, allowance / 4);
      List<Miter> after = miters(output, stroke, allowance / 4);
      places.addAll(unmatched(after, before, stroke.reach() + allowance, allowance));
      if (meant) {
        places.addAll(unmatched(before, after, (1 + JAG) * stroke.reach() + allowance, allowance));
      }
      for (boolean atStart :
          meant && stroke.flat() && !input.isClosed() ? List.of(true, false) : List.<Boolean>of()) {
        if (stroke.reach() * heading(input, atStart).distance(heading(output, atStart))
            > allowance) {
          places.add(input.node(atStart ? 0 : input.size()));
        }
      }
    }
    return places;
  }

  private static List<Segment> drawn(Outline outline) {
    return outline.segments().stream()
        .filter(segment -> segment.startDirection().length() > 0)
        .toList();
  }

  private static Point heading(Outline outline, boolean atStart) {
    List<Segment> segments = drawn(outline);
    return segments.isEmpty()
        ? new Point(0, 0)
        : atStart
            ? segments.get(0).startDirection()
            : segments.get(segments.size() - 1).endDirection();
  }

  /**
   * The miters that are within the limit, and jut out from a round join by more than {@code least}.
   */
  private static List<Miter> miters(Outline outline, StrokeStyle stroke, double least) {
    List<Segment> segments = stroke.miterLimit() > 1 ? drawn(outline) : List.of();
    List<Miter> miters = new ArrayList<>();
    for (int i = outline.isClosed() ? 0 : 1; i < segments.size(); i++) {
      Point in = segments.get((i + segments.size() - 1) % segments.size()).endDirection();
      Point out = segments.get(i).startDirection();
      // The miter is 1 / cos(turn / 2) widths long.
      double ratio = 2 / in.plus(out).length();
      if (ratio <= stroke.miterLimit() && (ratio - 1) * stroke.reach() > least) {
        Point node = segments.get(i).start();
        miters.add(new Miter(node, node.plus(in.minus(out).unit().times(ratio * stroke.reach()))));
      }
    }
    return miters;
  }

  /**
   * The nodes of the miters that are longer than {@code longest}, and have no tip of the others
   * near theirs.
   */
  private static List<Point> unmatched(
      List<Miter> miters, List<Miter> others, double longest, double near) {
    PointGrid tips = new PointGrid(others.stream().map(Miter::tip).toList(), near);
    return miters.stream()
        .filter(
            miter ->
                miter.length() > longest
                    && !tips.anyNear(miter.tip, tip -> tip.distance(miter.tip) <= near))
        .map(Miter::node)
        .toList();
  }

  private static boolean keepAround(Route route, List<Point> places) {
    FigureOptions options = route.outline.options;
    PointGrid faults =
        new PointGrid(
            places.stream().map(options.figure.placement()::apply).toList(), options.tolerance);
    boolean changed = false;
    for (Route.Use use : route.uses) {
      changed |= use.border().keepAround(vertex -> faults.anyNear(vertex, unused -> true));
    }
    return changed;
  }

  private static boolean keep(Route route) {
    boolean changed = false;
    for (Route.Use use : route.uses) {
      changed |= use.border().keep();
    }
    route.outline.magnified |= changed;
    return changed;
  }
}
