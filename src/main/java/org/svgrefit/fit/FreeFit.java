package org.svgrefit.fit;

import java.util.List;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.solve.BernsteinSums;
import org.svgrefit.internal.fit.solve.LinearFit;

/**
 * The least-squares cubic between the first and the last sample, with both handles free. It suits a
 * span that follows a corner; after a smooth join use {@link TangentFit}. It promises no bound.
 */
public final class FreeFit {
  private FreeFit() {}

  /**
   * The cubic nearest to the samples at their parameters, which rise from 0 to 1. Four distinct
   * samples are met exactly; three give a quadratic, two a line and one a point, raised to a cubic.
   */
  public static Cubic of(List<Point> samples, double[] parameters) {
    return LinearFit.free(BernsteinSums.of(samples, parameters));
  }
}
