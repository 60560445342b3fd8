package org.svgrefit.internal.format.compiled;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.svgrefit.internal.format.font.Metrics;
import org.svgrefit.internal.format.xml.Limits;
import org.svgrefit.report.RefitException;

/**
 * A TTF or OTF, read in full, so that any damage shows before a glyph is fitted.
 *
 * @param file what messages call it
 * @param tables its tables as they are stored
 * @param outlines the table or tables that its glyphs come from
 * @param glyphs in its order
 */
record CompiledFont(
    String file, Sfnt tables, FontOutlines outlines, List<CompiledGlyph> glyphs, Metrics metrics) {
  /**
   * The tables that FontBox is given. It parses all that it knows, and the others are only copied.
   */
  private static final Set<String> PARSED =
      Set.of(
          "head", "hhea", "maxp", "hmtx", "OS/2", "post", "name", "cmap", "glyf", "loca", "CFF ");

  /** The least and the most units in an em. */
  private static final int LEAST_EM = 16;

  private static final int MOST_EM = 16_384;

  static CompiledFont read(byte[] bytes, String file) throws RefitException {
    String part = "one of its tables";
    try {
      Sfnt tables = FontKind.open(bytes, file);
      OpenTypeFont font =
          new OTFParser(true)
              .parse(new RandomAccessReadBuffer(tables.keeping(PARSED::contains).toBytes()));
      if (font.getUnitsPerEm() < LEAST_EM
          || font.getUnitsPerEm() > MOST_EM
          || font.getNumberOfGlyphs() == 0) {
        throw new IOException("it has no glyph, or an em that no font may have");
      }
      Budget points = new Budget(file, Limits.FONT_POINTS, "points, with those of components");
      FontOutlines outlines =
          tables.has("glyf")
              ? new TrueTypeOutlines(font, GlyphNames.of(font), points)
              : new CffOutlines(font, tables.table("CFF "), file);
      List<CompiledGlyph> glyphs = new ArrayList<>();
      for (String name : outlines.names()) {
        part = "the glyph " + name;
        CompiledGlyph glyph = outlines.read(glyphs.size());
        points.spend(tables.has("glyf") ? 0 : glyph.points());
        glyphs.add(glyph);
      }
      part = "one of its glyphs";
      new Composites(glyphs).check(outlines.names(), points);
      return new CompiledFont(file, tables, outlines, glyphs, metrics(font, outlines));
    } catch (IOException | RuntimeException e) {
      throw damage(file, part, e);
    }
  }

  /**
   * The error for a part of a font that could not be read. A parser that runs off the end of a
   * table throws what it happens to.
   */
  static RefitException damage(String file, String part, Exception cause) {
    if (cause instanceof RefitException known) {
      return known;
    }
    RefitException failure =
        new RefitException(
            file,
            0,
            "it is damaged or cut off, since "
                + part
                + " cannot be read"
                + (cause instanceof IOException && cause.getMessage() != null
                    ? " (" + cause.getMessage() + ")"
                    : ""));
    failure.initCause(cause);
    return failure;
  }

  private static Metrics metrics(OpenTypeFont font, FontOutlines outlines) throws IOException {
    OS2WindowsMetricsTable os2 = font.getOS2Windows();
    Metrics lines =
        os2 == null
            ? Metrics.of(
                font.getUnitsPerEm(),
                0,
                0,
                font.getHorizontalHeader().getAscender(),
                font.getHorizontalHeader().getDescender())
            : Metrics.of(
                font.getUnitsPerEm(),
                os2.getHeight(),
                os2.getCapHeight(),
                os2.getTypoAscender(),
                os2.getTypoDescender());
    return lines.with(
        outlines.zones(),
        font.getPostScript() == null ? 0 : -font.getPostScript().getItalicAngle());
  }

  boolean isTrueType() {
    return outlines instanceof TrueTypeOutlines;
  }
}
