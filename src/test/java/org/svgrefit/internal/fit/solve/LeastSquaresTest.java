package org.svgrefit.internal.fit.solve;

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
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.prepare.Sampling;
import org.svgrefit.internal.fit.solve.Chains.Start;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Tracks;

/** Nodes and kinds are given here, and only solved for. */
class LeastSquaresTest {
  private static Optional<SegmentChain> solved(List<Point> points, Start... starts) {
    PreparedOutline input = Tracks.prepared(points);
    return LeastSquares.bounded(Sampling.of(input), input.noise())
        .solve(Chains.of(input.track(), starts), 1e5);
  }

  @Test
  void smoothNodesSlideToWhereAnArcTouchesItsLines() {
    SegmentChain chain =
        solved(
                sampled("M0 0H60A30 30 0 0 1 90 30V100", 40),
                new Start(0, false, Node.Kind.LINE),
                new Start(52, true, Node.Kind.ARC),
                new Start(113, true, Node.Kind.LINE))
            .orElseThrow();
    Measure.assertNear(chain.node(1).point(), 60, 0, 0.1);
    Measure.assertNear(chain.node(2).point(), 90, 30, 0.1);
    assertThat(1 / chain.node(1).carrier().curvature()).isCloseTo(30, within(0.1));
    assertThat(chain.node(1).turn()).isLessThan(0.002);
  }

  @Test
  void aCornerGoesToWhereItsSidesMeet() {
    List<Point> blunted = new ArrayList<>(shaken(sampled("M0 0H59L60 1V60", 1), 0, new Random(1)));
    blunted.addAll(1, shaken(Curves.graph(1, 58, 57, x -> 0), 0.1, new Random(1)));
    Measure.assertNear(
        solved(blunted, new Start(0, false, Node.Kind.LINE), new Start(58, false, Node.Kind.LINE))
            .orElseThrow()
            .node(1)
            .point(),
        60,
        0,
        0.1);
  }

  @Test
  void theNodeOfTwoCubicsSlidesToWhereItWas() {
    SegmentChain chain =
        solved(
                sampled("M0 0C30 0 60 20 60 50C60 70 100 90 140 90", 60),
                new Start(0, false, Node.Kind.CUBIC),
                new Start(80, true, Node.Kind.CUBIC))
            .orElseThrow();
    assertThat(chain.node(1).point().distance(point(60, 50))).isLessThan(3);
  }

  @Test
  void kindsThatCannotExplainTheDataHaveNoSolution() {
    assertThat(solved(sampled("M0 0Q50 60 100 0", 50), new Start(0, false, Node.Kind.LINE)))
        .isEmpty();
  }
}
