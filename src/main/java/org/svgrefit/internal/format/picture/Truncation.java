package org.svgrefit.internal.format.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Knows the cut-off files that a decoder would pad in silence. */
final class Truncation {
  private Truncation() {}

  static boolean shows(byte[] bytes, PictureType type) {
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return switch (type) {
      // The header states the length of what follows it.
      case WEBP -> Integer.toUnsignedLong(file.getInt(4)) + 8 > bytes.length + 1L;
      case PNG, JPEG, GIF, BMP, TIFF -> false;
    };
  }
}
