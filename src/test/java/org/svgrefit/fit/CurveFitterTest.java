package org.svgrefit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.graph;
import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Curves.points;
import static org.svgrefit.testing.Curves.ring;
import static org.svgrefit.testing.Curves.sampled;
import static org.svgrefit.testing.Curves.shaken;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;

class CurveFitterTest {
  private static Outline fit(List<Point> points, boolean closed, double tolerance) {
    Outline fitted = CurveFitter.fit(points, closed, tolerance);
    assertThat(Measure.distance(fitted, Outline.through(points, closed)))
        .isLessThanOrEqualTo(1.01 * tolerance);
    return fitted;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.25, 3})
  void aCircleIsFourCubicsAtItsExtrema(double tolerance) {
    Outline circle = fit(ring(200, 200, 300, angle -> 100), true, tolerance);
    assertThat(circle.size()).isEqualTo(4);
    assertThat(Measure.corners(circle)).isEmpty();
    assertThat(circle.segments())
        .allSatisfy(segment -> assertThat(segment.overshoot()).isLessThan(1e-9));
    assertThat(Measure.farthest(ring(200, 200, 50, angle -> 100), circle)).isLessThan(0.15);
  }

  @Test
  void aCircleThatWasDrawnAsFourCubicsIsStillACircle() {
    String drawn =
        "M300 200C300 255.228 255.228 300 200 300S100 255.228 100 200S144.772 100 200 100S300 144.772 300 200Z";
    assertThat(fit(sampled(drawn, 80), true, 0.25).size()).isEqualTo(4);
  }

  @Test
  void aRoundedBoxKeepsItsLinesAndJoinsThemSmoothly() {
    Outline box =
        fit(
            sampled(
                "M100 100H300C322.091 100 340 117.909 340 140V260C340 282.091 322.091 300 300 300H100C77.909 300 60 282.091 60 260V140C60 117.909 77.909 100 100 100Z",
                40),
            true,
            0.25);
    assertThat(box.size()).isEqualTo(8);
    assertThat(Measure.lines(box)).isEqualTo(4);
    assertThat(Measure.corners(box)).isEmpty();
  }

  @Test
  void cornersStaySharp() {
    Outline heart = fit(sampled(Curves.HEART, 90), true, 0.25);
    assertThat(heart.size()).isEqualTo(6);
    assertThat(heart.segments()).allMatch(segment -> Joins.isEasy(segment.toCubic()));
    assertThat(Measure.corners(heart))
        .hasSize(2)
        .allSatisfy(
            corner ->
                assertThat(
                        Math.min(
                            corner.distance(point(200, 130)), corner.distance(point(200, 330))))
                    .isLessThan(0.011));
  }

  @Test
  void aDenseSquareIsFourLines() {
    assertThat(fit(sampled("M80 80H320V320H80Z", 50), true, 0.25).segments())
        .hasSize(4)
        .allMatch(Line.class::isInstance);
  }

  @Test
  void twoCubicsComeBackAsTwo() {
    assertThat(fit(sampled(Curves.WAVE, 100), false, 0.25).size()).isEqualTo(2);
  }

  @Test
  void anInflectionIsNoLine() {
    assertThat(Measure.lines(fit(graph(0, 600, 1200, x -> 80 * Math.sin(x / 25)), false, 0.1)))
        .isZero();
  }

  @Test
  void anArcOfLongAndShortEdgesInTurnIsOneCurve() {
    List<Point> arc =
        IntStream.range(0, 12)
            .mapToDouble(i -> (i / 2 + i % 2 * 0.95) / 15)
            .mapToObj(a -> point(Math.cos(a), Math.sin(a)).times(83))
            .toList();
    assertThat(fit(arc, false, 0.1).size()).isEqualTo(1);
  }

  @Test
  void theCurveRunsThroughTheMiddleOfNoise() {
    Outline fitted = fit(shaken(sampled(Curves.WAVE, 120), 0.3, new Random(3)), false, 0.6);
    assertThat(fitted.size()).isLessThanOrEqualTo(4);
    assertThat(Measure.distance(fitted, Measure.outlines(Curves.WAVE).get(0))).isLessThan(0.45);
  }

  @Test
  void aReversalIsNotCutShort() {
    assertThat(Measure.line(fit(sampled("M50 200H350H150H280", 40), false, 0.5)).getLength())
        .isCloseTo(630, within(0.01));
  }

  @Test
  void oneLongEdgeAmongShortOnesStaysALine() {
    List<Point> points = new ArrayList<>(sampled("M20 200C30 100 80 100 100 120", 60));
    points.addAll(sampled("M300 280C330 300 370 280 380 200", 60));
    assertThat(Measure.lines(fit(points, false, 0.25))).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"1, 1e7", "0.0025, 0", "1000, -3e6"})
  void scaleAndPlaceDoNotMatter(double scale, double shift) {
    List<Point> points =
        sampled(Curves.WAVE, 100).stream()
            .map(point -> point.times(scale).plus(point(shift, shift)))
            .toList();
    assertThat(fit(points, false, 0.25 * scale).size()).isEqualTo(2);
  }

  @Test
  void aSpeckKeepsItsArea() {
    assertThat(Measure.area(fit(ring(5, 5, 24, angle -> 0.3), true, 1)).getArea())
        .isCloseTo(0.28, within(0.05));
  }

  @Test
  void dotsAndSingleEdgesComeBackAsTheyAre() {
    assertThat(CurveFitter.fit(points(1, 2, 1, 2), false, 1).node(0)).isEqualTo(point(1, 2));
    assertThat(CurveFitter.fit(points(1, 2, 50, 7), false, 1).segments())
        .containsExactly(new Line(point(1, 2), point(50, 7)));
  }

  @Test
  void badArgumentsAreRefused() {
    assertThatThrownBy(() -> CurveFitter.fit(points(0, 0, Double.NaN, 1), false, 1))
        .hasMessageContaining("finite");
    assertThatThrownBy(() -> CurveFitter.fit(points(0, 0, 1, 1), false, 0))
        .hasMessageContaining("tolerance");
    assertThatThrownBy(() -> CurveFitter.fit(List.of(), false, 1)).hasMessageContaining("point");
  }

  @Test
  void anySmoothRingHasOnlySmoothJoins() {
    Random random = new Random(4);
    for (int i = 0; i < 20; i++) {
      double phase = random.nextDouble(7);
      double depth = random.nextDouble(20);
      assertThat(
              Measure.corners(
                  fit(
                      ring(
                          0,
                          0,
                          500,
                          angle ->
                              100 + depth * Math.sin(3 * angle + phase) + 5 * Math.cos(5 * angle)),
                      true,
                      0.25)))
          .isEmpty();
    }
  }

  @Test
  void anEllipseHasItsFourNodesAtItsExtrema() {
    List<Point> ellipse =
        ring(0, 0, 200, angle -> 1).stream()
            .map(point -> point(80 * point.x(), 50 * point.y()))
            .toList();
    assertThat(fit(ellipse, true, 1).segments())
        .hasSize(4)
        .allMatch(segment -> segment.overshoot() < 1e-9);
  }
}
