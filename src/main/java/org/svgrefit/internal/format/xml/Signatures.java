package org.svgrefit.internal.format.xml;

import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.svgrefit.report.RefitException;

/**
 * Knows the binary files that are often taken for an input by their first bytes, and what to say
 * about each.
 */
public final class Signatures {
  /** What to do with a compiled font. */
  public static final String COMPILED =
      "; convert it to a UFO first, with FontForge (File > Generate Fonts > Unified Font Object)";

  /** Fonts, which {@link FileTypeDetector} does not know, by their first four bytes. */
  private static final Map<String, String> FONTS =
      Map.of(
          "\0\1\0\0",
          "a TrueType font",
          "ttcf",
          "a font collection",
          "OTTO",
          "an OpenType font",
          "wOFF",
          "a WOFF font",
          "wOF2",
          "a WOFF font");

  private Signatures() {}

  /** The type of the file that begins with these bytes. */
  public static FileType typeOf(byte[] bytes) {
    try {
      return FileTypeDetector.detectFileType(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      return FileType.Unknown;
    }
  }

  /** Refuses a document, an archive or a font by its first bytes. */
  static void refuseBinary(byte[] bytes, String name) throws RefitException {
    FileType type = typeOf(bytes);
    String font =
        FONTS.get(new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1));
    if (type == FileType.Pdf) {
      throw notSvg(name, "a PDF; convert it to SVG first, with Inkscape or pdftocairo -svg");
    } else if (type == FileType.Zip) {
      throw notSvg(name, "a ZIP archive; unpack it first");
    } else if (font != null) {
      throw notSvg(name, font + COMPILED);
    }
  }

  private static RefitException notSvg(String name, String what) {
    return new RefitException(name, 1, "this is not SVG but " + what);
  }
}
