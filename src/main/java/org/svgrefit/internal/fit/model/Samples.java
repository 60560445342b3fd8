package org.svgrefit.internal.fit.model;

import java.util.Arrays;
import org.svgrefit.geometry.Point;

/**
 * The points that the solver fits a chain to, in order along a track. Each has a weight, and a
 * greatest distance that the bound allows from it. On a ring, indexes run on past both ends and
 * wrap, as positions do.
 */
public final class Samples {
  public final Track track;
  private int count;
  private double[] at = {};
  private double[] x = {};
  private double[] y = {};
  private double[] weight = {};
  private double[] maxDistance = {};

  /** An empty list. */
  public Samples(Track track) {
    this.track = track;
  }

  public void clear() {
    count = 0;
  }

  /** Adds a sample after all the others. */
  public void add(double position, Point point, double itsWeight, double itsMaxDistance) {
    insert(count, position, point, itsWeight, itsMaxDistance);
  }

  /** Adds a sample before the one at an array index. */
  public void insert(int i, double position, Point point, double itsWeight, double itsMaxDistance) {
    at = inserted(at, i, position);
    x = inserted(x, i, point.x());
    y = inserted(y, i, point.y());
    weight = inserted(weight, i, itsWeight);
    maxDistance = inserted(maxDistance, i, itsMaxDistance);

    count++;
  }

  private double[] inserted(double[] values, int i, double value) {
    double[] result = count < values.length ? values : Arrays.copyOf(values, 2 * count + 32);
    if (i < count) {
      System.arraycopy(result, i, result, i + 1, count - i);
    }
    result[i] = value;
    return result;
  }

  public void moveTo(int i, Point point) {
    x[i] = point.x();
    y[i] = point.y();
  }

  public void setWeight(int i, double value) {
    weight[i] = value;
  }

  public int count() {
    return count;
  }

  /** The array index of a sample, which the five methods below take. */
  public int wrap(int index) {
    return index >= 0 && index < count ? index : Math.floorMod(index, count);
  }

  public double x(int i) {
    return x[i];
  }

  public double y(int i) {
    return y[i];
  }

  public Point point(int i) {
    return new Point(x[i], y[i]);
  }

  public double weight(int i) {
    return weight[i];
  }

  public double maxDistance(int i) {
    return maxDistance[i];
  }

  /** A sample's position on the track. */
  public double at(int index) {
    return index >= 0 && index < count ? at[index] : outerAt(index);
  }

  private double outerAt(int index) {
    return at[wrap(index)] + Math.floorDiv(index, count) * track.length;
  }

  /** The first sample at or after a position. */
  public int from(double position) {
    int laps = track.laps(position - at[0]);
    double wanted = position - laps * track.length - Precision.SAME / 8;
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (at[middle] <= wanted) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return laps * count + low;
  }
}
