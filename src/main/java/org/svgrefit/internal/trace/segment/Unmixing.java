package org.svgrefit.internal.trace.segment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.svgrefit.internal.trace.paper.Inking;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Mixture;
import org.svgrefit.internal.trace.pixels.Paint;

/**
 * Labels the pixels between the seeds. A blend of two far colours often equals a third, so each is
 * explained by the paints that lie around it, and by the inks of thin parts beside it.
 */
final class Unmixing {
  /** In pixels: how far off a seed may lie. */
  private static final int REACH = 24;

  /** The price of a paint in a blend, and for each pixel that it lies off, in squared sigmas. */
  private static final double PRICE = 0.5;

  private static final double FOR_DISTANCE = 0.15;

  /** In squared sigmas: a larger residual is a paint that is missing. */
  static final double UNEXPLAINED = 9;

  /** The eight rays, with each one's opposite four places on. */
  private static final int[] ACROSS = {1, 1, 0, -1, -1, -1, 0, 1};

  private static final int[] DOWN = {0, 1, 1, 1, 0, -1, -1, -1};

  final Labels labels;
  final Mixture mixture;

  /** The labels of the seeds' pixels, and of inks: the paint that a thin part was given. */
  private final int[] cores;

  private final BitSet between = new BitSet();

  /** For each pixel between seeds: its second paint and that one's share, and its residual. */
  final int[] minors;

  private final byte[] shares;
  private final byte[] residuals;

  /** The paint that is taken to lie beyond the frame, and where no seed is in reach. */
  private final int page;

  private final int[] hits = new int[ACROSS.length];

  /** Labels all pixels, given those of the seeds. */
  Unmixing(Labels seeded) {
    labels = seeded;
    mixture = new Mixture(labels.picture.metric);
    if (labels.paints.isEmpty()) {
      labels.add(new Paint.Solid(Palette.plain(labels.picture.bitmap.pixels[0], 0)));
    }
    page = page();
    findPixelsBetween();
    cores = labels.of.clone();
    between.stream().forEach(pixel -> cores[pixel] = Labels.NONE);
    minors = new int[cores.length];
    shares = new byte[cores.length];
    residuals = new byte[cores.length];
    between.stream().forEach(this::label);
  }

  /** Takes each pixel's blend from a page of ink, whose paper has the first paint. */
  Unmixing(Labels blank, Inking inking) {
    labels = blank;
    mixture = new Mixture(labels.picture.metric);
    page = 0;
    cores = new int[0];
    residuals = new byte[0];
    minors = new int[labels.of.length];
    shares = new byte[minors.length];
    for (int pixel = 0; pixel < minors.length; pixel++) {
      if (inking.pen(pixel) != page) {
        double share = inking.share(pixel);
        between.set(pixel);
        labels.of[pixel] = share > 0.5 ? inking.pen(pixel) : page;
        minors[pixel] = share > 0.5 ? page : inking.pen(pixel);
        shares[pixel] = (byte) (Byte.MAX_VALUE * Math.min(share, 1 - share));
      }
    }
  }

  /** The paint with the most seeds along the frame. */
  private int page() {
    int[] counts = new int[labels.paints.size()];
    labels
        .picture
        .bitmap
        .frame()
        .map(pixel -> labels.of[pixel])
        .filter(label -> label != Labels.NONE)
        .forEach(label -> counts[label]++);
    return IntStream.range(0, counts.length)
        .reduce((best, label) -> counts[label] > counts[best] ? label : best)
        .orElseThrow();
  }

  /** Where two seeds touch, the order of their growth has placed the border, so those count too. */
  private void findPixelsBetween() {
    int[] of = labels.of;
    for (int y = 0, i = 0; y < labels.height; y++) {
      for (int x = 0; x < labels.width; x++, i++) {
        if (of[i] == Labels.NONE) {
          between.set(i);
          continue;
        }
        int left = x > 0 ? of[i - 1] : Labels.NONE;
        int up = y > 0 ? of[i - labels.width] : Labels.NONE;
        if (left != of[i]
            && left != Labels.NONE
            && !labels.picture.isExact(x, y)
            && !labels.isSeam(x, y, x - 1, y)) {
          between.set(i - 1, i + 1);
        }
        if (up != of[i]
            && up != Labels.NONE
            && !labels.picture.isExact(x, y)
            && !labels.isSeam(x, y, x, y - 1)) {
          between.set(i - labels.width);
          between.set(i);
        }
      }
    }
  }

  IntStream pixelsBetween() {
    return between.stream();
  }

  boolean isBetween(int pixel) {
    return between.get(pixel);
  }

  /** The share of a pixel's second paint. */
  double minorShare(int pixel) {
    return shares[pixel] / (double) Byte.MAX_VALUE;
  }

  /** What no blend explains of a pixel, in levels. */
  int residual(int pixel) {
    return 2 * Byte.toUnsignedInt(residuals[pixel]);
  }

  double variance(int pixel) {
    return labels.picture.noise.blendVariance(pixel % labels.width, pixel / labels.width);
  }

  boolean isExplained(int pixel) {
    return residual(pixel) * residual(pixel) <= UNEXPLAINED * variance(pixel);
  }

  /** Says that an ink lies at a pixel, which those beside it may then hold too. */
  void ink(int pixel, int label) {
    cores[pixel] = label;
  }

  void label(int pixel) {
    solve(pixel, Labels.NONE, 0);
    labels.of[pixel] = mixture.major;
    minors[pixel] = mixture.minor;
    shares[pixel] =
        mixture.minor == mixture.major
            ? 0
            : (byte) (Byte.MAX_VALUE * mixture.shareOf(mixture.minor) + 0.5);
    residuals[pixel] = (byte) Math.min(Argb.FULL, (int) (Math.sqrt(mixture.residual2) / 2 + 0.5));
  }

  /**
   * Finds a pixel's blend in {@link #mixture}, with one more colour on offer unless its label is
   * none.
   */
  void solve(int pixel, int label, int color) {
    int x = pixel % labels.width;
    int y = pixel / labels.width;
    double variance = labels.picture.noise.blendVariance(x, y);
    mixture.clear();
    if (label != Labels.NONE) {
      mixture.offer(label, color, variance * (PRICE + 2 * FOR_DISTANCE));
    }
    if (!offerSeeds(x, y, variance)) {
      mixture.offer(page, labels.color(page, x, y), variance * (PRICE + REACH * FOR_DISTANCE));
    }
    for (int k = 0; k <= ACROSS.length; k++) {
      int column = k == 0 ? x : x + ACROSS[k - 1];
      int row = k == 0 ? y : y + DOWN[k - 1];
      int ink =
          labels.picture.bitmap.contains(column, row)
              ? cores[row * labels.width + column]
              : Labels.NONE;
      if (ink != Labels.NONE) {
        mixture.offer(ink, labels.color(ink, x, y), variance * (PRICE + 2 * FOR_DISTANCE));
      }
    }
    mixture.solve(labels.picture.bitmap.pixels[pixel], 3);
  }

  /**
   * Offers the first seed along each ray, and says whether there was any. Once two opposite rays
   * have met seeds, a paint that lies further off than they are apart has no part in the pixel.
   */
  private boolean offerSeeds(int x, int y, double variance) {
    Arrays.fill(hits, 0);
    boolean any = false;
    for (int distance = 1, limit = REACH; distance <= limit; distance++) {
      for (int ray = 0; ray < hits.length; ray++) {
        if (hits[ray] == 0) {
          int column = x + distance * ACROSS[ray];
          int row = y + distance * DOWN[ray];
          int pixel = row * labels.width + column;
          if (!labels.picture.bitmap.contains(column, row)) {
            hits[ray] = REACH;
            mixture.offer(
                page, labels.color(page, x, y), variance * (PRICE + (distance + 2) * FOR_DISTANCE));
          } else if (cores[pixel] != Labels.NONE && !between.get(pixel)) {
            any = true;
            hits[ray] = distance;
            mixture.offer(
                cores[pixel],
                labels.color(cores[pixel], x, y),
                variance * (PRICE + distance * FOR_DISTANCE));
            int opposite = hits[ray ^ 4];
            limit = opposite > 0 && distance + opposite < limit ? distance + opposite : limit;
          }
        }
      }
    }
    return any;
  }
}
