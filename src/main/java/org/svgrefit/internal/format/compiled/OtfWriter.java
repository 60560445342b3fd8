package org.svgrefit.internal.format.compiled;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Outline;
import org.svgrefit.report.RefitException;

/**
 * Makes an OTF of a font and its new outlines. Every table that is not about outlines is copied.
 */
final class OtfWriter {
  /** TrueType's hinting, and what was worked out from it. */
  private static final Set<String> HINTING =
      Set.of("fpgm", "prep", "cvt ", "gasp", "hdmx", "LTSH", "VDMX");

  /** The old outlines, and the signature over them. */
  private static final Set<String> REPLACED = Set.of("glyf", "loca", "DSIG");

  /** The length of a {@code DSIG} table with no signature, which some programs want to see. */
  private static final int UNSIGNED = 8;

  /**
   * In {@code head}: the flags, those that speak of instructions, and the formats of {@code loca}
   * and {@code glyf}.
   */
  private static final int FLAGS = 16;

  private static final int INSTRUCTION_FLAGS = 0x14;
  private static final int GLYPH_FORMATS = 50;

  /** The versions and lengths of {@code maxp} and {@code post} beside CFF outlines. */
  private static final int MAXP_VERSION = 0x5000;

  private static final int MAXP_BYTES = 6;
  private static final int POST_VERSION = 0x30000;
  private static final int POST_BYTES = 32;

  private final CompiledFont font;
  private final List<String> losses = new ArrayList<>();
  private final byte[] bytes;

  /** Writes a font whose {@code glyphs} are these now, of which some have {@code changed}. */
  OtfWriter(CompiledFont font, List<CompiledGlyph> glyphs, BitSet changed) throws RefitException {
    this.font = font;
    CffTable cff;
    try {
      cff = font.outlines().table(glyphs, changed);
    } catch (IOException e) {
      throw RefitException.of(font.file(), "written as an OTF", e);
    }
    try {
      noteLosses(changed);
      Sfnt tables =
          withoutPointNumbers(font.isTrueType() ? asPostScript(font.tables()) : font.tables());
      bytes =
          withOutlines(tables, cff, new Composites(glyphs))
              .keeping(tag -> !HINTING.contains(tag) && !REPLACED.contains(tag))
              .toBytes();
    } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw CompiledFont.damage(font.file(), "its metrics or its layout tables", e);
    }
  }

  byte[] bytes() {
    return bytes;
  }

  /** What was dropped, in words. */
  List<String> losses() {
    return losses;
  }

  private void noteLosses(BitSet changed) throws IOException {
    long hinted =
        IntStream.range(0, font.glyphs().size())
            .filter(
                glyph ->
                    font.glyphs().get(glyph).hinted() && (font.isTrueType() || changed.get(glyph)))
            .count();
    List<String> tables =
        HINTING.stream().filter(font.tables()::has).map(String::strip).sorted().toList();
    List<String> parts = new ArrayList<>();
    if (hinted > 0) {
      parts.add(
          String.format(Locale.ROOT, "that of %,d %s", hinted, hinted == 1 ? "glyph" : "glyphs"));
    }
    if (!tables.isEmpty()) {
      parts.add((tables.size() == 1 ? "the table " : "the tables ") + String.join(", ", tables));
    }
    if (!parts.isEmpty()) {
      losses.add(
          "hinting that no longer fits is dropped: "
              + String.join(", and ", parts)
              + "; otfautohint can hint the result");
    }
    if (font.tables().has("DSIG") && font.tables().table("DSIG").capacity() > UNSIGNED) {
      losses.add("its digital signature is dropped, since it was for the old outlines");
    }
  }

  private static Sfnt asPostScript(Sfnt tables) throws IOException {
    ByteBuffer head = tables.table("head");
    head.putShort(FLAGS, (short) (head.getShort(FLAGS) & ~INSTRUCTION_FLAGS))
        .putInt(GLYPH_FORMATS, 0);
    Sfnt plain = shortened(tables.with("head", head), "maxp", MAXP_VERSION, MAXP_BYTES);
    return tables.has("post") ? shortened(plain, "post", POST_VERSION, POST_BYTES) : plain;
  }

  private static Sfnt shortened(Sfnt tables, String tag, int version, int length)
      throws IOException {
    return tables.with(
        tag, ByteBuffer.wrap(Arrays.copyOf(tables.table(tag).array(), length)).putInt(0, version));
  }

  private Sfnt withoutPointNumbers(Sfnt tables) throws IOException {
    if (tables.has("GDEF") && ContourPoints.areIn(tables.table("GDEF"), font.file())) {
      throw new RefitException(
          font.file(),
          0,
          "its GDEF table names points of its outlines by number, which would be wrong afterwards; refit its source, or give its carets by position and leave out its attachment points");
    }
    if (!tables.has("GPOS")) {
      return tables;
    }
    ByteBuffer gpos = tables.table("GPOS");
    int anchors = ContourPoints.detachAnchors(gpos, font.file());
    if (anchors > 0) {
      losses.add(
          String.format(
              Locale.ROOT,
              "anchors in GPOS that followed a hinted point keep their coordinates, and no longer name it (%,d of them)",
              anchors));
    }
    return tables.with("GPOS", gpos);
  }

  private Sfnt withOutlines(Sfnt tables, CffTable cff, Composites glyphs) throws IOException {
    BoundsTables bounds =
        new BoundsTables(
            IntStream.range(0, font.glyphs().size())
                .mapToObj(glyph -> BoundsTables.around(glyphs.decomposed(glyph)))
                .toList());
    Composites old = new Composites(font.glyphs());
    // TrueType's bounds take in the points off the curve.
    IntToDoubleFunction oldTop =
        glyph ->
            font.isTrueType()
                ? Math.rint(
                    old.decomposed(glyph).stream()
                        .map(Outline::controlBox)
                        .reduce(Box.EMPTY, Box::union)
                        .maxY())
                : BoundsTables.around(old.decomposed(glyph)).maxY();
    return bounds
        .applied(tables, oldTop)
        .with("CFF ", ByteBuffer.wrap(cff.toBytes(bounds.fontBox())));
  }
}
