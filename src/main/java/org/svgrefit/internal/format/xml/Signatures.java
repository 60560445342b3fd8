package org.svgrefit.internal.format.xml;

import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.svgrefit.report.RefitException;

/**
 * Knows the binary files that are often taken for an input by their first bytes, and what to say
 * about each.
 */
public final class Signatures {
  private Signatures() {}

  /** The type of the file that begins with these bytes. */
  public static FileType typeOf(byte[] bytes) {
    try {
      return FileTypeDetector.detectFileType(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      return FileType.Unknown;
    }
  }

  /** Refuses a document or an archive by its first bytes. */
  static void refuseBinary(byte[] bytes, String name) throws RefitException {
    FileType type = typeOf(bytes);
    if (type == FileType.Pdf) {
      throw notSvg(name, "a PDF; convert it to SVG first, with Inkscape or pdftocairo -svg");
    } else if (type == FileType.Zip) {
      throw notSvg(name, "a ZIP archive; unpack it first");
    }
  }

  private static RefitException notSvg(String name, String what) {
    return new RefitException(name, 1, "this is not SVG but " + what);
  }
}
