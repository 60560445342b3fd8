package org.svgrefit.internal.scene.masters;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;

/**
 * An outline with one parameter along it: a segment's index plus that segment's own parameter. On a
 * ring it counts on past the end. Close samples give lengths and places.
 */
final class SampledOutline {
  /** Least spacing of samples, as a share of the outline's length. */
  private static final double FINEST = 5e-5;

  final Outline outline;

  /** The most that two samples lie apart. */
  final double step;

  private final List<Cubic> cubics;
  private final double[] parameters;
  private final Point[] points;
  private final double[] lengths;

  SampledOutline(Outline outline, double wantedStep) {
    this.outline = outline;
    cubics = outline.segments().stream().map(Segment::toCubic).toList();
    step = Math.max(wantedStep, FINEST * cubics.stream().mapToDouble(SampledOutline::speed).sum());
    DoubleStream.Builder places = DoubleStream.builder();
    for (int i = 0; i < cubics.size(); i++) {
      int count = 1 + (int) (speed(cubics.get(i)) / step);
      for (int k = 0; k < count; k++) {
        places.add(i + (double) k / count);
      }
    }
    parameters = places.add(cubics.size()).build().toArray();
    points = DoubleStream.of(parameters).mapToObj(this::at).toArray(Point[]::new);
    lengths = new double[points.length];
    for (int i = 1; i < points.length; i++) {
      lengths[i] = lengths[i - 1] + points[i].distance(points[i - 1]);
    }
  }

  /** A bound on a cubic's speed: three times the longest side of its control polygon. */
  private static double speed(Cubic cubic) {
    return 3
        * Math.max(
            cubic.control1().distance(cubic.control2()),
            Math.max(
                cubic.start().distance(cubic.control1()), cubic.end().distance(cubic.control2())));
  }

  /** The number of segments. */
  int size() {
    return cubics.size();
  }

  /** The index of the segment that begins at or before a parameter, counted on around a ring. */
  private int segmentAt(double parameter) {
    int index = (int) Math.floor(parameter);
    return outline.isClosed() ? index : Math.max(0, Math.min(size() - 1, index));
  }

  /** The segment that a parameter lies in, or begins. */
  Segment segment(double parameter) {
    return outline.segment(Math.floorMod(segmentAt(parameter), size()));
  }

  Point at(double parameter) {
    int index = segmentAt(parameter);
    return cubics.get(Math.floorMod(index, size())).at(parameter - index);
  }

  /** The unit direction of travel. */
  Point direction(double parameter) {
    int index = segmentAt(parameter);
    Cubic cubic = cubics.get(Math.floorMod(index, size()));
    Point velocity = cubic.velocity(parameter - index);
    return velocity.length() > 0 ? velocity.unit() : cubic.startDirection();
  }

  /** The curve between two parameters that have no node between them. */
  Cubic part(double from, double to) {
    int index = segmentAt((from + to) / 2);
    return cubics.get(Math.floorMod(index, size())).part(from - index, to - index);
  }

  /** The number of steps from sample to sample, once along the outline. */
  int steps() {
    return points.length - 1;
  }

  /** A sample's point. On a ring, samples are counted on past the end too. */
  Point sample(int index) {
    return points[index == steps() ? index : Math.floorMod(index, steps())];
  }

  double parameterOf(int sample) {
    return parameters[Math.floorMod(sample, steps())]
        + Math.floorDiv(sample, steps()) * (double) size();
  }

  double lengthAt(double parameter) {
    return convert(parameter, parameters, lengths);
  }

  double parameterAt(double length) {
    return convert(length, lengths, parameters);
  }

  /** Interpolates from one rising table to another. Both repeat past their last value. */
  static double convert(double value, double[] from, double[] to) {
    int last = from.length - 1;
    double period = from[last] - from[0];
    double laps = period > 0 ? Math.floor((value - from[0]) / period) : 0;
    double within = value - laps * period;
    int found = Arrays.binarySearch(from, within);
    int index = Math.max(0, Math.min(last - 1, found < 0 ? -found - 2 : found));
    double width = from[index + 1] - from[index];
    double share = width > 0 ? (within - from[index]) / width : 0;
    return to[index] + share * (to[index + 1] - to[index]) + laps * (to[last] - to[0]);
  }
}
