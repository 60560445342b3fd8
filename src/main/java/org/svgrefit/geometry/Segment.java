package org.svgrefit.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One piece of an {@link Outline}: a Bézier curve of degree one, two or three. */
public sealed interface Segment permits Line, Quadratic, Cubic {
  /** Where the segment begins. */
  Point start();

  /** Where the segment ends. */
  Point end();

  /** The control points in order, both ends included. */
  List<Point> points();

  /** The same curve, with the same parameter, as a cubic. */
  Cubic toCubic();

  /** The point at parameter {@code t}, from 0 at the start to 1 at the end. */
  default Point at(double t) {
    return toCubic().at(t);
  }

  /** The unit direction in which the segment leaves its start; zero if it has no extent. */
  default Point startDirection() {
    List<Point> points = points();
    for (int i = 1; i < points.size(); i++) {
      Point point = points.get(i);
      if (point.distance(start()) > 0) {
        return point.minus(start()).unit();
      }
    }
    return new Point(0, 0);
  }

  /** The unit direction in which the segment reaches its end; zero if it has no extent. */
  default Point endDirection() {
    List<Point> points = points();
    for (int i = points.size() - 2; i >= 0; i--) {
      if (points.get(i).distance(end()) > 0) {
        return points.get(i).minus(end()).unit().times(-1);
      }
    }
    return new Point(-0.0, -0.0);
  }

  /** The vector from its start to its end. */
  default Point chord() {
    return end().minus(start());
  }

  /** The unsigned angle between its directions at its two ends, in radians. */
  default double turn() {
    return startDirection().angleTo(endDirection());
  }

  /** The same curve, run the other way. */
  default Segment reversed() {
    List<Point> points = new ArrayList<>(points());
    Collections.reverse(points);
    return of(points);
  }

  /** The same segment with its end moved, and no other control point. */
  default Segment endingAt(Point end) {
    List<Point> points = new ArrayList<>(points());
    points.set(points.size() - 1, end);
    return of(points);
  }

  /** How far the segment leaves the upright box around its two ends; zero if it has no extremum. */
  default double overshoot() {
    Cubic cubic = toCubic();
    return Math.max(
        cubic.along(new Point(1, 0)).overshoot(), cubic.along(new Point(0, 1)).overshoot());
  }

  /** The segment with these two, three or four control points. */
  static Segment of(List<Point> points) {
    return switch (points.size()) {
      case 2 -> new Line(points.get(0), points.get(1));
      case 3 -> new Quadratic(points.get(0), points.get(1), points.get(2));
      case 4 -> new Cubic(points.get(0), points.get(1), points.get(2), points.get(3));
      default -> throw new IllegalArgumentException("a segment has 2 to 4 control points");
    };
  }
}
