package org.svgrefit.internal.trace.segment;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Mixture;
import org.svgrefit.internal.trace.pixels.PixelList;

/**
 * Gives each region that does not pay for itself to its neighbours. What it gains is how much
 * better its pixels are explained with its paint than with theirs alone.
 */
final class RegionPruning {
  /**
   * The price of a region: in squared sigmas, and in squared levels, since a faint speck is unseen.
   */
  private static final double PRICE = 20;

  private static final double VISIBLE = 2000;

  /** In pixels: how far a neighbour's paint is sought. */
  private static final int REACH = 8;

  /** The number of its neighbours' paints after which no more are sought. */
  private static final int TOUCHED = 3;

  /** A region with more pixels has paid. */
  private static final int LARGE = 3000;

  /**
   * In squared sigmas: the price of each inner pixel, since a patch of them may share one error.
   */
  private static final double SHARED = 4;

  private static final int MOST_ROUNDS = 6;

  private final Labels labels;
  private final Regions regions;
  private final Mixture mixture;

  private RegionPruning(Labels labels) {
    this.labels = labels;
    regions = new Regions(labels);
    mixture = new Mixture(labels.picture.metric);
  }

  /** The price of a region in squared levels, where the noise has this variance. */
  static double price(double variance, Observation picture) {
    return (PRICE * variance + VISIBLE) * picture.softness;
  }

  /** The regions that pay. One that goes may leave another that no longer does. */
  static Regions of(Labels labels, IntPredicate isBlend) {
    RegionPruning pruning = new RegionPruning(labels);
    for (int round = 0; round < MOST_ROUNDS && pruning.pruneAll(isBlend); round++) {
      pruning = new RegionPruning(labels);
    }
    return pruning.regions;
  }

  /** Prunes from the smallest region up, and says whether any has gone. */
  private boolean pruneAll(IntPredicate isBlend) {
    BitSet seen = new BitSet();
    boolean changed = false;
    long[] order =
        IntStream.range(0, regions.count())
            .filter(region -> regions.areas[region] < LARGE)
            .mapToLong(region -> (long) regions.areas[region] << Integer.SIZE | region)
            .sorted()
            .toArray();
    for (long key : order) {
      int first = regions.firsts[(int) key];
      if (!labels.picture.isExact(first % labels.width, first / labels.width)) {
        seen.set(first);
        PixelList pixels =
            PixelList.flood(
                first,
                labels.width,
                labels.height,
                pixel -> {
                  boolean fresh = regions.of[pixel] == (int) key && !seen.get(pixel);
                  if (fresh) {
                    seen.set(pixel);
                  }
                  return fresh;
                });
        changed |= prune(pixels, isBlend);
      }
    }
    return changed;
  }

  private boolean prune(PixelList pixels, IntPredicate isBlend) {
    int own = labels.of[pixels.get(0)];
    int[] heirs = new int[pixels.size()];
    int[] touched = touched(pixels, own);
    double gain = 0;
    double variances = 0;
    for (int k = 0; k < heirs.length; k++) {
      int pixel = pixels.get(k);
      int x = pixel % labels.width;
      int y = pixel / labels.width;
      boolean blend = isBlend.test(pixel);
      double variance =
          blend
              ? labels.picture.noise.blendVariance(x, y)
              : SHARED * labels.picture.noise.bias2(x, y);
      offerNeighbours(x, y, own, variance);
      if (mixture.isEmpty()) {
        return false;
      }
      int color = labels.picture.bitmap.pixels[pixel];
      // Shapes that only abut let a clear page show between them.
      mixture.solve(color, 1);
      int nearest = mixture.major;
      if (blend && !Argb.isOpaque(color) && Argb.alpha(color) > (1 - Inks.SEAM) * Argb.FULL) {
        mixture.offer(Labels.NONE, Argb.CLEAR, 0);
      }
      mixture.solve(color, blend ? 3 : 1);
      heirs[k] = mixture.major == Labels.NONE ? nearest : mixture.major;
      double without = mixture.residual2;
      // A paint that the region touches further off may take its place, but is no part of a blend.
      IntStream.of(touched)
          .forEach(label -> mixture.offer(label, labels.color(label, x, y), variance));
      mixture.solve(color, blend ? 2 : 1);
      if (mixture.residual2 < without
          && mixture.major != heirs[k]
          && mixture.major != Labels.NONE) {
        heirs[k] = mixture.major;
        without = mixture.residual2;
      }
      mixture.offer(own, labels.color(own, x, y), 0);
      mixture.solve(color, blend ? 3 : 1);
      gain += without - mixture.residual2 - variance;
      variances += labels.picture.noise.blendVariance(x, y);
      if (gain > price(variances / (k + 1), labels.picture) + (heirs.length - 1 - k) * variance) {
        return false;
      }
    }
    for (int k = 0; k < heirs.length; k++) {
      labels.of[pixels.get(k)] = heirs[k];
    }
    return true;
  }

  /** The first few other paints beside some pixels. */
  private int[] touched(PixelList pixels, int own) {
    Set<Integer> found = new LinkedHashSet<>();
    for (int k = 0; k < pixels.size() && found.size() < TOUCHED; k++) {
      PixelList.around(
          pixels.get(k),
          labels.width,
          labels.height,
          pixel -> {
            if (labels.of[pixel] != own) {
              found.add(labels.of[pixel]);
            }
          });
    }
    return found.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Offers the first other paint in each of the eight directions. */
  private void offerNeighbours(int x, int y, int own, double variance) {
    mixture.clear();
    for (int k = 0; k < 9; k++) {
      int label = own;
      int distance = 0;
      while (label == own && k != 4 && distance++ < REACH) {
        label = labels.at(x + distance * (k % 3 - 1), y + distance * (k / 3 - 1));
      }
      if (label != own && label != Labels.NONE) {
        // A small neighbour may go too, and would then only have grown.
        int region = regions.at(x + distance * (k % 3 - 1), y + distance * (k / 3 - 1));
        mixture.offer(
            label,
            labels.color(label, x, y),
            distance * variance / REACH + price(variance, labels.picture) / regions.areas[region]);
      }
    }
  }
}
