package org.svgrefit.fit;

import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.OutlineFit;

/**
 * The fit of one outline under {@link Constraints}, rounded and verified. For points and a
 * tolerance alone, {@link CurveFitter} is simpler.
 *
 * <p>Every point of the result is within the tolerance of the input, and the other way round, in
 * the same order; only a wall with a reach above the tolerance can cost that. It is not
 * thread-safe.
 */
public final class Fitting {
  private final OutlineFit fit;

  private Fitting(OutlineFit fit) {
    this.fit = fit;
  }

  /**
   * Fits an outline, which must be one that {@link #accepts} does. Curves in it are refitted too.
   */
  public static Fitting of(Outline outline, Constraints constraints) {
    return new Fitting(Fitter.fit(outline, constraints.request(outline)));
  }

  /** Whether an outline is more than a dot, and its numbers are finite and fine enough. */
  public static boolean accepts(Outline outline, double tolerance) {
    return Fitter.accepts(outline, tolerance);
  }

  /** The result. A ring may start at another place than the input. */
  public Outline outline() {
    return fit.round().outline();
  }

  /** The measured distance between the result and the input, at its largest. */
  public Deviation deviation() {
    return fit.round().deviation();
  }
}
