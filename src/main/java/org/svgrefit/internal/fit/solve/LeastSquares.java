package org.svgrefit.internal.fit.solve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.fit.model.Samples;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.prepare.Noise;

/**
 * Solves chains for the least misfit: the samples keep their weights, and a distance beyond the
 * bound pays a penalty besides. The structure search compares drawings by that misfit.
 */
public final class LeastSquares implements Criterion {
  /** A chain is given up once it heads for a misfit above GIVE_UP · budget + 1. */
  private static final double GIVE_UP = 1.3;

  /** Factor on that limit for the first step, which starts far from the solution. */
  private static final double FIRST_DOUBT = 2;

  /** A step is the last if it gains under SETTLED · (1 + misfit). */
  private static final double SETTLED = 0.09;

  /** Least weight of a squared distance beyond the bound: plain, and in grains' weights. */
  private static final double PENALTY = 100;

  private static final double PENALTY_IN_GRAINS = 30;

  private final Solver solver;
  private final Noise noise;
  private SegmentChain given = SegmentChain.fixed();
  private @Nullable SegmentChain best;
  private double budget;
  private double least;
  private double before;
  private double reached;

  /** A cubic's handles slide along a curved valley, of which a linear model predicts little. */
  private boolean hasCubic;

  private double damping;

  /** A solver that compares drawings: one may leave the bound a little, at a price. */
  public static LeastSquares bounded(Samples samples, Noise noise) {
    return new LeastSquares(samples, noise, penalty(noise));
  }

  /** A solver for a drawing that is chosen already, and must keep the bound. */
  public static LeastSquares strict(Samples samples, Noise noise) {
    return new LeastSquares(samples, noise, PENALTY * penalty(noise));
  }

  /** A solver that ignores the bound. */
  public static LeastSquares unbounded(Samples samples, Noise noise) {
    return new LeastSquares(samples, noise, 0);
  }

  private static double penalty(Noise noise) {
    return Math.max(PENALTY, PENALTY_IN_GRAINS * noise.grainWeight());
  }

  private LeastSquares(Samples samples, Noise noise, double penalty) {
    this.noise = noise;
    solver = new Solver(samples, noise.grainWeight(), penalty, false);
  }

  /** The chain at its best, unless its joins cannot be made or its misfit stays above a budget. */
  public Optional<SegmentChain> solve(SegmentChain chain, double maxMisfit) {
    load(chain);
    hasCubic = false;
    for (int k = 0; k < chain.size(); k++) {
      hasCubic |= !chain.node(k).hasCarrier();
    }
    best = null;
    budget = maxMisfit;
    least = maxMisfit;
    before = Double.POSITIVE_INFINITY;
    damping = 1;
    solver.run(this);
    return Optional.ofNullable(best);
  }

  /** About the least misfit that the last chain could reach, whether or not that was in budget. */
  public double reached() {
    return reached;
  }

  /** The chain with its misfit as it stands, and no step taken. */
  public SegmentChain measured(SegmentChain chain) {
    load(chain);
    solver.measure();
    return stored();
  }

  /** Whether each segment can stand for its stretch of the track, as those of a solution do. */
  public boolean isSound(SegmentChain chain) {
    load(chain);
    solver.measure();
    return solver.isSound();
  }

  /** Noise blunts corners, but exact data has them, so there a corner is drawn to the track. */
  private void load(SegmentChain chain) {
    given = chain;
    solver.load(chain);
    solver.setBalance(1);
    for (int k = 0; k <= chain.size(); k++) {
      NodeVariable node = solver.node(k);
      node.weight = !node.slides || (node.corner && noise.isExact()) ? noise.grainWeight() : 0;
    }
  }

  private SegmentChain stored() {
    SegmentChain result = given.copy();
    solver.store(result);
    return result;
  }

  @Override
  public double review(int steps) {
    double misfit = solver.cost();
    if (solver.isJoined() && misfit < least && solver.isSound()) {
      least = misfit;
      best = stored();
    }
    boolean settled = Math.abs(before - misfit) < SETTLED * (1 + misfit);
    double rate = misfit < before ? misfit / before : 1;
    reached = misfit * rate * rate;
    if ((settled && solver.isJoined()) || (steps >= 2 && reached > GIVE_UP * budget + 1)) {
      return 0;
    }
    damping *= steps > 0 && (misfit > before || settled) ? Solver.AFTER_OVERSHOOT : 1;
    before = misfit;
    return damping;
  }

  @Override
  public boolean accepts(int steps, double predictedCost) {
    if (hasCubic) {
      return true;
    }
    reached = predictedCost / (steps == 0 ? FIRST_DOUBT : 1);
    boolean settled =
        solver.isJoined() && solver.cost() - predictedCost < SETTLED * (1 + predictedCost);
    return !settled && reached <= GIVE_UP * budget + 1;
  }
}
