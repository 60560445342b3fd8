package org.svgrefit.internal.trace.observe;

import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;

/** Undoes what JPEG does to the colour of edges. */
final class Restoration {
  /** Radius of the window in which colour is regressed on brightness, in pixels. */
  private static final int WINDOW = 2;

  /** In squared levels: where brightness varies less, it says little about colour. */
  private static final double FLAT_VARIANCE = 40;

  /**
   * In levels: the least detail that colour can have lost, and the most by which a flat's pixels
   * differ.
   */
  private static final double DETAIL = 2;

  private static final double AS_BRIGHT = 8;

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
      if (Math.abs(detail) > DETAIL) {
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
    int flat = -1;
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
        flat =
            Math.abs(luma[i] - soft[i]) <= DETAIL
                    && Math.abs(luma[i] - luma[y * given.width + x]) < AS_BRIGHT
                ? i
                : flat;
      }
    }
    double factor = detail / (squares - sum * sum / count + FLAT_VARIANCE * count);
    double moreBlue = factor * (blueProduct - blue * sum / count);
    double moreRed = factor * (redProduct - red * sum / count);
    int color = given.at(x, y);
    if (flat >= 0) {
      // It is a part of that flat, so its colour goes no further than the flat's.
      double darker = luma[y * given.width + x] - luma[flat];
      moreBlue =
          within(moreBlue, Argb.channel(given.pixels[flat], 0) - Argb.channel(color, 0) + darker);
      moreRed =
          within(moreRed, Argb.channel(given.pixels[flat], 2) - Argb.channel(color, 2) + darker);
    }
    // Green makes up for the other two, so that the brightness stays.
    return Argb.of(
        Argb.channel(color, 0) + moreBlue,
        Argb.channel(color, 1) - Argb.luma(moreRed, 0, moreBlue) / Argb.luma(0, 1, 0),
        Argb.channel(color, 2) + moreRed,
        Argb.alpha(color));
  }

  /** A value, kept between zero and a limit of either sign. */
  private static double within(double value, double limit) {
    return Math.max(Math.min(0, limit), Math.min(Math.max(0, limit), value));
  }
}
