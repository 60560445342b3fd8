package org.svgrefit.internal.format.xml;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.svgrefit.report.RefitException;

/**
 * Knows the binary files that are often taken for an input by their first bytes, and what to say
 * about each.
 */
public final class Signatures {
  /** What to do with a compiled font. */
  public static final String COMPILED =
      "; convert it to a UFO first, with FontForge (File > Generate Fonts > Unified Font Object)";

  /** What a file is, by how it begins, with each byte as a character. */
  private static final List<List<String>> SIGNS =
      List.of(
          List.of("%PDF", "a PDF; convert it to SVG first, with Inkscape or pdftocairo -svg"),
          List.of("PK\3\4", "a ZIP archive; unpack it first"),
          List.of("\0\1\0\0", "a TrueType font" + COMPILED),
          List.of("ttcf", "a font collection" + COMPILED),
          List.of("OTTO", "an OpenType font" + COMPILED),
          List.of("wOF", "a WOFF font" + COMPILED));

  private Signatures() {}

  /** Refuses a document, an archive or a font by its first bytes. */
  static void refuseBinary(byte[] bytes, String name) throws RefitException {
    String head = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    for (List<String> sign : SIGNS) {
      if (head.startsWith(sign.get(0))) {
        throw new RefitException(name, 1, "this is not SVG but " + sign.get(1));
      }
    }
  }
}
