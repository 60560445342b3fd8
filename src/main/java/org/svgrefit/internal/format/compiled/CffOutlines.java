package org.svgrefit.internal.format.compiled;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fontbox.cff.CFFCIDFont;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.cff.CFFStandardEncoding;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.svgrefit.geometry.Affine;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.format.xml.Limits;
import org.svgrefit.report.RefitException;

/** The outlines of an OTF. A glyph that does not change keeps its charstring, and so its hints. */
final class CffOutlines implements FontOutlines {
  /** Largest relative difference of the font matrix from one unit of the em. */
  private static final double ROUNDED_MATRIX = 1e-3;

  private final String file;
  private final OpenTypeFont font;
  private final CffTable stored;
  private final List<String> names;
  private final Interpreter reader;

  /** The subroutines for some runs of charstrings, and what those may cost. */
  private final class Interpreter {
    final Budget steps =
        new Budget(
            file,
            Limits.CHARSTRING_BYTES,
            "bytes of charstrings and the subroutines that they call");
    final Subroutines global = new Subroutines(stored.subroutines());
    final List<Subroutines> local =
        stored.subfonts().stream().map(subfont -> new Subroutines(subfont.subroutines())).toList();

    CompiledGlyph read(int glyph) throws IOException {
      return new CharstringReader(global, local.get(stored.subfontOfGlyph().get(glyph)), steps)
          .read(
              stored.charstrings().get(glyph),
              code ->
                  Objects.checkIndex(
                      names.indexOf(CFFStandardEncoding.getInstance().getName(code)),
                      names.size()));
    }
  }

  CffOutlines(OpenTypeFont font, ByteBuffer table, String file) throws IOException {
    this.file = file;
    this.font = font;
    CFFFont cff = font.getCFF().getFont();
    if (cff.getNumCharStrings() != font.getNumberOfGlyphs()) {
      throw new IOException("its tables disagree on the number of glyphs");
    }
    stored = parse(cff, table);
    if (stored.top().number(CffDict.CHARSTRING_TYPE, 2) != 2 || !isInFontUnits()) {
      throw new RefitException(
          file,
          0,
          "its outlines are Type 1 charstrings, or are scaled or slanted by a font matrix; generate it anew in a font editor");
    }
    names =
        IntStream.range(0, cff.getNumCharStrings())
            .mapToObj(
                glyph ->
                    stored.isCidKeyed()
                        ? String.format(Locale.ROOT, "cid%05d", stored.charset().get(glyph))
                        : Objects.requireNonNull(cff.getCharset().getNameForGID(glyph)))
            .toList();
    reader = new Interpreter();
  }

  private static CffTable parse(CFFFont cff, ByteBuffer table) {
    CffIndex.read(table.position(table.get(2)));
    CffDict top = CffDict.read(ByteBuffer.wrap(CffIndex.read(table).get(0)));
    List<byte[]> strings = CffIndex.read(table);
    List<Integer> glyphs = IntStream.range(0, cff.getNumCharStrings()).boxed().toList();
    CFFCIDFont keyed = cff instanceof CFFCIDFont cid ? cid : null;
    List<CffTable.Subfont> subfonts =
        keyed == null
            ? List.of(subfont(new CffDict(), top, table))
            : CffIndex.read(table.position((int) top.number(CffDict.FD_ARRAY, 0))).stream()
                .map(bytes -> CffDict.read(ByteBuffer.wrap(bytes)))
                .map(dict -> subfont(dict, dict, table))
                .toList();
    return new CffTable(
        cff.getName(),
        top,
        strings,
        cff.getGlobalSubrIndex(),
        glyphs.stream()
            .map(keyed == null ? cff.getCharset()::getSIDForGID : cff.getCharset()::getCIDForGID)
            .toList(),
        subfonts,
        glyphs.stream()
            .map(glyph -> keyed == null ? 0 : keyed.getFdSelect().getFDIndex(glyph))
            .toList(),
        cff.getCharStringBytes());
  }

  private static CffTable.Subfont subfont(CffDict font, CffDict owner, ByteBuffer table) {
    List<Double> place = owner.get(CffDict.PRIVATE);
    int offset = place.get(1).intValue();
    CffDict values = CffDict.read(table.slice(offset, place.get(0).intValue()));
    int subroutines = (int) values.number(CffDict.SUBRS, 0);
    return new CffTable.Subfont(
        font,
        values,
        subroutines > 0 ? CffIndex.read(table.position(offset + subroutines)) : List.of());
  }

  /**
   * Whether a unit of the charstrings is one of the other tables. With no matrix, rasterisers take
   * it to be.
   */
  private boolean isInFontUnits() throws IOException {
    double em = font.getUnitsPerEm();
    return stored.subfonts().stream()
        .flatMap(
            subfont ->
                Stream.of(stored.top(), subfont.font())
                    .map(dict -> dict.get(CffDict.FONT_MATRIX))
                    .filter(m -> !m.isEmpty())
                    .map(
                        m -> new Affine(m.get(0), m.get(1), m.get(2), m.get(3), m.get(4), m.get(5)))
                    .reduce(Affine::after)
                    .stream())
        .allMatch(
            map ->
                Axes.BOTH.stream()
                    .allMatch(axis -> map.apply(axis.times(em)).distance(axis) < ROUNDED_MATRIX));
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public CompiledGlyph read(int glyph) throws IOException {
    return reader.read(glyph);
  }

  @Override
  public List<Double> zones() {
    List<Double> edges = new ArrayList<>();
    for (int operator :
        stored.isCidKeyed()
            ? List.<Integer>of()
            : List.of(CffDict.BLUE_VALUES, CffDict.OTHER_BLUES)) {
      double edge = 0;
      for (double step : stored.subfonts().get(0).values().get(operator)) {
        edge += step;
        edges.add(edge);
      }
    }
    return edges;
  }

  /**
   * OpenType has no use for a built-in encoding, and the unique ids stand for the old outlines in a
   * printer's cache.
   */
  @Override
  public CffTable table(List<CompiledGlyph> glyphs, BitSet changed) throws IOException {
    Interpreter kept = new Interpreter();
    Composites composites = new Composites(glyphs);
    List<byte[]> charstrings = new ArrayList<>(stored.charstrings());
    for (int glyph = 0; glyph < charstrings.size(); glyph++) {
      if (changed.get(glyph)) {
        CffTable.Subfont subfont = stored.subfonts().get(stored.subfontOfGlyph().get(glyph));
        charstrings.set(
            glyph,
            charstring(
                glyph,
                composites.decomposed(glyph),
                subfont.widthFor(font.getAdvanceWidth(glyph))));
      } else {
        kept.read(glyph);
      }
    }
    List<CffTable.Subfont> subfonts = new ArrayList<>();
    for (CffTable.Subfont subfont : stored.subfonts()) {
      subfonts.add(
          new CffTable.Subfont(
              subfont.font(), subfont.values(), kept.local.get(subfonts.size()).pruned()));
    }
    return new CffTable(
        stored.name(),
        stored.top().with(CffDict.ENCODING).with(CffDict.UNIQUE_ID).with(CffDict.XUID),
        stored.strings(),
        kept.global.pruned(),
        stored.charset(),
        subfonts,
        stored.subfontOfGlyph(),
        charstrings);
  }
}
