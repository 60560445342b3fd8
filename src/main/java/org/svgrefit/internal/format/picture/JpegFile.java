package org.svgrefit.internal.format.picture;

import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.imageio.ImageReader;

/** A JPEG, without the faults that browsers pass over and the reader does not. */
final class JpegFile implements PictureFile {
  private static final int END_OF_IMAGE = 0xFFD9;
  private static final int START_OF_SCAN = 0xFFDA;
  private static final int PROFILE = 0xFFE2;
  private static final int COMMENT = 0xFFFE;
  private static final int PROGRESSIVE_FRAME = 0xFFC2;

  /** Where a frame's header has the number of components, and the coefficients of a block. */
  private static final int COMPONENTS = 9;

  private static final int COEFFICIENTS = 64;

  /** The bytes in the header of a scan of one component. */
  private static final int SHORTEST_SCAN = 10;

  /** The length of a profile's segment that holds only its name and its number. */
  private static final int EMPTY_PROFILE = 16;

  private final byte[] mended;

  /** Turns an empty profile into a comment, and adds the end mark if nothing else is missing. */
  JpegFile(byte[] file) {
    ByteBuffer bytes = ByteBuffer.wrap(Arrays.copyOf(file, file.length + 2));
    int components = 0;
    int at = 2;
    for (;
        at + 4 <= file.length && file[at] == -1 && bytes.getChar(at) != START_OF_SCAN;
        at += 2 + bytes.getChar(at + 2)) {
      if (bytes.getChar(at) == PROFILE && bytes.getChar(at + 2) <= EMPTY_PROFILE) {
        bytes.putChar(at, (char) COMMENT);
      }
      components = bytes.getChar(at) == PROGRESSIVE_FRAME ? bytes.get(at + COMPONENTS) : components;
    }
    boolean whole = components == 0 || finishedCoefficients(bytes, at) >= components * COEFFICIENTS;
    mended = new byte[whole ? file.length + 2 : file.length];
    bytes.putChar(file.length, (char) END_OF_IMAGE).get(0, mended);
  }

  /**
   * The number of coefficients, over all components, whose last bit is in one of a progressive
   * picture's scans.
   */
  private static int finishedCoefficients(ByteBuffer bytes, int firstScan) {
    int finished = 0;
    for (int at = firstScan;
        at + SHORTEST_SCAN < bytes.limit() && bytes.getChar(at) != END_OF_IMAGE;
        at++) {
      int count = bytes.getChar(at) == START_OF_SCAN ? bytes.get(at + 4) & 7 : 0;
      int band = at + 5 + 2 * count;
      finished +=
          count > 0 && (bytes.get(band + 2) & 0xf) == 0
              ? count * (bytes.get(band + 1) - bytes.get(band) + 1)
              : 0;
    }
    return finished;
  }

  @Override
  public byte[] forReader() {
    return mended;
  }

  /** A further picture in the file is a gain map, a depth map or a preview. */
  @Override
  public boolean hasMoreFrames(ImageReader reader) {
    return false;
  }
}
