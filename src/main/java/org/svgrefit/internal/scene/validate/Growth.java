package org.svgrefit.internal.scene.validate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.topology.Border;
import org.svgrefit.internal.scene.topology.Route;

/**
 * Keeps each shape to the segments that it had. A border of a trace may gain a few for true lines
 * and arcs, but only where the rest of its shape saves as many.
 */
final class Growth {
  private Growth() {}

  /** Gives up the fit that has grown most in each shape that has. Returns whether any had. */
  static boolean mend(List<Route> routes) {
    Map<FigureOptions, List<Border>> shapes = new LinkedHashMap<>();
    for (Route route : routes) {
      if (!route.outline.options.measurements && !route.outline.options.given.arcs()) {
        List<Border> borders =
            shapes.computeIfAbsent(route.outline.options, unused -> new ArrayList<>());
        route.uses.stream()
            .map(Route.Use::border)
            .filter(border -> !border.forced)
            .forEach(borders::add);
      }
    }
    boolean changed = false;
    for (List<Border> borders : shapes.values()) {
      if (borders.stream().mapToInt(Growth::added).sum() > 0) {
        changed |= Collections.max(borders, Comparator.comparingInt(Growth::added)).fit.giveUp();
      }
    }
    return changed;
  }

  private static int added(Border border) {
    return border.fit.output().size() - border.input.size();
  }
}
