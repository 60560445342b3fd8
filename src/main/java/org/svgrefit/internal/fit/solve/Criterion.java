package org.svgrefit.internal.fit.solve;

/** What the {@link Solver} seeks: how the samples are weighted, and when it stops. */
interface Criterion {
  /**
   * Judges the chain as it was measured after {@code steps} steps, and may reweight its samples.
   * Returns how strongly to damp the next step, as a multiple of the usual, or zero to stop.
   */
  double review(int steps);

  /** Whether a step is worth taking, given the cost that it would leave were all linear. */
  boolean accepts(int steps, double predictedCost);
}
