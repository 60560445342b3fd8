package org.svgrefit.internal.advice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Point;
import org.svgrefit.report.Tally;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Refitted;

class AutoTest {
  private static final Predicate<Point> DISC =
      point -> point.distance(new Point(200.3, 199.6)) < 80;
  private static final String KINKED =
      "<path d='M100 50c30-4 60-2 90 4 40 20 60 50 60 90-8 50-40 80-90 90-40-2-80-30-100-90 0-40 10-80 40-94z'/>";

  private static String rounded(List<Point> points, boolean closed) {
    return Curves.path(
        points.stream()
            .map(point -> new Point(Math.rint(point.x()), Math.rint(point.y())))
            .toList(),
        closed);
  }

  /** Where a circle crosses the lines of a grid, as marching squares gives it. */
  private static List<Point> contour(double cell) {
    List<Point> points = new ArrayList<>();
    for (double line = 0; line < 400; line += cell) {
      for (int side = -1; side <= 1 && Math.abs(line - 200.3) < 80; side += 2) {
        double other = 200.3 + side * Math.sqrt(80 * 80 - (line - 200.3) * (line - 200.3));
        points.addAll(List.of(new Point(line, other), new Point(other, line)));
      }
    }
    points.sort(
        Comparator.comparingDouble(point -> Math.atan2(point.y() - 200.3, point.x() - 200.3)));
    return points;
  }

  private static String shuffledLines() {
    List<Point> points = Curves.sampled(Curves.WAVE, 20);
    List<String> lines = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      lines.add(
          "<line x1='%s' y1='%s' x2='%s' y2='%s'/>"
              .formatted(
                  points.get(i - 1).x(),
                  points.get(i - 1).y(),
                  points.get(i).x(),
                  points.get(i).y()));
    }
    Collections.shuffle(lines, new Random(3));
    return String.join("", lines);
  }

  /**
   * A polygon rounded off between the middles of its edges, in whole tenths with y up, as potrace
   * writes it.
   */
  private static String roundedOff() {
    List<Point> corners = Curves.ring(2000, 2000, 23, angle -> 900 + 60 * Math.sin(3 * angle));
    StringBuilder data = new StringBuilder();
    for (int i = 0; i < corners.size(); i++) {
      Point vertex = corners.get((i + 1) % corners.size());
      Point from = corners.get(i).toward(vertex, 0.5);
      Point to = vertex.toward(corners.get((i + 2) % corners.size()), 0.5);
      for (Point point :
          List.of(from, from.toward(vertex, 0.8), to.toward(vertex, 0.8), to)
              .subList(i == 0 ? 0 : 1, 4)) {
        data.append(Math.round(point.x()))
            .append(' ')
            .append(Math.round(point.y()))
            .append(point == from ? "C" : " ");
      }
    }
    return "<path transform='translate(0 400) scale(.1 -.1)' d='M" + data + "z'/>";
  }

  static Stream<Arguments> inputs() {
    return Stream.of(
        Arguments.of(Curves.wave(""), "short lines, and adds no flag", List.of(), 2),
        Arguments.of(
            rounded(Curves.ring(200, 200, 300, angle -> 80), true),
            "numbers: -t 1",
            List.of("tolerance=1"),
            4),
        Arguments.of(Curves.path(contour(2), true), "picture: -t 1", List.of("tolerance=1"), 4),
        Arguments.of(
            Curves.path(Curves.staircase(DISC, 2), true),
            "staircases: --preset trace",
            List.of("preset=trace"),
            4),
        Arguments.of(
            roundedOff(),
            "curves: --refit-curves -t 1",
            List.of("refit-curves", "tolerance=1"),
            12),
        Arguments.of(
            Curves.path(Curves.shaken(Curves.sampled(Curves.WAVE, 30), 1.2, new Random(1)), false),
            "pen strokes: --preset freehand -t 2",
            List.of("preset=freehand", "tolerance=2"),
            3),
        Arguments.of(shuffledLines(), "short lines: --join-lines", List.of("join-lines"), 4));
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void itNamesTheFlagsThatDoTheSame(String body, String found, List<String> settings, int most)
      throws IOException {
    Refitted auto = Refitted.body(body, "preset=auto");
    assertThat(auto.messages()).endsWith(found);
    assertThat(auto.report().segments().after()).isLessThanOrEqualTo(most);
    assertThat(
            Refitted.read(auto.input().getBytes(UTF_8), settings.toArray(String[]::new))
                .outputText())
        .isEqualTo(auto.text());
  }

  @Test
  void whatTheUserSaysWins() throws IOException {
    String disc = rounded(Curves.ring(200, 200, 300, angle -> 80), true);
    assertThat(Refitted.body(disc, "preset=auto", "tolerance=0.8").assertWithin(0.8).messages())
        .endsWith("adds no flag");
    assertThat(Refitted.body(shuffledLines(), "preset=auto", "join-lines=false").report().changed())
        .isFalse();
    assertThat(Refitted.body(roundedOff(), "preset=auto", "refit-curves=false").report().changed())
        .isFalse();
  }

  @Test
  void eachShapeGetsItsOwnFlags() throws IOException {
    String heart = "<path d='" + Curves.HEART + "'/>";
    Refitted refitted =
        Refitted.body(
            Curves.path(Curves.staircase(DISC, 2), true)
                + rounded(Curves.ring(700, 200, 300, angle -> 80), true)
                + Curves.wave("transform='translate(0 400)'")
                + heart,
            "preset=auto");
    assertThat(refitted.report().shapes().subList(0, 3))
        .extracting(shape -> shape.after().get(0).size())
        .containsExactly(4, 4, 2);
    assertThat(refitted.text()).contains(heart);
    assertThat(refitted.messages()).contains("also found");
  }

  @Test
  void aTracersCommentNamesItsPolygonsButNotOurResult() throws IOException {
    String polygon = Curves.svg(rounded(Curves.ring(200, 200, 17, angle -> 50), true));
    assertThat(Refitted.of(polygon, "preset=auto").report().changed()).isFalse();
    Refitted signed =
        Refitted.of("<!-- Generator: visioncortex VTracer -->" + polygon, "preset=auto");
    assertThat(signed.assertReducedTo(0.5).messages()).contains("a tracer's polygons");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<path d='M300 300h50c10 0 20 10 20 20v50h-70z'/>",
        "<path d='M300 200c0 55.2-44.8 100-100 100"
            + "s-100-44.8-100-100 44.8-100 100-100 100 44.8 100 100z'/>"
      })
  void oneKinkedShapeAmongFinishedOnesIsNoTraceDespiteAComment(String finished) throws IOException {
    String svg = "<!-- VTracer -->" + Curves.svg(KINKED + finished.repeat(2));
    assertThat(Refitted.of(svg, "preset=auto").report().changed()).isFalse();
  }

  @Test
  void oneTracersNameLendsNoWeightToAnothersMarks() throws IOException {
    String kinked = Curves.svg(KINKED);
    assertThat(Refitted.of("<!-- VTracer -->" + kinked, "preset=auto").messages())
        .contains("a tracer's curves");
    assertThat(Refitted.of("<!-- imagetracer.js -->" + kinked, "preset=auto").messages())
        .doesNotContain("a tracer's curves");
  }

  static Stream<String> finished() {
    Random random = new Random(4);
    StringBuilder code = new StringBuilder();
    for (int row = 0; row < 60; row += 3) {
      code.append("M0 ").append(row);
      for (int column = 0; column < 60; column++) {
        code.append("v").append(column % 2 == 0 ? 1 : -1).append("h").append(random.nextInt(1, 3));
      }
      code.append("v2H0z");
    }
    return Stream.of(
        "<path d='" + Curves.HEART + "'/>",
        "<path d='M50 20H350A30 30 0 0 1 380 50V350A30 30 0 0 1 350 380H50A30 30 0 0 1 20 350V50A30 30 0 0 1 50 20Z'/>",
        "<path d='M400 173v54H260l-33 33V400h-54V260l-33-33H0V173H140l33-33V0h54V140l33 33.3Z'/>",
        "<path transform='scale(3)' d='" + code + "'/>",
        "<path transform='scale(20)' d='M6 1h4v1h2v1h1v1h1v2h1v4h-1v2h-1v1h-1v1h-2v1H6v-1H4v-1H3v-1H2v-2H1V6h1V4h1V3h1V2h2z'/>");
  }

  @ParameterizedTest
  @MethodSource("finished")
  void whatIsFinishedStaysAndGetsNoHint(String body) throws IOException {
    assertThat(Refitted.body(body, "preset=auto").report().changed()).isFalse();
    assertThat(Refitted.body(body).messages()).isEmpty();
  }

  @Test
  void looseLinesCountAsSegments() throws IOException {
    Refitted refitted = Refitted.body(shuffledLines());
    assertThat(refitted.report().segments()).isEqualTo(new Tally(40, 40));
    assertThat(refitted.messages()).contains("--join-lines");
  }
}
