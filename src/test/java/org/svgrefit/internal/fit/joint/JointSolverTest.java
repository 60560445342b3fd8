package org.svgrefit.internal.fit.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Curves.sampled;
import static org.svgrefit.testing.Curves.shaken;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.prepare.Samples;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Tracks;

/** Nodes and kinds are given here, and only solved for. */
class JointSolverTest {
  private static final Passage.Hold FIXED = new Passage.Hold(Passage.Grip.FIXED, null);

  private static Optional<Passage> solved(List<Point> points, Layout.Knot... knots) {
    PreparedOutline input = Tracks.prepared(points);
    List<Layout.Knot> all = new ArrayList<>(List.of(knots));
    all.add(new Layout.Knot(input.track().length, false, Kind.OPEN));
    return new JointSolver(Samples.of(input), 100)
        .solve(Layout.of(input.track(), all, FIXED, FIXED), 1000);
  }

  @Test
  void smoothNodesSlideToWhereAnArcTouchesItsLines() {
    List<Piece> pieces =
        solved(
                sampled("M0 0H60A30 30 0 0 1 90 30V100", 40),
                new Layout.Knot(0, false, Kind.LINE),
                new Layout.Knot(52, true, Kind.ARC),
                new Layout.Knot(113, true, Kind.LINE))
            .orElseThrow()
            .pieces();
    Measure.assertNear(pieces.get(1).start(), 60, 0, 0.1);
    Measure.assertNear(pieces.get(2).start(), 90, 30, 0.1);
    assertThat(1 / ((Circular) pieces.get(1).form()).curvature()).isCloseTo(30, within(0.1));
    assertThat(pieces.get(1).turnFrom(pieces.get(0))).isLessThan(0.002);
  }

  @Test
  void aCornerGoesToWhereItsSidesMeet() {
    List<Point> blunted = new ArrayList<>(shaken(sampled("M0 0H59L60 1V60", 1), 0, new Random(1)));
    blunted.addAll(1, shaken(Curves.graph(1, 58, 57, x -> 0), 0.1, new Random(1)));
    Measure.assertNear(
        solved(blunted, new Layout.Knot(0, false, Kind.LINE), new Layout.Knot(58, false, Kind.LINE))
            .orElseThrow()
            .pieces()
            .get(1)
            .start(),
        60,
        0,
        0.1);
  }

  @Test
  void theNodeOfTwoCubicsSlidesToWhereItWas() {
    Passage passage =
        solved(
                sampled("M0 0C30 0 60 20 60 50C60 70 100 90 140 90", 60),
                new Layout.Knot(0, false, Kind.CUBIC),
                new Layout.Knot(80, true, Kind.CUBIC))
            .orElseThrow();
    assertThat(passage.pieces().get(1).start().distance(point(60, 50))).isLessThan(3);
  }

  @Test
  void kindsThatCannotExplainTheDataHaveNoSolution() {
    assertThat(solved(sampled("M0 0Q50 60 100 0", 50), new Layout.Knot(0, false, Kind.LINE)))
        .isEmpty();
  }
}
