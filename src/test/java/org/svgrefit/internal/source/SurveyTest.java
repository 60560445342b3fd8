package org.svgrefit.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

/** What the points of an outline are measured to be. */
class SurveyTest {
  private static final String PLATE =
      "M40 40H300A40 40 0 0 1 340 80V260L280 320H70A30 30 0 0 1 40 290Z";

  private static SourceModel measured(List<Point> ring) {
    return Survey.of(Outline.through(ring, true)).lines();
  }

  private static List<Point> rounded(List<Point> points, double step) {
    return points.stream()
        .map(
            point ->
                new Point(Math.rint(point.x() / step), Math.rint(point.y() / step)).times(step))
        .toList();
  }

  /** Teeth with involute flanks and a flat tip, about (200, 200). */
  private static List<Point> gear(int teeth, double module, int samples) {
    double pitch = teeth * module / 2;
    double base = pitch * Math.cos(Math.toRadians(20));
    DoubleUnaryOperator involute =
        radius ->
            Math.tan(Math.acos(Math.min(1, base / radius))) - Math.acos(Math.min(1, base / radius));
    List<Point> points = new ArrayList<>();
    for (int tooth = 0; tooth < teeth; tooth++) {
      for (int k = -samples - 1; k <= samples; k++) {
        double radius = pitch + module - 2.25 * module * (k < 0 ? -k - 1 : k) / samples;
        double half =
            Math.PI / 2 / teeth + involute.applyAsDouble(pitch) - involute.applyAsDouble(radius);
        double angle = 2 * Math.PI * tooth / teeth + (k < 0 ? -half : half);
        points.add(new Point(200 + radius * Math.cos(angle), 200 + radius * Math.sin(angle)));
      }
    }
    return points;
  }

  private static long sharpCorners(Outline outline) {
    return IntStream.range(outline.isClosed() ? 0 : 1, outline.size())
        .filter(i -> outline.turn(i) > Math.toRadians(45))
        .count();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.6, 1})
  void whiteNoiseIsMeasuredInLengthsOfTheDrawing(double amount) {
    SourceModel model =
        measured(Curves.shaken(Curves.ring(200, 200, 180, angle -> 150), amount, new Random(1)));
    double sigma = amount / Math.sqrt(3);
    assertThat(model.form()).isEqualTo(SourceModel.Form.POINTS);
    assertThat(model.sigma()).isCloseTo(sigma, within(0.25 * sigma));
    assertThat(model.grain()).isCloseTo(2 * Math.PI * 150 / 180, within(0.5));
  }

  @Test
  void detailAtEveryScaleIsNoNoiseToSmoothAway() throws IOException {
    double[] phases = new Random(2).doubles(400, 0, 7).toArray();
    List<Point> coast =
        Curves.ring(
            200,
            200,
            800,
            angle ->
                120
                    + IntStream.range(2, 400)
                        .mapToDouble(k -> 40 * Math.sin(k * angle + phases[k]) / Math.pow(k, 1.6))
                        .sum());
    assertThat(measured(coast).form()).isEqualTo(SourceModel.Form.RAGGED);
    assertThat(Refitted.body(Curves.path(coast, true), "preset=auto").messages())
        .contains("adds no flag");
  }

  @Test
  void unevenSamplesOfASmoothCurveAreExact() {
    assertThat(
            measured(
                Curves.ring(0, 0, 60, angle -> 1).stream()
                    .map(Affine.scaleAndShift(120, 6, 200, 200)::apply)
                    .toList()))
        .isEqualTo(SourceModel.EXACT);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.01})
  void artworkWithRoundedNumbersGetsItsLinesAndArcsBack(double step) throws IOException {
    Refitted plate =
        Refitted.body(Curves.path(rounded(Curves.sampled(PLATE, 40), step), true), "preset=auto");
    assertThat(plate.messages()).contains("adds no flag");
    assertThat(plate.outline(0).size()).isEqualTo(7);
    assertThat(Measure.lines(plate.outline(0))).isEqualTo(5);
  }

  @Test
  void edgesOfOneLengthOnAGridAreNoContoursThroughPixels() throws IOException {
    Random random = new Random(3);
    List<Point> zigzag = new ArrayList<>(List.of(new Point(20, 200)));
    for (int i = 0; i < 80; i++) {
      Point step =
          i % 5 == 0
              ? new Point(0.3, 0.4)
              : i % 2 == 0
                  ? new Point(1.4, 0.1 * random.nextInt(-9, 9))
                  : new Point(0.1 * random.nextInt(1, 9), i % 4 == 1 ? 1.4 : -1.4);
      zigzag.add(zigzag.get(i).plus(step));
    }
    assertThat(measured(zigzag).isRaster()).isFalse();
  }

  @Test
  void oneRoughShapeLendsItsToleranceToNoArtworkThatOutweighsIt() throws IOException {
    String rough =
        Curves.path(Curves.shaken(Curves.ring(60, 60, 60, angle -> 40), 0.8, new Random(4)), true);
    String artwork =
        Curves.path(
            Curves.shaken(Curves.ring(250, 250, 400, angle -> 100), 0.03, new Random(4)), true);
    assertThat(Refitted.body(rough + artwork, "preset=auto").report().shapes())
        .extracting(shape -> shape.tolerance() > 0.25)
        .containsExactly(true, false);
  }

  @Test
  void autoTakesItsToleranceFromTheScatter() throws IOException {
    Refitted disc =
        Refitted.body(
            Curves.path(
                Curves.shaken(Curves.ring(200, 200, 180, angle -> 150), 0.8, new Random(5)), true),
            "preset=auto");
    assertThat(disc.messages()).contains("points that scatter");
    assertThat(disc.outline(0).size()).isEqualTo(4);
    assertThat(disc.outline(0).node(0).distance(new Point(200, 200))).isCloseTo(150, within(0.2));
  }

  @Test
  void noisyPlottedDataIsNotSmoothed() throws IOException {
    Random random = new Random(6);
    List<Point> plot = Curves.graph(0, 400, 100, x -> 200 + x / 4 + 0.5 * random.nextGaussian());
    assertThat(Refitted.body(Curves.path(plot, false), "preset=auto").messages())
        .contains("adds no flag");
  }

  @ParameterizedTest
  @CsvSource({"12, 1.5, 0.001, 12", "20, 1, 0.01, 20", "30, 1.2, 0.001, 11"})
  void aSmallGearKeepsTheFourCornersOfEachTooth(int teeth, double module, double step, int drawn)
      throws IOException {
    List<Point> points = rounded(gear(teeth, module, 5), step).subList(0, 12 * drawn);
    Outline result =
        Refitted.body(Curves.path(points, drawn == teeth), "preset=auto")
            .assertWithin(0.25)
            .outline(0);
    assertThat(sharpCorners(result))
        .isEqualTo(sharpCorners(Outline.through(points, drawn == teeth)))
        .isGreaterThanOrEqualTo(4L * drawn - 2);
  }

  @Test
  void aHairlineOnWholeNumbersKeepsItsWidthToItsEnds() throws IOException {
    List<Point> ring = new ArrayList<>();
    for (int side : new int[] {1, -1}) {
      for (int i = -50; i <= 50; i++) {
        ring.add(new Point(200 + side + 9 * Math.cos(i * Math.PI / 100), 200 + side * 0.7 * i));
      }
    }
    Outline result = Refitted.body(Curves.path(rounded(ring, 1), true), "preset=auto").outline(0);
    assertThat(result.size()).isLessThan(10);
    assertThat(sharpCorners(result)).isEqualTo(4);
    assertThat(Measure.area(result).getArea()).isCloseTo(140, within(20.0));
  }

  @Test
  void aStaircaseGetsItsHintUnderAnyTolerance() throws IOException {
    String disc =
        Curves.path(Curves.staircase(point -> point.distance(new Point(200, 200)) < 90, 1), true);
    assertThat(Refitted.body(disc, "tolerance=1").messages()).contains("--preset trace");
  }

  @Test
  void anAreaChartIsNotSmoothed() throws IOException {
    Random random = new Random(7);
    List<Point> area =
        new ArrayList<>(Curves.graph(0, 400, 100, x -> 200 + x / 4 + 0.5 * random.nextGaussian()));
    area.addAll(Curves.points(400, 390, 0, 390));
    assertThat(Refitted.body(Curves.path(area, true), "preset=auto").messages())
        .contains("adds no flag");
  }

  @Test
  void coarseScatterIsADesign() throws IOException {
    String rock =
        Curves.path(Curves.shaken(Curves.ring(200, 200, 60, angle -> 150), 4, new Random(8)), true);
    assertThat(Refitted.body(rock, "preset=auto").messages()).contains("adds no flag");
  }

  @Test
  void aPolygonBesideARoughShapeStaysOne() throws IOException {
    String rough =
        Curves.path(
            Curves.shaken(Curves.ring(250, 250, 180, angle -> 120), 0.8, new Random(5)), true);
    assertThat(
            Refitted.body(
                    rough + Curves.path(Curves.ring(60, 60, 12, angle -> 40), true), "preset=auto")
                .report()
                .shapes())
        .extracting(shape -> shape.changed())
        .containsExactly(true, false);
  }
}
