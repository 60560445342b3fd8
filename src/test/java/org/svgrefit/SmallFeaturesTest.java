package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

/** Features of a few pixels in a tracer's curves keep their character, as stems become straight. */
class SmallFeaturesTest {
  private static Outline fromPotrace(String tenths) throws IOException {
    String body = "<path transform='translate(0 90) scale(.1 -.1)' d=\"" + tenths + "\"/>";
    return Refitted.body(body, "refit-curves", "tolerance=1").assertWithin(10).placed();
  }

  private static void assertCornerNear(Outline outline, double x, double y, double distance) {
    assertThat(Measure.corners(outline))
        .as("a corner near %s, %s", x, y)
        .anyMatch(corner -> corner.distance(new Point(x, y)) < distance);
  }

  @Test
  void aSerifKeepsItsBracketAndGetsItsSquareTipBack() throws IOException {
    Outline letter =
        fromPotrace(
            "M100 785c0-11 12-15 45-15 32 0 51-6 65-20 19-19 20-33 20-300 0-267-1-281-20-300"
                + "-14-14-33-20-65-20-33 0-45-4-45-15 0-13 29-15 200-15 171 0 200 2 200 15"
                + " 0 11-12 15-45 15-32 0-51 6-65 20-19 19-20 33-20 300 0 267 1 281 20 300"
                + " 14 14 33 20 65 20 33 0 45 4 45 15 0 13-29 15-200 15-171 0-200-2-200-15z");
    assertThat(Measure.corners(letter)).hasSize(8);
    for (double x : List.of(10.0, 50.0)) {
      for (double y : List.of(10.0, 13.0, 77.0, 80.0)) {
        assertCornerNear(letter, x, y, 0.3);
      }
    }
    assertThat(letter.segments()).filteredOn(Cubic.class::isInstance).hasSize(4);
    assertThat(Measure.lines(letter)).isEqualTo(12);
  }

  @Test
  void thinArmsGetTheirSquareEndsAndTheirWidthBack() throws IOException {
    Outline cross =
        fromPotrace(
            "M380 510l0-90-90 0c-83 0-90-1-90-20 0-19 7-20 90-20l90 0 0-90c0-83 1-90 20-90"
                + " 19 0 20 7 20 90l0 90 90 0c83 0 90 1 90 20 0 19-7 20-90 20l-90 0 0 90"
                + "c0 83-1 90-20 90-19 0-20-7-20-90z");
    assertThat(cross.size()).isEqualTo(12);
    assertThat(Measure.lines(cross)).isEqualTo(12);
    List<Point> end = Measure.corners(cross).stream().filter(corner -> corner.x() > 59).toList();
    assertThat(end).hasSize(2);
    assertThat(end.get(0).distance(end.get(1))).isCloseTo(4, within(0.08));
  }

  @Test
  void aBluntTipOfTwoPixelsKeepsBothCorners() throws IOException {
    String letter =
        "M0 0C11.22 0 22.44 0 34 0 34 .66 34 1.32 34 2 31.36 2.99 28.72 3.98 26 5"
            + " 26 24.8 26 44.6 26 65 28.64 65.99 31.28 66.98 34 68 34 68.66 34 69.32 34 70"
            + " 22.78 70 11.56 70 0 70 0 69.34 0 68.68 0 68 2.64 67.01 5.28 66.02 8 65"
            + " 8 45.2 8 25.4 8 5 5.36 4.01 2.72 3.02 0 2 0 1.34 0 .68 0 0Z";
    Outline result =
        Refitted.body("<path d=\"" + letter + "\"/>", "refit-curves", "tolerance=1")
            .assertWithin(1)
            .outline(0);
    assertThat(Measure.lines(result)).isEqualTo(12);
    for (double y : List.of(0.0, 2.0, 68.0, 70.0)) {
      assertCornerNear(result, 34, y, 0.4);
    }
  }
}
