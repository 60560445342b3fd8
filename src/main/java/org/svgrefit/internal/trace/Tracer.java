package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.border.PlanarMap;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.segment.GradientBands;
import org.svgrefit.internal.trace.segment.Regions;
import org.svgrefit.internal.trace.segment.Segmenter;
import org.svgrefit.internal.trace.verify.Renderer;
import org.svgrefit.options.Preset;
import org.svgrefit.options.RefitOptions;

/**
 * From pixels to shapes. The result is drawn and compared with the picture. Where that refutes it,
 * it is mended, and what is left is reported with its place.
 */
public final class Tracer {
  private Tracer() {}

  /**
   * Traces a picture. {@code coarseColor} says that its colour was stored at half the resolution.
   */
  public static Tracing trace(
      Bitmap given, boolean coarseColor, PicturePlacement placement, RefitOptions options) {
    boolean smooth = options.preset().equals(Optional.of(Preset.TRACE));
    Regions regions = Segmenter.regions(given, coarseColor);
    List<Integer> listed = Fills.listed(options);
    Reading reading =
        Reading.of(
                listed.isEmpty()
                    ? regions
                    : GradientBands.of(
                        regions, color -> FewerColors.nearest(Argb.opaque(color), listed)),
                smooth)
            .mended(smooth);
    boolean refilled = Fills.areChangedBy(options, regions);
    PlanarMap filled = reading.filled(options);
    Optional<MapStrokes> strokes =
        options.centerline()
            ? Optional.of(
                new MapStrokes(filled, filled.paintAt(reading.page(options).pixel()), options))
            : Optional.empty();
    PlanarMap map = strokes.map(found -> reading.refilled(found::fillAt)).orElse(filled);
    ShapeFit fit =
        new ShapeFit(
            map, new Point(given.width, given.height), regions.labels.picture, placement, options);
    List<FittedShape> shapes =
        new ArrayList<>(
            fit.shapes(refilled || strokes.isPresent() ? Renderer.draw(map) : reading.drawn()));
    strokes.ifPresent(
        found ->
            shapes.addAll(
                new StrokeFit(fit, placement, regions.labels.picture).shapes(found, options)));
    return Tracing.of(
        Centring.of(shapes),
        fit,
        reading,
        given,
        options.dropBackground() ? reading.page(options).paint().mean() : Argb.CLEAR,
        !refilled && fit.mayBeHeld());
  }
}
