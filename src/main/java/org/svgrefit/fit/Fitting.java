package org.svgrefit.fit;

import java.util.BitSet;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.OutlineFit;

/**
 * The fit of one outline under {@link Constraints}, rounded and verified. For points and a
 * tolerance alone, {@link CurveFitter} is simpler.
 *
 * <p>Every point of the result is within the tolerance of the input, and the other way round, in
 * the same order; only a wall with a reach above the tolerance can cost that. A fitting can be told
 * to hold some segments tighter, down to the input's own edges. It is not thread-safe.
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

  /** The number of segments before rounding, which seldom adds one. It is quicker to ask for. */
  public int size() {
    return fit.size();
  }

  /** The measured distance between the result and the input, at its largest. */
  public Deviation deviation() {
    return fit.round().deviation();
  }

  /**
   * Holds these segments of the result nearer to the input, and fits them again. Returns false once
   * they are the input's own edges.
   */
  public boolean tighten(BitSet chosen) {
    return fit.tighten(chosen);
  }

  /**
   * The unit direction of travel at the start, or at the end, of an open result.
   *
   * @deprecated Ask the first or the last segment of {@link #outline}.
   */
  @Deprecated
  public Point direction(boolean atStart) {
    return fit.direction(atStart);
  }

  /**
   * Whether {@link #steer} can turn that end: it can unless a line or a given direction is there.
   *
   * @deprecated Give the direction beforehand, with a {@link Pin}.
   */
  @Deprecated
  public boolean isSteerable(boolean atStart) {
    return fit.isSteerable(atStart);
  }

  /**
   * Turns one end of an open result to this direction of travel, where it can be turned.
   *
   * @deprecated Give the direction beforehand, with a {@link Pin}.
   */
  @Deprecated
  public void steer(boolean atStart, Point direction) {
    fit.steer(atStart, direction);
  }
}
