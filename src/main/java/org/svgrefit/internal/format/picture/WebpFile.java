package org.svgrefit.internal.format.picture;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageReader;

/**
 * The reader of WebP leaves out an animation's canvas and alpha that is not compressed, and fails
 * on a broken profile.
 */
final class WebpFile implements PictureFile {
  /** The length of the file's header, of a chunk's, and of a frame's. */
  private static final int HEADER = 12;

  private static final int CHUNK_HEADER = 8;
  private static final int FRAME_HEADER = 16;

  /** The flags of the extended header that announce a profile and alpha. */
  private static final int HAS_PROFILE = 0x20;

  private static final int HAS_ALPHA = 0x10;

  private final byte[] bytes;

  /** The first chunk of each kind, with those of the first frame. */
  private final Map<String, ByteBuffer> chunks = new HashMap<>();

  WebpFile(byte[] file) throws IOException {
    bytes = file.clone();
    ByteBuffer all = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    // The reader would pad a file that is shorter than it says. The last byte may be padding
    // itself.
    long length = Integer.toUnsignedLong(all.getInt(4)) + CHUNK_HEADER;
    if (length > bytes.length + 1L) {
      throw new EOFException();
    }
    read(all.limit((int) Math.min(length, bytes.length)).position(HEADER));
    chunk("ANMF").ifPresent(frame -> read(frame.position(FRAME_HEADER)));
    chunk("VP8X")
        .ifPresent(
            header ->
                header.put(
                    0,
                    (byte)
                        ((header.get(0) & ~HAS_PROFILE)
                            | (chunks.containsKey("ALPH") ? HAS_ALPHA : 0))));
  }

  private void read(ByteBuffer rest) {
    while (rest.remaining() >= CHUNK_HEADER) {
      byte[] tag = new byte[4];
      int length = (int) Math.min(Integer.toUnsignedLong(rest.get(tag).getInt()), rest.remaining());
      chunks.putIfAbsent(
          new String(tag, StandardCharsets.ISO_8859_1),
          rest.slice(rest.position(), length).order(ByteOrder.LITTLE_ENDIAN));
      rest.position(Math.min(rest.limit(), rest.position() + length + length % 2));
    }
  }

  private Optional<ByteBuffer> chunk(String tag) {
    return Optional.ofNullable(chunks.get(tag));
  }

  @Override
  public byte[] forReader() {
    return bytes;
  }

  @Override
  public FramePlace place(ImageReader reader) throws IOException {
    ByteBuffer header = chunks.get("VP8X");
    ByteBuffer frame = chunks.get("ANMF");
    return header == null || frame == null
        ? PictureFile.super.place(reader)
        : new FramePlace(
            threeBytes(header, 4) + 1,
            threeBytes(header, 7) + 1,
            2 * threeBytes(frame, 0),
            2 * threeBytes(frame, 3));
  }

  private static int threeBytes(ByteBuffer chunk, int at) {
    return chunk.getChar(at) | (chunk.get(at + 2) & 0xff) << Short.SIZE;
  }

  @Override
  public BufferedImage completed(BufferedImage frame) {
    // The lowest two bits of the chunk's first byte give its compression, and the next two its
    // filter.
    chunk("ALPH")
        .filter(alpha -> (alpha.get(0) & 3) == 0)
        .ifPresent(alpha -> unfilter(alpha, alpha.get(0) >> 2 & 3, frame.getAlphaRaster()));
    byte[] profile = new byte[chunk("ICCP").map(ByteBuffer::capacity).orElse(0)];
    chunk("ICCP").ifPresent(chunk -> chunk.get(0, profile));
    return ColorProfile.applied(frame, profile).orElse(frame);
  }

  private static void unfilter(ByteBuffer stored, int filter, WritableRaster alpha) {
    for (int y = 0; y < alpha.getHeight(); y++) {
      for (int x = 0; x < alpha.getWidth(); x++) {
        int predicted = filter == 0 || x + y == 0 ? 0 : predicted(filter, alpha, x, y);
        alpha.setSample(x, y, 0, (stored.get(1 + y * alpha.getWidth() + x) + predicted) & 0xff);
      }
    }
  }

  /**
   * From the left for filter 1, from above for 2, and from their gradient for 3; at an edge, from
   * the neighbour that there is.
   */
  private static int predicted(int filter, WritableRaster alpha, int x, int y) {
    if (y == 0 || (filter == 1 && x > 0)) {
      return alpha.getSample(x - 1, y, 0);
    }
    int above = alpha.getSample(x, y - 1, 0);
    return x == 0 || filter == 2
        ? above
        : Math.max(
            0,
            Math.min(
                0xff, above + alpha.getSample(x - 1, y, 0) - alpha.getSample(x - 1, y - 1, 0)));
  }

  @Override
  public boolean hasCoarseColor() {
    return chunks.containsKey("VP8 ");
  }
}
