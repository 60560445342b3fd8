package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.svgrefit.testing.CompiledFonts.composite;
import static org.svgrefit.testing.CompiledFonts.openType;
import static org.svgrefit.testing.CompiledFonts.simple;
import static org.svgrefit.testing.CompiledFonts.trueType;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.geometry.Point;
import org.svgrefit.report.RefitException;
import org.svgrefit.testing.CompiledFonts;
import org.svgrefit.testing.Refitted;

/** Fonts that are broken, or could not be kept right. */
class CompiledFontRefusalTest {
  private static final byte[] TRIANGLE =
      simple(List.of(new Point(0, 0), new Point(50, 90), new Point(100, 0)), true);

  private static void assertRefused(byte[] font, String... words) {
    assertThatThrownBy(() -> Refitted.read(font))
        .isInstanceOf(RefitException.class)
        .hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @CsvSource({
    "fvar, variable, instancer",
    "COLR, colour, source",
    "sbix, colour, source",
    "'CFF ', two kinds, font editor"
  })
  void otherDrawingsAreRefusedWithAWayRound(String tag, String cause, String way) {
    assertRefused(CompiledFonts.with(trueType(TRIANGLE), tag, new byte[8]), cause, way);
  }

  @ParameterizedTest
  @CsvSource({"wOFF, WOFF font", "wOF2, WOFF2", "ttcf, collection"})
  void soAreWrappedFonts(String signature, String cause) {
    assertRefused(
        (signature + "\0\1\0\0").getBytes(StandardCharsets.ISO_8859_1), cause, "fonttools");
  }

  @Test
  void aCaretOnAPointIsRefused() {
    byte[] gdef = CompiledFonts.words(1, 0, 0, 0, 12, 0, 0, 1, 6, 1, 4, 2, 1);
    assertRefused(CompiledFonts.with(trueType(TRIANGLE), "GDEF", gdef), "GDEF", "by number");
  }

  @Test
  void aFontThatIsCutOffAnywhereSaysSo() {
    byte[] font = trueType(TRIANGLE);
    IntStream.range(4, font.length)
        .forEach(length -> assertRefused(Arrays.copyOf(font, length), "cut off"));
  }

  @Test
  void componentsThatHoldThemselvesAreNamed() {
    assertRefused(
        trueType(composite(new int[] {2, 2, 0, 0}), composite(new int[] {2, 1, 0, 0})),
        "glyph00001",
        "hold themselves");
    assertRefused(trueType(composite(new int[] {2, 9, 0, 0})), "glyph00001", "not in the font");
  }

  @Test
  void componentsThatMultiplyPassTheLimit() {
    byte[][] glyphs = new byte[30][];
    Arrays.setAll(
        glyphs, i -> i == 0 ? TRIANGLE : composite(new int[] {2, i, 0, 0}, new int[] {2, i, 1, 1}));
    assertRefused(trueType(glyphs), "limit of 16,000,000 points");
  }

  @Test
  void subroutinesThatNeverEndAreNamed() {
    assertRefused(
        openType(List.of("-107 #1d"), "-107 #1d #0e"), "the glyph space", "call themselves");
    assertRefused(openType(List.of(), "5 #1d #0e"), "the glyph space", "not there");
    assertRefused(openType(List.of(), "#15 #0e"), "the glyph space");
  }

  @Test
  void subroutinesThatMultiplyPassTheLimit() {
    List<String> fans =
        IntStream.range(0, 10)
            .mapToObj(i -> i == 9 ? "#0b" : (i - 106 + " #1d ").repeat(40))
            .toList();
    assertRefused(openType(fans, "-107 #1d #0e"), "limit of 100,000,000 bytes");
  }
}
