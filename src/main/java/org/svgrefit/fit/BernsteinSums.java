package org.svgrefit.fit;

import java.util.List;
import org.svgrefit.geometry.Point;

/**
 * The sums that every linear fit of one cubic needs. With Bernstein weights B0…B3 at each sample's
 * parameter: m1 = ΣB1², m12 = ΣB1·B2, m2 = ΣB2², and b1 = ΣB1·r, b2 = ΣB2·r for the residual r = p
 * − (B0 + B1)·start − (B2 + B3)·end of the cubic with no handles. The unknowns are then the two
 * handle vectors.
 */
final class BernsteinSums {
  /** The largest determinant that counts as zero, as a share of m1·m2. */
  private static final double SINGULAR = 1e-12;

  final Point start;
  final Point end;
  double m1;
  double m12;
  double m2;
  private double b1x;
  private double b1y;
  private double b2x;
  private double b2y;

  private BernsteinSums(Point start, Point end) {
    this.start = start;
    this.end = end;
  }

  static BernsteinSums of(List<Point> samples, double[] parameters) {
    if (samples.isEmpty() || samples.size() != parameters.length) {
      throw new IllegalArgumentException("give at least one sample, and one parameter for each");
    }
    BernsteinSums sums = new BernsteinSums(samples.get(0), samples.get(samples.size() - 1));
    int index = 0;
    for (Point sample : samples) {
      double u = parameters[index++];
      if (!(u >= 0 && u <= 1) || !Double.isFinite(sample.x() + sample.y())) {
        throw new IllegalArgumentException("samples must be finite, with parameters from 0 to 1");
      }
      sums.add(sample.x(), sample.y(), u);
    }
    return sums;
  }

  private void add(double x, double y, double u) {
    double w1 = 3 * u * (1 - u) * (1 - u);
    double w2 = 3 * u * u * (1 - u);
    double late = w2 + u * u * u;
    double rx = x - start.x() - late * (end.x() - start.x());
    double ry = y - start.y() - late * (end.y() - start.y());
    m1 += w1 * w1;
    m12 += w1 * w2;
    m2 += w2 * w2;
    b1x += w1 * rx;
    b1y += w1 * ry;
    b2x += w2 * rx;
    b2y += w2 * ry;
  }

  Point b1() {
    return new Point(b1x, b1y);
  }

  Point b2() {
    return new Point(b2x, b2y);
  }

  double determinant() {
    return m1 * m2 - m12 * m12;
  }

  /** Whether the samples have fewer than two distinct inner parameters. */
  boolean isSingular() {
    return determinant() <= SINGULAR * m1 * m2;
  }

  /** For a singular system: the one inner parameter, or NaN if there is none. */
  double onlyParameter() {
    return m12 / (m1 + m12);
  }

  /** For a singular system: the mean of the samples at {@link #onlyParameter}. */
  Point onlySample() {
    double u = onlyParameter();
    return start.toward(end, u * u * (3 - 2 * u)).plus(b1().times(3 * u * (1 - u) * (1 - u) / m1));
  }
}
