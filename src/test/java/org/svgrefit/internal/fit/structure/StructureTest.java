package org.svgrefit.internal.fit.structure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.path;
import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Curves.points;
import static org.svgrefit.testing.Curves.ring;
import static org.svgrefit.testing.Curves.sampled;
import static org.svgrefit.testing.Curves.staircase;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

/** What was drawn comes back, from each kind of input. */
class StructureTest {
  private static final String CAPSULE =
      "M60.3 50.2H140.3A20 20 0 0 1 140.3 90.2H60.3A20 20 0 0 1 60.3 50.2Z";

  private static Outline fitted(
      List<Point> points, boolean closed, double tolerance, String... settings) throws IOException {
    return Refitted.body(
            path(points, closed),
            Stream.concat(Stream.of("tolerance=" + tolerance), Stream.of(settings))
                .toArray(String[]::new))
        .assertWithin(tolerance)
        .placed();
  }

  /** Curves are refitted from their own input each time, so no second run is asserted. */
  private static Outline redrawn(String data, double tolerance) throws IOException {
    Outline outline =
        Refitted.read(
                Curves.svg("<path d='" + data + "'/>").getBytes(UTF_8),
                "refit-curves",
                "tolerance=" + tolerance)
            .report()
            .shapes()
            .get(0)
            .after()
            .get(0);
    assertThat(Measure.distance(outline, Measure.outlines(data).get(0)))
        .isLessThanOrEqualTo(1.01 * tolerance);
    return outline;
  }

  private static List<Segment> lines(Outline outline) {
    return outline.segments().stream().filter(Line.class::isInstance).toList();
  }

  private static boolean isLevelOrUpright(Segment line) {
    return line.start().x() == line.end().x() || line.start().y() == line.end().y();
  }

  @Test
  void aStaircaseGivesBackLevelLinesAndRoundCaps() throws IOException {
    Line spine = new Line(point(60.3, 70.2), point(140.3, 70.2));
    Outline outline =
        fitted(staircase(point -> spine.distance(point) < 20, 1), true, 1, "preset=trace");
    assertThat(outline.size()).isEqualTo(6);
    assertThat(lines(outline)).hasSize(2).allMatch(StructureTest::isLevelOrUpright);
    assertThat(Measure.corners(outline)).isEmpty();
    assertThat(Measure.distance(outline, Measure.outlines(CAPSULE).get(0))).isLessThan(0.45);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 3})
  void aHairlineKeepsItsWidthAndItsSquareEnds(double tolerance) throws IOException {
    List<Point> outline = new ArrayList<>(sampled("M50 100A30 30 0 0 1 110 100", 20));
    outline.addAll(sampled("M109.5 100A29.5 29.5 0 0 0 50.5 100", 20));
    Outline fitted = fitted(outline, true, tolerance);
    assertThat(Measure.corners(fitted)).hasSize(4);
    assertThat(fitted.size()).isEqualTo(6);
    assertThat(Measure.farthest(outline, fitted)).isLessThan(0.1);
  }

  @Test
  void aGearKeepsItsFlatTipsAndItsRoots() throws IOException {
    List<Point> gear = new ArrayList<>();
    for (int tooth = 0; tooth < 9; tooth++) {
      for (int side = -1; side <= 1; side += 2) {
        for (int k = 0; k <= 10; k++) {
          double rise = side < 0 ? k / 10.0 : 1 - k / 10.0;
          double angle = 2 * Math.PI * tooth / 9 + side * (0.16 - 0.12 * rise * rise);
          gear.add(
              point(
                  200 + (12 + 4 * rise) * Math.cos(angle),
                  200 + (12 + 4 * rise) * Math.sin(angle)));
        }
      }
    }
    Outline outline = fitted(gear, true, 0.25);
    assertThat(Measure.corners(outline)).hasSize(36);
    assertThat(lines(outline)).hasSize(18);
    assertThat(Measure.distance(outline, Outline.through(gear, true))).isLessThan(0.04);
  }

  @ParameterizedTest
  @CsvSource({"0, 60", "0.4, 60", "1, 200", "2.5, 1000"})
  void aThinEllipseKeepsItsEnds(double tilt, int count) throws IOException {
    Affine place =
        new Affine(
            120 * Math.cos(tilt),
            120 * Math.sin(tilt),
            -6 * Math.sin(tilt),
            6 * Math.cos(tilt),
            200,
            200);
    Outline outline =
        fitted(ring(0, 0, count, angle -> 1).stream().map(place::apply).toList(), true, 0.5);
    assertThat(outline.size()).isEqualTo(4);
    assertThat(Measure.corners(outline)).isEmpty();
    assertThat(
            Measure.distance(
                outline,
                Outline.through(
                    ring(0, 0, 4000, angle -> 1).stream().map(place::apply).toList(), true)))
        .isLessThan(0.06);
  }

  @Test
  void aTracersBowsAndBluntedCornersAreNoise() throws IOException {
    Outline outline =
        redrawn(
            "M51 50C70 49.6 110 49.6 149 50C149.8 50.1 150 50.3 150 51C150.3 70 150.3 90 150 109C149.9 109.8 149.7 110 149 110L100 110L51 110C50.2 109.9 50 109.7 50 109L50 51C50.1 50.2 50.3 50 51 50Z",
            1);
    assertThat(outline.segments())
        .hasSize(4)
        .allMatch(segment -> segment instanceof Line && isLevelOrUpright(segment));
  }

  @Test
  void aTracersEggBecomesACircleWithAsManySegments() throws IOException {
    Outline outline =
        redrawn(
            "M130 100C130 118 115 130 100 130C83 130 70 115 70 100C70 82.5 84 70 100 70C117.5 70 130 84 130 100Z",
            1);
    assertThat(outline.size()).isEqualTo(4);
    assertThat(
            Measure.line(outline).getLength()
                * Measure.line(outline).getLength()
                / Measure.area(outline).getArea())
        .isCloseTo(4 * Math.PI, within(1e-3));
  }

  @Test
  void nodesInTheMiddleOfATracersLinesGo() throws IOException {
    assertThat(redrawn("M50 50H100H150V80V110H100H50V80Z", 1).size()).isEqualTo(4);
  }

  @Test
  void aRingThatOvershootsItsStartIsFitted() throws IOException {
    String eighths =
        "M150 100C150 113.26 144.73 125.98 135.36 135.36C125.98 144.73 113.26 150 100 150C86.74 150 74.02 144.73 64.64 135.36C55.27 125.98 50 113.26 50 100C50 86.74 55.27 74.02 64.64 64.64C74.02 55.27 86.74 50 100 50C113.26 50 125.98 55.27 135.36 64.64C144.73 74.02 150 86.74 150 100.02Z";
    assertThat(redrawn(eighths, 1).size()).isEqualTo(4);
  }

  @Test
  void aCircleStaysFourCubicsWhereLinesEndOnIt() throws IOException {
    String ticks =
        ring(200, 200, 11, angle -> 100).stream()
            .map(
                end ->
                    "<line x1='200' y1='200' x2='"
                        + (float) end.x()
                        + "' y2='"
                        + (float) end.y()
                        + "'/>")
            .collect(Collectors.joining());
    assertThat(Refitted.body(path(ring(200, 200, 120, angle -> 100), true) + ticks).placed().size())
        .isEqualTo(4);
  }

  @Test
  void aCircleWithVerticesOnItsChordsIsACircle() throws IOException {
    List<Point> corners = ring(200, 200, 64, angle -> 120);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < 64; i++) {
      points.add(corners.get(i));
      points.add(corners.get(i).toward(corners.get((i + 1) % 64), 0.3 + i % 5 * 0.1));
    }
    Outline outline = fitted(points, true, 0.25);
    assertThat(outline.segments())
        .hasSize(4)
        .allMatch(quarter -> Math.abs(quarter.at(0.5).distance(point(200, 200)) - 120) < 0.03);
  }

  @Test
  void aTangleIsFollowedOnce() throws IOException {
    Random random = new Random(115 * 7919L);
    random.nextInt(1, 4);
    Curves.wander(random);
    random.nextBoolean();
    assertThat(fitted(Curves.wander(random), true, 3, "precision=0").size()).isLessThan(12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 2})
  void aRowOfExactArcsStaysAtAnyTolerance(double tolerance) throws IOException {
    Refitted bracket = Refitted.of(Refitted.sample("bracket.svg"), "tolerance=" + tolerance);
    assertThat(bracket.assertReducedTo(0.1).report().deviation()).isLessThan(0.2);
  }

  @Test
  void aFreeFormCurveIsNoStringOfArcs() throws IOException {
    List<Point> curve = sampled("M50 200C120 190 170 150 200 60", 60);
    Outline outline = fitted(curve, false, 1);
    assertThat(outline.size()).isOne();
    assertThat(Measure.farthest(curve, outline)).isLessThan(0.03);
  }

  @Test
  void aCleanStrokeIsNotBentByALooseTolerance() throws IOException {
    List<Point> stroke = sampled("M40 60C30 52 22 62 32 70C42 78 34 90 24 82", 30);
    Outline outline = fitted(stroke, false, 2, "preset=freehand");
    assertThat(outline.size()).isLessThanOrEqualTo(4);
    assertThat(Measure.farthest(stroke, outline)).isLessThan(0.5);
    assertThat(outline.segments()).allMatch(segment -> Joins.isEasy(segment.toCubic()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aCoastlineGainsNoLines(int seed) throws IOException {
    Random random = new Random(seed);
    List<Point> coast = new ArrayList<>(points(20, 200));
    double heading = 0;
    for (int i = 0; i < 500; i++) {
      heading = 0.7 * heading + 0.4 * random.nextGaussian();
      coast.add(coast.get(i).plus(point(Math.cos(heading), Math.sin(heading)).times(0.7)));
    }
    Outline outline = fitted(coast, false, 0.5);
    assertThat(outline.size()).isLessThan(50);
    assertThat(lines(outline)).noneMatch(line -> line.start().distance(line.end()) > 2);
  }

  @Test
  void aCoarseArcAmongFineCurvesIsStillAnArc() throws IOException {
    List<Point> points = new ArrayList<>(sampled("M100 100C80 60 40 120 60 160", 150));
    IntStream.rangeClosed(1, 5)
        .forEach(
            k -> points.add(point(60 + 60 * Math.sin(k * 0.12), 220 - 60 * Math.cos(k * 0.12))));
    Outline outline = fitted(points, false, 0.25);
    assertThat(lines(outline)).isEmpty();
    assertThat(Measure.corners(outline)).hasSize(1);
  }
}
