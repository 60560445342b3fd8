package org.svgrefit.internal.fit.structure;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Samples;

/** Weighted sums over some points, which give the misfit of their best line and circle. */
final class PointMoments {
  private final double originX;
  private final double originY;

  /** With z = x² + y² about the origin, which is near the points so that no digits are lost. */
  private double sum;

  private double sumX;
  private double sumY;
  private double sumXx;
  private double sumXy;
  private double sumYy;
  private double sumXz;
  private double sumYz;
  private double sumZz;

  PointMoments(Point origin) {
    originX = origin.x();
    originY = origin.y();
  }

  /** The sums for the samples between two positions. */
  static PointMoments of(Samples samples, double from, double to) {
    int first = samples.from(from);
    PointMoments moments = new PointMoments(samples.point(samples.wrap(first)));
    for (int j = first, end = samples.from(to); j < end; j++) {
      moments.add(samples, samples.wrap(j), 1);
    }
    return moments;
  }

  /** Adds a sample with a share of its weight. */
  void add(Samples samples, int i, double share) {
    double weight = share * samples.weight(i);
    double x = samples.x(i) - originX;
    double y = samples.y(i) - originY;
    double z = x * x + y * y;
    sum += weight;
    sumX += weight * x;
    sumY += weight * y;
    sumXx += weight * x * x;
    sumXy += weight * x * y;
    sumYy += weight * y * y;
    sumXz += weight * x * z;
    sumYz += weight * y * z;
    sumZz += weight * z * z;
  }

  /** The sum of the weights. */
  double weight() {
    return sum;
  }

  /** The misfit of the best level or upright line. */
  double axisMisfit() {
    return sum == 0 ? 0 : Math.min(sumXx * sum - sumX * sumX, sumYy * sum - sumY * sumY) / sum;
  }

  /** The misfit of the best line: the lesser eigenvalue of the covariance. */
  double lineMisfit() {
    if (sum == 0) {
      return 0;
    }
    double each = 1 / sum;
    double xx = sumXx - sumX * sumX * each;
    double yy = sumYy - sumY * sumY * each;
    double xy = sumXy - sumX * sumY * each;
    return (xx + yy) / 2 - Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy);
  }

  /**
   * The misfit of the best circle, by Taubin's measure, which is near the true distance even for a
   * flat arc. It is the least eigenvalue of the covariance of x, y and z / 2√(mean z), about the
   * centroid.
   */
  double circleMisfit() {
    double each = 1 / sum;
    double x = sumX * each;
    double y = sumY * each;
    double xx = sumXx * each - x * x;
    double yy = sumYy * each - y * y;
    double xy = sumXy * each - x * y;
    double z = (sumXx + sumYy) * each;
    double xz = sumXz * each - x * z;
    double yz = sumYz * each - y * z;
    double spread = 4 * (xx + yy);
    if (!(spread > 0)) {
      return 0;
    }
    double perSpread = 1 / spread;
    double zz =
        (sumZz * each
                - z * z
                - 4 * (x * xz + y * yz)
                + 4 * (x * x * xx + 2 * x * y * xy + y * y * yy))
            * perSpread;
    xz -= 2 * (x * xx + y * xy);
    yz -= 2 * (x * xy + y * yy);
    double trace = xx + yy + zz;
    double minors = xx * yy - xy * xy + (xx + yy) * zz - (xz * xz + yz * yz) * perSpread;
    double determinant =
        zz * (xx * yy - xy * xy) - (xz * xz * yy - 2 * xz * yz * xy + yz * yz * xx) * perSpread;
    // The least root of λ³ − trace·λ² + minors·λ − determinant is small, so its cube hardly counts.
    double root = minors + Math.sqrt(Math.max(0, minors * minors - 4 * trace * determinant));
    return root > 0 ? Math.max(0, 2 * sum * determinant / root) : 0;
  }
}
