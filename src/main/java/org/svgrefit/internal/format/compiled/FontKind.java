package org.svgrefit.internal.format.compiled;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.svgrefit.report.RefitException;

/**
 * The kinds of compiled font, by their first bytes and their tables, and why some cannot be
 * refitted.
 */
public final class FontKind {
  private static final String UNPACK =
      "; unpack it with `fonttools ttLib.woff2 decompress`, refit that, and pack the result";

  /** By their first four bytes. */
  private static final Map<String, String> WRAPPED =
      Map.of(
          "ttcf",
              "this is a collection of fonts; take one out with `fonttools ttLib -y 0 -o One.ttf`, and refit that",
          "wOFF", "this is a WOFF font" + UNPACK,
          "wOF2", "this is a WOFF2 font" + UNPACK);

  private static final Set<String> TRUE_TYPE = Set.of("\0\1\0\0", "true");

  private FontKind() {}

  private static String signature(byte[] head) {
    return new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
  }

  /** Whether a file that begins with these bytes is a compiled font of any kind. */
  public static boolean isFont(byte[] head) {
    return isTrueType(head)
        || signature(head).equals("OTTO")
        || WRAPPED.containsKey(signature(head));
  }

  /** Whether it says that it has TrueType outlines. */
  public static boolean isTrueType(byte[] head) {
    return TRUE_TYPE.contains(signature(head));
  }

  /** The tables of a font that can be refitted. */
  static Sfnt open(byte[] bytes, String file) throws IOException {
    String wrapped = WRAPPED.get(signature(bytes));
    if (wrapped != null) {
      throw new RefitException(file, 0, wrapped);
    }
    Sfnt font = Sfnt.of(bytes);
    if (Stream.of("fvar", "gvar", "CFF2", "VARC").anyMatch(font::has)) {
      throw new RefitException(
          file,
          0,
          "this is a variable font, whose variations would no longer fit; refit its designspace or Glyphs source, or an instance from `fonttools varLib.instancer`");
    }
    if (Stream.of("COLR", "SVG ", "sbix", "CBDT").anyMatch(font::has)) {
      throw new RefitException(
          file,
          0,
          "this is a colour font, whose layers or pictures would no longer fit; refit its source, or the drawings that it was made from");
    }
    if (font.has("glyf") == font.has("CFF ")) {
      throw new RefitException(
          file,
          0,
          font.has("glyf")
              ? "it has outlines of two kinds; generate it anew in a font editor"
              : "it has no outlines, so it is a bitmap font or is damaged");
    }
    return font;
  }
}
