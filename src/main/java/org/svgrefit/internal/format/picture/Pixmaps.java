package org.svgrefit.internal.format.picture;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;

/** Converts between Java's images and bitmaps. */
final class Pixmaps {
  /** Lowest EXIF orientation that exchanges rows and columns. */
  static final int TRANSPOSED = 5;

  private Pixmaps() {}

  /**
   * An image's pixels in sRGB, turned upright from an EXIF orientation of 1 to 8. {@code
   * AffineTransformOp} would turn them too, but fails on a side above 32,767 pixels.
   */
  static Bitmap bitmap(BufferedImage given, int orientation) {
    BufferedImage image = inSrgb(given);
    int width = image.getWidth();
    int height = image.getHeight();
    boolean transposed = orientation >= TRANSPOSED;
    boolean backward = orientation % 4 >= 2 != (orientation == 6 || orientation == 8);
    boolean upward = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    int[] pixels = new int[width * height];
    int[] row = new int[width];
    int[] samples = new int[width * image.getRaster().getNumBands()];
    for (int y = 0; y < height; y++) {
      readRow(image, y, samples, row);
      int down = upward ? height - 1 - y : y;
      for (int x = 0; x < width; x++) {
        int across = backward ? width - 1 - x : x;
        pixels[transposed ? across * height + down : down * width + across] =
            Argb.premultiplied(row[x]);
      }
    }
    return new Bitmap(transposed ? height : width, transposed ? width : height, pixels);
  }

  /** Greys are taken as they are stored, as browsers take them; Java would read them as linear. */
  private static boolean isGrey(ColorModel model) {
    return model instanceof ComponentColorModel
        && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
  }

  private static BufferedImage inSrgb(BufferedImage image) {
    ColorModel model = image.getColorModel();
    if (model.getColorSpace().isCS_sRGB() || isGrey(model)) {
      return image;
    }
    int type = model.hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
    return new ColorConvertOp(null)
        .filter(image, new BufferedImage(image.getWidth(), image.getHeight(), type));
  }

  private static void readRow(BufferedImage image, int y, int[] samples, int[] row) {
    ColorModel model = image.getColorModel();
    if (!(model instanceof ComponentColorModel)
        || model.isAlphaPremultiplied()
        || model.getTransferType() > DataBuffer.TYPE_USHORT) {
      image.getRGB(0, y, row.length, 1, row, 0, row.length);
      return;
    }
    image.getRaster().getPixels(0, y, row.length, 1, samples);
    int most = (1 << model.getComponentSize(0)) - 1;
    for (int k = 0; k < samples.length && most != 0xff; k++) {
      samples[k] = (samples[k] * 0xff + most / 2) / most;
    }
    int bands = samples.length / row.length;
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

  /** An RGB image whose numbers are those of a colour profile. Any other stays as it is. */
  static BufferedImage withProfile(BufferedImage image, ICC_Profile profile) {
    if (profile.getColorSpaceType() != ColorSpace.TYPE_RGB
        || !image.getColorModel().getColorSpace().isCS_sRGB()) {
      return image;
    }
    BufferedImage plain =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_4BYTE_ABGR);
    int[] row = new int[image.getWidth()];
    int[] samples = new int[row.length * image.getRaster().getNumBands()];
    for (int y = 0; y < image.getHeight(); y++) {
      readRow(image, y, samples, row);
      plain.setRGB(0, y, row.length, 1, row, 0, row.length);
    }
    ColorModel model =
        new ComponentColorModel(
            new ICC_ColorSpace(profile),
            true,
            false,
            Transparency.TRANSLUCENT,
            DataBuffer.TYPE_BYTE);
    return new BufferedImage(model, plain.getRaster(), false, null);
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
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
