package org.svgrefit.internal.scene.weld;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;

/**
 * A walk along two polylines side by side, for as long as they stay near each other. Each vertex of
 * either is paired with a point of the other, in order, so the largest distance of a pair bounds
 * their Fréchet distance.
 *
 * @param edges how many edges of the first were walked
 * @param reached how far along the second that is, in its edges
 * @param whole whether both were walked to their ends
 * @param largest the largest distance of a pair
 * @param crossings how often the first changed sides
 */
record Pairing(int edges, double reached, boolean whole, double largest, int crossings) {
  /** The vertices of a polyline, which are read as they are needed. It ends before a null. */
  interface Trail {
    @Nullable Point vertex(int index);

    static Trail of(List<Point> points) {
      return index -> index < points.size() ? points.get(index) : null;
    }
  }

  /**
   * Walks from the starts of both, and always takes the vertex that is nearer to the other's next
   * edge.
   */
  static Pairing of(Trail first, Trail second, double gap) {
    Point here = Objects.requireNonNull(first.vertex(0));
    Point there = Objects.requireNonNull(second.vertex(0));
    double largest = here.distance(there);
    int edges = 0;
    int passed = 0;
    double share = 0;
    double reached = 0;
    double side = 0;
    int crossings = 0;
    while (true) {
      Point mine = first.vertex(edges + 1);
      Point theirs = second.vertex(passed + 1);
      Line ahead = new Line(there, theirs == null ? there : theirs);
      Line own = new Line(here, mine == null ? here : mine);
      double toTheirs = mine == null ? Double.POSITIVE_INFINITY : ahead.distance(mine);
      double toMine = theirs == null ? Double.POSITIVE_INFINITY : own.distance(theirs);
      if (!(Math.min(toTheirs, toMine) <= gap)) {
        return new Pairing(edges, reached, mine == null && theirs == null, largest, crossings);
      }
      largest = Math.max(largest, Math.min(toTheirs, toMine));
      Point offset = own.end().minus(ahead.end());
      if (toTheirs <= toMine) {
        double step = foot(ahead, own.end());
        double across = step > 0 && toTheirs > 0 ? ahead.end().minus(there).cross(offset) : 0;
        crossings += across * side < 0 ? 1 : 0;
        side = across == 0 ? side : across;
        here = own.end();
        there = there.toward(ahead.end(), step);
        share += (1 - share) * step;
        edges++;
        reached = passed + share;
      } else {
        here = here.toward(own.end(), foot(own, ahead.end()));
        there = ahead.end();
        share = 0;
        passed++;
      }
    }
  }

  /** The share of a line at which it is nearest to a point. */
  static double foot(Line line, Point point) {
    Point along = line.chord();
    double squared = along.dot(along);
    return squared == 0
        ? 0
        : Math.max(0, Math.min(1, point.minus(line.start()).dot(along) / squared));
  }
}
