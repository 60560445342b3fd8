package org.svgrefit.internal.trace.border;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;

/** A straight line through a point, in a unit direction. */
public record Ray(Point point, Point direction) {
  /** The line along which a polyline begins, taken over a length. */
  public static Ray leaving(List<Point> points, double length) {
    return through(head(points, length));
  }

  /** The line along which it ends. */
  public static Ray arriving(List<Point> points, double length) {
    return through(tail(points, length));
  }

  /** The first points of a polyline, up to a length along it, and at least its first edge. */
  public static List<Point> head(List<Point> points, double length) {
    int count = Math.min(2, points.size());
    for (double done = points.get(0).distance(points.get(count - 1));
        count < points.size();
        count++) {
      done += points.get(count).distance(points.get(count - 1));
      if (done > length) {
        break;
      }
    }
    return points.subList(0, count);
  }

  /** The same for its last points. */
  public static List<Point> tail(List<Point> points, double length) {
    List<Point> back =
        new ArrayList<>(
            points.subList(Math.max(0, points.size() - 2 * (int) length - 2), points.size()));
    Collections.reverse(back);
    return points.subList(points.size() - head(back, length).size(), points.size());
  }

  /**
   * The line that is nearest to some points, of which there are at least two, heading as they do.
   */
  public static Ray through(List<Point> points) {
    Point centre = new Point(0, 0);
    for (Point point : points) {
      centre = centre.plus(point.times(1.0 / points.size()));
    }
    Point chord = points.get(points.size() - 1).minus(points.get(0)).unit();
    double along = Precision.TINY;
    double across = 0;
    for (Point point : points) {
      double at = point.minus(centre).dot(chord);
      along += at * at;
      across += at * chord.cross(point.minus(centre));
    }
    return new Ray(centre, chord.plus(chord.perpendicular().times(across / along)).unit());
  }

  /** The signed distance of a point: positive on the right, as it is seen on the page. */
  public double offset(Point other) {
    return direction.cross(other.minus(point));
  }

  /** Where it meets a line that is not parallel. */
  public Point meet(Ray other) {
    return point.plus(direction.times(other.offset(point) / direction.cross(other.direction)));
  }
}
