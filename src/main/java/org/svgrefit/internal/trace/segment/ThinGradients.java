package org.svgrefit.internal.trace.segment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Gradient;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.shading.ThinPart;
import org.svgrefit.internal.trace.shading.ThinShading;

/** Gives thin regions the gradients that run through them, in place of their many flat colours. */
final class ThinGradients {
  /** A paint is that of thin parts if less than this share of its pixels lie inside a region. */
  private static final double INNER = 0.4;

  /** A pixel with more of its ground says too little of its own paint. */
  private static final double MOST_GROUND = 0.4;

  private ThinGradients() {}

  static Regions of(Regions regions, Unmixing unmixing) {
    Labels labels = regions.labels;
    int[] areas = new int[labels.paints.size()];
    int[] rims = new int[areas.length];
    IntStream.range(0, regions.count())
        .forEach(region -> areas[regions.label(region)] += regions.areas[region]);
    unmixing.pixelsBetween().forEach(pixel -> rims[labels.of[pixel]]++);
    IntPredicate isThin =
        label ->
            rims[label] > (1 - INNER) * areas[label]
                && labels.paints.get(label) instanceof Paint.Solid solid
                && !solid.isClear();
    if (IntStream.range(0, areas.length).filter(isThin).count() < ThinShading.FEWEST) {
      return regions;
    }
    Map<Integer, ThinPart> parts = new TreeMap<>();
    for (int pixel = 0; pixel < labels.of.length; pixel++) {
      if (isThin.test(labels.of[pixel])) {
        sample(
            pixel,
            parts.computeIfAbsent(
                regions.of[pixel], region -> new ThinPart(regions.paint(region).mean())),
            unmixing,
            isThin);
      }
    }
    Map<ThinPart, Gradient> found = ThinShading.of(labels.picture, List.copyOf(parts.values()));
    if (found.isEmpty()) {
      return regions;
    }
    int[] heirs = IntStream.range(0, regions.count()).map(regions::label).toArray();
    Map<Gradient, Integer> added = new HashMap<>();
    parts.forEach(
        (region, part) ->
            Optional.ofNullable(found.get(part))
                .ifPresent(
                    gradient -> heirs[region] = added.computeIfAbsent(gradient, labels::add)));
    Arrays.setAll(labels.of, pixel -> heirs[regions.of[pixel]]);
    return new Regions(labels);
  }

  private static void sample(int pixel, ThinPart part, Unmixing unmixing, IntPredicate isThin) {
    Labels labels = unmixing.labels;
    int x = pixel % labels.width;
    int y = pixel / labels.width;
    int minor = unmixing.minors[pixel];
    // A blend with the next shade of the same stroke is its colour there.
    double ground =
        isThin.test(minor)
                && Argb.distance(labels.color(minor, x, y), labels.color(labels.of[pixel], x, y))
                    < ThinShading.STEP
            ? 0
            : unmixing.minorShare(pixel);
    part.cover(x, y);
    if (ground < MOST_GROUND && (minor != labels.of[pixel] || unmixing.minorShare(pixel) == 0)) {
      int own =
          Argb.between(
              labels.color(minor, x, y), labels.picture.bitmap.pixels[pixel], 1 / (1 - ground));
      part.add(x, y, own, unmixing.variance(pixel));
    }
  }
}
