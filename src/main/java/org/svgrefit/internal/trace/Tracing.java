package org.svgrefit.internal.trace;

import java.util.List;
import java.util.Optional;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.verify.Comparison;
import org.svgrefit.report.PictureDifference;

/**
 * A picture as shapes.
 *
 * @param shapes from the bottom up
 * @param lines the constraint lines, on the page
 * @param difference how the shapes differ from the picture
 * @param unmended the worst place on the page where the picture refutes them, though no option
 *     asked for that
 * @param shaded whether it has much shading that no gradient explains, as a photograph has
 * @param square whether the steps of its pixels were kept
 */
public record Tracing(
    List<FittedShape> shapes,
    List<HalfPlane> lines,
    PictureDifference difference,
    Optional<Point> unmended,
    boolean shaded,
    boolean square) {
  /** The most places that are reported. */
  private static final int MOST_PLACES = 200;

  /**
   * Draws shapes, and compares them with the picture that they were read from. They lie on the
   * colour of a {@code page} that was dropped, and are to show it {@code asItIs} if no option asks
   * for a difference.
   */
  static Tracing of(
      List<FittedShape> shapes,
      ShapeFit fit,
      Reading reading,
      Bitmap given,
      int page,
      boolean asItIs) {
    Observation picture = reading.regions().labels.picture;
    // Detail that was given up counts. The blur of an enlarged picture does not.
    int cell = picture.coarsened ? 1 : picture.cell;
    Bitmap drawn = fit.draw(shapes, cell).on(page);
    Bitmap shown = cell == 1 && !picture.inked ? given : picture.evidence;
    Comparison result = new Comparison(drawn, shown, picture);
    PictureDifference difference =
        new PictureDifference(
            cell == 1 || picture.inked
                ? Comparison.meanDistance(drawn, shown)
                : Comparison.meanDistance(fit.draw(shapes, 1).on(page), given),
            (long) result.refuted.cardinality() * cell * cell,
            result.places().stream().limit(MOST_PLACES).map(box -> fit.onPage(box, cell)).toList());
    boolean faithful = asItIs || picture.coarsened;
    Comparison unasked = faithful ? result : reading.comparison();
    return new Tracing(
        shapes,
        fit.context.lines(),
        difference,
        unasked.isRefuted()
            ? Optional.of(fit.onPage(unasked.places().get(0), faithful ? cell : picture.cell))
                .map(Box::centre)
            : Optional.empty(),
        reading.isShaded(),
        reading.hasSquareSteps());
  }
}
