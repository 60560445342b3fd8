package org.svgrefit.internal.format.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import javax.imageio.IIOException;
import javax.imageio.ImageReader;

/**
 * A PNG. The reader gets only the chunks that hold its pixels, so a fault in another does no harm.
 * It applies none of those that say what the colours mean.
 */
final class PngFile implements PictureFile {
  private static final int SIGNATURE = 8;

  /** Where the header has the bits of a sample and the type of colour; and two of those types. */
  private static final int DEPTH = 8;

  private static final int COLOR_TYPE = 9;
  private static final int GREY = 0;
  private static final int PALETTE = 3;

  /** The bytes of a frame's header up to its offset: its number, width, height, left and top. */
  private static final int FRAME_PLACE = 20;

  /** The unit of gamma and of chromaticities. */
  private static final double UNIT = 100_000;

  /** The most bytes of a profile. */
  private static final int LARGEST_PROFILE = 1 << 22;

  private final byte[] signature;

  /** The first chunk of each kind before the pixels. */
  private final Map<String, byte[]> chunks = new HashMap<>();

  /** The compressed pixels of the first frame. */
  private final ByteArrayOutputStream pixels = new ByteArrayOutputStream();

  /** The kind of chunk that holds them; empty once the next frame has begun. */
  private String frameData = "IDAT";

  PngFile(byte[] file) throws IOException {
    signature = Arrays.copyOf(file, SIGNATURE);
    for (ByteBuffer rest = ByteBuffer.wrap(file).position(SIGNATURE);
        rest.remaining() >= 2 * Integer.BYTES; ) {
      long length = Integer.toUnsignedLong(rest.getInt());
      byte[] tag = new byte[Integer.BYTES];
      byte[] data = new byte[(int) Math.min(length, rest.get(tag).remaining())];
      rest.get(data).position(Math.min(rest.limit(), rest.position() + Integer.BYTES));
      String name = new String(tag, StandardCharsets.ISO_8859_1);
      take(name, data);
    }
    if (chunks.containsKey("CgBI")) {
      throw new IIOException("Apple's variant for iOS is not supported");
    }
    if (chunk("IHDR").length <= COLOR_TYPE) {
      throw new EOFException();
    }
    if (chunk("IHDR")[COLOR_TYPE] == GREY
        && chunk("IHDR")[DEPTH] < Byte.SIZE
        && chunk("tRNS").length == 2) {
      asPalette(1 << chunk("IHDR")[DEPTH]);
    }
  }

  /**
   * An animation may begin after a picture for programs that cannot play it, which browsers never
   * show.
   */
  private void take(String name, byte[] data) {
    boolean first = !chunks.containsKey("fcTL") && chunks.containsKey("acTL");
    if (name.equals("fcTL") && first && pixels.size() > 0) {
      pixels.reset();
      chunks.put(name, data);
      frameData = "fdAT";
    } else if (name.equals("fcTL") && pixels.size() > 0) {
      frameData = "";
    } else if (name.equals(frameData)) {
      // A frame's data begins with its place in the sequence.
      int skipped = name.equals("IDAT") ? 0 : Integer.BYTES;
      pixels.write(data, skipped, data.length - skipped);
    } else if (pixels.size() == 0) {
      chunks.putIfAbsent(name, data);
    }
  }

  private byte[] chunk(String name) {
    return chunks.getOrDefault(name, new byte[0]);
  }

  /**
   * The reader loses the transparent one among a few greys, but not among the colours of a palette.
   */
  private void asPalette(int greys) {
    byte[] colors = new byte[3 * greys];
    byte[] opacities = new byte[greys];
    for (int grey = 0; grey < greys; grey++) {
      Arrays.fill(colors, 3 * grey, 3 * grey + 3, (byte) (grey * 0xff / (greys - 1)));
      opacities[grey] = (byte) (grey == (chunk("tRNS")[1] & (greys - 1)) ? 0 : 0xff);
    }
    chunk("IHDR")[COLOR_TYPE] = PALETTE;
    chunks.putAll(Map.of("PLTE", colors, "tRNS", opacities));
  }

  /** The reader checks no CRC, so each is left zero. */
  @Override
  public byte[] forReader() {
    Map<String, byte[]> kept = new LinkedHashMap<>();
    Stream.of("IHDR", "PLTE", "tRNS")
        .filter(chunks::containsKey)
        .forEach(name -> kept.put(name, chunk(name)));
    if (chunk("IHDR")[COLOR_TYPE] != PALETTE) {
      kept.remove("PLTE");
    }
    if (chunk("fcTL").length >= FRAME_PLACE) {
      kept.put(
          "IHDR",
          ByteBuffer.wrap(chunk("IHDR").clone())
              .put(chunk("fcTL"), Integer.BYTES, 2 * Integer.BYTES)
              .array());
    }
    kept.put("IDAT", pixels.toByteArray());
    kept.put("IEND", new byte[0]);
    ByteBuffer file =
        ByteBuffer.allocate(
            SIGNATURE
                + kept.values().stream().mapToInt(data -> data.length + 3 * Integer.BYTES).sum());
    file.put(signature);
    kept.forEach(
        (name, data) ->
            file.putInt(data.length)
                .put(name.getBytes(StandardCharsets.ISO_8859_1))
                .put(data)
                .putInt(0));
    return file.array();
  }

  @Override
  public FramePlace place(ImageReader reader) {
    ByteBuffer header = ByteBuffer.wrap(chunk("IHDR"));
    ByteBuffer frame = ByteBuffer.wrap(Arrays.copyOf(chunk("fcTL"), FRAME_PLACE));
    return new FramePlace(
        header.getInt(),
        header.getInt(),
        frame.getInt(FRAME_PLACE - 8),
        frame.getInt(FRAME_PLACE - 4));
  }

  /** A profile outranks the chunk that says sRGB, and that outranks gamma and chromaticities. */
  @Override
  public BufferedImage completed(BufferedImage frame) {
    return ColorProfile.applied(frame, profile())
        .orElseGet(
            () ->
                chunks.containsKey("sRGB") || chunk("gAMA").length != Integer.BYTES
                    ? frame
                    : Calibration.applied(frame, numbers("gAMA")[0], numbers("cHRM")));
  }

  private double[] numbers(String name) {
    ByteBuffer data = ByteBuffer.wrap(chunk(name));
    return IntStream.range(0, data.capacity() / Integer.BYTES)
        .mapToDouble(i -> data.getInt(Integer.BYTES * i) / UNIT)
        .toArray();
  }

  /** The profile follows its name, a zero, and its kind of compression. None if it is broken. */
  private byte[] profile() {
    byte[] chunk = chunk("iCCP");
    int start = new String(chunk, StandardCharsets.ISO_8859_1).indexOf(0) + 2;
    try (InputStream profile =
        new InflaterInputStream(
            new ByteArrayInputStream(chunk, start, Math.max(0, chunk.length - start)))) {
      return profile.readNBytes(LARGEST_PROFILE);
    } catch (IOException e) {
      return new byte[0];
    }
  }

  @Override
  public boolean hasMoreFrames(ImageReader reader) {
    return chunks.containsKey("acTL");
  }
}
