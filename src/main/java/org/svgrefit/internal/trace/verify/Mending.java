package org.svgrefit.internal.trace.verify;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.ColorMetric;
import org.svgrefit.internal.trace.pixels.ColorSum;
import org.svgrefit.internal.trace.pixels.Mixture;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.pixels.PixelList;
import org.svgrefit.internal.trace.segment.Labels;

/**
 * Gives refuted pixels the paint that they show. The new paint goes on along a thin part for as
 * long as it explains that better, so that a line changes as a whole.
 */
public final class Mending {
  /** The commonest paints are tried, up to this many. */
  private static final int KNOWN = 256;

  /** In levels: a known paint serves if some share of it comes this near. */
  private static final double NEAR = 36;

  /**
   * In squared levels: the price of a paint of which a pixel has none, falling to zero for all of
   * it.
   */
  private static final double PARTIAL = 600;

  /**
   * In pixels: the radius over which noise is averaged, and within which a thin part has its
   * ground.
   */
  private static final int AROUND = 2;

  private final Labels old;
  private final Labels labels;
  private final Mixture mixture;
  private final BitSet done = new BitSet();

  private Mending(Labels old) {
    this.old = old;
    labels = old.copy();
    mixture = new Mixture(old.picture.metric);
  }

  /** New labels, in which these pixels have changed. */
  public static Labels relabelled(Labels old, BitSet refuted) {
    Mending mending = new Mending(old);
    refuted.stream()
        .mapToObj(pixel -> Map.entry(pixel, mending.misfit(pixel, old.of[pixel])))
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEachOrdered(misfit -> mending.mend(misfit.getKey()));
    return mending.labels;
  }

  private void mend(int first) {
    if (done.get(first)) {
      return;
    }
    int label = paintOf(first);
    done.set(first);
    labels.of[first] = label;
    if (label == old.of[first]) {
      return;
    }
    PixelList.flood(
        first,
        labels.width,
        labels.height,
        pixel -> {
          boolean better =
              !done.get(pixel)
                  && old.of[pixel] == old.of[first]
                  && misfit(pixel, label) < misfit(pixel, old.of[pixel]);
          if (better) {
            done.set(pixel);
            labels.of[pixel] = label;
          }
          return better;
        });
  }

  /**
   * What is left of the mean colour around a pixel of a thin part, if that had a paint; else zero.
   */
  private double misfit(int pixel, int label) {
    int x = pixel % labels.width;
    int y = pixel / labels.width;
    ColorSum mean = new ColorSum();
    int others = 0;
    mixture.clear();
    mixture.offer(label, labels.color(label, x, y), 0);
    for (int row = y - AROUND; row <= y + AROUND; row++) {
      for (int column = x - AROUND; column <= x + AROUND; column++) {
        int beside = old.at(column, row);
        mean.add(old.picture.bitmap.at(column, row), 1);
        if (beside != Labels.NONE && beside != old.of[pixel]) {
          others++;
          mixture.offer(beside, old.color(beside, x, y), 0);
        }
      }
    }
    mixture.solve(mean.mean(), 3);
    return 3 * others > mean.weight() ? mixture.cost : 0;
  }

  /** The commonest label around a pixel. */
  private int groundOf(int x, int y) {
    int side = 2 * AROUND + 1;
    Map<Integer, Integer> counts = new TreeMap<>();
    IntStream.range(0, side * side)
        .map(k -> old.at(x - AROUND + k % side, y - AROUND + k / side))
        .filter(label -> label != Labels.NONE)
        .forEach(label -> counts.merge(label, 1, Integer::sum));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** The label of a known paint of which a pixel holds a share, or else of its own colour. */
  private int paintOf(int pixel) {
    ColorMetric metric = labels.picture.metric;
    int x = pixel % labels.width;
    int y = pixel / labels.width;
    int color = labels.picture.bitmap.pixels[pixel];
    int ground = labels.color(groundOf(x, y), x, y);
    int own = labels.color(old.of[pixel], x, y);
    if (Argb.distance(color, own) < Comparison.REFUTES
        || metric.distance(color, Argb.between(ground, own, metric.share(color, ground, own)))
            < NEAR) {
      // Its label is right. A border is a little off, or blur has made a thin line paler.
      return old.of[pixel];
    }
    int best = Labels.NONE;
    double least = NEAR * NEAR + PARTIAL;
    for (int label = 0; label < labels.paints.size(); label++) {
      if (label < KNOWN || label >= old.paints.size()) {
        int paint = labels.color(label, x, y);
        double share = paint == ground ? 1 : metric.share(color, ground, paint);
        double cost =
            metric.distance2(color, Argb.between(ground, paint, share)) + PARTIAL * (1 - share);
        best = cost < least ? label : best;
        least = Math.min(least, cost);
      }
    }
    return best == Labels.NONE ? labels.add(new Paint.Solid(color)) : best;
  }
}
