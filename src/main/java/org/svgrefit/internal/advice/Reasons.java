package org.svgrefit.internal.advice;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.fit.model.Probes;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.SampledRuns;
import org.svgrefit.internal.scene.choose.SceneOutline;

/** Says why a shape stays: one cause, and what would change it. */
public final class Reasons {
  public static final String UNSELECTED = "it is not selected";

  static final String FEW = "it has only a few straight segments, so there is nothing to simplify";

  private Reasons() {}

  static String of(List<SceneOutline> outlines) {

    Comparator<SceneOutline> telling =
        Comparator.<SceneOutline, Boolean>comparing(outline -> outline.hindrance.guardsPicture())
            .thenComparingInt(outline -> outline.chosen.cardinality())
            .thenComparingInt(outline -> outline.geometry.size());
    return outlines.stream()
        .max(telling)
        .map(
            outline ->
                outline.chosen.isEmpty() && !outline.hindrance.guardsPicture()
                    ? untried(outline)
                    : rejected(outline))
        .orElse("it is empty");
  }

  private static String rejected(SceneOutline outline) {
    if (!outline.hindrance.guardsPicture()
        && outline.options.grid.step() > outline.options.tolerance
        && outline.options.given.precision().isPresent()) {
      return "--precision is too coarse for the tolerance; give more digits";
    }
    return switch (outline.hindrance) {
      case NEIGHBOUR ->
          "it shares its border with a shape that stays; refit both, or add --topology ignore";
      case CROSSING -> "curves would cross it or a neighbour; --topology ignore allows that";
      case STROKE ->
          "its stroke is so wide that curves would give it a hole, or move its corners; narrow the stroke first";
      case BOX ->
          "a gradient, pattern, filter or mask is laid out on its bounding box, which is too thin to change";
      case LENGTH ->
          "curves would have another length, so that dashes or text would slide along it";
      case NONE -> "curves would save too few segments; a larger -t may save more";
    };
  }

  private static String untried(SceneOutline outline) {
    Outline geometry = outline.geometry;
    if (!outline.workable && geometry.controlBox().diagonal() > outline.options.tolerance) {
      return "its coordinates, or the scale at which it is used, are too large for the tolerance; give a larger -t";
    }
    if (!geometry.isPolyline()) {
      return outline.options.refitCurves
              || outline.contour.exact().cardinality()
                  == IntStream.range(0, geometry.size()).filter(i -> !geometry.isLine(i)).count()
          ? "it is made of arcs and lines already"
          : "it is made of curves already; --refit-curves would fit them anew";
    }
    if (geometry.size() < Probes.MIN_EDGES || !outline.workable) {
      return FEW;
    }
    return SampledRuns.isRectilinear(geometry) && !FigureOptions.hasPreset(outline.options.given)
        ? "all its edges are level or upright, so it has no curve to find"
        : "its corners are too sharp to be one curve within the tolerance; a larger -t would smooth them";
  }
}
