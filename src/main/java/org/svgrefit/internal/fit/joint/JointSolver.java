package org.svgrefit.internal.fit.joint;

import java.util.Optional;
import org.svgrefit.internal.fit.prepare.Samples;

/**
 * Finds the numbers of a passage's pieces that explain the observations best, by damped
 * Gauss-Newton steps. A node must lie on the line or circle to either side, and at a smooth join
 * the two directions must agree. Those are rows of great weight, which makes each step one of
 * sequential quadratic programming. So a corner goes to where its sides meet, and a smooth node to
 * where they touch.
 */
public final class JointSolver {
  private static final int MOST_STEPS = 10;

  /**
   * A passage is given up if two more steps like the last would leave this many times its budget.
   */
  private static final double HOPEFUL = 1.5;

  /** A step that gains less than this share of the misfit, and this many numbers, is the last. */
  private static final double SETTLED = 0.02;

  /** After a step that gains nothing, the next is damped this many times as much. */
  private static final double MORE_CAUTION = 4;

  private final Samples samples;
  private final LeastSquares system;

  /** A solver that counts a squared distance beyond the bound as so many numbers. */
  public JointSolver(Samples samples, double strictness) {
    this.samples = samples;
    system = new LeastSquares(strictness);
  }

  /**
   * The passage at its best, unless its joins cannot be made, or its misfit stays above a budget.
   */
  public Optional<Passage> solve(Passage given, double budget) {
    Estimate estimate = Estimate.of(given, samples, system);
    Passage best = null;
    double least = budget;
    double before = Double.POSITIVE_INFINITY;
    double caution = 1;
    for (int step = 0; ; step++) {
      double misfit = estimate.measure();
      if (estimate.isJoined() && misfit < least && estimate.isSound()) {
        least = misfit;
        best = estimate.passage();
      }
      boolean settled = Math.abs(before - misfit) < SETTLED * (1 + misfit);
      double rate = Math.min(1, misfit / before);
      boolean hopeless = step >= 2 && misfit * rate * rate > HOPEFUL * budget + 1;
      if (step == MOST_STEPS
          || (estimate.isJoined() && settled)
          || hopeless
          || !Double.isFinite(misfit)) {
        return Optional.ofNullable(best);
      }
      caution *= step > 0 && (misfit > before || settled) ? MORE_CAUTION : 1;
      before = misfit;
      estimate.step(caution);
    }
  }

  /**
   * Whether each piece of a passage can stand for its stretch of the track, as those of a solution
   * do.
   */
  public boolean isSound(Passage given) {
    return Estimate.of(given, samples, system).isSound();
  }

  /** The passage with its misfit as it stands, and no step taken. */
  public Passage measured(Passage given) {
    Estimate estimate = Estimate.of(given, samples, system);
    estimate.measure();
    return estimate.passage();
  }
}
