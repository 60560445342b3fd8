package org.svgrefit.internal.trace;

/** Undoes what JPEG and scanners do to flat colours. */
final class Restoration {
  /** Radius of the window in which colour is regressed on brightness, in pixels. */
  private static final int WINDOW = 2;

  /** In squared levels: where brightness varies less, it says little about colour. */
  private static final double FLAT_VARIANCE = 40;

  /** Largest colour distance of neighbours that are averaged, in multiples of the noise. */
  private static final double ALIKE = 6;

  private Restoration() {}

  /**
   * For a picture whose colour was stored at half the resolution. Near an edge, colour is a linear
   * function of brightness, so it gets back the detail that brightness has kept (a guided filter).
   */
  static Bitmap withSharpColor(Bitmap given) {
    int width = given.width;
    float[] luma = new float[given.pixels.length];
    for (int i = 0; i < luma.length; i++) {
      luma[i] = (float) Argb.luma(given.pixels[i]);
    }
    float[] soft = softened(softened(luma, 1, width), width, given.height);
    int[] pixels = given.pixels.clone();
    for (int i = 0; i < pixels.length; i++) {
      double detail = luma[i] - soft[i];
      if (Math.abs(detail) > 2) {
        pixels[i] = sharpened(given, luma, soft, i % width, i / width, detail);
      }
    }
    return new Bitmap(width, given.height, pixels);
  }

  /** One axis as colour has it: the means of pairs, interpolated by 3/4 and 1/4. */
  private static float[] softened(float[] values, int stride, int count) {
    float[] soft = new float[values.length];
    for (int i = 0; i < soft.length; i++) {
      int place = i / stride % count;
      int origin = i - place * stride;
      int pair = place & ~1;
      int other = Math.max(0, Math.min((count - 1) & ~1, place == pair ? pair - 2 : pair + 2));
      float near =
          values[origin + pair * stride] + values[origin + Math.min(count - 1, pair + 1) * stride];
      float far =
          values[origin + other * stride]
              + values[origin + Math.min(count - 1, other + 1) * stride];
      soft[i] = (3 * near + far) / 8;
    }
    return soft;
  }

  private static int sharpened(
      Bitmap given, float[] luma, float[] soft, int x, int y, double detail) {
    double count = 0;
    double sum = 0;
    double squares = 0;
    double blue = 0;
    double red = 0;
    double blueProduct = 0;
    double redProduct = 0;
    for (int row = Math.max(0, y - WINDOW); row <= Math.min(given.height - 1, y + WINDOW); row++) {
      for (int column = Math.max(0, x - WINDOW);
          column <= Math.min(given.width - 1, x + WINDOW);
          column++) {
        int i = row * given.width + column;
        double b = Argb.channel(given.pixels[i], 0) - luma[i];
        double r = Argb.channel(given.pixels[i], 2) - luma[i];
        count++;
        sum += soft[i];
        squares += soft[i] * soft[i];
        blue += b;
        red += r;
        blueProduct += b * soft[i];
        redProduct += r * soft[i];
      }
    }
    double factor = detail / (squares - sum * sum / count + FLAT_VARIANCE * count);
    double moreBlue = factor * (blueProduct - blue * sum / count);
    double moreRed = factor * (redProduct - red * sum / count);
    int color = given.at(x, y);
    // Green makes up for the other two, so that the brightness stays.
    return Argb.of(
        Argb.channel(color, 0) + moreBlue,
        Argb.channel(color, 1) - Argb.luma(moreRed, 0, moreBlue) / Argb.luma(0, 1, 0),
        Argb.channel(color, 2) + moreRed,
        Argb.alpha(color));
  }

  /** Each pixel as the mean of those beside it that are alike (Lee's sigma filter). */
  static Bitmap denoised(Bitmap given, double noise) {
    int[] pixels = new int[given.pixels.length];
    double alike = ALIKE * ALIKE * noise * noise;
    ColorSum sum = new ColorSum();
    for (int y = 0, i = 0; y < given.height; y++) {
      for (int x = 0; x < given.width; x++, i++) {
        int own = given.pixels[i];
        if (own == given.at(x - 1, y - 1)
            && own == given.at(x + 1, y + 1)
            && own == given.at(x + 1, y - 1)
            && own == given.at(x - 1, y + 1)) {
          pixels[i] = own;
          continue;
        }
        sum.add(own, 1);
        // Opposite neighbours count together or not at all, so that a slope keeps its place.
        for (int k = 0; k < 4; k++) {
          int across = k == 0 ? 1 : k - 2;
          int down = k == 0 ? 0 : 1;
          int one = given.at(x + across, y + down);
          int other = given.at(x - across, y - down);
          if (Argb.distance2(own, one) < alike && Argb.distance2(own, other) < alike) {
            sum.add(one, 1);
            sum.add(other, 1);
          }
        }
        pixels[i] = sum.take();
      }
    }
    return new Bitmap(given.width, given.height, pixels);
  }
}
