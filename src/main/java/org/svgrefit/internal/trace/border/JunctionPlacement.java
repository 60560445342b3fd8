package org.svgrefit.internal.trace.border;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;

/** Puts each junction where the lines along which its borders arrive meet. */
final class JunctionPlacement {
  /** In resolutions: a border's direction at a junction is taken over this length. */
  private static final double SIDE = 4.2;

  /**
   * In resolutions: how far its points may lie from that line, and a junction from its pixel
   * corner.
   */
  private static final double STRAIGHT = 0.35;

  private static final double FARTHEST = 2.8;

  /** The weight that holds a junction to its pixel corner, beside 1 for each border. */
  private static final double HOLD = 0.02;

  private final Point size;
  private final Map<Point, List<Ray>> rays = new HashMap<>();

  /** How far each may move. */
  private final Map<Point, Double> rooms = new HashMap<>();

  /** For a picture of this size. */
  JunctionPlacement(Point size) {
    this.size = size;
  }

  /**
   * Adds a border that has these points between its ends. Its junctions stay if its resolution is
   * zero.
   */
  void add(CrackChain chain, List<Point> points, double resolution) {
    for (int end = 0; end < 2 && !chain.ring(); end++) {
      Point corner = chain.end(end == 0);
      rooms.merge(corner, Math.min(FARTHEST * resolution, chain.cracks().size() / 2.0), Math::min);
      leaving(points, end == 0, resolution)
          .ifPresent(ray -> rays.computeIfAbsent(corner, unused -> new ArrayList<>()).add(ray));
    }
  }

  /** The line along which a border leaves one of its junctions, if it is long enough to tell. */
  private static Optional<Ray> leaving(List<Point> points, boolean atStart, double resolution) {
    List<Point> near = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      Point point = points.get(atStart ? k : points.size() - 1 - k);
      if (k > 1
          && (point.distance(near.get(0)) > SIDE * resolution
              || Math.abs(Ray.through(near).offset(point)) > STRAIGHT * resolution)) {
        break;
      }
      near.add(point);
    }
    return near.size() < 2 ? Optional.empty() : Optional.of(Ray.through(near));
  }

  /** The lines along which the borders leave the junction at a pixel corner. */
  List<Ray> raysAt(Point corner) {
    return rays.getOrDefault(corner, List.of());
  }

  /** The point nearest to the lines of a junction's borders, within its room. */
  Point at(Point corner) {
    // One on the frame stays on it.
    double xx = HOLD + (corner.x() % size.x() == 0 ? 1 / Precision.TINY : 0);
    double yy = HOLD + (corner.y() % size.y() == 0 ? 1 / Precision.TINY : 0);
    double xy = 0;
    Point pull = new Point(0, 0);
    for (Ray ray : raysAt(corner)) {
      Point normal = ray.direction().perpendicular();
      xx += normal.x() * normal.x();
      xy += normal.x() * normal.y();
      yy += normal.y() * normal.y();
      pull = pull.minus(normal.times(ray.offset(corner)));
    }
    Point move =
        new Point(yy * pull.x() - xy * pull.y(), xx * pull.y() - xy * pull.x())
            .times(1 / (xx * yy - xy * xy));
    Point moved =
        corner.plus(
            move.times(
                Math.min(1, rooms.getOrDefault(corner, 0.0) / (move.length() + Precision.TINY))));
    return new Point(
        Math.max(0, Math.min(size.x(), Math.rint(moved.x() * 100) / 100)),
        Math.max(0, Math.min(size.y(), Math.rint(moved.y() * 100) / 100)));
  }
}
