package org.svgrefit.internal.trace.pixels;

/** A running mean of colours. */
public final class ColorSum {
  private double blue;
  private double green;
  private double red;
  private double alpha;
  private double weight;

  public void add(int color, double times) {
    blue += times * (color & Argb.FULL);
    green += times * ((color >> 8) & Argb.FULL);
    red += times * ((color >> 16) & Argb.FULL);
    alpha += times * (color >>> 24);
    weight += times;
  }

  public double weight() {
    return weight;
  }

  public int mean() {
    return weight > 0
        ? Argb.of(blue / weight, green / weight, red / weight, alpha / weight)
        : Argb.CLEAR;
  }

  /** Returns the mean, and starts afresh. */
  public int take() {
    int mean = mean();
    blue = 0;
    green = 0;
    red = 0;
    alpha = 0;
    weight = 0;
    return mean;
  }

  /** The squared distance of a colour from the mean, before that is rounded. */
  public double distance2(int color) {
    double b = blue - weight * (color & Argb.FULL);
    double g = green - weight * ((color >> 8) & Argb.FULL);
    double r = red - weight * ((color >> 16) & Argb.FULL);
    double a = alpha - weight * (color >>> 24);
    return (b * b + g * g + r * r + a * a) / (weight * weight);
  }
}
