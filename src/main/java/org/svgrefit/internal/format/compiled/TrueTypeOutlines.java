package org.svgrefit.internal.format.compiled;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.fontbox.cff.CFFStandardString;
import org.apache.fontbox.ttf.NamingTable;
import org.apache.fontbox.ttf.PostScriptTable;
import org.apache.fontbox.ttf.TrueTypeFont;

/**
 * The outlines of a TTF. CFF has no components, so each glyph is written with all that it draws.
 */
final class TrueTypeOutlines implements FontOutlines {
  /** The number of CFF's standard strings, and of all that it can number. */
  private static final int STANDARD_STRINGS = 391;

  private static final int MOST_STRINGS = 65_000;

  private final TrueTypeFont font;
  private final GlyfReader reader;
  private final List<String> names;

  TrueTypeOutlines(TrueTypeFont font, List<String> names, Budget points) throws IOException {
    this.font = font;
    this.names = names;
    reader = new GlyfReader(font, points);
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
    return List.of();
  }

  @Override
  public CffTable table(List<CompiledGlyph> glyphs, BitSet changed) throws IOException {
    Map<String, Integer> strings = new LinkedHashMap<>();
    ToIntFunction<String> number = text -> strings.computeIfAbsent(text, unused -> strings.size());
    IntStream.range(0, STANDARD_STRINGS)
        .forEach(sid -> strings.put(CFFStandardString.getName(sid), sid));
    List<Integer> charset = names.stream().map(number::applyAsInt).toList();
    CffDict top = top(number);
    if (strings.size() > MOST_STRINGS) {
      throw new IOException("it has more glyphs than an OTF can name");
    }
    CffTable.Subfont subfont = new CffTable.Subfont(new CffDict(), widths(), List.of());
    Composites composites = new Composites(glyphs);
    List<byte[]> charstrings = new ArrayList<>();
    for (int glyph = 0; glyph < glyphs.size(); glyph++) {
      charstrings.add(
          charstring(
              glyph, composites.decomposed(glyph), subfont.widthFor(font.getAdvanceWidth(glyph))));
    }
    return new CffTable(
        Objects.requireNonNullElse(font.getName(), ""),
        top,
        strings.keySet().stream()
            .skip(STANDARD_STRINGS)
            .map(text -> text.getBytes(StandardCharsets.ISO_8859_1))
            .toList(),
        List.of(),
        charset,
        List.of(subfont),
        Collections.nCopies(glyphs.size(), 0),
        charstrings);
  }

  /**
   * What the other tables say, for programs that embed the {@code CFF } table alone, as in a PDF.
   */
  private CffDict top(ToIntFunction<String> number) throws IOException {
    double scale = 1.0 / font.getUnitsPerEm();
    CffDict top = new CffDict().with(CffDict.FONT_MATRIX, scale, 0, 0, scale, 0, 0);
    NamingTable naming = font.getNaming();
    if (naming != null && naming.getFontFamily() != null) {
      top = top.with(CffDict.FAMILY_NAME, number.applyAsInt(naming.getFontFamily()));
    }
    PostScriptTable post = font.getPostScript();
    // The one gives the top of the underline, and the other its middle.
    return post == null
        ? top
        : top.with(CffDict.IS_FIXED_PITCH, post.getIsFixedPitch() == 0 ? 0 : 1)
            .with(CffDict.ITALIC_ANGLE, post.getItalicAngle())
            .with(
                CffDict.UNDERLINE_POSITION,
                post.getUnderlinePosition() - post.getUnderlineThickness() / 2.0)
            .with(CffDict.UNDERLINE_THICKNESS, post.getUnderlineThickness());
  }

  /** The commonest width is the default, and the others count from it. */
  private CffDict widths() throws IOException {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int glyph = 0; glyph < names.size(); glyph++) {
      counts.merge(font.getAdvanceWidth(glyph), 1, Integer::sum);
    }
    int usual = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    return new CffDict().with(CffDict.DEFAULT_WIDTH, usual).with(CffDict.NOMINAL_WIDTH, usual);
  }
}
