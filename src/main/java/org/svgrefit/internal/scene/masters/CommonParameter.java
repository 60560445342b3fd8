package org.svgrefit.internal.scene.masters;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.verify.Bound;
import org.svgrefit.internal.fit.verify.FootPoint;

/**
 * Pairs a stretch of the input with a new segment, in some masters at once. Each sample has one
 * parameter u of the inputs and one parameter t of the segments, whatever the master.
 *
 * <p>An instance is a weighted mean of the masters. Its input at u and its result at t then differ
 * by the same mean of the masters' differences, which is no longer than the longest of those. So a
 * bound that holds here holds for every instance.
 */
final class CommonParameter {
  /** The fewest pieces of a stretch. It also gets a sample at each node. */
  private static final int PIECES = 16;

  /** Ratio of a piece's control vectors to its ends' above which it is halved. */
  private static final double LOOSE = 1.01;

  /** The masters that share the parameter, as indexes into lists of all of them. */
  final List<Integer> masters;

  private final List<SampledOutline> inputs;
  private final double[] u;
  private final double[] t;
  private final Point[][] targets;

  CommonParameter(List<OwnFit> masterFits, List<Integer> masters, Knot from, Knot to) {
    this.masters = masters;
    inputs = masters.stream().map(m -> masterFits.get(m).input).toList();
    double start = from.in(masters.get(0)).at();
    double end = to.in(masters.get(0)).at();
    double whole = lengthAt(end) - lengthAt(start);
    DoubleStream.Builder places = DoubleStream.builder().add(start);
    double at = start;
    do {
      double next = Math.min(end, Math.floor(at) + 1);
      int count = whole > 0 ? 1 + (int) (PIECES * (lengthAt(next) - lengthAt(at)) / whole) : 1;
      for (int k = 1; k < count; k++) {
        places.add(at + (next - at) * k / count);
      }
      places.add(next);
      at = next;
    } while (at < end);
    u = places.build().toArray();
    t =
        DoubleStream.of(u)
            .map(each -> whole > 0 ? (lengthAt(each) - lengthAt(start)) / whole : 0)
            .toArray();
    t[t.length - 1] = 1;
    targets = DoubleStream.of(u).mapToObj(this::pointsAt).toArray(Point[][]::new);
  }

  private double lengthAt(double parameter) {
    return inputs.stream().mapToDouble(input -> input.lengthAt(parameter)).sum();
  }

  private Point[] pointsAt(double parameter) {
    return inputs.stream().map(input -> input.at(parameter)).toArray(Point[]::new);
  }

  /** The number of samples, with both ends. */
  int samples() {
    return u.length;
  }

  /** The segments' parameter at a sample. */
  double parameter(int sample) {
    return t[sample];
  }

  /** The input's point at a sample, in the {@code k}th of its masters. */
  Point target(int sample, int k) {
    return targets[sample][k];
  }

  /** Moves each sample's t to where the curves of all masters are nearest, keeping the order. */
  void project(List<Cubic> curves) {
    for (int i = 1; i + 1 < t.length; i++) {
      t[i] = foot(curves, targets[i], t[i], t[i - 1], 1);
    }
  }

  /**
   * The t in a range at which the largest distance among the masters is least. Each step reweights
   * them (Lawson).
   */
  private double foot(List<Cubic> curves, Point[] points, double guess, double low, double high) {
    double[] weights = new double[points.length];
    Arrays.fill(weights, 1);
    double at = Math.max(low, Math.min(high, guess));
    double best = at;
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step <= FootPoint.MAX_STEPS; step++) {
      double along = 0;
      double speed = 0;
      double worst = 0;
      for (int k = 0; k < points.length; k++) {
        Cubic curve = curves.get(masters.get(k));
        Point error = curve.at(at).minus(points[k]);
        Point velocity = curve.velocity(at);
        weights[k] *= step > 1 ? error.length() + Precision.TINY : 1;
        along += weights[k] * error.dot(velocity);
        speed += weights[k] * velocity.dot(velocity);
        worst = Math.max(worst, error.length());
      }
      best = worst < least ? at : best;
      least = Math.min(least, worst);
      at = speed > 0 ? Math.max(low, Math.min(high, at - along / speed)) : (low + high) / 2;
    }
    return best;
  }

  /**
   * Raises each master's deviation to what its curve is proven to keep. Between two samples, curve
   * less input is itself a cubic, which lies within its four control vectors.
   */
  void measure(List<Cubic> curves, Deviation[] deviations) {
    project(curves);
    for (int i = 1; i < u.length; i++) {
      measure(curves, u[i - 1], u[i], t[i - 1], t[i], 0, deviations);
    }
  }

  private void measure(
      List<Cubic> curves,
      double u0,
      double u1,
      double t0,
      double t1,
      int depth,
      Deviation[] largest) {
    double[] hulls = new double[masters.size()];
    boolean loose = false;
    for (int k = 0; k < hulls.length; k++) {
      int m = masters.get(k);
      Cubic piece = curves.get(m).part(t0, t1);
      Cubic given = inputs.get(k).part(u0, u1);
      largest[m] =
          largest[m]
              .max(new Deviation(piece.start().distance(given.start()), piece.start()))
              .max(new Deviation(piece.end().distance(given.end()), piece.end()));
      hulls[k] =
          Math.max(
              piece.control1().distance(given.control1()),
              piece.control2().distance(given.control2()));
      loose |= hulls[k] > LOOSE * largest[m].distance() + Precision.SAME;
    }
    if (loose && depth < Bound.DEEPEST) {
      double place = (u0 + u1) / 2;
      double middle = foot(curves, pointsAt(place), (t0 + t1) / 2, t0, t1);
      measure(curves, u0, place, t0, middle, depth + 1, largest);
      measure(curves, place, u1, middle, t1, depth + 1, largest);
      return;
    }
    for (int k = 0; k < hulls.length; k++) {
      int m = masters.get(k);
      largest[m] = largest[m].max(new Deviation(hulls[k], curves.get(m).at(t0)));
    }
  }
}
