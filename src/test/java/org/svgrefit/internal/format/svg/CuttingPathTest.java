package org.svgrefit.internal.format.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.report.RefitException;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class CuttingPathTest {
  private static Refitted joined(String attributes, String... data) throws RefitException {
    return Refitted.body(
        "<g fill=\"none\" "
            + attributes
            + ">"
            + Arrays.stream(data).map(d -> "<path d=\"" + d + "\"/>").collect(Collectors.joining())
            + "</g>",
        "join-lines");
  }

  private static String line(Point from, Point to, String attributes) {
    return String.format(
        Locale.ROOT,
        "<line %s x1=\"%.3f\" y1=\"%.3f\" x2=\"%.3f\" y2=\"%.3f\"/>",
        attributes,
        from.x(),
        from.y(),
        to.x(),
        to.y());
  }

  @Test
  void linesArcsCurvesAndPolylinesBecomeOneClosedPath() throws RefitException {
    Refitted cutOut =
        joined(
            "",
            "M30 20H170",
            "M20 30A10 10 0 0 1 30 20",
            "M180 30A10 10 0 0 0 170 20",
            "M180 30V90L150 120",
            "M20 30V80",
            "M20 80C20 110 60 140 150 120");
    assertThat(cutOut.text())
        .contains(
            "<g fill=\"none\" ><path d=\"M30 20H170A10 10 0 0 1 180 30V90l-30 30C60 140 20 110 20 80V30A10 10 0 0 1 30 20Z\"/></g>");
    assertThat(cutOut.messages()).isEmpty();
  }

  @Test
  void aHalfCircleDoesNotSwingWhereItsNeighbourEndsAHairAway() throws RefitException {
    Outline ring =
        joined("", "M100 200A100 100 0 0 1 300 200", "M299.995 200A99.9975 99.9975 0 0 1 100 200")
            .placed();
    assertThat(ring.isClosed()).isTrue();
    assertThat(
            Measure.distance(ring, Outline.through(Curves.ring(200, 200, 900, angle -> 100), true)))
        .isLessThan(0.01);
  }

  @Test
  void aRingWithSpokesComesOutRound() throws RefitException {
    List<Point> rim = Curves.ring(200, 200, 64, angle -> 80);
    String body =
        IntStream.range(0, 64)
            .mapToObj(
                i ->
                    line(rim.get(i), rim.get((i + 1) % 64), "")
                        + (i % 4 == 0
                            ? line(rim.get(i), new Point(200, 200).toward(rim.get(i), 1.3), "")
                            : ""))
            .collect(Collectors.joining());
    Refitted wheel = Refitted.body(body, "join-lines");
    assertThat(wheel.report().segments().after()).isEqualTo(4 + 16);
    assertThat(wheel.outline(0).isClosed()).isTrue();
    assertThat(wheel.text().split("<line", -1)).hasSize(17);
  }

  @Test
  void oneMessageSaysHowManyAreLeftApartAndWhy() throws RefitException {
    List<Point> stroke = Curves.sampled(Curves.WAVE, 10);
    String body =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    line(
                        stroke.get(i),
                        stroke.get(i + 1),
                        "style=\"stroke:red;stroke-width:1." + (10 + i) + "\""))
            .collect(Collectors.joining());
    Refitted left =
        Refitted.body(body + "<path d=\"M0 0Q9 0 9 9\"/><path d=\"M9 9Q0 9 0 20\"/>", "join-lines");
    assertThat(left.text()).isEqualTo(left.input());
    assertThat(left.messages())
        .hasLineCount(1)
        .endsWith(
            "22 pieces meet others but are not joined to them: their stroke-width differs (20); they are filled (2)");
  }
}
