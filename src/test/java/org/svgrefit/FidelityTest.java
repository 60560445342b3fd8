package org.svgrefit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.report.Report;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

/** A result within the bound must also be no worse than its input. */
class FidelityTest {
  private static final Point CENTRE = new Point(200.3, 199.6);

  /** Where a ring crosses the lines between pixels, as marching squares gives it. */
  private static List<Point> contour(DoubleUnaryOperator radius) {
    List<Point> dense = Curves.ring(CENTRE.x(), CENTRE.y(), 4000, radius);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < dense.size(); i++) {
      Point from = dense.get(i);
      Point to = dense.get((i + 1) % dense.size());
      double x = Math.rint(from.x());
      double y = Math.rint(from.y());
      DoubleStream.of((x - from.x()) / (to.x() - from.x()), (y - from.y()) / (to.y() - from.y()))
          .filter(share -> share >= 0 && share < 1)
          .sorted()
          .forEach(share -> points.add(from.toward(to, share)));
    }
    return points;
  }

  /** A circle of radius 60, with waves of some height at every length down to a few pixels. */
  private static String scanned(int seed, double height, int waves) {
    double[] phases = new Random(seed).doubles(waves, 0, 2 * Math.PI).toArray();
    DoubleUnaryOperator radius =
        angle -> {
          double sum = 60;
          for (int k = 2; k < phases.length; k++) {
            sum += height * Math.sin(k * angle + phases[k]);
          }
          return sum;
        };
    return Curves.path(contour(radius), true);
  }

  @Test
  void autoGivesANoisyScanAWholePixel() throws IOException {
    assertThat(Refitted.body(scanned(1, 0.02, 120), "preset=auto").messages())
        .endsWith("picture: -t 1");
    assertThat(Refitted.body(scanned(1, 0, 0), "preset=auto").messages())
        .endsWith("picture: -t 0.5");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aScannedCircleIsACircle(int seed) throws IOException {
    Outline result =
        Refitted.body(scanned(seed, 0.025, 70), "tolerance=1.5").assertWithin(1.5).outline(0);
    assertThat(result.size()).isEqualTo(4);
    for (int i = 0; i < 4; i++) {
      assertThat(result.node(i).distance(CENTRE)).isBetween(59.9, 60.1);
    }
  }

  @Test
  void aContourWithoutBiasIsLeftWhereItIs() throws IOException {
    String disc = Curves.path(contour(angle -> 9.25), true);
    Outline result = Refitted.body(disc, "tolerance=0.5").assertWithin(0.03).outline(0);
    assertThat(result.size()).isEqualTo(4);
  }

  @Test
  void aCircleThatWasFourCubicsIsFourAgain() throws IOException {
    String circle =
        "M390 200C390 304.934 304.934 390 200 390C95.066 390 10 304.934 10 200"
            + "C10 95.066 95.066 10 200 10C304.934 10 390 95.066 390 200";
    List<Point> points = Curves.sampled(circle, 100);
    String body = Curves.path(points.subList(1, points.size()), true);
    assertThat(Refitted.body(body).assertWithin(0.25).outline(0).size()).isEqualTo(4);
  }

  @Test
  void exactCurvesThatWereCutUpAreNotTakenForATracers() throws IOException {
    String heart =
        "M0 0C30 -80 140 -70 140 30C140 100 60 130 0 200C-60 130 -140 100 -140 30C-140 -70 -30 -80 0 0";
    StringBuilder body = new StringBuilder("<path d=\"M0 0");
    for (Segment segment : Measure.outlines(heart).get(0).segments()) {
      for (int i = 0; i < 12; i++) {
        Cubic part = segment.toCubic().part(i / 12.0, (i + 1) / 12.0);
        body.append('C').append(Curves.text(part.points().subList(1, 4)));
      }
    }
    Refitted refitted = Refitted.body(body + "Z\"/>", "refit-curves", "tolerance=0.25");
    assertThat(refitted.assertWithin(0.25).outline(0).size()).isLessThanOrEqualTo(6);
  }

  @Test
  void aGearKeepsBothCornersOfEachTip() throws IOException {
    List<Point> points = new ArrayList<>();
    List<Point> tips = new ArrayList<>();
    for (int tooth = 0; tooth < 20; tooth++) {
      for (int step = -6; step <= 6; step++) {
        double rise = 1 - (Math.abs(step) - 1) / 5.0;
        double half = 0.02 + 0.07 * (1 - rise * rise);
        double angle = tooth * Math.PI / 10 + Math.signum(step) * half;
        Point point = new Point(Math.cos(angle), Math.sin(angle)).times(40 + 6 * rise).plus(CENTRE);
        if (step != 0) {
          points.add(point);
        }
        if (Math.abs(step) == 1) {
          tips.add(point);
        }
      }
    }
    Refitted refitted =
        Refitted.body(Curves.path(points, true), "preset=auto").assertReducedTo(0.6);
    List<Point> corners = Measure.corners(refitted.outline(0));
    for (Point tip : tips) {
      Point nearest = corners.stream().min(Comparator.comparingDouble(tip::distance)).orElseThrow();
      assertThat(nearest.distance(tip)).isLessThan(0.25);
    }
  }

  @Test
  void aStrokeThatDoublesBackHasOneLineEachWay() throws IOException {
    List<Point> there = Curves.graph(20, 120, 400, x -> 50);
    List<Point> points = new ArrayList<>(there);
    points.addAll(Curves.reversed(there).subList(1, 301));
    points.addAll(there.subList(101, 351));
    Outline result = Refitted.body(Curves.path(points, false)).assertWithin(0.25).outline(0);
    assertThat(result.size()).isEqualTo(3);
    assertThat(Measure.lines(result)).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void tangledCurvesNeverGrow(int seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder body = new StringBuilder();
    for (int copy = 0; copy < 4; copy++) {
      List<Point> points =
          Curves.shaken(
              Curves.ring(200, 200, 24, angle -> 12 + 3 * Math.sin(3 * angle)), 1, random);
      body.append("<path d='M")
          .append(Curves.text(points.subList(23, 24)))
          .append('C')
          .append(Curves.text(points))
          .append("Z'/>");
    }
    byte[] input = Curves.svg(body.toString()).getBytes(UTF_8);
    Report report = Refitted.read(input, "refit-curves", "tolerance=1").report();
    assertThat(report.shapes())
        .hasSize(4)
        .allSatisfy(shape -> assertThat(shape.after().get(0).size()).isLessThanOrEqualTo(8));
    assertThat(report.messages().toString()).doesNotContain("clamp");
  }

  @Test
  void aScribbleUnderARoundNibIsFitted() throws IOException {
    List<Point> loop = Curves.ring(200, 200, 60, angle -> 3).subList(0, 57);
    String body =
        "<g fill='none' stroke='red' stroke-width='8' stroke-linejoin='round' stroke-linecap='round'>"
            + Curves.path(loop, false)
            + "</g>";
    assertThat(Refitted.body(body).assertWithin(0.25).assertReducedTo(0.1).messages()).isEmpty();
  }
}
