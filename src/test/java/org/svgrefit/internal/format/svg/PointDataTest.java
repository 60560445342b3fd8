package org.svgrefit.internal.format.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Curves.ring;
import static org.svgrefit.testing.Curves.sampled;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class PointDataTest {
  private static List<String> lines(List<Point> points, String attributes) {
    return IntStream.range(1, points.size())
        .mapToObj(
            i ->
                i % 3 == 0
                    ? List.of(points.get(i), points.get(i - 1))
                    : points.subList(i - 1, i + 1))
        .map(
            ends ->
                "<line "
                    + attributes
                    + Curves.text(ends)
                        .replaceAll("(.*),(.*) (.*),(.*)", " x1='$1' y1='$2' x2='$3' y2='$4'/>\n"))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @Test
  void countsThatAreNeverNegativeGiveACurveThatIsNot() throws IOException {
    Refitted refitted = Refitted.of(Refitted.sample("counts.svg"), "mode=points", "baseline=200");
    assertThat(refitted.text()).contains("d=\"M20,10V200H446\"");
    Outline curve = refitted.outline(1);
    Outline data = Measure.outlinesIn(refitted.input()).get(1);
    assertThat(Measure.clearance(curve, new HalfPlane(0, -1, 200))).isGreaterThan(-1e-4);
    assertThat(
            Measure.farthest(
                IntStream.rangeClosed(0, data.size()).mapToObj(data::node).toList(), curve))
        .isLessThan(0.251);
    assertThat(Measure.corners(curve)).isEmpty();
  }

  @Test
  void aRunOfZerosIsOneLineOnTheBaseline() throws IOException {
    Outline curve =
        Refitted.of(Refitted.sample("counts.svg"), "mode=points", "baseline=200").outline(1);
    assertThat(curve.segments().stream().filter(segment -> segment.at(0.5).y() > 199.9))
        .singleElement()
        .isInstanceOfSatisfying(
            Line.class,
            line -> assertThat(line.start().distance(line.end())).isBetween(34.0, 42.0));
  }

  @Test
  void looseLinesInAnyOrderBecomeOneUnfilledCurve() throws IOException {
    List<String> lines = lines(sampled(Curves.WAVE, 60), "");
    Collections.shuffle(lines, new Random(11));
    Refitted refitted =
        Refitted.body("<g stroke='red'>" + String.join("", lines) + "</g>", "join-lines");
    assertThat(refitted.text()).doesNotContain("<line").containsOnlyOnce("fill=\"none\"");
    assertThat(refitted.outline(0).size()).isLessThanOrEqualTo(3);
    assertThat(Measure.distance(refitted.outline(0), Measure.outlines(Curves.WAVE).get(0)))
        .isLessThan(0.3);
  }

  @Test
  void aChainRunsOnThroughAJunctionAndStopsAtAnotherStyle() throws IOException {
    String tee =
        String.join("", lines(sampled("M0 0H90", 10), ""))
            + String.join("", lines(sampled("M45 0V90", 10), ""));
    Refitted refitted = Refitted.body(tee + "<line x1='90' x2='99' stroke='red'/>", "join-lines");
    assertThat(Measure.outlinesIn(refitted.text())).hasSize(2);
    assertThat(refitted.text()).contains("<line x1='90' x2='99' stroke='red'/>");
  }

  @Test
  void twoPointSubpathsCloseIntoARing() throws IOException {
    List<Point> circle = ring(200, 200, 120, angle -> 80);
    String data =
        IntStream.range(0, 120)
            .mapToObj(i -> "M" + Curves.text(List.of(circle.get(i), circle.get((i + 1) % 120))))
            .collect(Collectors.joining());
    Refitted refitted = Refitted.body("<path style='fill:red' d=\"" + data + "\"/>", "join-lines");
    assertThat(refitted.outline(0).size()).isEqualTo(4);
    assertThat(refitted.text()).contains("style='fill:red;fill:none'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<circle cx='$1' cy='$2' r='2' fill='teal'/>",
        "<use href='#dot' transform='translate($1,$2) scale(4)' color='teal'/>",
        "<use href='#dot' x='$1' y='$2' color='teal'/>"
      })
  void dotsGetOneCurveInTheirColour(String mark) throws IOException {
    List<Point> centres = sampled(Curves.WAVE, 8);
    String marks = Curves.text(centres).replaceAll("(\\S+),(\\S+)", mark);
    Refitted refitted =
        Refitted.body(
            "<defs><circle id='dot' r='1' fill='currentColor'/></defs><g id='run'>"
                + marks
                + "</g>",
            "dots=#run");
    assertThat(refitted.text()).contains(marks).containsOnlyOnce("fill=\"none\" stroke=\"teal\"");
    assertThat(Measure.farthest(centres, refitted.outline(0))).isLessThan(0.251);
  }

  @Test
  void aChartsLettersAreNoMeasurements() throws IOException {
    Refitted refitted =
        Refitted.body(
            "<defs><path id='seven' d='M0 0H9V1L4 14H2L7 2H0Z'/></defs><use href='#seven'/>",
            "mode=points");
    assertThat(refitted.text()).isEqualTo(refitted.input());
  }

  @Test
  void looseLinesGetAHint() throws IOException {
    assertThat(Refitted.body(String.join("", lines(sampled(Curves.WAVE, 20), ""))).messages())
        .contains("--join-lines");
  }

  @ParameterizedTest
  @ValueSource(strings = {".c:hover{fill:none}", ".c{fill:blue !important}"})
  void noRuleCanFillAChain(String rule) throws IOException {
    assertThat(
            Refitted.body(
                    "<style>"
                        + rule
                        + "</style>"
                        + String.join("", lines(sampled(Curves.WAVE, 20), "class='c'")),
                    "join-lines")
                .text())
        .contains("fill:none!important");
  }

  @Test
  void linesInAClipPathStayLoose() throws IOException {
    assertThat(
            Refitted.body(
                    "<clipPath>"
                        + String.join("", lines(sampled(Curves.WAVE, 20), ""))
                        + "</clipPath>",
                    "join-lines")
                .report()
                .changed())
        .isFalse();
  }

  @Test
  void aCurvePassesAPeakByAtMostATenthOfTheRange() throws IOException {
    Random random = new Random(5);
    for (int round = 0; round < 60; round++) {
      List<Point> data = new ArrayList<>();
      for (double x = 0;
          x < 390;
          x += random.nextBoolean() ? random.nextDouble(2, 9) : random.nextDouble(40, 190)) {
        data.add(new Point(x, random.nextInt(100, 300)));
      }
      Box range = Box.around(data);
      Outline curve = Refitted.body(Curves.path(data, false), "mode=points").placed();
      for (Point point : curve.flattened(0.01).segments().stream().map(Segment::end).toList()) {
        int after =
            (int)
                Math.min(
                    data.size() - 1,
                    Math.max(1, data.stream().filter(each -> each.x() < point.x()).count()));
        double middle = (data.get(after - 1).y() + data.get(after).y()) / 2;
        assertThat(Math.abs(point.y() - middle) - Math.abs(data.get(after).y() - middle))
            .isLessThan((range.maxY() - range.minY()) / 10 + 0.25);
      }
    }
  }
}
