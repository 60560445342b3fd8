package org.svgrefit.internal.format.picture;

import java.awt.Transparency;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.util.Optional;
import java.util.stream.IntStream;

/** Converts an image to sRGB from the ICC profile that its file holds. */
final class ColorProfile {
  private ColorProfile() {}

  /**
   * The converted image; empty if the profile is missing, broken or for other channels, since
   * browsers then ignore it.
   */
  static Optional<BufferedImage> applied(BufferedImage image, byte[] stored) {
    if (stored.length == 0) {
      return Optional.empty();
    }
    try {
      ColorSpace space = new ICC_ColorSpace(ICC_Profile.getInstance(stored));
      BufferedImage plain = Pixmaps.straight(image);
      if (space.getType() == ColorSpace.TYPE_GRAY && isGrey(plain)) {
        return Optional.of(Pixmaps.throughGreys(plain, space));
      }
      ColorModel model =
          new ComponentColorModel(
              space, true, false, Transparency.TRANSLUCENT, DataBuffer.TYPE_BYTE);
      return space.getType() == ColorSpace.TYPE_RGB
          ? Optional.of(Pixmaps.inSrgb(new BufferedImage(model, plain.getRaster(), false, null)))
          : Optional.empty();
    } catch (IllegalArgumentException | CMMException | ProfileDataException e) {
      return Optional.empty();
    }
  }

  private static boolean isGrey(BufferedImage plain) {
    byte[] abgr = Pixmaps.samples(plain);
    return IntStream.range(0, abgr.length / 4)
        .allMatch(i -> abgr[4 * i + 1] == abgr[4 * i + 2] && abgr[4 * i + 2] == abgr[4 * i + 3]);
  }
}
