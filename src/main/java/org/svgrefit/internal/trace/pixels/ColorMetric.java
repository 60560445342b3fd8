package org.svgrefit.internal.trace.pixels;

import org.svgrefit.internal.fit.model.Precision;

/**
 * Distances between colours, in levels. The axes are brightness, two of hue, and alpha.
 *
 * @param hue the weight of hue relative to brightness; less where compression has spoilt it
 */
public record ColorMetric(double hue) {
  /** Distance in RGB between two greys one level apart. */
  private static final double GREY_STEP = Math.sqrt(3);

  /** Writes one colour less another into a vector, whose length is their distance. */
  public void difference(int color, int from, double[] vector) {
    int blue = (color & Argb.FULL) - (from & Argb.FULL);
    int green = ((color >> 8) & Argb.FULL) - ((from >> 8) & Argb.FULL);
    int red = ((color >> 16) & Argb.FULL) - ((from >> 16) & Argb.FULL);
    double luma = Argb.luma(red, green, blue);
    vector[0] = GREY_STEP * luma;
    vector[1] = hue * (blue - luma);
    vector[2] = hue * (red - luma);
    vector[3] = (color >>> 24) - (from >>> 24);
  }

  /**
   * The weights w of the four channels for which w · (pixel − from) is the share of {@code to} in a
   * blend of the two.
   */
  public double[] shareWeights(int from, int to) {
    double[] step = new double[Argb.CHANNELS];
    difference(to, from, step);
    double scale = 1 / (dot(step, step) + Precision.TINY);
    double ofLuma = GREY_STEP * step[0] - hue * (step[1] + step[2]);
    return new double[] {
      scale * (Argb.luma(0, 0, ofLuma) + hue * step[1]),
      scale * Argb.luma(0, ofLuma, 0),
      scale * (Argb.luma(ofLuma, 0, 0) + hue * step[2]),
      scale * step[3]
    };
  }

  /** The scalar product of two colours, each taken from an origin. */
  private double product(int one, int other, int origin) {
    int blue = (one & Argb.FULL) - (origin & Argb.FULL);
    int red = ((one >> 16) & Argb.FULL) - ((origin >> 16) & Argb.FULL);
    int otherBlue = (other & Argb.FULL) - (origin & Argb.FULL);
    int otherRed = ((other >> 16) & Argb.FULL) - ((origin >> 16) & Argb.FULL);
    int green = (origin >> 8) & Argb.FULL;
    double luma = Argb.luma(red, ((one >> 8) & Argb.FULL) - green, blue);
    double otherLuma = Argb.luma(otherRed, ((other >> 8) & Argb.FULL) - green, otherBlue);
    return GREY_STEP * GREY_STEP * luma * otherLuma
        + hue
            * hue
            * ((blue - luma) * (otherBlue - otherLuma) + (red - luma) * (otherRed - otherLuma))
        + ((one >>> 24) - (origin >>> 24)) * ((other >>> 24) - (origin >>> 24));
  }

  public double distance2(int one, int other) {
    return product(one, one, other);
  }

  public double distance(int one, int other) {
    return Math.sqrt(distance2(one, other));
  }

  /** How far a pixel lies from one colour toward another, from 0 to 1. */
  public double share(int pixel, int from, int to) {
    if (pixel == from || pixel == to) {
      return pixel == from ? 0 : 1;
    }
    double share = product(pixel, to, from) / (distance2(to, from) + Precision.TINY);
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  public static double dot(double[] one, double[] other) {
    return one[0] * other[0] + one[1] * other[1] + one[2] * other[2] + one[3] * other[3];
  }
}
