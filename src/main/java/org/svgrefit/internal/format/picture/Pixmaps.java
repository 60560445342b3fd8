package org.svgrefit.internal.format.picture;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;

/** Converts between Java's images and bitmaps. */
final class Pixmaps {
  /** Lowest EXIF orientation that exchanges rows and columns. */
  static final int TRANSPOSED = 5;

  private Pixmaps() {}

  /** An image's pixels in sRGB. */
  static Bitmap bitmap(BufferedImage given) {
    BufferedImage image = inSrgb(given);
    int width = image.getWidth();
    int[] pixels = new int[width * image.getHeight()];
    int[] row = new int[width];
    int[] samples = new int[width * image.getRaster().getNumBands()];
    for (int y = 0; y < image.getHeight(); y++) {
      readRow(image, y, samples, row);
      for (int x = 0; x < width; x++) {
        pixels[y * width + x] = Argb.premultiplied(row[x]);
      }
    }
    return new Bitmap(width, image.getHeight(), pixels);
  }

  /**
   * A bitmap turned upright from an EXIF orientation of 1 to 8. {@code AffineTransformOp} fails on
   * a side above 32,767 pixels.
   */
  static Bitmap upright(Bitmap stored, int orientation) {
    if (orientation == 1) {
      return stored;
    }
    int width = stored.width;
    int height = stored.height;
    boolean transposed = orientation >= TRANSPOSED;
    boolean backward = orientation % 4 >= 2 != (orientation == 6 || orientation == 8);
    boolean upward = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    int[] pixels = new int[width * height];
    for (int y = 0; y < height; y++) {
      int down = upward ? height - 1 - y : y;
      for (int x = 0; x < width; x++) {
        int across = backward ? width - 1 - x : x;
        pixels[transposed ? across * height + down : down * width + across] = stored.at(x, y);
      }
    }
    return new Bitmap(transposed ? height : width, transposed ? width : height, pixels);
  }

  private static boolean isGrey(ColorModel model) {
    return model instanceof ComponentColorModel
        && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
  }

  /**
   * Greys with no profile are taken as they are stored, as browsers take them; Java would read them
   * as linear.
   */
  static BufferedImage inSrgb(BufferedImage image) {
    ColorModel model = image.getColorModel();
    ColorSpace space = model.getColorSpace();
    if (space.isCS_sRGB()
        || (isGrey(model) && space.equals(ColorSpace.getInstance(ColorSpace.CS_GRAY)))) {
      return image;
    }
    if (isGrey(model)) {
      return throughGreys(straight(image), space);
    }
    int type = model.hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
    return new ColorConvertOp(null)
        .filter(image, new BufferedImage(image.getWidth(), image.getHeight(), type));
  }

  /** Converts the greys of a {@link #straight} image from a colour space, in place. */
  static BufferedImage throughGreys(BufferedImage plain, ColorSpace greys) {
    byte[] levels = new byte[256];
    for (int level = 0; level < levels.length; level++) {
      levels[level] = (byte) Math.round(255 * greys.toRGB(new float[] {level / 255f})[1]);
    }
    byte[] abgr = samples(plain);
    for (int i = 0; i < abgr.length; i++) {
      abgr[i] = i % 4 == 0 ? abgr[i] : levels[abgr[i] & 0xff];
    }
    return plain;
  }

  /** A copy of an RGB or grey image with its numbers as they are stored, in four bytes a pixel. */
  static BufferedImage straight(BufferedImage image) {
    BufferedImage plain =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_4BYTE_ABGR);
    int[] row = new int[image.getWidth()];
    int[] samples = new int[row.length * image.getRaster().getNumBands()];
    for (int y = 0; y < image.getHeight(); y++) {
      readRow(image, y, samples, row);
      plain.setRGB(0, y, row.length, 1, row, 0, row.length);
    }
    return plain;
  }

  /** The alpha, blue, green and red of each pixel of a {@link #straight} image. */
  static byte[] samples(BufferedImage plain) {
    return ((DataBufferByte) plain.getRaster().getDataBuffer()).getData();
  }

  private static void readRow(BufferedImage image, int y, int[] samples, int[] row) {
    ColorModel model = image.getColorModel();
    if (!(model instanceof ComponentColorModel)) {
      image.getRGB(0, y, row.length, 1, row, 0, row.length);
      return;
    }
    int bands = samples.length / row.length;
    if (model.isAlphaPremultiplied() || model.getTransferType() > DataBuffer.TYPE_USHORT) {
      readNormalised(image, y, samples, bands);
    } else {
      image.getRaster().getPixels(0, y, row.length, 1, samples);
      int most = (1 << model.getComponentSize(0)) - 1;
      for (int k = 0; k < samples.length && most != 0xff; k++) {
        samples[k] = (samples[k] * 0xff + most / 2) / most;
      }
    }
    int step = isGrey(model) ? 0 : 1;
    int alpha = model.hasAlpha() ? model.getNumColorComponents() : -1;
    for (int x = 0, k = 0; x < row.length; x++, k += bands) {
      row[x] =
          ((alpha < 0 ? 0xff : samples[k + alpha]) << 24)
              | (samples[k] << 16)
              | (samples[k + step] << 8)
              | samples[k + 2 * step];
    }
  }

  /**
   * A row's samples from 0 to 255, with no alpha multiplied in, whatever numbers they are stored
   * as.
   */
  private static void readNormalised(BufferedImage image, int y, int[] samples, int bands) {
    float[] shares = new float[bands];
    for (int x = 0; x < image.getWidth(); x++) {
      image
          .getColorModel()
          .getNormalizedComponents(image.getRaster().getDataElements(x, y, null), shares, 0);
      for (int band = 0; band < bands; band++) {
        samples[x * bands + band] = Math.round(0xff * Math.max(0, Math.min(1, shares[band])));
      }
    }
  }

  /** A bitmap as a PNG file. */
  static byte[] png(Bitmap bitmap) {
    BufferedImage image =
        new BufferedImage(bitmap.width, bitmap.height, BufferedImage.TYPE_INT_ARGB);
    int[] row = new int[bitmap.width];
    for (int y = 0; y < bitmap.height; y++) {
      for (int x = 0; x < row.length; x++) {
        row[x] = (Argb.alpha(bitmap.at(x, y)) << 24) | Argb.straight(bitmap.at(x, y));
      }
      image.getRaster().setDataElements(0, y, row.length, 1, row);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriter writer = Codecs.pngWriter();
      writer.setOutput(stream);
      writer.write(image);
      writer.dispose();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
