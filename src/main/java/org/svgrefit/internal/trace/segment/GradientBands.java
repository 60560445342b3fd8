package org.svgrefit.internal.trace.segment;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.svgrefit.internal.trace.pixels.Gradient;

/** Cuts gradients into bands, each of which is nearest to one of some given colours. */
public final class GradientBands {
  private GradientBands() {}

  /** Each band keeps a copy of its gradient, by which its outer borders are placed. */
  public static Regions of(Regions regions, IntUnaryOperator nearest) {
    if (!regions.labels.hasGradients()) {
      return regions;
    }
    Labels labels = regions.labels.copy();
    Map<Map.Entry<Gradient, Integer>, Integer> bands = new HashMap<>();
    for (int pixel = 0; pixel < labels.of.length; pixel++) {
      if (labels.paints.get(labels.of[pixel]) instanceof Gradient gradient) {
        int color = nearest.applyAsInt(gradient.at(pixel % labels.width, pixel / labels.width));
        labels.of[pixel] =
            bands.computeIfAbsent(
                Map.entry(gradient, color),
                unused -> labels.add(new Gradient(gradient.geometry, gradient.ramp, color)));
      }
    }
    return new Regions(labels);
  }
}
