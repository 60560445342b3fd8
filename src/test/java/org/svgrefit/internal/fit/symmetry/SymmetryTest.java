package org.svgrefit.internal.fit.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.report.RefitException;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class SymmetryTest {
  private static final Affine UPRIGHT = new Affine(-1, 0, 0, 1, 0, 0);

  private static List<Point> controls(Outline... outlines) {
    return Arrays.stream(outlines)
        .flatMap(outline -> outline.segments().stream())
        .flatMap(segment -> segment.points().stream().skip(1))
        .toList();
  }

  private static Point mean(List<Point> points) {
    return points.stream().reduce(new Point(0, 0), Point::plus).times(1.0 / points.size());
  }

  /** How far a turn or mirror about their middles leaves some nodes and handles from others. */
  private static double miss(List<Point> points, Affine motion, List<Point> others) {
    assertThat(points).hasSameSizeAs(others);
    return points.stream()
        .map(point -> motion.apply(point.minus(mean(points))).plus(mean(others)))
        .mapToDouble(image -> others.stream().mapToDouble(image::distance).min().orElseThrow())
        .max()
        .orElseThrow();
  }

  private static Affine turn(double degrees) {
    double angle = Math.toRadians(degrees);
    return new Affine(Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0);
  }

  private static List<Point> placed(List<Point> points, double degrees, double x, double y) {
    return points.stream().map(point -> turn(degrees).apply(point).plus(new Point(x, y))).toList();
  }

  private static List<Outline> after(Refitted refitted) {
    return refitted.report().shapes().stream().flatMap(shape -> shape.after().stream()).toList();
  }

  private static String disc(double x, double y, double radius) {
    return Curves.path(
        Curves.staircase(point -> point.distance(new Point(x, y)) < radius, 1), true);
  }

  @Test
  void aTracedEggHasTwoEqualHalves() throws RefitException {
    List<Point> steps =
        Curves.staircase(
            point ->
                Math.hypot(
                        (point.x() - 200.3) / (60 + (point.y() - 200) / 5),
                        (point.y() - 200.2) / 90)
                    < 1,
            1);
    List<Point> egg =
        controls(Refitted.body(Curves.path(steps, true), "preset=trace").assertWithin(1).placed());
    assertThat(miss(egg, UPRIGHT, egg)).isLessThan(1e-9);
    assertThat(egg.size()).isLessThanOrEqualTo(3 * 6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 27, 45, 110})
  void aShakyHeartIsMirroredAboutAnyAxis(double degrees) throws RefitException {
    List<Point> heart =
        placed(placed(Curves.sampled(Curves.HEART, 150), 0, -200, -200), degrees, 200, 200);
    Outline fitted =
        Refitted.body(Curves.path(Curves.shaken(heart, 0.1, new Random(1)), true), "tolerance=0.6")
            .assertWithin(0.6)
            .placed();
    List<Point> corners = Measure.corners(fitted);
    assertThat(corners).hasSize(2);
    Point axis = corners.get(0).minus(corners.get(1));
    double angle = Math.toDegrees(Math.atan2(axis.y(), axis.x()));
    assertThat(miss(controls(fitted), turn(2 * angle + 180).after(UPRIGHT), controls(fitted)))
        .isLessThan(0.03);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 7, 24})
  void aRatchetsTeethAreAllAlike(int teeth) throws RefitException {
    List<Point> points =
        IntStream.range(0, teeth)
            .boxed()
            .flatMap(
                k -> {
                  Point next = turn(360.0 / teeth).apply(new Point(140, 0));
                  return placed(
                      Curves.sampled("M140 0L170 4L" + next.x() + " " + next.y(), 60)
                          .subList(0, 120),
                      360.0 * k / teeth,
                      200,
                      200)
                      .stream();
                })
            .toList();
    Outline fitted =
        Refitted.body(
                Curves.path(Curves.shaken(points, 0.08, new Random(2)), true), "tolerance=0.5")
            .assertWithin(0.5)
            .placed();
    assertThat(fitted.size()).isEqualTo(2 * teeth);
    assertThat(miss(controls(fitted), turn(360.0 / teeth), controls(fitted))).isLessThan(0.02);
  }

  @Test
  void thePipsOfADieAreOneShapeInSymmetricPlaces() throws RefitException {
    String pips =
        disc(200.3, 200.4, 20)
            + disc(139.7, 139.8, 20)
            + disc(260.9, 139.8, 20)
            + disc(139.7, 261, 20)
            + disc(260.9, 261, 20);
    List<Outline> fitted = after(Refitted.body(pips, "preset=trace").assertWithin(1));
    fitted.forEach(
        pip ->
            assertThat(miss(controls(pip), Affine.IDENTITY, controls(fitted.get(0))))
                .isLessThan(1e-9));
    List<Point> all = controls(fitted.toArray(Outline[]::new));
    assertThat(miss(all, UPRIGHT, all)).isLessThan(1e-9);
    assertThat(miss(all, turn(90), all)).isLessThan(1e-9);
  }

  @Test
  void copiesAreCongruentAtAnyAngleAndInEitherDirection() throws RefitException {
    List<Point> comma = Curves.sampled("M0 0C40 -30 70 10 50 50L-10 30Z", 80);
    Random random = new Random(3);
    String body =
        Curves.path(Curves.shaken(placed(comma, 0, 80, 80), 0.1, random), true)
            + Curves.path(
                Curves.reversed(Curves.shaken(placed(comma, 33, 250, 210), 0.1, random)), true);
    List<Outline> fitted = after(Refitted.body(body, "tolerance=0.6").assertWithin(0.6));
    assertThat(fitted.get(1).size()).isEqualTo(fitted.get(0).size());
    assertThat(Measure.line(fitted.get(1)).getLength())
        .isCloseTo(Measure.line(fitted.get(0)).getLength(), within(0.03));
    assertThat(fitted.get(1).chordArea()).isCloseTo(-fitted.get(0).chordArea(), within(1.0));
  }

  @Test
  void anOpenArchIsMirrored() throws RefitException {
    Outline arch =
        Refitted.body(
                Curves.path(
                    Curves.graph(
                        40, 360, 300, x -> 300 - 200 * Math.exp(-Math.pow((x - 200) / 50, 2))),
                    false))
            .assertWithin(0.25)
            .placed();
    List<Point> points = Stream.concat(Stream.of(arch.node(0)), controls(arch).stream()).toList();
    assertThat(miss(points, UPRIGHT, points)).isLessThan(1e-9);
  }

  @Test
  void exactDataKeepsAFaintStress() throws RefitException {
    List<Point> bowl =
        Curves.ring(
            200,
            200,
            400,
            angle ->
                100
                    + 12 * Math.cos(2 * angle)
                    + 0.3 * Math.sin(3 * angle)
                    + 0.3 * Math.cos(5 * angle));
    Outline fitted = Refitted.body(Curves.path(bowl, true), "tolerance=1").placed();
    Outline mirrored = new Affine(-1, 0, 0, 1, 400, 0).apply(fitted);
    assertThat(Measure.distance(fitted, mirrored)).isGreaterThan(0.35);
  }

  @Test
  void symmetryYieldsToABaseline() throws RefitException {
    Outline fitted =
        Refitted.body(disc(200.3, 200.4, 50), "preset=trace", "baseline=249.6").placed();
    assertThat(Measure.line(fitted).getEnvelopeInternal().getMaxY()).isCloseTo(249.6, within(1e-6));
    assertThat(miss(controls(fitted), UPRIGHT, controls(fitted))).isLessThan(1e-9);
  }

  @Test
  void findsEachCopyAmongManyShapes() throws RefitException {
    Random random = new Random(4);
    List<List<Point>> shapes =
        IntStream.range(0, 60)
            .mapToObj(
                k -> {
                  double first = random.nextDouble(0.3, 1);
                  double second = random.nextDouble(7);
                  return Curves.ring(
                      0,
                      0,
                      60,
                      angle ->
                          7 + first * Math.cos(2 * angle) + 0.5 * Math.sin(3 * angle + second));
                })
            .toList();
    String body =
        IntStream.range(0, 120)
            .mapToObj(
                k ->
                    Curves.path(
                        placed(
                            shapes.get(k % 60),
                            0,
                            20 + 30.1237 * (k % 12),
                            20 + 30.4321 * Math.floorDiv(k, 12)),
                        true))
            .collect(Collectors.joining());
    List<Outline> fitted = after(Refitted.body(body));
    for (int k = 0; k < 60; k++) {
      assertThat(miss(controls(fitted.get(k)), Affine.IDENTITY, controls(fitted.get(k + 60))))
          .isLessThan(1e-9);
    }
  }
}
