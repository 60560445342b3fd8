package org.svgrefit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.solve.BernsteinSums;
import org.svgrefit.internal.fit.solve.LinearFit;

/**
 * The least-squares cubic between the first and the last sample, with the direction given at one
 * end or both. Chained, each span's end direction the next one's start, it makes a smooth spline.
 *
 * <p>Directions point the way that the curve runs, and may have any length but zero. Parameters
 * rise from 0 to 1. A handle that would point backward gets a small positive length instead. No
 * bound is promised: {@link CurveFitter} does that.
 */
public final class TangentFit {

  private TangentFit() {}

  /** The nearest cubic that leaves the first sample in this direction. */
  public static Cubic leaving(List<Point> samples, double[] parameters, Point direction) {
    return LinearFit.leaving(BernsteinSums.of(samples, parameters), LinearFit.unit(direction));
  }

  /** The nearest cubic that reaches the last sample in this direction. */
  public static Cubic arriving(List<Point> samples, double[] parameters, Point direction) {
    List<Point> backward = new ArrayList<>(samples);
    Collections.reverse(backward);
    double[] mirrored = new double[parameters.length];
    Arrays.setAll(mirrored, i -> 1 - parameters[parameters.length - 1 - i]);
    return leaving(backward, mirrored, direction.times(-1)).reversed();
  }

  /** The nearest cubic with both directions given: only the handles' lengths are fitted. */
  public static Cubic between(
      List<Point> samples, double[] parameters, Point startDirection, Point endDirection) {
    return LinearFit.between(
        BernsteinSums.of(samples, parameters),
        LinearFit.unit(startDirection),
        LinearFit.unit(endDirection));
  }
}
