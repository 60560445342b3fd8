package org.svgrefit.internal.fit.model;

import java.util.List;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;

/** A list of points in two arrays, which only this package can change. */
public final class PointArray {
  private final double[] x;
  private final double[] y;

  PointArray(int capacity) {
    x = new double[capacity];
    y = new double[capacity];
  }

  /** A list of these points. */
  public static PointArray of(List<Point> points) {
    PointArray array = new PointArray(points.size());
    for (int i = 0; i < points.size(); i++) {
      array.set(i, points.get(i));
    }
    return array;
  }

  /** Its image under a map. */
  public PointArray through(Affine map) {
    PointArray image = new PointArray(x.length);
    for (int i = 0; i < x.length; i++) {
      image.x[i] = map.a() * x[i] + map.c() * y[i] + map.e();
      image.y[i] = map.b() * x[i] + map.d() * y[i] + map.f();
    }
    return image;
  }

  void set(int index, double newX, double newY) {
    x[index] = newX;
    y[index] = newY;
  }

  void set(int index, Point point) {
    x[index] = point.x();
    y[index] = point.y();
  }

  public double x(int index) {
    return x[index];
  }

  /** The x at a share of the way from one point to the next. */
  public double x(int index, double share) {
    return x[index] + (x[index + 1] - x[index]) * share;
  }

  public double y(int index) {
    return y[index];
  }

  public double y(int index, double share) {
    return y[index] + (y[index + 1] - y[index]) * share;
  }

  /** The distance from one of its points to a point of any list. */
  public double distance(int index, PointArray other, int otherIndex) {
    double dx = x[index] - other.x[otherIndex];
    double dy = y[index] - other.y[otherIndex];
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The signed area within its points up to {@code last}, which is the first again. */
  public double area(int last) {
    double twice = 0;
    for (int i = 1; i < last; i++) {
      twice += (x[i] - x[0]) * (y[i + 1] - y[0]) - (y[i] - y[0]) * (x[i + 1] - x[0]);
    }
    return twice / 2;
  }

  public Point get(int index) {
    return new Point(x[index], y[index]);
  }
}
