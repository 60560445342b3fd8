package org.svgrefit.internal.format.xml;

import java.nio.file.Path;
import org.svgrefit.report.RefitException;

/** A file's text, and how to turn text back into such a file. It keeps no second copy as bytes. */
public final class SourceText {
  private final String name;
  private final Decoded decoded;
  private final int size;

  /** The file itself if it is gzip, which would not come out the same again; otherwise empty. */
  private final byte[] zipped;

  /** Unzips and decodes a file, or says what else it is. */
  public SourceText(byte[] bytes, String name) throws RefitException {
    byte[] plain = Gzip.unzip(bytes, name);
    Signatures.refuseBinary(plain, name);
    this.name = name;
    decoded = Decoded.of(plain, name);
    size = bytes.length;
    zipped = Gzip.isZipped(bytes) ? bytes : new byte[0];
  }

  /** Reads a file. */
  public static SourceText of(Path path) throws RefitException {
    return new SourceText(Gzip.read(path, path.toString()), path.toString());
  }

  /** What messages call the file. */
  public String name() {
    return name;
  }

  /** Its text. */
  public String text() {
    return decoded.text();
  }

  /** Its size in bytes. */
  public int size() {
    return size;
  }

  /** A text in the file's encoding and packing. Its own text gives its very bytes. */
  public byte[] bytesOf(String text) {
    if (zipped.length == 0) {
      return text.getBytes(decoded.charset());
    }
    return text.equals(text()) ? zipped : Gzip.zip(text.getBytes(decoded.charset()));
  }
}
