package org.svgrefit.internal.trace.pixels;

/**
 * Explains a pixel as a blend of one, two or three paints, by least squares. It is reused: offer
 * the paints, solve, and read the fields.
 */
public final class Mixture {
  /** The most paints on offer at once. */
  private static final int MOST = 10;

  /**
   * How far an even blend may lie off the line between its two colours, as a share of their
   * contrast. Some renderers blend in linear light, and JPEG blurs hue and clips it.
   */
  private static final double BOWED = 0.1;

  /** The labels with the largest share and the next. */
  public int major;

  public int minor;

  /** The squared distance from the best blend, after allowing for {@link #BOWED}. */
  public double residual2;

  /** The whole squared distance from the best blend, plus the prices of its paints. */
  public double cost;

  private final ColorMetric metric;
  private final int[] labels = new int[MOST];
  private final int[] colors = new int[MOST];
  private final double[] prices = new double[MOST];

  /** The scalar products of the colours on offer, each taken from the pixel. */
  private final double[][] products = new double[MOST][MOST];

  private final double[][] vectors = new double[MOST][Argb.CHANNELS];
  private int count;

  /** The three offers in the blend, and their shares. */
  private final int[] parts = new int[3];

  private final double[] shares = new double[3];

  public Mixture(ColorMetric metric) {
    this.metric = metric;
  }

  public void clear() {
    count = 0;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  /** Offers a paint's colour at a price in squared levels, or lowers its price. */
  public void offer(int label, int color, double price) {
    for (int k = 0; k < count; k++) {
      if (labels[k] == label) {
        prices[k] = price < prices[k] ? price : prices[k];
        return;
      }
    }
    if (count < MOST) {
      labels[count] = label;
      colors[count] = color;
      prices[count++] = price;
    }
  }

  /** The share of a paint in the blend that was found. */
  public double shareOf(int label) {
    return (labels[parts[0]] == label ? shares[0] : 0)
        + (labels[parts[1]] == label ? shares[1] : 0)
        + (labels[parts[2]] == label ? shares[2] : 0);
  }

  /** Finds the cheapest blend of at most {@code most} of the paints on offer. */
  public void solve(int pixel, int most) {
    cost = Double.POSITIVE_INFINITY;
    residual2 = cost;
    for (int a = 0; a < count; a++) {
      metric.difference(colors[a], pixel, vectors[a]);
      for (int b = 0; b <= a; b++) {
        products[a][b] = ColorMetric.dot(vectors[a], vectors[b]);
      }
      take(products[a][a], prices[a], a, a, a, 0, 0);
    }
    for (int a = 1; a < count && most > 1; a++) {
      for (int b = 0; b < a; b++) {
        double along = products[a][a] - products[a][b];
        double t = along / (along + products[b][b] - products[a][b]);
        if (t > 0 && t < 1) {
          take(products[a][a] - t * along, prices[a] + prices[b], a, b, b, t, 0);
        }
        for (int c = 0; c < b && most > 2; c++) {
          solve(a, b, c);
        }
      }
    }
    int first =
        shares[0] >= shares[1] && shares[0] >= shares[2] ? 0 : shares[1] >= shares[2] ? 1 : 2;
    int second =
        shares[(first + 1) % 3] >= shares[(first + 2) % 3] ? (first + 1) % 3 : (first + 2) % 3;
    major = labels[parts[first]];
    minor = labels[parts[second]];
    int one = Math.max(parts[first], parts[second]);
    int other = Math.min(parts[first], parts[second]);
    double contrast2 = products[one][one] + products[other][other] - 2 * products[one][other];
    double excess =
        Math.sqrt(residual2)
            - BOWED * 4 * shares[first] * shares[second] * Math.sqrt(Math.max(0, contrast2));
    residual2 = excess > 0 ? excess * excess : 0;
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
    if (determinant > 1 && s + t < 1 && s > 0 && t > 0) {
      take(
          products[a][a] - s * first - t * second,
          prices[a] + prices[b] + prices[c],
          a,
          b,
          c,
          s,
          t);
    }
  }

  private void take(double left, double price, int a, int b, int c, double ofB, double ofC) {
    if (left + price < cost) {
      cost = left + price;
      residual2 = left > 0 ? left : 0;
      parts[0] = a;
      parts[1] = b;
      parts[2] = c;
      shares[0] = 1 - ofB - ofC;
      shares[1] = ofB;
      shares[2] = ofC;
    }
  }
}
