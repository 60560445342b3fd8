package org.svgrefit.internal.format.svg;

import java.util.Optional;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.advice.Outcome;
import org.svgrefit.internal.fit.model.ArcBuilder;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;

/** Says where {@code --arcs} leaves a curve that no machine can cut as a circular arc. */
final class LeftCurves {
  private LeftCurves() {}

  /** The warning for a selected shape, if it needs one. */
  static Optional<Message> of(Shape shape, Outcome outcome, RefitOptions options) {
    if (shape.standing == Shape.Standing.SCENERY) {
      return BasicShapes.isElliptical(shape.item, shape.placing.viewport())
          ? Optional.of(
              Message.warning(
                  "elliptical shape",
                  "this <"
                      + shape.item.name
                      + "> has elliptical curves; make it a path, and add --refit-curves for circular arcs"))
          : stretched(shape, outcome);
    }
    int curves = shape.data.otherCurves(outcome.contours());
    if (curves == 0) {
      return stretched(shape, outcome);
    }
    String kept =
        curves == 1 ? "1 curve is no circular arc" : curves + " curves are no circular arcs";
    String why =
        !shape.reason.isEmpty()
            ? ", and the shape stays because " + shape.reason
            : options.refitCurves()
                ? ", since a neighbour that stays shares the border; select both, or add --topology ignore"
                : "; add --refit-curves to replace curves that were already there";
    return Optional.of(Message.warning("no circular arcs" + why, kept + why));
  }

  private static Optional<Message> stretched(Shape shape, Outcome outcome) {
    return ArcBuilder.isSimilarity(shape.placing.map())
            || outcome.after().stream().allMatch(Outline::isPolyline)
        ? Optional.empty()
        : Optional.of(
            Message.warning(
                "a transform stretches its arcs into ellipses; apply that to the path first, and add --refit-curves"));
  }
}
