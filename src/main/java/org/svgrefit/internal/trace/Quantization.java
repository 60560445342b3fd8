package org.svgrefit.internal.trace;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reduces many colours to a few. */
final class Quantization {
  /** The pixels of a photograph that its colours are taken from, and the rounds of k-means. */
  private static final int SAMPLES = 20_000;

  private static final int ROUNDS = 8;

  private Quantization() {}

  /**
   * At most {@code count} colours for a picture that has no flat ones: k-means, from far-apart
   * seeds.
   */
  static List<Integer> ofPhotograph(Bitmap bitmap, int count) {
    int step = bitmap.rowStep(SAMPLES);
    int[] samples =
        IntStream.range(0, (bitmap.pixels.length + step - 1) / step)
            .map(k -> bitmap.pixels[k * step])
            .toArray();
    Labels labels = new Labels(new Bitmap(samples.length, 1, samples), List.of(samples[0]));
    for (int round = 1; round < count + ROUNDS; round++) {
      labels.assign(pixel -> true, Double.POSITIVE_INFINITY);
      List<ColorSum> sums = Stream.generate(ColorSum::new).limit(labels.palette.size()).toList();
      double[] errors = new double[sums.size()];
      int[] furthest = labels.palette.stream().mapToInt(Integer::intValue).toArray();
      for (int i = 0; i < samples.length; i++) {
        int label = labels.of[i];
        int error = Argb.distance2(samples[i], labels.color(label));
        sums.get(label).add(samples[i], 1);
        errors[label] += error;
        furthest[label] =
            error > Argb.distance2(furthest[label], labels.color(label))
                ? samples[i]
                : furthest[label];
      }
      IntStream.range(0, sums.size())
          .filter(k -> sums.get(k).weight() > 0)
          .forEach(k -> labels.palette.set(k, sums.get(k).mean()));
      if (round < count) {
        labels.palette.add(
            furthest[
                IntStream.range(0, errors.length)
                    .boxed()
                    .max(Comparator.comparingDouble(k -> errors[k]))
                    .orElseThrow()]);
      }
    }
    return labels.palette.stream().distinct().toList();
  }

  /**
   * For each label, its colour once only {@code count} are left, besides the clear one. The colour
   * whose loss shows least goes first, and takes that of its nearest.
   */
  static int[] fewer(Labels labels, int count) {
    int[] fills = labels.palette.stream().mapToInt(Integer::intValue).toArray();
    long[] pixels = new long[fills.length];
    for (byte label : labels.of) {
      pixels[label]++;
    }
    Map<Integer, Long> areas = new TreeMap<>();
    IntStream.range(0, fills.length)
        .filter(k -> pixels[k] > 0 && fills[k] != Argb.CLEAR)
        .forEach(k -> areas.merge(fills[k], pixels[k], Long::sum));
    while (areas.size() > count) {
      IntUnaryOperator heir =
          color -> nearest(color, areas.keySet().stream().filter(other -> other != color).toList());
      int lost =
          Collections.min(
              areas.keySet(),
              Comparator.comparingDouble(
                  color ->
                      (double) areas.getOrDefault(color, 0L)
                          * Argb.distance2(color, heir.applyAsInt(color))));
      int taken = heir.applyAsInt(lost);
      areas.merge(taken, areas.getOrDefault(lost, 0L), Long::sum);
      areas.remove(lost);
      Arrays.setAll(fills, k -> fills[k] == lost ? taken : fills[k]);
    }
    return fills;
  }

  static int nearest(int color, List<Integer> among) {
    return Collections.min(among, Comparator.comparingInt(other -> Argb.distance2(color, other)));
  }
}
