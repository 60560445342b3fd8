package org.svgrefit.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Curves.HEART;
import static org.svgrefit.testing.Curves.graph;
import static org.svgrefit.testing.Curves.sampled;
import static org.svgrefit.testing.Curves.shaken;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.source.Survey;

/** The count of solver steps is exact, so a slower search fails here with no clock. */
class SolverStepsTest {
  private static final String PLATE =
      "M0 0H160A40 40 0 0 1 200 40V120L150 170H30A30 30 0 0 1 0 140Z";

  static Stream<Arguments> drawings() {
    return Stream.of(
        Arguments.of("a plate", sampled(PLATE, 30), 62),
        Arguments.of("a shaken plate", shaken(sampled(PLATE, 60), 0.2, new Random(1)), 190),
        Arguments.of("a heart", sampled(HEART, 80), 400),
        Arguments.of("a wave", graph(0, 900, 900, x -> 40 * StrictMath.sin(x * x / 9000)), 6500));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("drawings")
  void aFitStaysUnderItsCeiling(String name, List<Point> points, int ceiling) {
    OutlineFit fit =
        Fitter.fit(
            Outline.through(points, false),
            FitRequest.within(0.5, Survey.of(Outline.through(points, false)).lines()));
    assertThat(fit.round().size()).isLessThan(points.size() / 4);
    assertThat(fit.solverSteps()).isBetween(1L, (long) ceiling);
  }
}
