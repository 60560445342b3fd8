package org.svgrefit.internal.fit.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Ellipse;
import org.svgrefit.report.RefitException;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Refitted;

class AlignmentTest {
  private static List<Outline> fitted(String... paths) throws RefitException {
    Random random = new Random(5);
    String body =
        Arrays.stream(paths)
            .map(path -> Curves.path(Curves.shaken(Curves.sampled(path, 70), 0.1, random), true))
            .collect(Collectors.joining());
    return Refitted.body(body, "tolerance=0.6", "precision=5")
        .assertWithin(0.6)
        .report()
        .shapes()
        .stream()
        .map(shape -> shape.after().get(0))
        .toList();
  }

  private static Stream<Segment> segments(List<Outline> outlines, Class<?> kind) {
    return outlines.stream()
        .flatMap(outline -> outline.segments().stream())
        .filter(kind::isInstance);
  }

  @Test
  void linesAreParallelAndSquareWithinAndBetweenOutlines() throws RefitException {
    List<Outline> outlines =
        fitted("M50 50L170 90L150 150L90 130L80 160L20 140Z", "M250 200L340 230L325 275L235 245Z");
    List<Point> directions = segments(outlines, Line.class).map(Segment::startDirection).toList();
    assertThat(directions)
        .hasSize(10)
        .allSatisfy(
            each ->
                assertThat(each.dot(directions.get(0)) * each.cross(directions.get(0)))
                    .isCloseTo(0, within(2e-5)));
  }

  @Test
  void linesOnEitherSideOfANotchAreCollinear() throws RefitException {
    Outline outline = fitted("M40 100H110L150 160L170 100H300L260 250L70 220Z").get(0);
    assertThat(
            IntStream.range(0, outline.size())
                .mapToObj(i -> outline.node(i).y())
                .filter(y -> y < 101)
                .toList())
        .hasSize(4)
        .allSatisfy(y -> assertThat(y).isEqualTo(outline.node(0).y(), within(1e-9)));
  }

  @Test
  void filletsShareARadius() throws RefitException {
    List<Outline> outlines =
        fitted(
            "M70 50H250A30 30 0 0 1 280 80V170L180 260H70A30 30 0 0 1 40 230V80A30 30 0 0 1 70 50Z");
    List<Double> radii =
        segments(outlines, Cubic.class)
            .map(arc -> Math.abs(arc.end().x() - arc.start().x()))
            .toList();
    assertThat(radii)
        .hasSize(3)
        .allSatisfy(radius -> assertThat(radius).isCloseTo(radii.get(0), within(2e-3)));
  }

  @Test
  void theTwoSidesOfABandShareACentre() throws RefitException {
    List<Point> centres =
        segments(
                fitted(
                    "M300 200A100 100 0 0 1 200 300L240 350L170 330L164 248A60 60 0 0 0 260 200Z"),
                Cubic.class)
            .map(arc -> Ellipse.circle(arc.start(), arc.startDirection(), arc.end()).centre())
            .toList();
    assertThat(centres)
        .hasSizeGreaterThan(1)
        .allSatisfy(centre -> assertThat(centre.distance(centres.get(0))).isLessThan(5e-3));
  }
}
