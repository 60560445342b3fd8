package org.svgrefit.testing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;

/** Seeded drawings, and the ways in which their pictures are spoilt on the way to us. */
public final class Scenes {
  private static final List<String> INKS = List.of("#1a237e", "#c62828", "#2e7d32", "#000000");

  /** Letters of 12 units as outlines, since the fonts of a machine are not ours to count on. */
  private static final String LETTERS =
      "M0 0h1.6v3.7h3.8V0H7v9H5.4V5.2H1.6V9H0zM9.3 0h5.6v1.5h-4v2.2h3.7v1.5h-3.7v2.3H15V9H9.3z"
          + "M16.6 4.5a4 4.6 0 1 0 8 0a4 4.6 0 1 0-8 0zM18.2 4.5a2.4 3.1 0 1 1 4.8 0a2.4 3.1 0 1 1-4.8 0z";

  private Scenes() {}

  /** A square document on white, with a disc, lines of 1 to 2 px that cross, and small letters. */
  public static String drawing(int size, Random random) {
    StringBuilder body =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "<circle cx='%.2f' cy='%.2f' r='%.2f' fill='#ffcc4d'/>",
                size * random.nextDouble(0.3, 0.7),
                size * 0.6,
                size * random.nextDouble(0.15, 0.3)));
    for (String ink : INKS.subList(0, size < 48 ? 1 : 3)) {
      body.append(
          String.format(
              Locale.ROOT,
              "<path d='M2 %.2fQ%.2f %.2f %d %.2f' fill='none' stroke='%s' stroke-width='%.2f'/>",
              random.nextDouble(13, size - 2),
              size / 2.0,
              random.nextDouble(13, size),
              size - 2,
              random.nextDouble(13, size - 2),
              ink,
              random.nextDouble(1, 2)));
    }
    body.append(
        String.format(
            Locale.ROOT,
            "<path transform='translate(%.2f %.2f)' d='%s'/>",
            random.nextDouble(1, 2),
            random.nextDouble(1, 2),
            LETTERS));
    return onWhite(size, body.toString());
  }

  /** A square document on white. */
  public static String onWhite(int size, String body) {
    return "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%1$d' viewBox='0 0 %1$d %1$d'><rect width='%1$d' height='%1$d' fill='#fff'/>%s</svg>"
        .formatted(size, body);
  }

  /**
   * An opaque picture with a few levels in each channel, by Floyd and Steinberg's error diffusion.
   */
  public static BufferedImage dithered(BufferedImage picture, int levels) {
    int width = picture.getWidth();
    int[] pixels = Rasters.pixels(picture);
    int[] result = new int[pixels.length];
    double step = 255.0 / (levels - 1);
    for (int shift = 0; shift < 24; shift += 8) {
      double[] errors = new double[pixels.length + width + 2];
      for (int i = 0; i < pixels.length; i++) {
        double wanted = (pixels[i] >> shift & 255) + errors[i];
        int level = (int) Math.max(0, Math.min(255, Math.rint(wanted / step) * step));
        result[i] |= 0xff000000 | level << shift;
        errors[i + 1] += (wanted - level) * 7 / 16;
        errors[i + width - 1] += (wanted - level) * 3 / 16;
        errors[i + width] += (wanted - level) * 5 / 16;
        errors[i + width + 1] += (wanted - level) / 16;
      }
    }
    return of(width, pixels.length / width, (x, y) -> result[y * width + x]);
  }

  /** A picture with a colour for each column and row. */
  public static BufferedImage of(int width, int height, IntBinaryOperator color) {
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    IntStream.range(0, width * height)
        .forEach(i -> picture.setRGB(i % width, i / width, color.applyAsInt(i % width, i / width)));
    return picture;
  }

  /** A picture as the tracer's stages take it. */
  public static Bitmap bitmap(BufferedImage picture) {
    return new Bitmap(
        picture.getWidth(),
        picture.getHeight(),
        IntStream.of(Rasters.pixels(picture)).map(Argb::premultiplied).toArray());
  }

  /** What is measured of a drawing on white. */
  public static Observation observed(int size, String body) throws IOException {
    return Observation.of(bitmap(Rasters.draw(onWhite(size, body), size)), false);
  }

  /**
   * The pixels where either of two pictures is over 80 levels, in some channel, outside the range
   * that the other has within a pixel.
   */
  public static long unlike(BufferedImage one, BufferedImage other) {
    return IntStream.range(0, one.getWidth() * one.getHeight())
        .filter(i -> Math.max(outside(one, other, i), outside(other, one, i)) > 80)
        .count();
  }

  private static int outside(BufferedImage own, BufferedImage other, int pixel) {
    int x = pixel % own.getWidth();
    int y = pixel / own.getWidth();
    int most = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int low = 255;
      int high = 0;
      for (int k = 0; k < 9; k++) {
        int level =
            other.getRGB(
                        Math.max(0, Math.min(own.getWidth() - 1, x + k % 3 - 1)),
                        Math.max(0, Math.min(own.getHeight() - 1, y + k / 3 - 1)))
                    >> shift
                & 255;
        low = Math.min(low, level);
        high = Math.max(high, level);
      }
      int level = own.getRGB(x, y) >> shift & 255;
      most = Math.max(most, Math.max(low - level, level - high));
    }
    return most;
  }
}
