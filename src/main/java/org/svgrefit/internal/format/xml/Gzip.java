package org.svgrefit.internal.format.xml;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.svgrefit.report.RefitException;

/** Reads bytes within the size limit, and undoes or redoes gzip. */
public final class Gzip {
  private static final int BLOCK = 1 << 16;

  private Gzip() {}

  /** All of a file. */
  public static byte[] read(Path file, String name) throws RefitException {
    try {
      if (!Files.isRegularFile(file)) {
        try (InputStream stream = Files.newInputStream(file)) {
          return read(stream, name);
        }
      }
      if (Files.size(file) > Limits.BYTES) {
        throw tooLarge(name, "");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw RefitException.of(name, "read", e);
    }
  }

  /** All of a stream, which is left open. */
  public static byte[] read(InputStream stream, String name) throws RefitException {
    List<byte[]> blocks = new ArrayList<>();
    int size = 0;
    try {
      for (byte[] block = stream.readNBytes(BLOCK);
          block.length > 0;
          block = stream.readNBytes(BLOCK)) {
        blocks.add(block);
        size += block.length;
        if (size > Limits.BYTES) {
          throw tooLarge(name, "");
        }
      }
    } catch (IOException e) {
      throw RefitException.of(name, "read", e);
    }
    ByteBuffer all = ByteBuffer.allocate(size);
    blocks.forEach(all::put);
    return all.array();
  }

  private static RefitException tooLarge(String name, String when) {
    return new RefitException(
        name, 0, when + "it passes the size limit of " + (Limits.BYTES >> 20) + " MiB");
  }

  /** Whether these bytes are gzip. */
  public static boolean isZipped(byte[] bytes) {
    return bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  /**
   * The bytes unzipped, or as they are if they are not gzip. They are counted before any are kept.
   */
  public static byte[] unzip(byte[] bytes, String name) throws RefitException {
    if (!isZipped(bytes)) {
      return bytes;
    }
    int size = 0;
    try (InputStream counted = new GZIPInputStream(new ByteArrayInputStream(bytes), BLOCK);
        InputStream kept = new GZIPInputStream(new ByteArrayInputStream(bytes), BLOCK)) {
      byte[] block = new byte[BLOCK];
      for (int read = 0; read >= 0 && size <= Limits.BYTES; read = counted.read(block)) {
        size += read;
      }
      if (size > Limits.BYTES) {
        throw tooLarge(name, "unzipped, ");
      }
      byte[] plain = new byte[size];
      kept.readNBytes(plain, 0, size);
      return plain;
    } catch (IOException e) {
      throw RefitException.of(name, "unzipped, so it is damaged or cut off", e);
    }
  }

  /** The bytes as gzip, at the best compression and with no time stamp. */
  public static byte[] zip(byte[] bytes) {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream stream = new Tightest(zipped)) {
      stream.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return zipped.toByteArray();
  }

  private static final class Tightest extends GZIPOutputStream {
    Tightest(OutputStream out) throws IOException {
      super(out, BLOCK);
      def.setLevel(Deflater.BEST_COMPRESSION);
    }
  }
}
