package org.svgrefit.internal.trace.border;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.segment.Segmenter;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Scenes;

class BorderPlacementTest {
  private static List<Edge> inner(Observation picture) {
    return BorderPlacement.of(Segmenter.regions(picture), false).stream()
        .filter(edge -> !edge.isFrame())
        .toList();
  }

  private static Edge hard(int size, BiPredicate<Integer, Integer> inked) {
    return inner(
            Observation.of(
                Scenes.bitmap(Scenes.of(size, size, (x, y) -> inked.test(x, y) ? 0xff000000 : -1)),
                false))
        .get(0);
  }

  @Test
  void pointsLieOnTheEdgeAndInItsCorners() throws IOException {
    String data = "M10.3 12.6L38.2 8.4L41 33.3L14.5 39.9Z";
    Edge edge = inner(Scenes.observed(48, "<path d='" + data + "'/>")).get(0);

    assertThat(Measure.distance(Outline.through(edge.points, false), Measure.outlines(data).get(0)))
        .isLessThan(0.2);
  }

  @Test
  void aFaintBorderIsLessSureThanAStrongOne() throws IOException {
    List<Edge> edges =
        inner(
            Scenes.observed(
                64,
                "<circle cx='20' cy='16' r='12'/><circle cx='44' cy='46' r='12' fill='#fafafa'/>"));

    assertThat(edges.get(1).trusts.get(0).sigma())
        .isGreaterThan(1.3 * edges.get(0).trusts.get(0).sigma());
  }

  @Test
  void aDigitalLineIsOneStretchAtAnySlope() {
    for (int rise = 1; rise < 12; rise++) {
      int slope = rise;
      assertThat(StepReading.stretches(hard(61, (x, y) -> 13 * y > slope * x + 40).chain)).isOne();
    }
  }

  @Test
  void stepsAreACurveOnlyWhereOneExplainsThem() {
    assertThat(hard(91, (x, y) -> Math.hypot(x - 45, y - 45) < 40).nature)
        .isEqualTo(Edge.Nature.STEPS);
    assertThat(hard(301, (x, y) -> x / 3 > y / 3).nature).isEqualTo(Edge.Nature.SQUARE);
  }
}
