package org.svgrefit.internal.format.picture;

import java.awt.image.BufferedImage;
import java.util.Locale;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.report.RefitException;

/**
 * A decoded picture, upright and in sRGB.
 *
 * @param pixelSize the size of its pixels in CSS pixels, by the resolution that it states
 * @param coarseColor whether its colour was stored at half the resolution
 * @param hasMoreFrames whether it is the first of several
 */
public record Picture(Bitmap bitmap, Point pixelSize, boolean coarseColor, boolean hasMoreFrames) {
  /** The most pixels that are traced. */
  public static final long MOST_PIXELS = 150_000_000;

  /** That limit in words. */
  public static final String LIMIT = "the limit of " + MOST_PIXELS / 1_000_000 + " million pixels";

  /** A picture that is in memory already. */
  public static Picture of(BufferedImage image, String name) throws RefitException {
    requireSize(image.getWidth(), image.getHeight(), name);
    return new Picture(Pixmaps.bitmap(image), new Point(1, 1), false, false);
  }

  static void requireSize(long width, long height, String name) throws RefitException {
    if (width * height > MOST_PIXELS) {
      throw new RefitException(
          name,
          0,
          String.format(
              Locale.ROOT,
              "with %,d x %,d pixels it passes %s; scale it down",
              width,
              height,
              LIMIT));
    }
  }

  /** Its pixels as a PNG file. */
  public byte[] png() {
    return Pixmaps.png(bitmap);
  }
}
