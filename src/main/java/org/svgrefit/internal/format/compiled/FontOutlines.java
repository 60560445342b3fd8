package org.svgrefit.internal.format.compiled;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.svgrefit.geometry.Outline;

/**
 * The outlines of a compiled font in one of the two formats, and how a {@code CFF } table comes of
 * them.
 */
sealed interface FontOutlines permits CffOutlines, TrueTypeOutlines {
  /** Each glyph's name, in the font's order. */
  List<String> names();

  /** Reads one glyph. */
  CompiledGlyph read(int glyph) throws IOException;

  /** The edges of the alignment zones. */
  List<Double> zones();

  /** The table for the font's glyphs as they are now, of which some have {@code changed}. */
  CffTable table(List<CompiledGlyph> glyphs, BitSet changed) throws IOException;

  /** The charstring for contours, or the refusal of a glyph that the format cannot hold. */
  default byte[] charstring(int glyph, List<Outline> contours, OptionalDouble width)
      throws IOException {
    return CharstringWriter.of(contours, width)
        .orElseThrow(
            () ->
                new IOException(
                    "the glyph "
                        + names().get(glyph)
                        + " is too large, or has too many points, for an OTF"));
  }
}
