package org.svgrefit.internal.scene.model;

import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Probes;

/** Finds the grid that a figure's numbers were rounded to. */
public final class Lattice {
  private static final int FINEST_DIGITS = 7;

  /** Largest share of them that is off the grid, as one that closes a ring is. */
  private static final double ODD_SHARE = 0.1;

  /** Largest distance of a number from the grid, in steps. */
  private static final double EXACT = 1e-3;

  private Lattice() {}

  /**
   * The largest power of ten, up to one, that an outline's edges are multiples of; zero if there is
   * none.
   */
  public static double step(Outline outline) {
    double step = 1;
    for (int digits = 0; digits <= FINEST_DIGITS; digits++, step /= 10) {
      int odd = 0;
      int asked = 0;
      for (int i = 0; i < outline.size(); i += 1 + outline.size() / Probes.COUNT, asked++) {
        Point edge = outline.chord(i);
        odd += isMultiple(edge.x(), step) && isMultiple(edge.y(), step) ? 0 : 1;
      }
      if (odd <= ODD_SHARE * asked) {
        return step;
      }
    }
    return 0;
  }

  /** Whether every edge of an outline is a multiple of a step. */
  public static boolean holds(Outline outline, double step) {
    return IntStream.range(0, outline.size())
        .mapToObj(i -> outline.chord(i))
        .allMatch(edge -> isMultiple(edge.x(), step) && isMultiple(edge.y(), step));
  }

  private static boolean isMultiple(double value, double step) {
    double steps = Math.rint(value / step);
    // In a drawing that is far smaller than the step, no length is a multiple of it.
    return Math.abs(value / step - steps) < (steps == 0 ? EXACT * EXACT * EXACT : EXACT);
  }
}
