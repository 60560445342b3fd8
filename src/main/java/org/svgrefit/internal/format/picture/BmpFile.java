package org.svgrefit.internal.format.picture;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** ImageIO leaves the colour profile of a BMP unapplied. */
final class BmpFile implements PictureFile {
  /** Where the second header begins, and the length of its fifth version. */
  private static final int INFO = 14;

  private static final int VERSION_5 = 124;

  /** Within that header: the kind of colour space, and the profile's offset and length. */
  private static final int SPACE = 56;

  private static final int PROFILE = 112;

  /** The kind whose profile is in the file. */
  private static final int EMBEDDED = 0x4D424544;

  /** The kind that is sRGB. */
  private static final int STANDARD = 0x73524742;

  private final byte[] bytes;
  private byte[] profile = {};

  /** The reader refuses a file that has a profile, or names one, so it is told of none. */
  BmpFile(byte[] file) {
    bytes = file.clone();
    ByteBuffer info = ByteBuffer.wrap(bytes).position(INFO).slice().order(ByteOrder.LITTLE_ENDIAN);
    if (info.getInt(0) == VERSION_5) {
      long start = INFO + Integer.toUnsignedLong(info.getInt(PROFILE));
      long end = start + Integer.toUnsignedLong(info.getInt(PROFILE + 4));
      if (info.getInt(SPACE) == EMBEDDED && end <= bytes.length) {
        profile = Arrays.copyOfRange(bytes, (int) start, (int) end);
      }
      info.putInt(SPACE, STANDARD);
    }
  }

  @Override
  public byte[] forReader() {
    return bytes;
  }

  @Override
  public BufferedImage completed(BufferedImage frame) {
    return ColorProfile.applied(frame, profile).orElse(frame);
  }
}
