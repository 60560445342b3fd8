package org.svgrefit.internal.format.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Curves.sampled;
import static org.svgrefit.testing.Curves.shaken;
import static org.svgrefit.testing.Curves.wave;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class SvgFontTest {
  private static Refitted font(String data, String... options) throws IOException {
    return Refitted.body(
        "<font><font-face units-per-em='1000' x-height='400' cap-height='650' descent='200'/>\n<glyph glyph-name='a' d=\""
            + data
            + "\"/></font>",
        options);
  }

  private static String traced(String data) {
    return "M" + Curves.text(shaken(sampled(data, 60), 0.35, new Random(13))) + "Z";
  }

  private static void assertDesigned(Refitted refitted) {
    assertThat(refitted.messages()).isEmpty();
    assertThat(refitted.placed().segments())
        .allSatisfy(
            segment -> {
              assertThat(segment.points())
                  .allMatch(point -> point.x() % 1 == 0 && point.y() % 1 == 0);
              assertThat(segment.overshoot()).isLessThan(1e-9);
            });
  }

  @Test
  void aRoundLetterKeepsItsOvershoot() throws IOException {
    Refitted o =
        font(
                traced(
                    "M250 -12C370 -12 460 80 460 200S370 412 250 412S40 320 40 200S130 -12 250 -12Z"),
                "tolerance=2")
            .assertWithin(2);
    assertDesigned(o);
    assertThat(o.placed().size()).isEqualTo(4);
    assertThat(o.placed().controlBox().minY()).isCloseTo(-12, within(1.0));
  }

  @Test
  void theBarsOfABarcodeAreNoPixels() throws IOException {
    Refitted bars = font("M0 1h31v620h-31zM62 1h31v620h-31zM155 1h62v620h-62z", "preset=trace");
    assertThat(bars.report().segments().after()).isEqualTo(12);
    bars.assertWithin(1.01);
  }

  @Test
  void aThinBoxInATracedGlyphStaysABox() throws IOException {
    Refitted glyph = font("M0.4 8h8v560h-8zM80.4 80" + "h8v8".repeat(8) + "h-64z", "preset=trace");
    assertThat(glyph.report().shapes().get(0).after().get(0).segments())
        .hasSize(4)
        .allMatch(Line.class::isInstance);
  }

  @Test
  void whatIsNearAMetricLineGoesOntoIt() throws IOException {
    Refitted d =
        font(
                traced("M80.4 -1.1H300C480 -1.1 600 130 600 325S480 651.2 300 651.2H81.1Z"),
                "tolerance=2")
            .assertWithin(2);
    assertDesigned(d);
    assertThat(List.of(d.placed().controlBox().minY(), d.placed().controlBox().maxY()))
        .containsExactly(0.0, 650.0);
    assertThat(d.placed().segments())
        .filteredOn(Line.class::isInstance)
        .hasSize(3)
        .allMatch(line -> line.start().x() == line.end().x() || line.start().y() == line.end().y());
  }

  @Test
  void aFinishedGlyphStays() throws IOException {
    Refitted heart = font(Curves.HEART);
    assertThat(heart.text()).isEqualTo(heart.input());
    assertThat(heart.report().shapes().get(0).tolerance()).isEqualTo(1);
  }

  @Test
  void autotracedCurvesGetTheRulesEvenAtTheCostOfNodes() throws IOException {
    Refitted heart = font(Curves.HEART.replace("130", "130.4"), "refit-curves").assertWithin(1);
    assertDesigned(heart);
    assertThat(heart.placed().size()).isGreaterThanOrEqualTo(6);
  }

  @Test
  void aCurveThatStaysBesideSamplesIsRounded() throws IOException {
    Outline glyph =
        font("M"
                + Curves.text(sampled("M100.3 100.2C100.3 300 200 350 300.4 350.3", 50))
                + "C400.2 350.3 450.1 200.2 450.1 100.2Z")
            .assertWithin(1)
            .placed();
    assertThat(glyph.segments())
        .contains(new Cubic(point(300, 350), point(400, 350), point(450, 200), point(450, 100)));
  }

  @Test
  void glyphsAreSelectedByName() throws IOException {
    assertThat(font(traced(Curves.HEART), "skip=a").report().changed()).isFalse();
    assertThat(font(traced(Curves.HEART), "only=a").report().changed()).isTrue();
  }

  @Test
  void aGlyphsBaselineIsBelowIt() throws IOException {
    assertThat(
            Measure.clearance(
                font(traced(Curves.HEART), "baseline=110", "clamp-reach=inf").placed(),
                new HalfPlane(0, 1, -110)))
        .isBetween(-1e-6, 0.1);
  }

  @Test
  void extremaCanBeTurnedOnForADrawingAndOffForAGlyph() throws IOException {
    assertThat(Refitted.body(wave(""), "extrema").placed().segments())
        .allMatch(segment -> segment.overshoot() < 0.15);
    assertThat(font(traced(Curves.HEART), "extrema=false").placed().segments())
        .anyMatch(segment -> segment.overshoot() > 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 8})
  void stemsStayUprightBetweenCornersThatATracerHasBlunted(int tolerance) throws IOException {
    Refitted h =
        Refitted.of(Refitted.sample("Traced.ufo/glyphs/H_.glif"), "tolerance=" + tolerance);
    assertThat(h.placed().segments())
        .filteredOn(segment -> Math.abs(segment.end().y() - segment.start().y()) > 100)
        .hasSize(6)
        .allMatch(side -> side instanceof Line && side.start().x() == side.end().x());
    // Under half of the source's pixel of 8, a short edge may follow its blunted corners.
    assertThat(h.placed().segments())
        .filteredOn(Line.class::isInstance)
        .hasSizeBetween(tolerance < 4 ? 6 : 12, 12)
        .allMatch(line -> line.start().x() == line.end().x() || line.start().y() == line.end().y());
  }

  @Test
  void aDiagonalRunsStraightIntoABluntedTip() throws IOException {
    String data =
        "M"
            + Curves.text(sampled("M100 0H200V500L201 501L202 500L500 0H600L202 650H100Z", 40))
            + "Z";
    assertThat(font(data, "tolerance=2").assertWithin(2).placed().segments())
        .hasSize(7)
        .allMatch(Line.class::isInstance);
  }
}
