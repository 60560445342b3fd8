package org.svgrefit.internal.trace;

import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;

/** A straight line through a point, in a unit direction. */
record Ray(Point point, Point direction) {
  /** The line that is nearest to some points, of which there are at least two, heading as they do. */
  static Ray through(List<Point> points) {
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
  double offset(Point other) {
    return direction.cross(other.minus(point));
  }

  /** Where it meets a line that is not parallel. */
  Point meet(Ray other) {
    return point.plus(direction.times(other.offset(point) / direction.cross(other.direction)));
  }
}
