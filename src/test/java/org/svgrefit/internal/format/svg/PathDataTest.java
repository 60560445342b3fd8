package org.svgrefit.internal.format.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Curves.points;
import static org.svgrefit.testing.Curves.ring;
import static org.svgrefit.testing.Curves.sampled;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Quadratic;
import org.svgrefit.internal.format.svg.path.PathData;
import org.svgrefit.internal.format.svg.path.Subpath;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class PathDataTest {
  private static final String SAMPLES = Curves.text(sampled(Curves.HEART, 40));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "M10 20L30 20L30 45L10.5 .5Z",
        "m10,20 20,0 0,25 -19.5,-44.5z",
        "M10 20H30V45L10.5.5z",
        "M1e1+2E1h20v2.5e1l-19.5-44.5Z",
        "\n\tM 10 , 20\r\n L30 20 30 45 1050e-2 0.50 Z ",
        "M10 20&#xA;H30&#32;V45 L10.5 .5Z"
      })
  void everySpellingIsTheSameOutline(String data) {
    assertThat(PathData.ofPath(data).subpaths())
        .extracting(Subpath::outline)
        .containsExactly(Outline.through(points(10, 20, 30, 20, 30, 45, 10.5, 0.5), true));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "M0 0C9 20 30 20 40 0S70-20 80 0s5 9 9 0Q95 30 120 0T150 0t9 9",
        "M20 20A30 15 25 0 1 60 40a9 9 0 1030 5a1 1 0 0 1 40 0"
      })
  void curvesAndArcsAreReadAsBatikDrawsThem(String data) {
    assertThat(
            Measure.distance(
                PathData.ofPath(data).subpaths().get(0).outline(), Measure.outlines(data).get(0)))
        .isLessThan(0.1);
  }

  @Test
  void relativeStepsDoNotDrift() {
    assertThat(
            PathData.ofPath("M20000000.34 0" + "l.1.1".repeat(10_000))
                .subpaths()
                .get(0)
                .outline()
                .node(10_000))
        .isEqualTo(point(20001000.34, 1000));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "L1 1",
        "M0 0L9",
        "M0 0L9 9 oops",
        "M0 0L1e999 0",
        "M0 0A1 1 0 2 0 5 5",
        "M0 0Z5 5",
        "z"
      })
  void brokenDataIsRefused(String data) {
    assertThat(PathData.ofPath(data).fault()).isNotEmpty();
  }

  @Test
  void subpathsThatStayKeepTheirText() throws IOException {
    assertThat(
            Refitted.body("<path d=\" M 1.0,1.0  L 5 5\nM" + SAMPLES + "Z\n M 7 , 7 h 2.50 \"/>")
                .assertWithin(0.25)
                .text())
        .contains("d=\" M 1.0,1.0  L 5 5\nM")
        .contains("Z\n M 7 , 7 h 2.50 \"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"m5.5.5.5.5 9 1", "l30 5 2 9z", " m-3-3h9"})
  void whatFollowsARingKeepsItsPlaceWhenTheRingsStartMoves(String rest) throws IOException {
    Refitted refitted =
        Refitted.body(
                "<path d=\"M" + Curves.text(ring(200, 200, 200, angle -> 90)) + "z" + rest + "\"/>",
                "topology=ignore")
            .assertWithin(0.25);
    assertThat(refitted.outline(0).size()).isEqualTo(4);
    assertThat(Measure.distance(refitted.outline(1), Measure.outlinesIn(refitted.input()).get(1)))
        .isLessThan(1e-3);
  }

  @Test
  void curvesAndArcsBesideSamplesStay() throws IOException {
    Refitted refitted =
        Refitted.body(
            "<path d=\"M10 390Q12 300 20 250A30 40 10 0 1 40 200L"
                + Curves.text(sampled(Curves.WAVE, 60))
                + "C375 112 390 90 395 20\"/>");
    assertThat(refitted.text()).contains("A30 40 10 0 1 40 200");
    assertThat(refitted.assertWithin(0.25).report().segments().after())
        .as(refitted.text())
        .isEqualTo(5);
    assertThat(refitted.outline(0).segment(0))
        .isEqualTo(new Quadratic(point(10, 390), point(12, 300), point(20, 250)));
  }

  @Test
  void samplesRunSmoothlyIntoACurveThatStays() throws IOException {
    assertThat(
            Measure.corners(
                Refitted.body(
                        "<path d=\"M40 200C80 60 140 60 190 180L"
                            + Curves.text(sampled("M190 180C240 300 310 320 360 160", 30))
                            + "\"/>")
                    .outline(0)))
        .isEmpty();
  }

  @Test
  void dotsStay() throws IOException {
    assertThat(Refitted.body("<path d=\"M" + SAMPLES + "M30 30L30 30M60 30Z\"/>").text())
        .contains("M30 30L30 30M60 30Z\"");
  }

  @Test
  void aFullCircleBesideSamplesStaysWhereItIs() throws IOException {
    Refitted refitted =
        Refitted.body(
            "<path d=\"M" + Curves.text(sampled(Curves.WAVE, 60)) + "a30 30 0 1 0 -.0001 0\"/>");
    assertThat(Measure.farthest(ring(360, 130, 40, angle -> 30), refitted.outline(0)))
        .isLessThan(0.01);
  }
}
