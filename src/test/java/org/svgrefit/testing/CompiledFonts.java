package org.svgrefit.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/**
 * Makes small TTFs and OTFs byte by byte, and reads fonts with FontBox. The em is 1000, and each
 * glyph is 600 wide.
 */
public final class CompiledFonts {
  private CompiledFonts() {}

  public static byte[] dejaVu(String face) throws IOException {
    try (InputStream font =
        CompiledFonts.class.getResourceAsStream(
            "/net/sf/jasperreports/fonts/dejavu/DejaVu" + face + ".ttf")) {
      return font.readAllBytes();
    }
  }

  public static OpenTypeFont parsed(byte[] font) throws IOException {
    return new OTFParser(true).parse(new RandomAccessReadBuffer(font));
  }

  /** A glyph's contours as FontBox draws them. */
  public static List<Outline> drawn(OpenTypeFont font, int glyph) throws IOException {
    return Measure.outlines(
            font.isPostScript()
                ? font.getCFF().getFont().getType2CharString(glyph).getPath()
                : font.getGlyph().getGlyph(glyph).getPath())
        .stream()
        .filter(outline -> outline.size() > 0)
        .toList();
  }

  public static SortedMap<String, byte[]> tables(byte[] font) {
    ByteBuffer bytes = ByteBuffer.wrap(font);
    SortedMap<String, byte[]> tables = new TreeMap<>();
    for (int at = 12; at < 12 + 16 * bytes.getShort(4); at += 16) {
      int offset = bytes.getInt(at + 8);
      tables.put(
          new String(font, at, 4, StandardCharsets.ISO_8859_1),
          Arrays.copyOfRange(font, offset, offset + bytes.getInt(at + 12)));
    }
    return tables;
  }

  /** The font with a new or another table. */
  public static byte[] with(byte[] font, String tag, byte[] table) {
    SortedMap<String, byte[]> tables = tables(font);
    tables.put(tag, table);
    return file(tables);
  }

  private static byte[] file(SortedMap<String, byte[]> tables) {
    int offset = 12 + 16 * tables.size();
    ByteBuffer file =
        ByteBuffer.allocate(
            offset + tables.values().stream().mapToInt(table -> table.length).sum());
    file.putInt(tables.containsKey("glyf") ? 0x10000 : 0x4F54544F)
        .put(words(tables.size(), 0, 0, 0));
    for (Map.Entry<String, byte[]> table : tables.entrySet()) {
      file.put(table.getKey().getBytes(StandardCharsets.ISO_8859_1))
          .putInt(0)
          .putInt(offset)
          .putInt(table.getValue().length);
      file.put(offset, table.getValue());
      offset += table.getValue().length;
    }
    return file.array();
  }

  public static byte[] words(int... words) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * words.length);
    IntStream.of(words).forEach(word -> bytes.putShort((short) word));
    return bytes.array();
  }

  private static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  /**
   * The tables that any font has. Each left side bearing is zero, and so is each stored left edge.
   */
  private static SortedMap<String, byte[]> common(int glyphs) {
    SortedMap<String, byte[]> tables = new TreeMap<>();
    tables.put("head", Arrays.copyOf(words(1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 3, 1000), 54));
    tables.put("hhea", joined(Arrays.copyOf(words(1, 0, 800, -200), 34), words(1)));
    tables.put("hmtx", Arrays.copyOf(words(600), 2 + 2 * glyphs));
    tables.put("maxp", Arrays.copyOf(words(1, 0, glyphs), 32));
    return tables;
  }

  /** A TTF with an empty first glyph, and then these. */
  public static byte[] trueType(byte[]... glyphs) {
    SortedMap<String, byte[]> tables = common(glyphs.length + 1);
    ByteBuffer places = ByteBuffer.allocate(4 * glyphs.length + 8).putInt(0).putInt(0);
    Stream.of(glyphs)
        .forEach(glyph -> places.putInt(places.getInt(places.position() - 4) + glyph.length));
    tables.get("head")[51] = 1;
    tables.put("loca", places.array());
    tables.put("glyf", joined(glyphs));
    return file(tables);
  }

  /** A glyph of one contour, whose points are all on the curve or all off it. */
  public static byte[] simple(List<Point> points, boolean onCurve) {
    byte[] flags = new byte[points.size()];
    Arrays.fill(flags, (byte) (onCurve ? 1 : 0));
    return joined(
        words(1, 0, 0, 0, 0, points.size() - 1, 0),
        flags,
        steps(points, Point::x),
        steps(points, Point::y));
  }

  private static byte[] steps(List<Point> points, ToDoubleFunction<Point> axis) {
    int[] places =
        points.stream().mapToInt(point -> (int) Math.round(axis.applyAsDouble(point))).toArray();
    return words(
        IntStream.range(0, places.length)
            .map(i -> places[i] - (i > 0 ? places[i - 1] : 0))
            .toArray());
  }

  /** A glyph of components, each given as its flags, its glyph, two arguments, and any scale. */
  public static byte[] composite(int[]... components) {
    byte[] glyph = words(-1, 0, 0, 0, 0);
    for (int i = 0; i < components.length; i++) {
      int[] component = components[i].clone();
      component[0] |= i + 1 < components.length ? 0x21 : 0x1;
      glyph = joined(glyph, words(component));
    }
    return glyph;
  }

  /**
   * A charstring from numbers, and operators that are written as # and their bytes in hexadecimal.
   */
  public static byte[] charstring(String program) {
    return joined(
        Stream.of(program.strip().split(" +"))
            .map(
                word ->
                    word.startsWith("#")
                        ? HexFormat.of().parseHex(word.substring(1))
                        : joined(new byte[] {28}, words(Integer.parseInt(word))))
            .toArray(byte[][]::new));
  }

  private static byte[] index(List<byte[]> items) {
    int[] offsets = new int[items.size() + 1];
    Arrays.setAll(offsets, i -> i == 0 ? 1 : offsets[i - 1] + items.get(i - 1).length);
    return items.isEmpty()
        ? words(0)
        : joined(
            words(items.size()),
            new byte[] {2},
            words(offsets),
            joined(items.toArray(byte[][]::new)));
  }

  /**
   * An OTF with an empty first glyph and then these, which have the names of ISO Adobe: space,
   * exclam and so on.
   */
  public static byte[] openType(List<String> subroutines, String... glyphs) {
    byte[] charstrings =
        index(
            Stream.concat(Stream.of("#0e"), Stream.of(glyphs))
                .map(CompiledFonts::charstring)
                .toList());
    byte[] values = charstring("600 #14");
    IntFunction<byte[]> head =
        start ->
            joined(
                new byte[] {1, 0, 4, 2},
                index(List.of("Test Font".getBytes(StandardCharsets.ISO_8859_1))),
                index(
                    List.of(
                        charstring(
                            values.length
                                + " "
                                + start
                                + " #12 "
                                + (start + values.length)
                                + " #11"))),
                index(List.of()),
                index(subroutines.stream().map(CompiledFonts::charstring).toList()));
    SortedMap<String, byte[]> tables = common(glyphs.length + 1);
    tables.put("maxp", words(0, 0x5000, glyphs.length + 1));
    tables.put("CFF ", joined(head.apply(head.apply(0).length), values, charstrings));
    return file(tables);
  }

  /** The program that draws a ring of lines. */
  public static String lines(List<Point> ring) {
    StringBuilder program = new StringBuilder();
    Point at = new Point(0, 0);
    for (Point exact : ring) {
      Point point = new Point(Math.rint(exact.x()), Math.rint(exact.y()));
      program.append(
          "%d %d %s "
              .formatted(
                  (int) (point.x() - at.x()),
                  (int) (point.y() - at.y()),
                  program.isEmpty() ? "#15" : "#05"));
      at = point;
    }
    return program.toString();
  }
}
