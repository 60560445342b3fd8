package org.svgrefit.internal.scene.spatial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.svgrefit.geometry.Point;

/**
 * Points in square cells. Unlike a packed tree, it stays quick where they lie along a thin strip.
 */
public final class PointGrid {
  private final double reach;
  private final Map<Long, List<Point>> cells = new HashMap<>();

  /** For searches within {@code reach} along each axis. */
  public PointGrid(List<Point> points, double reach) {
    this.reach = reach;
    for (Point point : points) {
      cells.computeIfAbsent(cell(point, 0, 0), unused -> new ArrayList<>()).add(point);
    }
  }

  /** Whether any point within reach of a place passes a test. */
  public boolean anyNear(Point place, Predicate<Point> test) {
    for (int k = 0; k < 9; k++) {
      for (Point point : cells.getOrDefault(cell(place, k / 3 - 1, k % 3 - 1), List.of())) {
        if (Math.abs(point.x() - place.x()) <= reach
            && Math.abs(point.y() - place.y()) <= reach
            && test.test(point)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The nearest point to a place, if any is within reach. */
  public Optional<Point> nearest(Point place) {
    Point[] best = new Point[1];
    anyNear(
        place,
        point -> {
          best[0] =
              best[0] == null || point.distance(place) < best[0].distance(place) ? point : best[0];
          return false;
        });
    return Optional.ofNullable(best[0]);
  }

  /** Two cells may share a number, which costs only time. */
  private long cell(Point point, int right, int down) {
    return ((long) Math.floor(point.x() / reach) + right) * 0x9E3779B97F4A7C15L
        + (long) Math.floor(point.y() / reach)
        + down;
  }
}
