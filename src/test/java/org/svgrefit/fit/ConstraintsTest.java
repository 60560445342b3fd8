package org.svgrefit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.graph;
import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Curves.points;
import static org.svgrefit.testing.Curves.sampled;
import static org.svgrefit.testing.Curves.staircase;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;

class ConstraintsTest {
  private static final Outline WAVE =
      Outline.through(graph(0, 300, 300, x -> 40 * Math.sin(x / 30)), false);

  private static Outline fit(Outline input, Constraints constraints) {
    return Fitting.of(input, constraints).outline();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void aToleranceMustBeAPositiveNumber(double tolerance) {
    assertThatThrownBy(() -> Constraints.within(tolerance))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aGridRoundsEveryPoint() {
    assertThat(fit(WAVE, Constraints.within(2).grid(Grid.of(Affine.IDENTITY, 0))).segments())
        .flatMap(Segment::points)
        .allMatch(point -> point.x() % 1 == 0 && point.y() % 1 == 0);
  }

  @Test
  void extremaAreNodesAndLieOnNearbyLevels() {
    Outline outline = fit(WAVE, Constraints.within(1).extrema().levels(List.of(40.5)));
    assertThat(outline.segments()).allMatch(segment -> segment.overshoot() < 0.1);
    assertThat(outline.segments()).filteredOn(segment -> segment.end().y() == 40.5).hasSize(2);
  }

  @Test
  void aWallHoldsWithinItsReachAlone() {
    HalfPlane floor = new HalfPlane(0, 1, 39.5);
    assertThat(Measure.clearance(fit(WAVE, Constraints.within(1).walls(List.of(floor), 1)), floor))
        .isCloseTo(0, within(1e-3));
    assertThat(
            Measure.clearance(fit(WAVE, Constraints.within(1).walls(List.of(floor), 0.1)), floor))
        .isLessThan(-0.1);
  }

  @Test
  void aCornerAngleSmoothsFainterTurns() {
    Outline bent = Outline.through(sampled("M0 0Q50 10 100 0Q150 0 200 30", 50), false);
    assertThat(Measure.corners(fit(bent, Constraints.within(1)))).hasSize(1);
    assertThat(Measure.corners(fit(bent, Constraints.within(1).cornerAngle(40)))).isEmpty();
  }

  @Test
  void aShakyStrokeHasNoLines() {
    Outline hook =
        Outline.through(
            Curves.shaken(sampled("M0 0H100A30 30 0 0 1 100 60", 80), 0.15, new Random(4)), false);
    assertThat(Measure.lines(fit(hook, Constraints.within(1)))).isOne();
    assertThat(Measure.lines(fit(hook, Constraints.within(1).shaky()))).isZero();
  }

  @Test
  void aStaircaseHasNoCornersAtItsSteps() {
    Outline disc =
        Outline.through(staircase(point -> point.distance(point(100, 100)) < 60, 2), true);
    assertThat(fit(disc, Constraints.within(2).pixel(2)).size()).isEqualTo(4);
  }

  @Test
  void measurementsArePassedThroughSmoothly() {
    List<Point> points = points(0, 0, 40, 50, 90, 10, 150, 60);
    Outline outline = fit(Outline.through(points, false), Constraints.within(0.5).measurements());
    assertThat(Measure.farthest(points, outline)).isLessThanOrEqualTo(0.5);
    assertThat(Measure.corners(outline)).isEmpty();
  }
}
