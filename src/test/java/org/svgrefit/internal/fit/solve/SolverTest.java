package org.svgrefit.internal.fit.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.sampled;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.prepare.Sampling;
import org.svgrefit.internal.fit.solve.Chains.Start;
import org.svgrefit.testing.Tracks;

/** Checks the derivatives that were worked out by hand against finite differences. */
class SolverTest {
  /** A diagonal so large that a step is the gradient over it, and nothing else. */
  private static final double HUGE = 1e36;

  private static final double NUDGE = 1e-7;

  private final PreparedOutline input =
      Tracks.prepared(sampled("M0 0C30 4 60 20 70 50C76 70 70 90 50 110", 40));

  private Solver loaded(SegmentChain chain, double penalty) {
    Solver solver = new Solver(Sampling.of(input), input.noise().grainWeight(), penalty, false);
    solver.load(chain);
    solver.setBalance(1);
    solver.measure();
    return solver;
  }

  private double costAfter(SegmentChain chain, double penalty, double[] step, double share) {
    Solver solver = loaded(chain, penalty);
    solver.advance(step, share);
    solver.measure();
    return solver.cost();
  }

  private void assertGradient(SegmentChain chain, double penalty, int unknowns) {
    NormalEquations equations = loaded(chain, penalty).linearise(0);
    for (int column = 0; column < unknowns; column++) {
      equations.addDiagonal(column, HUGE);
    }
    double[] descent = equations.solve();
    for (int column = 0; column < unknowns; column++) {
      double[] step = new double[unknowns];
      step[column] = 1;
      double slope =
          (costAfter(chain, penalty, step, NUDGE) - costAfter(chain, penalty, step, -NUDGE))
              / (2 * NUDGE);
      assertThat(-2 * descent[column] * HUGE)
          .as("column %d", column)
          .isCloseTo(slope, within(0.02 * Math.abs(slope) + 1));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 500})
  void theGradientOfTwoSmoothCubicsIsTheSlopeOfTheirCost(double penalty) {
    SegmentChain chain =
        Chains.of(
            input.track(),
            new Start(0, false, Node.Kind.CUBIC),
            new Start(60, true, Node.Kind.CUBIC));
    // Three directions, four lengths and the node between.
    assertGradient(chain, penalty, 9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 500})
  void soIsThatOfALineAndAnArc(double penalty) {
    assertGradient(Chains.of(input.track(), new Start(0, false, Node.Kind.LINE)), penalty, 2);
    assertGradient(Chains.of(input.track(), new Start(0, false, Node.Kind.ARC)), penalty, 3);
  }

  /**
   * With wrong derivatives of the joins, a step would leave a share of each gap, not its square.
   */
  @Test
  void oneStepMakesJoinsThatAreNearlyMade() {
    SegmentChain first =
        Chains.of(
            input.track(),
            new Start(0, false, Node.Kind.ARC),
            new Start(85, true, Node.Kind.CUBIC));
    SegmentChain solved =
        LeastSquares.unbounded(Sampling.of(input), input.noise())
            .solve(first, Double.POSITIVE_INFINITY)
            .orElseThrow();
    solved.node(1).moveTo(solved.node(1).point().plus(new Point(0.3, -0.2)));
    Solver solver = loaded(solved, 0);
    assertThat(solver.isJoined()).isFalse();
    solver.advance(solver.linearise(1000).solve(), 1);
    solver.measure();
    assertThat(solver.isJoined()).isTrue();
  }
}
