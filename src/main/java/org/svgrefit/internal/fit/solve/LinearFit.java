package org.svgrefit.internal.fit.solve;

import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Projection;
import org.svgrefit.geometry.Quadratic;

/** The least-squares fits of one cubic that need no iteration. Directions are unit vectors. */
public final class LinearFit {
  /** The length of a handle that the data would reverse, as a share of the chord. */
  private static final double SHORT_HANDLE = 0.05;

  private LinearFit() {}

  /** With both handles free. */
  public static Cubic free(BernsteinSums sums) {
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

  /** With the direction v at the start. */
  public static Cubic leaving(BernsteinSums sums, Point v) {
    if (sums.isSingular()) {
      return sums.m12 == 0
          ? throughThree(sums.start, sums.start.toward(sums.end, 0.5), sums.end, 0.5, v)
          : throughThree(sums.start, sums.onlySample(), sums.end, sums.onlyParameter(), v);
    }
    // a = (m2·(v·b1) − m12·(v·b2)) / D;  h2 = (b2 − m12·a·v) / m2
    double a = (sums.m2 * v.dot(sums.b1()) - sums.m12 * v.dot(sums.b2())) / sums.determinant();
    Point first = v.times(forward(a, sums.start, sums.end));
    Point second = sums.b2().minus(first.times(sums.m12)).times(1 / sums.m2);
    return new Cubic(sums.start, sums.start.plus(first), sums.end.plus(second), sums.end);
  }

  /** With the directions v at the start and w at the end. */
  public static Cubic between(BernsteinSums sums, Point v, Point w) {
    // m1·a + k·b = v·b1 and k·a + m2·b = −w·b2, with k = −m12·(v·w)
    double k = -sums.m12 * v.dot(w);
    double p = v.dot(sums.b1());
    double q = -w.dot(sums.b2());
    double a = sums.start.distance(sums.end) / 3;
    double b = a;
    if (!sums.isSingular()) {
      double determinant = sums.m1 * sums.m2 - k * k;
      a = (sums.m2 * p - k * q) / determinant;
      b = (sums.m1 * q - k * p) / determinant;
    }
    if (a <= 0) {
      a = forward(a, sums.start, sums.end);
      b = sums.m2 == 0 ? b : (q - k * a) / sums.m2;
    }
    if (b <= 0) {
      b = forward(b, sums.start, sums.end);
      a = sums.m1 == 0 ? a : forward((p - k * b) / sums.m1, sums.start, sums.end);
    }
    return new Cubic(sums.start, sums.start.plus(v.times(a)), sums.end.minus(w.times(b)), sums.end);
  }

  private static double forward(double length, Point start, Point end) {
    return length > 0 ? length : SHORT_HANDLE * start.distance(end);
  }

  /** The quadratic that leaves in the direction v, and is nearest to {@code middle} at u. */
  public static Cubic throughThree(
      Point start, Point middle, Point end, double u, Point direction) {
    Point v = unit(direction);
    // a = ((p1 − (1 − u²)·q0 − u²·q2) · v) / (2u(1 − u))
    double a = middle.minus(start.toward(end, u * u)).dot(v) / (2 * u * (1 - u));
    return new Quadratic(start, start.plus(v.times(forward(a, start, end))), end).toCubic();
  }

  /** A caller's direction at length 1; it fails if that is none. */
  public static Point unit(Point direction) {
    double length = direction.length();
    if (!(length > 0 && Double.isFinite(length))) {
      throw new IllegalArgumentException("not a direction: " + direction);
    }
    return direction.unit();
  }
}
