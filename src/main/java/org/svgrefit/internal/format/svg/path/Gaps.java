package org.svgrefit.internal.format.svg.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.spatial.PointGrid;

/** Finds the loose ends that all but meet. */
public final class Gaps {
  /** A gap of up to this many times the widest that is closed is worth a word. */
  private static final double NEAR_MISS = 5;

  /**
   * Two ends that are each other's nearest, by their numbers.
   *
   * @param closable whether they are near enough, and no third end is as well
   */
  public record Gap(int one, int other, Point from, Point to, boolean closable) {
    public double width() {
      return from.distance(to);
    }

    public Point middle() {
      return from.toward(to, 0.5);
    }
  }

  private Gaps() {}

  /** The gaps between these ends, of which those up to {@code widest} may be closed. */
  static List<Gap> among(Map<Point, Integer> ends, double widest) {
    List<Point> points = List.copyOf(ends.keySet());
    PointGrid close = new PointGrid(points, widest);
    PointGrid near = new PointGrid(points, NEAR_MISS * widest);
    Map<Point, List<Point>> others = new HashMap<>();
    for (Point point : points) {
      List<Point> found = twoWithin(close, point, widest);
      others.put(point, found.isEmpty() ? twoWithin(near, point, NEAR_MISS * widest) : found);
    }
    List<Gap> gaps = new ArrayList<>();
    ends.forEach(
        (point, end) -> {
          List<Point> own = others.getOrDefault(point, List.of());
          List<Point> back = own.isEmpty() ? own : others.getOrDefault(own.get(0), List.of());
          int other =
              back.isEmpty() || !back.get(0).equals(point) ? -1 : ends.getOrDefault(own.get(0), -1);
          if (other > end) {
            boolean clear = own.size() == 1 && back.size() == 1;
            gaps.add(
                new Gap(
                    end, other, point, own.get(0), clear && point.distance(own.get(0)) <= widest));
          }
        });
    return gaps;
  }

  /** At most two other points within a distance, the nearer first. More would tell no more. */
  private static List<Point> twoWithin(PointGrid grid, Point point, double distance) {
    List<Point> found = new ArrayList<>(2);
    grid.anyNear(
        point,
        other ->
            !other.equals(point)
                && other.distance(point) <= distance
                && found.add(other)
                && found.size() == 2);
    found.sort(Comparator.comparingDouble(point::distance));
    return found;
  }
}
