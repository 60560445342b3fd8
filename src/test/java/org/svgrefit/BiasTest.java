package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

/** Where a tracer errs in a known way, the result is nearer to the original than the trace is. */
class BiasTest {
  private static final Point CENTRE = new Point(200.3, 199.6);
  private static final double RADIUS = 19;

  /** A disc as potrace draws it: curves that touch an uneven polygon, a fifth of a pixel inside. */
  private static String roundedPolygon(Random random) {
    List<Point> polygon = new ArrayList<>();
    for (int k = 0; k < 13; k++) {
      double angle = (k + 0.3 * random.nextDouble()) * 2 * Math.PI / 13;
      polygon.add(CENTRE.plus(new Point(Math.cos(angle), Math.sin(angle)).times(RADIUS + 0.43)));
    }
    StringBuilder data =
        new StringBuilder("M" + Curves.text(List.of(polygon.get(12).toward(polygon.get(0), 0.5))));
    for (int k = 0; k < 13; k++) {
      Point vertex = polygon.get(k);
      Point start = vertex.toward(polygon.get((k + 12) % 13), 0.5);
      Point end = vertex.toward(polygon.get((k + 1) % 13), 0.5);
      data.append('C')
          .append(Curves.text(List.of(start.toward(vertex, 0.55), end.toward(vertex, 0.55), end)));
    }
    return data + "Z";
  }

  private static double meanError(Outline ring) {
    Outline dense = ring.flattened(0.001);
    return IntStream.range(0, dense.size())
        .mapToDouble(i -> Math.abs(dense.node(i).distance(CENTRE) - RADIUS))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aRoundedPolygonGetsItsRadiusBack(int seed) throws IOException {
    String trace = roundedPolygon(new Random(seed));
    Outline result =
        Refitted.body("<path d=\"" + trace + "\"/>", "refit-curves", "tolerance=1")
            .assertWithin(1)
            .outline(0);
    assertThat(meanError(Measure.outlines(trace).get(0))).isGreaterThan(0.15);
    assertThat(meanError(result)).isLessThan(0.07);
  }

  @Test
  void aTriangleFromVtracerLosesItsOutsetButForItsLevelAndUprightSides() throws IOException {
    String trace =
        "M0 0C16.17 0 32.34 0 49 0 43.379 5.621 43.379 5.621 40.059 7.84"
            + " 39.319 8.339 38.58 8.838 37.819 9.352 37.033 9.875 36.247 10.398 35.438 10.938"
            + " 33.745 12.078 32.054 13.22 30.363 14.363 29.488 14.954 28.612 15.546 27.709 16.155"
            + " 22.291 19.845 16.942 23.635 11.588 27.418 10.798 27.973 10.009 28.529 9.195 29.102"
            + " 8.159 29.834 8.159 29.834 7.102 30.581 4.791 32.141 2.391 33.565 0 35"
            + " 0 23.45 0 11.9 0 0Z";
    Outline original = Measure.outlines("M0 0H50L0 35Z").get(0);
    Outline result =
        Refitted.body("<path d=\"" + trace + "\"/>", "refit-curves", "tolerance=1")
            .assertWithin(1)
            .outline(0);
    assertThat(Measure.distance(Measure.outlines(trace).get(0), original)).isGreaterThan(0.5);
    assertThat(Measure.distance(result, original)).isLessThan(0.15);
    assertThat(result.size()).isEqualTo(3);
  }

  @Test
  void wholeRowsAndColumnsFromVtracerStayWhereTheyAre() throws IOException {
    String trace =
        "M0 0C6.6 0 13.2 0 20 0 20 16.5 20 33 20 50 33.2 50 46.4 50 60 50 60 56.6 60 63.2 60 70"
            + " 40.2 70 20.4 70 0 70 0 46.9 0 23.8 0 0Z";
    assertThat(Refitted.body("<path d=\"" + trace + "\"/>", "refit-curves", "tolerance=1").text())
        .contains("M0 0H20V50H60V70H0Z");
  }

  /** Where marching squares puts a sharp edge, between pixels whose centres are whole numbers. */
  private static double interpolated(double edge) {
    double offset = edge - Math.rint(edge);
    return Math.rint(edge) + offset / (0.5 + Math.abs(offset));
  }

  /** The contour of a square whose sides lie just above 100 and just under 140. */
  private static String contouredBox(double low, double high) {
    List<Point> contour = new ArrayList<>();
    IntStream.range(101, 140).forEach(i -> contour.add(new Point(i, interpolated(low))));
    IntStream.range(101, 140).forEach(i -> contour.add(new Point(interpolated(high), i)));
    IntStream.range(101, 140).forEach(i -> contour.add(new Point(240 - i, interpolated(high))));
    IntStream.range(101, 140).forEach(i -> contour.add(new Point(interpolated(low), 240 - i)));
    return Curves.path(contour, true);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100.02, 100.06, 100.1})
  void aCornerThatIsCutByMoreThanTheToleranceMovesItsSidesAndStaysSharp(double low)
      throws IOException {
    Outline box =
        Refitted.body(contouredBox(low, 139.7), "tolerance=0.5").assertWithin(0.5).outline(0);
    assertThat(box.size()).isEqualTo(4);
    assertThat(Measure.lines(box)).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.15, 0.25, 0.8})
  void aContouredBoxGetsItsWidthBack(double phase) throws IOException {
    double low = 100 + phase;
    double high = 140 - phase;
    Box box =
        Refitted.body(contouredBox(low, high), "tolerance=1")
            .assertWithin(1)
            .outline(0)
            .controlBox();
    assertThat(Math.abs(interpolated(low) - low)).isGreaterThan(0.07);
    assertThat(box.maxX() - box.minX()).isCloseTo(high - low, within(0.03));
    assertThat(box.maxY() - box.minY()).isCloseTo(high - low, within(0.03));
  }
}
