package org.svgrefit.internal.format.xml;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    try {
      return withinLimit(stream, name, "");
    } catch (IOException e) {
      throw RefitException.of(name, "read", e);
    }
  }

  private static byte[] withinLimit(InputStream stream, String name, String when)
      throws IOException {
    byte[] bytes = stream.readNBytes(Limits.BYTES + 1);
    if (bytes.length > Limits.BYTES) {
      throw tooLarge(name, when);
    }
    return bytes;
  }

  private static RefitException tooLarge(String name, String when) {
    return new RefitException(
        name, 0, when + "it passes the size limit of " + (Limits.BYTES >> 20) + " MiB");
  }

  /** Whether these bytes are gzip. */
  public static boolean isZipped(byte[] bytes) {
    return bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  /** The bytes unzipped, or as they are if they are not gzip. */
  public static byte[] unzip(byte[] bytes, String name) throws RefitException {
    if (!isZipped(bytes)) {
      return bytes;
    }
    try (InputStream plain = new GZIPInputStream(new ByteArrayInputStream(bytes), BLOCK)) {
      return withinLimit(plain, name, "unzipped, ");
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
