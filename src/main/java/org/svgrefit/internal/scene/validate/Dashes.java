package org.svgrefit.internal.scene.validate;

import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.topology.Route;

/** Guards what is laid out by the length along an outline: dashes and text. */
final class Dashes {

  private Dashes() {}

  /** Gives up the fits along which those would slide visibly. Returns whether there were any. */
  static boolean mend(List<Route> routes) {
    boolean changed = false;
    for (Route route : routes) {
      FigureOptions options = route.outline.options;
      // A preset asks for the input's jags and tremors to go, and their length with them.
      if (options.figure.has(Figure.Restriction.MEASURED_ALONG)
          && route.isChanged()
          && !options.measurements
          && !FigureOptions.hasPreset(options.given)
          && slides(route)) {
        changed |= route.giveUp(SceneOutline.Hindrance.LENGTH);
      }
    }
    return changed;
  }

  /** Whether a vertex of the result lies far from the input's point at the same length. */
  private static boolean slides(Route route) {
    Figure figure = route.outline.options.figure;
    double allowance = Strokes.visible(route.outline.options) * Strokes.unit(route.outline.options);
    double flatness = Precision.NEGLIGIBLE * allowance;
    Track input = new Track(Vertices.of(route.outline.contour.outline().flattened(flatness)), 1);
    Track output =
        new Track(
            Vertices.of(figure.placement().inverse().apply(route.joined()).flattened(flatness)), 1);
    double scale =
        figure.has(Figure.Restriction.NORMALISED_LENGTH) ? input.length / output.length : 1;
    return IntStream.rangeClosed(0, output.edges)
        .anyMatch(
            i ->
                output.guideVertex(i).distance(input.guide(scale * output.position(i)))
                    > allowance);
  }
}
