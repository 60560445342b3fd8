package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.CompiledFonts.composite;
import static org.svgrefit.testing.CompiledFonts.drawn;
import static org.svgrefit.testing.CompiledFonts.openType;
import static org.svgrefit.testing.CompiledFonts.parsed;
import static org.svgrefit.testing.CompiledFonts.simple;
import static org.svgrefit.testing.CompiledFonts.tables;
import static org.svgrefit.testing.CompiledFonts.trueType;
import static org.svgrefit.testing.CompiledFonts.words;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Report;
import org.svgrefit.testing.CompiledFonts;
import org.svgrefit.testing.Fonts;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

/** A TTF or OTF in, and an OTF out in which only the outlines have changed. */
class CompiledFontTest {
  private static final List<Point> SQUARE =
      List.of(new Point(0, 0), new Point(0, 100), new Point(100, 100), new Point(100, 0));
  private static final List<Point> BOWL = Fonts.flattened(Fonts.bowl(0), 20, 0);

  /** A stem with a hint, which a subroutine draws. */
  private static final String STEM = "0 700 #01 -107 #1d #0e";

  private static final String BOX = "10 0 #15 80 700 -80 #06 #0b";

  private static byte[] bytes(Result result) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    result.writeTo(out);
    return out.toByteArray();
  }

  private static OpenTypeFont refitted(byte[] font) throws IOException {
    return parsed(bytes(Refitted.read(font)));
  }

  private static Box box(OpenTypeFont font, int glyph, int contour) throws IOException {
    return drawn(font, glyph).get(contour).controlBox();
  }

  @Test
  void aFinishedTtfKeepsItsTablesNamesWidthsAndCurves() throws IOException {
    byte[] ttf = CompiledFonts.dejaVu("Serif");
    Result result = Refitted.read(ttf, "preset=auto");
    byte[] otf = bytes(result);
    assertThat(result.report().changed()).isFalse();
    assertThat(result.report().deviation()).isBetween(0.1, 2.048);
    assertThat(result.report().messages())
        .anyMatch(message -> message.text().matches("hinting .* dropped.*cvt, fpgm.*"));
    assertThat(tables(otf).keySet()).doesNotContain("glyf", "loca", "fpgm", "prep", "cvt ");
    for (String tag : List.of("GDEF", "GPOS", "GSUB", "OS/2", "cmap", "kern", "name")) {
      assertThat(tables(otf).get(tag)).as(tag).isEqualTo(tables(ttf).get(tag));
    }
    OpenTypeFont before = parsed(ttf);
    OpenTypeFont after = parsed(otf);
    for (int glyph = 1; glyph < before.getNumberOfGlyphs(); glyph++) {
      assertThat(after.getCFF().getFont().getCharset().getNameForGID(glyph))
          .isEqualTo(before.getPostScript().getName(glyph));
      assertThat(
              List.of(
                  after.getAdvanceWidth(glyph),
                  after.getCFF().getFont().getType2CharString(glyph).getWidth()))
          .containsOnly(before.getAdvanceWidth(glyph));
    }
    for (String name : List.of("a", "g", "S", "ampersand", "Aring", "ccedilla")) {
      List<Outline> old = drawn(before, before.nameToGID(name));
      List<Outline> now = drawn(after, before.nameToGID(name));
      assertThat(now).hasSameSizeAs(old);
      for (int k = 0; k < old.size(); k++) {
        assertThat(Measure.distance(old.get(k), now.get(k))).as(name).isLessThan(2.048);
        assertThat(old.get(k).chordArea() * now.get(k).chordArea())
            .as("runs the other way")
            .isNegative();
      }
    }
    assertThat(
            IntStream.range(0, otf.length / 4).map(i -> ByteBuffer.wrap(otf).getInt(4 * i)).sum())
        .isEqualTo(0xB1B0AFBA);
    assertThat(bytes(Refitted.read(otf, "preset=auto"))).as("a second run").isEqualTo(otf);
  }

  @Test
  void javaDrawsTheResultAsItDrewTheInput() throws IOException, FontFormatException {
    byte[] ttf = CompiledFonts.dejaVu("Sans");
    List<GlyphVector> texts = new ArrayList<>();
    for (byte[] bytes : List.of(ttf, bytes(Refitted.read(ttf)))) {
      Font font =
          Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes)).deriveFont(200f);
      assertThat(font.getFamily()).isEqualTo("DejaVu Sans");
      texts.add(font.createGlyphVector(new FontRenderContext(null, true, true), "Größe & Café"));
    }
    List<Outline> old = Measure.outlines(texts.get(0).getOutline());
    List<Outline> now = Measure.outlines(texts.get(1).getOutline());
    assertThat(now).hasSameSizeAs(old).hasSizeGreaterThan(10);
    IntStream.range(0, old.size())
        .forEach(k -> assertThat(Measure.distance(old.get(k), now.get(k))).isLessThan(0.3));
  }

  @Test
  void aLetterIsTheSameInItsAccentedFormAndBearingsFollow() throws IOException {
    byte[] ttf =
        trueType(
            simple(BOWL, true),
            simple(SQUARE, true),
            composite(new int[] {2, 1, 7, 0}, new int[] {2, 2, 200, 700}));
    OpenTypeFont font = parsed(bytes(Refitted.read(ttf, "preset=auto", "tolerance=2")));
    Outline letter = drawn(font, 1).get(0);
    assertThat(letter.size()).isLessThan(8);
    assertThat(drawn(font, 3).get(0)).isEqualTo(letter.map(point -> point.plus(new Point(7, 0))));
    assertThat(box(font, 3, 1)).isEqualTo(new Box(200, 700, 300, 800));
    assertThat(font.getHorizontalMetrics().getLeftSideBearing(3)).isEqualTo(107);
    assertThat(font.getHeader().getYMax()).isEqualTo((short) 800);
    assertThat(font.getHorizontalHeader().getMinRightSideBearing()).isEqualTo((short) 193);
  }

  @Test
  void componentsAreScaledNestedAndPlacedByPoints() throws IOException {
    OpenTypeFont font =
        refitted(
            trueType(
                simple(SQUARE, true),
                composite(new int[] {0x80A, 1, 40, 0, 0x2000}),
                composite(new int[] {2, 2, 0, 5}, new int[] {0, 1, 2, 0})));
    assertThat(box(font, 2, 0)).as("halved, with its offset").isEqualTo(new Box(20, 0, 70, 50));
    assertThat(box(font, 3, 1))
        .as("its first point on the other's third")
        .isEqualTo(new Box(70, 55, 170, 155));
  }

  @Test
  void aGlyphIsDrawnWhereItsSideBearingPutsIt() throws IOException {
    byte[] ttf = trueType(simple(SQUARE, true), composite(new int[] {2, 1, 0, 0}));
    OpenTypeFont font = refitted(CompiledFonts.with(ttf, "hmtx", words(600, 0, 30, 4)));
    assertThat(List.of(box(font, 1, 0).minX(), box(font, 2, 0).minX())).containsExactly(30.0, 4.0);
  }

  @Test
  void aContourWithNoPointOnTheCurveGetsFourCubics() throws IOException {
    Outline ring = drawn(refitted(trueType(simple(SQUARE, false))), 1).get(0);
    assertThat(ring.segments()).hasSize(4).allMatch(Cubic.class::isInstance);
    assertThat(ring.segment(0).at(0.5).distance(new Point(50, 50)))
        .isCloseTo(37.5 * Math.sqrt(2), within(0.5));
  }

  @Test
  void theVerticalOriginStays() throws IOException {
    byte[] ttf =
        trueType(simple(List.of(new Point(0, 0), new Point(50, 160), new Point(100, 0)), false));
    ttf = CompiledFonts.with(ttf, "vhea", tables(ttf).get("hhea"));
    OpenTypeFont font = refitted(CompiledFonts.with(ttf, "vmtx", words(1000, 0, 640)));
    assertThat(font.getVerticalMetrics().getTopSideBearing(1) + font.getHeader().getYMax())
        .isEqualTo(800);
    assertThat((int) font.getHeader().getYMax()).isBetween(119, 121);
  }

  @Test
  void inAnOtfOnlyChangedGlyphsLoseTheirHints() throws IOException {
    byte[] otf =
        openType(
            List.of(BOX, CompiledFonts.lines(BOWL) + "#0b"),
            STEM,
            "-50 20 640 #01 -106 #1d #0e",
            "0 300 33 32 #0e");
    Result result = Refitted.read(otf);
    OpenTypeFont font = parsed(bytes(result));
    assertThat(font.getCFF().getFont().getCharStringBytes().get(1))
        .isEqualTo(CompiledFonts.charstring(STEM));
    assertThat(drawn(font, 1)).isEqualTo(drawn(parsed(otf), 1));
    assertThat(drawn(font, 2).get(0).size()).isLessThan(8);
    assertThat(drawn(font, 3).get(0)).as("the accented form").isEqualTo(drawn(font, 2).get(0));
    assertThat(font.getHeader().getYMax()).isEqualTo((short) 1000);
    assertThat(font.getCFF().getFont().getGlobalSubrIndex().get(1))
        .as("no longer called")
        .hasSize(1);
    assertThat(font.getCFF().getFont().getName()).isEqualTo("TestFont");
    assertThat(result.report().messages())
        .anyMatch(message -> message.text().contains("dropped: that of 1 glyph;"));
  }

  @ParameterizedTest
  @CsvSource({
    "10 20 30 40 50 60 70 #0c22, 250, 0",
    "10 5 20 7 30 40 50 -3 60 #0c24, 210, 0",
    "10 1 10 1 10 1 10 1 10 1 10 #0c25, 60, 0",
    "1 10 1 10 1 10 1 10 1 10 10 #0c25, 0, 60",
    "5 10 20 30 40 #1b, 70, 35",
    "5 10 20 30 40 #1a, 25, 80",
    "10 20 30 40 1 2 3 4 5 #1f, 36, 79",
    "1 2 3 4 5 6 7 8 #18, 16, 20",
    "1 2 3 4 5 6 7 8 #19, 16, 20",
    "30 4 #0c0c 9 #05, 7.5, 9"
  })
  void eachOperatorEndsWhereItShould(String program, double x, double y) throws IOException {
    Report report =
        Refitted.read(openType(List.of(), "1 2 3 4 #12 5 6 #13e0 0 #16 " + program + " #0e"))
            .report();
    Outline ring = report.shapes().get(1).before().get(0);
    assertThat(ring.node(ring.size() - 1)).isEqualTo(new Point(x, y));
  }

  @Test
  void anAnchorOnAHintedPointKeepsItsCoordinates() throws IOException {
    IntFunction<byte[]> gpos =
        format -> words(1, 0, 0, 0, 10, 1, 4, 3, 0, 1, 8, 1, 0, 1, 10, 0, format, 55, 66, 3);
    Result result =
        Refitted.read(CompiledFonts.with(trueType(simple(SQUARE, true)), "GPOS", gpos.apply(2)));
    assertThat(tables(bytes(result)).get("GPOS")).isEqualTo(gpos.apply(1));
    assertThat(result.report().messages())
        .anyMatch(message -> message.text().startsWith("anchors in GPOS"));
  }

  @Test
  void metricLinesComeFromTheFontsTables() throws IOException {
    byte[] os2 = new byte[96];
    ByteBuffer.wrap(os2)
        .putShort(0, (short) 2)
        .putShort(68, (short) 750)
        .putShort(70, (short) -250)
        .putShort(86, (short) 480)
        .putShort(88, (short) 690);
    Report report =
        Refitted.read(CompiledFonts.with(trueType(simple(SQUARE, true)), "OS/2", os2)).report();
    assertThat(report.page().glyphLines())
        .map(line -> 0 - line.c())
        .containsExactly(-250.0, 0.0, 480.0, 690.0, 750.0);
  }

  @Test
  void progressIsToldForEachGlyph() throws IOException {
    Queue<Double> shares = new ConcurrentLinkedQueue<>();
    Refit.with(RefitOptions.defaults())
        .withProgress(shares::add)
        .read(new ByteArrayInputStream(trueType(simple(SQUARE, true))), "a.ttf");
    assertThat(shares).containsExactlyInAnyOrder(0.5, 1.0);
  }
}
