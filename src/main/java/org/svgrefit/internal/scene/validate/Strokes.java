package org.svgrefit.internal.scene.validate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Probes;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.model.StrokeStyle;
import org.svgrefit.internal.scene.spatial.PointGrid;
import org.svgrefit.internal.scene.topology.Route;

/**
 * Guards the ink of a wide stroke, which magnifies changes. The tip of a miter moves far when its
 * corner turns a little, a square end swings with the last direction, and a tight curve may leave a
 * hole. So the {@link Ink} of the result is compared with the input's wherever either has such a
 * place.
 */
final class Strokes {

  /**
   * Largest share of its vertices at which a stroke is mended. Beyond it, little is left to save.
   */
  private static final double MOST_FAULTS = 0.2;

  /**
   * The most edges that are visited for each of the input. A denser tangle is not compared, and
   * stays.
   */
  private static final long MOST_VISITS = 1000;

  /** The outputs with which each route was last found sound. */
  private final Map<Route, List<Outline>> sound = new HashMap<>();

  /** How many faults each route has had. */
  private final Map<Route, Integer> faultCounts = new HashMap<>();

  private final List<Route> routes;

  Strokes(List<Route> all) {
    routes =
        all.stream()
            .filter(
                route ->
                    !route.outline.options.measurements
                        && route.outline.options.figure.strokeReach()
                            > visible(route.outline.options) * unit(route.outline.options))
            .toList();
  }

  /** The tolerance in the figure's own units. */
  static double unit(FigureOptions options) {
    return options.tolerance / options.figure.placement().stretch();
  }

  /** The least change of a mark that shows, in tolerances. */
  static double visible(FigureOptions options) {
    return 1 + options.context.resolution() / options.figure.magnification() / options.tolerance;
  }

  /**
   * Keeps the input's own edges wherever the ink has changed. If that does not help, or is the
   * {@code last} chance, the whole outline stays. Returns whether anything changed.
   */
  boolean mend(boolean last) {
    boolean changed = false;
    for (Route route : routes) {
      if (route.isChanged() && !route.outputs().equals(sound.get(route))) {
        long most = (long) (MOST_FAULTS * Math.max(Probes.COUNT, route.outline.geometry.size()));
        List<Point> places = faults(route, most + 1);
        if (places.isEmpty()) {
          sound.put(route, route.outputs());
        } else {
          changed |=
              (!last
                      && faultCounts.merge(route, places.size(), Integer::sum) <= most
                      && keepAround(route, places))
                  || route.giveUp(SceneOutline.Hindrance.STROKE);
        }
      }
    }
    return changed;
  }

  /** Up to {@code most} places in the scene about which a route's ink has changed. */
  private static List<Point> faults(Route route, long most) {
    FigureOptions options = route.outline.options;
    Affine toScene =
        options.figure.placement().after(Affine.scaleAndShift(unit(options), unit(options), 0, 0));
    Outline input = toScene.inverse().apply(route.outline.geometry);
    Outline output = toScene.inverse().apply(route.joined());
    return options.figure.strokes().stream()
        .filter(stroke -> Fitter.accepts(output, 1))
        .flatMap(stroke -> faults(input, output, stroke, options))
        .limit(most)
        .map(toScene::apply)
        .toList();
  }

  private static Stream<Point> faults(
      Outline input, Outline output, StrokeStyle stroke, FigureOptions options) {
    double reach = stroke.reach() / unit(options);
    double margin = visible(options) / 2;
    Ink before = new Ink(input, stroke, reach);
    Ink after = new Ink(output, stroke, reach);
    // A preset asks for the input's jags and tremors to go, and so a round pen's ink will do too.
    boolean smooths = FigureOptions.hasPreset(options.given);
    Ink smoothed =
        smooths ? new Ink(input, new StrokeStyle(stroke.reach(), 1, true, false), reach) : before;
    Predicate<Point> differs =
        point -> {
          boolean inked = after.covers(point);
          return inked != before.covers(point) && (!smooths || inked != smoothed.covers(point));
        };
    return Stream.concat(after.places(margin), smooths ? Stream.empty() : before.places(margin))
        .filter(
            place ->
                before.visits > MOST_VISITS * Math.max(Probes.COUNT, input.size())
                    || place.probes().stream()
                        .anyMatch(probe -> holdsAround(probe, margin, differs)))
        .map(Ink.Place::vertex);
  }

  /** Whether a test holds at a point, and at a radius from it on four sides. */
  private static boolean holdsAround(Point point, double radius, Predicate<Point> test) {
    return test.test(point)
        && Axes.BOTH.stream()
            .allMatch(
                axis ->
                    test.test(point.plus(axis.times(radius)))
                        && test.test(point.minus(axis.times(radius))));
  }

  private static boolean keepAround(Route route, List<Point> places) {
    PointGrid faults = new PointGrid(places, route.outline.options.tolerance);
    boolean changed = false;
    for (Route.Use use : route.uses) {
      changed |= use.border().fit.keepAround(vertex -> faults.anyNear(vertex, unused -> true));
    }
    return changed;
  }
}
