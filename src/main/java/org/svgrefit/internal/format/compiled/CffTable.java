package org.svgrefit.internal.format.compiled;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * The parts of a {@code CFF } table, as in Adobe's Technical Note 5176.
 *
 * @param name the font's PostScript name
 * @param top the Top DICT, whose offsets are set when it is written
 * @param strings the strings beyond the standard ones
 * @param subroutines the global subroutines
 * @param charset for each glyph, the number of its name, or its CID
 * @param subfonts one for a font whose glyphs have names, and any number for a CID-keyed one
 * @param subfontOfGlyph for each glyph, the index of its subfont
 * @param charstrings each glyph's program
 */
record CffTable(
    String name,
    CffDict top,
    List<byte[]> strings,
    List<byte[]> subroutines,
    List<Integer> charset,
    List<Subfont> subfonts,
    List<Integer> subfontOfGlyph,
    List<byte[]> charstrings) {
  /** The version, the header's length, and that of an offset. */
  private static final String HEADER = "01000404";

  /** The most characters in a PostScript name. */
  private static final int NAME_LENGTH = 63;

  /**
   * The hinting zones, widths and subroutines that some glyphs share.
   *
   * @param font its Font DICT; empty unless the font is CID-keyed
   * @param values its Private DICT
   */
  record Subfont(CffDict font, CffDict values, List<byte[]> subroutines) {
    /** The number by which a charstring gives an advance width; empty for the default width. */
    OptionalDouble widthFor(int advance) {
      return advance == values.number(CffDict.DEFAULT_WIDTH, 0)
          ? OptionalDouble.empty()
          : OptionalDouble.of(advance - values.number(CffDict.NOMINAL_WIDTH, 0));
    }

    /** The Private DICT, for subroutines that follow it. */
    private byte[] privateDict() {
      return subroutines.isEmpty()
          ? values.with(CffDict.SUBRS).toBytes()
          : values.with(CffDict.SUBRS, values.with(CffDict.SUBRS, 0).toBytes().length).toBytes();
    }
  }

  boolean isCidKeyed() {
    return !top.get(CffDict.FD_ARRAY).isEmpty();
  }

  /** The table for glyphs with these bounds: left, bottom, right and top. */
  byte[] toBytes(double[] fontBox) {
    CffDict bounded = top.with(CffDict.FONT_BBOX, fontBox);
    return laidOut(bounded, laidOut(bounded, 0).start()).bytes().toByteArray();
  }

  /** A table's bytes, and where the parts that offsets point to begin in them. */
  private record CffLayout(ByteArrayOutputStream bytes, int start) {}

  /** The table, with offsets for parts that begin at {@code start}. */
  private CffLayout laidOut(CffDict bounded, int start) {
    ByteArrayOutputStream parts = new ByteArrayOutputStream();
    ToIntFunction<byte[]> append =
        part -> {
          parts.writeBytes(part);
          return start + parts.size() - part.length;
        };
    CffDict dict =
        bounded
            .with(
                CffDict.CHARSET,
                append.applyAsInt(array(charset.subList(1, charset.size()), Short.BYTES)))
            .with(CffDict.CHARSTRINGS, append.applyAsInt(CffIndex.of(charstrings)));
    List<byte[]> fonts = new ArrayList<>();
    for (Subfont subfont : subfonts) {
      byte[] values = subfont.privateDict();
      int offset = append.applyAsInt(values);
      parts.writeBytes(CffIndex.of(subfont.subroutines));
      fonts.add(subfont.font.with(CffDict.PRIVATE, values.length, offset).toBytes());
      dict = isCidKeyed() ? dict : dict.with(CffDict.PRIVATE, values.length, offset);
    }
    if (isCidKeyed()) {
      dict =
          dict.with(CffDict.FD_SELECT, append.applyAsInt(array(subfontOfGlyph, 1)))
              .with(CffDict.FD_ARRAY, append.applyAsInt(CffIndex.of(fonts)));
    }
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    table.writeBytes(HexFormat.of().parseHex(HEADER));
    Stream.of(
            List.of(postScriptName().getBytes(StandardCharsets.ISO_8859_1)),
            List.of(dict.toBytes()),
            strings,
            subroutines)
        .forEach(items -> table.writeBytes(CffIndex.of(items)));
    table.writeBytes(parts.toByteArray());
    return new CffLayout(table, table.size() - parts.size());
  }

  /**
   * The name without the characters that PostScript does not allow, and for which browsers refuse a
   * font.
   */
  private String postScriptName() {
    String plain = name.replaceAll("[^!-~]|[\\[\\](){}<>/%]", "");
    return plain.isEmpty() ? "Untitled" : plain.substring(0, Math.min(NAME_LENGTH, plain.length()));
  }

  /** Format 0 of a charset or an FDSelect: a plain array. */
  private static byte[] array(List<Integer> numbers, int width) {
    ByteBuffer array = ByteBuffer.allocate(1 + width * numbers.size()).put((byte) 0);
    for (int number : numbers) {
      if (width > 1) {
        array.put((byte) (number >> Byte.SIZE));
      }
      array.put((byte) number);
    }
    return array.array();
  }
}
