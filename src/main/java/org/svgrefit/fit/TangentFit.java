package org.svgrefit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;

/**
 * The least-squares cubic between the first and the last sample, with the direction given at one
 * end or both. Chained, each span's end direction the next one's start, it makes a smooth spline.
 *
 * <p>Directions point the way that the curve runs, and may have any length but zero. Parameters
 * rise from 0 to 1. A handle that would point backward gets a small positive length instead. No
 * bound is promised: {@link CurveFitter} does that.
 */
public final class TangentFit {

  /** The length of a handle that the data would reverse, as a share of the chord. */
  private static final double SHORT_HANDLE = 0.05;

  private TangentFit() {}

  /** The nearest cubic that leaves the first sample in this direction. */
  public static Cubic leaving(List<Point> samples, double[] parameters, Point direction) {
    BernsteinSums sums = BernsteinSums.of(samples, parameters);
    Point v = unit(direction);
    if (sums.isSingular()) {
      return sums.m12 == 0
          ? ThreePointFit.of(sums.start, sums.start.toward(sums.end, 0.5), sums.end, 0.5, v)
          : ThreePointFit.of(sums.start, sums.onlySample(), sums.end, sums.onlyParameter(), v);
    }
    // a = (m2·(v·b1) − m12·(v·b2)) / D;  h2 = (b2 − m12·a·v) / m2
    double a = (sums.m2 * v.dot(sums.b1()) - sums.m12 * v.dot(sums.b2())) / sums.determinant();
    Point first = v.times(forward(a, sums.start, sums.end));
    Point second = sums.b2().minus(first.times(sums.m12)).times(1 / sums.m2);
    return new Cubic(sums.start, sums.start.plus(first), sums.end.plus(second), sums.end);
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
    BernsteinSums sums = BernsteinSums.of(samples, parameters);
    Point v = unit(startDirection);
    Point w = unit(endDirection);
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

  /** A handle's length, or a short one where it would point backward. */
  static double forward(double length, Point start, Point end) {
    return length > 0 ? length : SHORT_HANDLE * start.distance(end);
  }

  /** A caller's direction at length 1; it fails if that is none. */
  static Point unit(Point direction) {
    double length = direction.length();
    if (!(length > 0 && Double.isFinite(length))) {
      throw new IllegalArgumentException("not a direction: " + direction);
    }
    return direction.unit();
  }
}
