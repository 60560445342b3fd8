package org.svgrefit.internal.trace;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what each colour that was found is painted with, by the user's options. */
final class Fills {
  /** An alpha within this many levels of none or of full is that, but for noise. */
  private static final int NEARLY = 4;

  private Fills() {}

  /** The fill for each label. */
  static int[] of(Labels labels, Tracer.TraceOptions options) {
    labels.palette.replaceAll(
        color ->
            Argb.alpha(color) < NEARLY
                ? Argb.CLEAR
                : Argb.alpha(color) > Argb.FULL - NEARLY
                    ? Argb.straight(color) | (Argb.FULL << 24)
                    : color);
    int[] fills = Quantization.fewer(labels, options.count());
    if (!options.colors().isEmpty()) {
      Arrays.setAll(
          fills,
          k ->
              fills[k] == Argb.CLEAR
                  ? Argb.CLEAR
                  : Quantization.nearest(
                      Argb.straight(fills[k]) | (Argb.FULL << 24), options.colors()));
    }
    if (options.dropBackground()) {
      int page = page(labels, fills);
      Arrays.setAll(fills, k -> fills[k] == page ? Argb.CLEAR : fills[k]);
    }
    return fills;
  }

  /** The fill that most of the frame has. */
  private static int page(Labels labels, int[] fills) {
    int width = labels.bitmap.width;
    int height = labels.bitmap.height;
    Map<Integer, Integer> lengths = new TreeMap<>();
    Stream.of(
            IntStream.range(0, width)
                .flatMap(x -> IntStream.of(labels.at(x, 0), labels.at(x, height - 1))),
            IntStream.range(0, height)
                .flatMap(y -> IntStream.of(labels.at(0, y), labels.at(width - 1, y))))
        .forEach(side -> side.forEach(label -> lengths.merge(fills[label], 1, Integer::sum)));
    return Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
