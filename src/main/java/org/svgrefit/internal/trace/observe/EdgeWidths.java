package org.svgrefit.internal.trace.observe;

import java.util.stream.DoubleStream;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;

/**
 * How many pixels the steps from one colour to another take along a picture's rows: 1 at a hard
 * edge, and about 1.5 at an anti-aliased one. A step's width is (Σd)² / Σd² over its differences d.
 */
final class EdgeWidths {
  /** This many pixels tell enough. */
  private static final int SURVEYED = 500_000;

  /** A step in brightness of this many levels is an edge. */
  private static final int EDGE = 32;

  /** The share of the edges that may be sharper than the picture is. */
  private static final double SHARPEST = 0.02;

  /** The factor by which slant and chance widen an edge, at most. */
  private static final double SOFTER = 6;

  /** The quantile of the widths that is the edges' own, since rows meet most of them aslant. */
  private static final double SQUARE_ON = 0.33;

  /** The share of the picture's size from which a step is a gradient. */
  private static final double WIDEST = 0.06;

  private final double[] sorted;

  EdgeWidths(Bitmap bitmap) {
    DoubleStream.Builder widths = DoubleStream.builder();
    double widest = Math.max(SOFTER, WIDEST * Math.max(bitmap.width, bitmap.height));
    for (int y = 0; y < bitmap.height; y += bitmap.rowStep(SURVEYED)) {
      double rise = 0;
      double squares = 0;
      for (int x = 1; x <= bitmap.width; x++) {
        int before = bitmap.pixels[y * bitmap.width + x - 1];
        int own = x < bitmap.width ? bitmap.pixels[y * bitmap.width + x] : before;
        double step = own == before ? 0 : level(own) - level(before);
        if (step * rise <= 0) {
          if ((rise >= EDGE || rise <= -EDGE) && rise * rise / squares <= widest) {
            widths.add(rise * rise / squares);
          }
          rise = 0;
          squares = 0;
        }
        rise += step;
        squares += step * step;
      }
    }
    sorted = widths.build().sorted().toArray();
  }

  /** Brightness as if on a light page, so that a change of alpha alone shows too. */
  private static double level(int color) {
    return Argb.luma(color) + (Argb.FULL - Argb.alpha(color)) * 0.75;
  }

  /** The width of the sharpest edges, but for a few. */
  double sharpest() {
    return sorted.length == 0 ? 1 : sorted[(int) (SHARPEST * sorted.length)];
  }

  /** The usual width. Steps that are far softer than the sharpest are shading, and no edges. */
  double usual() {
    long edges = DoubleStream.of(sorted).filter(width -> width <= SOFTER * sharpest()).count();
    return edges == 0 ? 1 : sorted[(int) (SQUARE_ON * edges)];
  }
}
