package org.svgrefit.internal.format.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.svgrefit.Result;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.report.RefitException;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;

/**
 * What a cutter needs: circular arcs alone, closed paths, and a word wherever it cannot have them.
 */
class MachiningTest {
  private static final String OVAL = "<path d='M50 200A150 60 0 0 1 350 200Z'/>";

  private static Refitted joined(String style, String data, String... more) throws RefitException {
    return Refitted.body(
        "<path fill='none' stroke='#000' " + style + " d='" + data + "'/>",
        Stream.concat(Stream.of("join-lines"), Stream.of(more)).toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.004, 0.005, 0.006})
  void aBarelyBowedEdgeIsOneArc(double sweep) throws RefitException {
    String bow = Curves.path(Curves.graph(0, 1600, 60, x -> x * (1600 - x) * sweep / 3200), false);

    assertThat(
            Refitted.body(bow, "arcs", "tolerance=0.19")
                .assertWithin(0.19)
                .report()
                .segments()
                .after())
        .isOne();
  }

  @ParameterizedTest
  @ValueSource(doubles = {400, 900, 1500, 6000})
  void aLargeCircleKeepsTheBoundAsBatikDrawsIt(double radius) throws RefitException {
    Refitted circle =
        Refitted.body(
            Curves.path(Curves.ring(0, 0, 720, angle -> radius), true), "arcs", "tolerance=0.25");

    assertThat(circle.assertWithin(0.25).report().segments().after()).isBetween(4L, 12L);
  }

  @Test
  void anEllipticalArcBecomesCircularOnes() throws RefitException {
    List<Point> oval =
        IntStream.rangeClosed(0, 400)
            .mapToDouble(i -> Math.PI * i / 400)
            .mapToObj(a -> new Point(200 - 150 * Math.cos(a), 200 - 60 * Math.sin(a)))
            .toList();
    Result result =
        Refitted.read(Curves.svg(OVAL).getBytes(StandardCharsets.UTF_8), "arcs", "refit-curves");

    assertThat(result.outputText())
        .containsPattern("A([\\d.]+) \\1 ")
        .doesNotContainPattern("A([\\d.]+) (?!\\1 )|d=.[^>]*[CcSs]");
    assertThat(
            Measure.distance(
                Measure.outlinesIn(result.outputText()).get(0), Outline.through(oval, true)))
        .isLessThan(0.255);
    assertThat(result.report().messages()).isEmpty();
  }

  @Test
  void curvesThatStayAreNamedWithTheFlag() throws RefitException {
    assertThat(
            Refitted.body(OVAL + "\n<ellipse rx='9' ry='5'/><circle r='4'/>", "arcs")
                .messages()
                .lines())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .contains("test.svg:2", "1 curve is no circular arc", "--refit-curves"),
            line -> assertThat(line).contains("test.svg:3", "<ellipse>", "--refit-curves"));
  }

  @Test
  void gapsWithinTheToleranceAreClosed() throws RefitException {
    Refitted box = joined("", "M20.1 20H120M120 20.1V90M119.9 90H20M20 89.9V20");

    assertThat(Measure.outlinesIn(box.text())).singleElement().matches(Outline::isClosed);
    assertThat(box.outline(0).size()).isEqualTo(4);
    assertThat(box.report().deviation()).isBetween(0.049, 0.051);
    assertThat(joined("", "M20 20H120V90H20V20.2").outline(0).isClosed()).isTrue();
  }

  @Test
  void aNearMissIsNamedInTheUsersUnit() throws RefitException {
    assertThat(joined("", "M0 96H96M96.378 96V0", "tolerance=0.05mm").messages())
        .contains("test.svg:2", "a gap of 0.1 mm at (25.5, 25.4) stays open", "larger -t");
  }

  @Test
  void anEndWithTwoPartnersStaysLoose() throws RefitException {
    Refitted fork = joined("", "M0 50H50M50.1 50.05L90 90M50.1 49.9L90 10");

    assertThat(fork.text()).isEqualTo(fork.input());
    assertThat(fork.messages()).contains("more than two ends");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "stroke-linecap='round' | M40 60Q70 50 100 60M40 60Q70 62 100 60 | 1",
        "style='stroke-linecap:round;stroke-linejoin:miter' | M40 60H100M100 60L50 90 | 1",
        "stroke-linecap='round' | M20 20H100V60M100 60L40 62 | 2",
        "stroke-linecap='square' | M40 60H100M100 60L40 62 | 2"
      })
  void joiningKeepsThePicture(String caps, String data, int outlines) throws IOException {
    Refitted stroke = joined("stroke-width='16' " + caps, data);

    assertThat(Measure.outlinesIn(stroke.text())).hasSize(outlines);
    assertThat(Rasters.differingArea(stroke.input(), stroke.text())).isLessThan(0.3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tolerance=0.14", "arcs precision=0 tolerance=0.8", "precision=1"})
  void aHairlineDoesNotCrossItself(String options) throws RefitException {
    List<Point> sides =
        new ArrayList<>(Curves.graph(20, 180, 60, x -> 100 + 30 * Math.sin(x / 40)));
    sides.addAll(
        Curves.reversed(
                Curves.graph(
                    20,
                    180,
                    60,
                    x -> 100 + 30 * Math.sin(x / 40) + 0.005 * Math.sin((x - 20) * Math.PI / 160)))
            .subList(1, 60));
    Refitted sliver = Refitted.body(Curves.path(sides, true), options.split(" "));
    Coordinate[] line = Measure.line(sliver.placed()).getCoordinates();
    LineIntersector intersector = new RobustLineIntersector();

    for (int i = 1; i < line.length; i++) {
      for (int k = 1; k < i; k++) {
        intersector.computeIntersection(line[i - 1], line[i], line[k - 1], line[k]);
        // Near the tips, the sides are so close that they are drawn as one curve, there and back.
        assertThat(intersector.isProper() && Math.abs(line[i].x - 100) < 60)
            .as("a crossing at %s", line[i])
            .isFalse();
      }
    }
  }
}
