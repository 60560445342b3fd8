package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Fonts;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

/** What {@code --preset auto} makes of a font, by the noise that it measures. */
class RoughFontTest {
  private static final Refit AUTO = Refit.with(Refitted.options("preset=auto"));

  @TempDir Path folder;

  private Path font(IntFunction<List<Point>> glyph) throws IOException {
    Map<String, String> glyphs = new TreeMap<>();
    IntStream.range(0, 10).forEach(i -> glyphs.put("g" + i, Fonts.contour(glyph.apply(i))));
    return Fonts.ufo(folder.resolve("F.ufo"), "", glyphs);
  }

  /** A ring on whole numbers with 24 waves of some height, in six lines each. */
  private static List<Point> waves(int glyph, double height) {
    return Curves.ring(
            400, 400, 144, angle -> 250 + 9 * glyph + height * Math.sin(24 * angle + glyph))
        .stream()
        .map(point -> new Point(Math.rint(point.x()), Math.rint(point.y())))
        .toList();
  }

  @Test
  void aWobbleGoesAndASecondRunChangesNothing() throws IOException {
    Path font = font(glyph -> waves(glyph, 3.5));
    Report report = AUTO.file(font, font);
    assertThat(report.messages()).anyMatch(message -> message.text().contains("wobble"));
    for (ShapeReport glyph : report.shapes()) {
      assertThat(glyph.segments().after()).isLessThan(16);
      assertThat(Measure.distance(glyph.before().get(0), glyph.after().get(0))).isLessThan(6.1);
    }
    assertThat(AUTO.read(font).report().changed()).isFalse();
  }

  @Test
  void wavesThatAreTheDesignStay() throws IOException {
    assertThat(AUTO.read(font(glyph -> waves(glyph, 14))).report().deviation())
        .isLessThanOrEqualTo(1);
  }

  @Test
  void aPixelFontLosesEachNeedlessNode() throws IOException {
    List<Point> corners =
        Measure.outlines("M0 0H300V100H400V200H200V300H500V400H400V500H100V400H0Z")
            .get(0)
            .segments()
            .stream()
            .map(Segment::start)
            .toList();
    List<Point> cells = new ArrayList<>();
    for (Segment edge : Outline.through(corners, true).segments()) {
      int count = (int) Math.round(edge.chord().length() / 100);
      IntStream.range(0, count)
          .forEach(k -> cells.add(edge.start().toward(edge.end(), (double) k / count)));
    }
    Report report = AUTO.read(font(glyph -> cells)).report();
    assertThat(report.shapes()).allMatch(glyph -> glyph.segments().after() == corners.size());
    assertThat(report.deviation()).isCloseTo(0, within(1e-9));
  }

  @Test
  void noGlyphGainsANodeButAtAnExtremum() throws IOException {
    Random random = new Random(5);
    Path font =
        font(
            glyph ->
                glyph < 6
                    ? waves(glyph, 3.5)
                    : Curves.ring(100, 100, 3 + glyph % 4, angle -> 8 + 6 * random.nextDouble()));
    assertThat(AUTO.read(font).report().shapes())
        .allMatch(glyph -> glyph.segments().after() <= glyph.segments().before());
  }

  @Test
  void aStaircaseWithCutCornersIsSmoothed() throws IOException {
    Path otf = folder.resolve("Hand.otf");
    assertThat(AUTO.file(Path.of("samples/Hand.ttf"), otf).segments().after()).isLessThan(130);
    assertThat(AUTO.read(otf).report().changed()).isFalse();
  }

  @Test
  void flaredStemsAndCuppedEndsAreNoWobble() throws IOException {
    Path font =
        font(
            glyph ->
                Curves.sampled(
                    "M0 0Q50 8 100 0Q88 300 100 %1$dQ50 %2$d 0 %1$dQ12 300 0 0Z"
                        .formatted(600 + glyph, 592 + glyph),
                    2));
    assertThat(AUTO.read(font).report().messages())
        .isNotEmpty()
        .noneMatch(message -> message.text().contains("wobble"));
  }
}
