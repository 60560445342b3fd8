package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.path;
import static org.svgrefit.testing.Curves.ring;
import static org.svgrefit.testing.Curves.sampled;
import static org.svgrefit.testing.Curves.shaken;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Point;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

/** The promise, on seeded random drawings and on the samples. {@code -Dseeds=N} tries more. */
class PromiseTest {
  private static final List<String> TOLERANCES = List.of("0.1", "0.25", "1", "3");
  private static final List<String> VARIANTS =
      List.of(
          "topology=keep",
          "topology=ignore",
          "extrema",
          "preset=freehand",
          "precision=0",
          "corner-angle=30");

  private static final List<List<String>> COMBINATIONS =
      List.of(
          List.of("arcs"),
          List.of("arcs", "precision=0"),
          List.of("arcs", "precision=1"),
          List.of("precision=1"),
          List.of("preset=auto"),
          List.of("preset=auto", "precision=0"),
          List.of("preset=auto", "arcs"));

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 30));
  }

  private static String strokes(Random random) {
    return IntStream.range(0, random.nextInt(1, 4))
        .mapToObj(i -> path(Curves.wander(random), random.nextBoolean()))
        .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyStrokesStayWithinTheBound(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    String tolerance = TOLERANCES.get(seed % 4);
    Refitted refitted =
        Refitted.body(
                strokes(random) + path(sampled(Curves.WAVE, 90), false),
                "tolerance=" + tolerance,
                VARIANTS.get(seed / 4 % 6))
            .assertWithin(Double.parseDouble(tolerance));
    // Whole numbers are too coarse for a fine tolerance, and the user is told so.
    assertThat(refitted.report().changed() || refitted.messages().contains("too coarse")).isTrue();
    assertThat(refitted.report().deviation())
        .isLessThanOrEqualTo(1.005 * Double.parseDouble(tolerance));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void arcsCoarseNumbersAndAutoKeepThePromiseToo(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    double turn = random.nextDouble(0.02, 0.2);
    double growth = random.nextDouble(0.05, 1);
    List<Point> spiral =
        IntStream.range(0, 150)
            .mapToObj(i -> new Point(Math.cos(i * turn), Math.sin(i * turn)).times(3 + i * growth))
            .toList();
    String tolerance = TOLERANCES.get(seed % 4);
    List<String> options = new ArrayList<>(COMBINATIONS.get(seed / 4 % COMBINATIONS.size()));
    options.add("tolerance=" + tolerance);
    Refitted refitted =
        Refitted.body(strokes(random) + path(spiral, false), options.toArray(String[]::new))
            .assertWithin(Double.parseDouble(tolerance));

    assertThat(refitted.report().segments().after())
        .isLessThanOrEqualTo(refitted.report().segments().before());
    assertThat(
            Measure.line(
                    refitted
                        .report()
                        .shapes()
                        .get(refitted.report().shapes().size() - 1)
                        .after()
                        .get(0))
                .isSimple())
        .isTrue();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyStrokesKeepBehindHardWalls(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    String reach = seed % 2 == 0 ? "inf" : "1";
    List<HalfPlane> walls =
        List.of(new HalfPlane(0, -1, 205), new HalfPlane(1, seed % 3, -190 - seed % 3 * 200));
    Refitted refitted =
        Refitted.body(
            strokes(random),
            "tolerance=1",
            "clamp-reach=" + reach,
            "baseline=205",
            "clamp=x+" + seed % 3 + "y>=" + (190 + seed % 3 * 200));
    for (ShapeReport shape : refitted.report().shapes()) {
      for (HalfPlane wall : walls) {
        double before = Measure.clearance(shape.before().get(0), wall);
        double after = Measure.clearance(shape.after().get(0), wall);
        assertThat(reach.equals("inf") || before >= -1 ? after + 1e-6 : -1 - after)
            .as("before %s, after %s", before, after)
            .isNotNegative();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyStrokesThatWereApartStayApart(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    double phase = random.nextDouble(7);
    StringBuilder rings = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      double radius = 30 + i * 0.7;
      rings.append(
          path(
              ring(
                  200,
                  200,
                  150 + 7 * i,
                  angle -> radius + 6 * Math.sin(4 * angle + phase) + random.nextDouble(0.3)),
              true));
    }
    Refitted refitted =
        Refitted.body(rings.toString(), "tolerance=" + TOLERANCES.get(seed % 4))
            .assertReducedTo(0.75);
    for (int i = 1; i < 4; i++) {
      assertThat(Measure.area(refitted.outline(i)).contains(Measure.area(refitted.outline(i - 1))))
          .as("ring %d", i)
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "bracket.svg, topology=keep",
    "waves.svg, topology=keep",
    "hills-pixels.svg, preset=trace"
  })
  void theBytesAreTheSameInAnyLocaleOnAnyThreads(String sample, String option) throws IOException {
    String svg = Refitted.sample(sample);
    String usual = Refitted.of(svg, option, "jobs=1").text();
    Locale locale = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(Refitted.of(svg, option, "jobs=3").text())
          .isEqualTo(usual)
          .hasSizeLessThan(svg.length());
    } finally {
      Locale.setDefault(locale);
    }
  }

  @Test
  void aLargeDrawingIsTheSameOnAnyThreads() throws IOException {
    Random random = new Random(6);
    String body =
        IntStream.range(0, 30).mapToObj(i -> strokes(random)).collect(Collectors.joining());
    assertThat(Refitted.body(body, "jobs=4").assertReducedTo(0.75).text())
        .isEqualTo(Refitted.body(body, "jobs=1").text());
  }

  @Test
  void theReportedDeviationIsTheMeasuredOne() throws IOException {
    Refitted refitted =
        Refitted.body(
            path(shaken(sampled(Curves.WAVE, 90), 0.2, new Random(7)), false), "tolerance=0.5");
    assertThat(refitted.report().deviation())
        .isCloseTo(
            Measure.distance(refitted.outline(0), Measure.outlinesIn(refitted.input()).get(0)),
            within(0.02));
  }

  @Test
  void aFileThatWouldGrowStays() throws IOException {
    Refitted refitted =
        Refitted.body("<path d=\"m0 0 9 1 9 2 9 3 9 2 9 1 9-1 9-3 9-4 9-2\"/>", "tolerance=0.45");
    assertThat(refitted.text().length()).isLessThanOrEqualTo(refitted.input().length());
    assertThat(refitted.messages()).contains("would be larger");
  }
}
