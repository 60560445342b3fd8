package org.svgrefit.fit;

import java.util.List;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Projection;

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
    BernsteinSums sums = BernsteinSums.of(samples, parameters);
    if (sums.m12 == 0) {
      return new Line(sums.start, sums.end).toCubic();
    }
    if (sums.isSingular()) {
      return Projection.quadraticThrough(
              sums.start, sums.onlySample(), sums.end, sums.onlyParameter())
          .toCubic();
    }
    // h1 = (m2·b1 − m12·b2) / D;  h2 = (m1·b2 − m12·b1) / D
    double scale = 1 / sums.determinant();
    Point first = sums.b1().times(sums.m2).minus(sums.b2().times(sums.m12)).times(scale);
    Point second = sums.b2().times(sums.m1).minus(sums.b1().times(sums.m12)).times(scale);
    return new Cubic(sums.start, sums.start.plus(first), sums.end.plus(second), sums.end);
  }
}
