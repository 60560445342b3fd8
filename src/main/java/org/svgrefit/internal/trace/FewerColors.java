package org.svgrefit.internal.trace;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.ColorMetric;

/**
 * Reduces many colours to a few. Those that look alike become one before a distinct hue is lost.
 */
final class FewerColors {
  /** Colours are first rounded until no more than this many are left. */
  private static final int MOST = 200;

  /** How much a difference of hue counts, beside one of brightness. */
  private static final ColorMetric LOOK = new ColorMetric(2.5);

  private FewerColors() {}

  /**
   * What each colour becomes once only a number are left. The colour whose loss shows least goes
   * first, and takes that of its nearest. Its area counts little, since an accent is small.
   *
   * @param areas the number of pixels of each colour
   * @param mayBecome whether one colour may become another, as long as there is any other way
   */
  static Map<Integer, Integer> of(
      Map<Integer, Long> areas, int count, BiPredicate<Integer, Integer> mayBecome) {
    Map<Integer, Integer> heirs = rounded(areas);
    Map<Integer, Long> left = new TreeMap<>();
    areas.forEach((color, area) -> left.merge(heirs.getOrDefault(color, color), area, Long::sum));
    while (left.size() > count) {
      int lost = 0;
      int taken = 0;
      double least = Double.POSITIVE_INFINITY;
      for (Map.Entry<Integer, Long> one : left.entrySet()) {
        double weight = Math.sqrt(Math.sqrt(one.getValue()));
        for (int other : left.keySet()) {
          double loss =
              weight
                  * LOOK.distance2(one.getKey(), other)
                  / (mayBecome.test(one.getKey(), other) ? 1 : Precision.TINY);
          if (other != one.getKey() && loss < least) {
            least = loss;
            lost = one.getKey();
            taken = other;
          }
        }
      }
      left.merge(taken, Objects.requireNonNull(left.remove(lost)), Long::sum);
      Map<Integer, Integer> step = Map.of(lost, taken);
      heirs.replaceAll((color, heir) -> step.getOrDefault(heir, heir));
    }
    return heirs;
  }

  /** Each colour as the commonest of those that agree with it in all but their last bits. */
  private static Map<Integer, Integer> rounded(Map<Integer, Long> areas) {
    List<Integer> commonestFirst =
        areas.entrySet().stream()
            .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    for (int bits = 0; ; bits++) {
      int mask = ((Argb.FULL << bits) & Argb.FULL) * 0x01010101;
      Map<Integer, Integer> firsts = new HashMap<>();
      Map<Integer, Integer> heirs = new HashMap<>();
      commonestFirst.forEach(
          color -> heirs.put(color, firsts.computeIfAbsent(color & mask, unused -> color)));
      if (firsts.size() <= MOST) {
        return heirs;
      }
    }
  }

  static int nearest(int color, List<Integer> among) {
    return Collections.min(among, Comparator.comparingInt(other -> Argb.distance2(color, other)));
  }
}
