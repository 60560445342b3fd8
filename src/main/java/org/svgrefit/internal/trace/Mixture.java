package org.svgrefit.internal.trace;

import org.svgrefit.internal.fit.model.Precision;

/**
 * Explains a pixel as a blend of one, two or three colours, by least squares. It is reused: offer
 * the colours, solve, and read the fields.
 */
final class Mixture {
  /** The most colours on offer at once. */
  static final int MOST = 12;

  /** Weight of hue relative to brightness in a noisy picture, where hue is the noisier. */
  private static final double NOISY_HUE = 0.65;

  /** Distance in RGB between two greys one level apart, in levels. */
  private static final double GREY_STEP = Math.sqrt(3);

  /** The labels with the largest share and the next, and that next share. */
  int major;

  int minor;
  double minorShare;

  /** The squared distance that is left, and that plus the prices of the colours used. */
  double residual2;

  double cost;

  private final double hue;
  private final int[] labels = new int[MOST];
  private final int[] colors = new int[MOST];
  private final double[] prices = new double[MOST];

  /** The scalar products of the colours on offer, each taken from the pixel. */
  private final double[][] products = new double[MOST][MOST];

  private final double[][] vectors = new double[MOST][Argb.CHANNELS];
  private int count;

  Mixture(NoiseAndBlur texture) {
    hue = texture.isNoisy() ? NOISY_HUE : 1;
  }

  void clear() {
    count = 0;
  }

  int offered() {
    return count;
  }

  /** Offers a colour at a price, or lowers its price. */
  void offer(int label, int color, double price) {
    for (int k = 0; k < count; k++) {
      if (labels[k] == label) {
        prices[k] = Math.min(prices[k], price);
        return;
      }
    }
    if (count < MOST) {
      labels[count] = label;
      colors[count] = color;
      prices[count++] = price;
    }
  }

  private void difference(int color, int from, double[] vector) {
    int blue = (color & Argb.FULL) - (from & Argb.FULL);
    int green = ((color >> 8) & Argb.FULL) - ((from >> 8) & Argb.FULL);
    int red = ((color >> 16) & Argb.FULL) - ((from >> 16) & Argb.FULL);
    double luma = Argb.luma(red, green, blue);
    vector[0] = GREY_STEP * luma;
    vector[1] = hue * (blue - luma);
    vector[2] = hue * (red - luma);
    vector[3] = (color >>> 24) - (from >>> 24);
  }

  private static double dot(double[] one, double[] other) {
    return one[0] * other[0] + one[1] * other[1] + one[2] * other[2] + one[3] * other[3];
  }

  /** How far a pixel lies from one colour toward another, from 0 to 1. */
  double share(int pixel, int from, int to) {
    if (pixel == from || pixel == to) {
      return pixel == from ? 0 : 1;
    }
    difference(pixel, from, vectors[0]);
    difference(to, from, vectors[1]);
    return Math.max(
        0,
        Math.min(1, dot(vectors[0], vectors[1]) / (dot(vectors[1], vectors[1]) + Precision.TINY)));
  }

  /** The distance between two colours as it is weighted here. */
  double contrast(int one, int other) {
    difference(one, other, vectors[0]);
    return Math.sqrt(dot(vectors[0], vectors[0]));
  }

  /** The largest squared distance between two colours on offer, once a pixel has been solved. */
  double spread2() {
    double most = 0;
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < a; b++) {
        most = Math.max(most, products[a][a] + products[b][b] - 2 * products[a][b]);
      }
    }
    return most;
  }

  /** Finds the cheapest blend of at most {@code parts} of the colours on offer. */
  void solve(int pixel, int parts) {
    cost = Double.POSITIVE_INFINITY;
    residual2 = cost;
    for (int a = 0; a < count; a++) {
      difference(colors[a], pixel, vectors[a]);
      for (int b = 0; b <= a; b++) {
        products[a][b] = dot(vectors[a], vectors[b]);
        products[b][a] = products[a][b];
      }
      take(products[a][a], prices[a], a, a, 0);
    }
    for (int a = 0; a < count && parts > 1; a++) {
      for (int b = 0; b < a; b++) {
        double along = products[a][a] - products[a][b];
        double t = along / (along + products[b][b] - products[a][b]);
        if (t > 0 && t < 1) {
          take(
              products[a][a] - t * along,
              prices[a] + prices[b],
              t < 0.5 ? a : b,
              t < 0.5 ? b : a,
              Math.min(t, 1 - t));
        }
        for (int c = 0; c < b && parts > 2; c++) {
          solve(a, b, c);
        }
      }
    }
  }

  private void solve(int a, int b, int c) {
    double first = products[a][a] - products[a][b];
    double second = products[a][a] - products[a][c];
    double bb = first + products[b][b] - products[a][b];
    double cc = second + products[c][c] - products[a][c];
    double bc = first + products[b][c] - products[a][c];
    double determinant = bb * cc - bc * bc;
    double s = (first * cc - second * bc) / determinant;
    double t = (second * bb - first * bc) / determinant;
    double r = 1 - s - t;
    if (determinant > 1 && r > 0 && s > 0 && t > 0) {
      int most = r >= Math.max(s, t) ? a : s >= t ? b : c;
      int least = r < Math.min(s, t) ? a : s < t ? b : c;
      double middle = 1 - Math.max(r, Math.max(s, t)) - Math.min(r, Math.min(s, t));
      take(
          products[a][a] - s * first - t * second,
          prices[a] + prices[b] + prices[c],
          most,
          a + b + c - most - least,
          middle);
    }
  }

  private void take(double left, double price, int first, int second, double share) {
    if (left + price < cost) {
      cost = left + price;
      residual2 = Math.max(0, left);
      major = labels[first];
      minor = labels[second];
      minorShare = share;
    }
  }
}
