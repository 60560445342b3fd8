package org.svgrefit.internal.trace.segment;

import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.ColorSum;
import org.svgrefit.internal.trace.pixels.Gradient;

/** A patch of pixels with no edge in it and nearly one colour, as the sums that describe it. */
final class Seed {
  /** The variance of a mean of nine noisy pixels, as a share of theirs, with room to spare. */
  private static final double AVERAGED = 0.25;

  /** The number of pixels over which an edge's loss is alike, and the share of it that all have. */
  private static final double CORRELATED = 20;

  private static final double SHARED = 0.03;

  /** In levels: a colour that varies by this much beyond its noise is not flat. */
  private static final double VARIED = 2;

  /** The weight of the share of its rim that is no edge. */
  private static final double SEAMLESS = 1.5;

  /** Whether its pixels have exactly the colour that was drawn. */
  final boolean exact;

  /** The gradient whose pixels these are, wherever they lie; null for a patch of one colour. */
  final @Nullable Gradient gradient;

  final ColorSum color = new ColorSum();
  int area;

  /** Weighted sums: of squared distances from the first colour, of noise, and of grain. */
  private double squares;

  private double scatter;
  private double grain2;
  private int first;
  private double slopes;

  /**
   * The length of its rim, and of the part where another seed lies beyond, with no edge between.
   */
  private int rim;

  private int seamless;

  Seed(boolean exact, @Nullable Gradient gradient) {
    this.exact = exact;
    this.gradient = gradient;
  }

  /** Adds a pixel, by its smoothed colour and the variance that the smoothing took out. */
  void add(int smooth, double variance, double slope, double bias2, double grain) {
    first = area++ == 0 ? smooth : first;
    double weight = 1 / bias2;
    color.add(smooth, weight);
    slopes += slope;
    squares += weight * Argb.distance2(smooth, first);
    scatter += weight * variance;
    grain2 += weight * grain * grain;
  }

  /** The variance of the error that its pixels share, in squared levels. */
  double bias2() {
    return area / color.weight();
  }

  /** The variance of its mean colour, in squared levels. */
  double uncertainty2() {
    return (area * (SHARED + 1 / (1 + area / CORRELATED)) + grain2 / area) / color.weight();
  }

  void addRim(boolean touchesSeed) {
    rim++;
    seamless += touchesSeed ? 1 : 0;
  }

  /** From 0 to 1: how surely it is a part of a gradient or a stain, and no flat colour. */
  double shading() {
    return exact || gradient != null ? 0 : variation();
  }

  /** From 0 to 1: how clearly its colour varies, or runs on into other seeds. */
  double variation() {
    double varies =
        Math.sqrt(
            Math.max(0, (squares - AVERAGED * scatter) / color.weight() - color.distance2(first)));
    return Math.min(1, Math.max(varies / VARIED, SEAMLESS * seamless / (rim + 1.0)));
  }

  /** By how much its colour changes for each pixel, on average. */
  double slope() {
    return slopes / area;
  }
}
