package org.svgrefit.internal.trace;

/** A running mean of colours. */
final class ColorSum {
  private double blue;
  private double green;
  private double red;
  private double alpha;
  private double weight;

  void add(int color, double times) {
    blue += times * (color & Argb.FULL);
    green += times * ((color >> 8) & Argb.FULL);
    red += times * ((color >> 16) & Argb.FULL);
    alpha += times * (color >>> 24);
    weight += times;
  }

  double weight() {
    return weight;
  }

  int mean() {
    return weight > 0
        ? Argb.of(blue / weight, green / weight, red / weight, alpha / weight)
        : Argb.CLEAR;
  }

  /** Returns the mean, and starts afresh. */
  int take() {
    int mean = mean();
    blue = 0;
    green = 0;
    red = 0;
    alpha = 0;
    weight = 0;
    return mean;
  }
}
