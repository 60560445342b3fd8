package org.svgrefit.internal.format.svg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.path;
import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Curves.ring;
import static org.svgrefit.testing.Curves.sampled;
import static org.svgrefit.testing.Curves.shaken;
import static org.svgrefit.testing.Curves.wave;
import static org.svgrefit.testing.Measure.assertNear;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.Result;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class TraceTest {
  private static Outline traced(Predicate<Point> inside, double pixel) throws IOException {
    return Refitted.body(path(Curves.staircase(inside, pixel), true), "preset=trace")
        .assertWithin(pixel)
        .outline(0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 5, 0.8})
  void aDiscIsFourCubicsAtAnyPixelSize(double pixel) throws IOException {
    Outline disc = traced(point -> point.distance(point(200.3, 199.8)) < 120.4, pixel);
    assertThat(disc.size()).isEqualTo(4);
    assertThat(Measure.farthest(ring(200.3, 199.8, 90, angle -> 120.4), disc))
        .isLessThan(0.4 * pixel);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 0.5, 0.7})
  void aTiltedBoxIsFourLines(double tilt) throws IOException {
    Point along = point(Math.cos(tilt), Math.sin(tilt));
    Outline box =
        traced(
            point ->
                Math.abs(along.dot(point.minus(point(200, 200)))) < 110
                    && Math.abs(along.cross(point.minus(point(200, 200)))) < 60,
            1);
    assertThat(box.segments()).hasSize(4).allMatch(Line.class::isInstance);
    assertThat(Measure.area(box).getArea()).isCloseTo(220 * 120, within(200.0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3.25, 8.5, 43, 43.8, 44.3, 44.6, 45.4, 46.1})
  void aThinBarIsFourLinesEvenWhereItsStepsRunOnAlike(double degrees) throws IOException {
    Point along = point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
    Point centre = point(200.3, 199.6);
    Outline bar =
        traced(
            point ->
                Math.abs(along.dot(point.minus(centre))) < 100
                    && Math.abs(along.cross(point.minus(centre))) < 4.4,
            1);
    assertThat(bar.segments()).hasSize(4).allMatch(Line.class::isInstance);
  }

  @Test
  void anArchRunsSmoothlyIntoItsSides() throws IOException {
    Outline arch =
        traced(
            point ->
                point.y() < 200
                    ? point.distance(point(200, 200)) < 80
                    : point.y() < 300 && Math.abs(point.x() - 200) < 80,
            1);
    assertThat(Measure.lines(arch)).isEqualTo(3);
    assertThat(Measure.corners(arch)).containsExactlyInAnyOrder(point(120, 300), point(280, 300));
  }

  @Test
  void staircasesGetAHintWithoutThePreset() throws IOException {
    assertThat(Refitted.of(Refitted.sample("bird-pixels.svg")).messages())
        .hasLineCount(1)
        .contains("--preset trace");
  }

  @Test
  void withNoStaircaseThePresetKeepsTheUsualTolerance() throws IOException {
    assertThat(Refitted.body(wave(""), "preset=trace").report().shapes().get(0).tolerance())
        .isEqualTo(0.25);
  }

  @Test
  void aPenStrokeKeepsItsCuspAndItsEnds() throws IOException {
    List<Point> stroke =
        shaken(
            sampled("M40 300C110 300 140 160 150 80C180 330 280 360 360 200", 70),
            0.7,
            new Random(9));
    Outline fitted =
        Refitted.body(path(stroke, false), "preset=freehand").assertWithin(2).outline(0);
    assertThat(fitted.size()).isLessThanOrEqualTo(5);
    assertThat(Measure.corners(fitted))
        .singleElement()
        .satisfies(cusp -> assertNear(cusp, 150, 80, 3));
  }

  @Test
  void aTracersCurvesGetAHintAndThenFewerSegments() throws IOException {
    String potrace = Refitted.sample("lettering-potrace.svg");
    assertThat(Refitted.of(potrace).messages()).contains("--refit-curves");
    Result result = Refitted.read(potrace.getBytes(UTF_8), "refit-curves", "tolerance=0.5");
    assertThat(result.report().segments().after())
        .isLessThan(result.report().segments().before() * 3 / 4);
    // The file is in points, and scaled by a tenth.
    new Refitted(potrace, result.outputText(), result.report()).assertWithin(0.5 * 0.75 * 10);
  }

  @Test
  void curvesThatCannotBeFewerStay() throws IOException {
    Refitted refitted =
        Refitted.body("<path d=\"" + Curves.HEART + "M10 10a20 20 0 1 0 30 0\"/>", "refit-curves");
    assertThat(refitted.text()).isEqualTo(refitted.input());
  }
}
