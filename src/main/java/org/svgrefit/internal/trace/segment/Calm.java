package org.svgrefit.internal.trace.segment;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.pixels.ColorSum;

/**
 * The pixels that lie inside a region: those around them are flat or slope evenly, but for noise.
 * Each has a colour that is averaged over them.
 */
final class Calm {
  /** The standard deviation of nine calm pixels: in levels, and in sigmas of the noise. */
  private static final double FLAT = 1.3;

  private static final double SIGMAS = 1.25;

  /** In levels for each pixel: a steeper slope is the middle of a soft edge. */
  private static final int STEEPEST = 12;

  /** In levels: how far five pixels in a row may be from an even slope. */
  private static final double BENT = 3;

  /** Shading may be this steep, and bend by this share of its rise besides. */
  private static final double STEEPEST_SHADING = 24;

  private static final double CURVED = 0.06;

  /** A softness that is less than this over a whole number does not widen the test for it. */
  private static final double SHARP = 0.3;

  /** Each calm pixel's averaged colour. */
  final int[] colors;

  /** The variance of the nine, in squared levels; negative for a slope, and none for the rest. */
  private final float[] variances;

  private final BitSet rough = new BitSet();

  /** Those of the rough pixels that lie on an edge, and not on a slope as of a soft shadow. */
  private final BitSet edges = new BitSet();

  private final Observation picture;
  private final Bitmap bitmap;

  /**
   * In pixels: how far apart the nine are. In a soft picture, the crest of a thin line looks flat.
   */
  private final int stride;

  private final ColorSum sum = new ColorSum();

  Calm(Observation picture) {
    this.picture = picture;
    bitmap = picture.bitmap;
    stride = (int) picture.softness;
    colors = bitmap.pixels.clone();
    variances = new float[colors.length];
    BitSet done = new BitSet();
    // A pixel with only a corner that differs is beside one that is uneven.
    bitmap.forEachUneven(
        (x, y) -> {
          for (int column = Math.max(0, x - 1);
              column <= x + 1 && column < bitmap.width;
              column++) {
            if (!done.get(y * bitmap.width + column)) {
              done.set(y * bitmap.width + column);
              measure(column, y);
            }
          }
        });
  }

  boolean contains(int pixel) {
    return !rough.get(pixel);
  }

  /** Whether a pixel is calm or lies on shading. The test keeps nothing else in memory. */
  IntPredicate inner() {
    IntPredicate onEdge = edges::get;
    return onEdge.negate();
  }

  /** The variance around a pixel that is noise. */
  double variance(int pixel) {
    return Math.max(0, variances[pixel]);
  }

  /** By how much the colour changes for each pixel there, where that is more than noise. */
  double slope(int pixel) {
    // Three values a step apart have a variance of two thirds of its square.
    return variances[pixel] < 0 ? Math.sqrt(-1.5 * variances[pixel]) / stride : 0;
  }

  private void measure(int x, int y) {
    if (picture.isExact(x, y)) {
      return;
    }
    int pixel = y * bitmap.width + x;
    int own = bitmap.pixels[pixel];
    double squares = 0;
    // At the frame the nine lie further in, since a repeated row would look flatter than it is.
    int left = Math.max(0, Math.min(bitmap.width - 1 - 2 * stride, x - stride));
    int top = Math.max(0, Math.min(bitmap.height - 1 - 2 * stride, y - stride));
    for (int row = top; row < top + 3 * stride; row += stride) {
      for (int column = left; column < left + 3 * stride; column += stride) {
        int color = bitmap.at(column, row);
        sum.add(color, 1);
        squares += Argb.distance2(color, own);
      }
    }
    double variance = squares / 9 - sum.distance2(own);
    colors[pixel] = sum.take();
    double sigma = Math.sqrt(picture.noise.variance(x, y));
    double flat = FLAT + SIGMAS * sigma;
    if (variance <= flat * flat) {
      variances[pixel] = (float) variance;
    } else if (variance < STEEPEST * STEEPEST && slopesEvenly(x, y, 1, BENT + 2 * sigma, 0)) {
      variances[pixel] = (float) -variance;

    } else {
      rough.set(pixel);
      if (variance > STEEPEST_SHADING * STEEPEST_SHADING
          || !slopesEvenly(x, y, (int) Math.ceil(picture.softness - SHARP), BENT, CURVED)) {
        edges.set(pixel);
      }
    }
  }

  private boolean slopesEvenly(int x, int y, int spacing, double bent, double curved) {
    for (int k = 0; k < 4; k++) {
      int across = spacing * (k == 0 ? 1 : k - 2);
      int down = k == 0 ? 0 : spacing;
      int from = bitmap.at(x - 2 * across, y - 2 * down);
      int to = bitmap.at(x + 2 * across, y + 2 * down);
      double most = bent + curved * Argb.distance(from, to);
      for (int step = -1; step <= 1; step++) {
        int even = Argb.between(from, to, (step + 2) / 4.0);
        if (Argb.distance2(bitmap.at(x + step * across, y + step * down), even) > most * most) {
          return false;
        }
      }
    }
    return true;
  }
}
