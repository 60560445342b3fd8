package org.svgrefit.internal.trace;

import java.util.stream.DoubleStream;

/**
 * What a picture's rows show about how it was made.
 *
 * @param noise the height of its ripples, in levels; zero for a clean picture
 * @param edgeWidth how many pixels a step from one colour to another takes: 1 for hard edges, and
 *     about 1.5 for anti-aliased ones
 */
record NoiseAndBlur(double noise, double edgeWidth) {
  /** This many pixels tell enough. */
  private static final int SURVEYED = 500_000;

  /** A step in brightness or alpha of this many levels is an edge, and a lower peak is a ripple. */
  private static final int EDGE = 24;

  /** A picture is noisy from this many ripples for each edge on. */
  private static final double RIPPLES_FOR_EDGE = 0.25;

  /** In levels: compression spoils colour by this much, even where brightness shows no ripple. */
  private static final double LEAST_LOSS = 2;

  /** For a picture that may have been through {@code lossy} compression. */
  static NoiseAndBlur of(Bitmap bitmap, boolean lossy) {
    long ripples = 0;
    long edges = 0;
    double heights = 0;
    DoubleStream.Builder widths = DoubleStream.builder();
    for (int y = 0; y < bitmap.height; y += bitmap.rowStep(SURVEYED)) {
      // Each run of steps in one direction: its sum, the sum of its squares, and the run before.
      double rise = 0;
      double squares = 0;
      double before = 0;
      boolean wasSteep = false;
      for (int x = 1; x <= bitmap.width; x++) {
        double step = level(bitmap.at(x, y)) - level(bitmap.at(x - 1, y));
        boolean steep = Argb.distance2(bitmap.at(x, y), bitmap.at(x - 1, y)) >= EDGE * EDGE;
        edges += steep && !wasSteep ? 1 : 0;
        wasSteep = steep;
        if (step * rise <= 0 && rise != 0) {
          double peak = Math.min(Math.abs(before), Math.abs(rise));
          if (before * rise < 0 && peak < EDGE) {
            ripples++;
            heights += peak * peak;
          }
          if (Math.abs(rise) >= EDGE) {
            widths.add(rise * rise / squares);
          }
          before = rise;
          rise = 0;
          squares = 0;
        }
        before = step == 0 && rise == 0 ? 0 : before;
        rise += step;
        squares += step * step;
      }
    }
    double[] sorted = widths.build().sorted().toArray();
    // Rows meet most edges aslant, which widens them.
    return new NoiseAndBlur(
        Math.max(
            lossy ? LEAST_LOSS : 0,
            ripples > RIPPLES_FOR_EDGE * edges ? Math.sqrt(heights / ripples) : 0),
        sorted.length == 0 ? 1 : sorted[sorted.length / 3]);
  }

  /** Brightness as if on a light page, so that a change of alpha alone shows too. */
  private static double level(int color) {
    return Argb.luma(color) + (Argb.FULL - Argb.alpha(color)) * 0.75;
  }

  boolean isNoisy() {
    return noise > 0;
  }
}
