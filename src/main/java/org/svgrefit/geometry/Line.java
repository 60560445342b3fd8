package org.svgrefit.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A straight segment. For an unbounded line, see {@link HalfPlane}. */
public record Line(Point start, Point end) implements Segment {
  @Override
  public List<Point> points() {
    return List.of(start, end);
  }

  @Override
  public Cubic toCubic() {
    return new Cubic(start, start.toward(end, 1.0 / 3), start.toward(end, 2.0 / 3), end);
  }

  /** The distance from a point to the nearest point of the segment. */
  public double distance(Point point) {
    Point along = end.minus(start);
    double squared = along.dot(along);
    double share = squared == 0 ? 0 : point.minus(start).dot(along) / squared;
    return point.distance(start.toward(end, Math.max(0, Math.min(1, share))));
  }

  // Written out, as in Point.
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Line that && start.equals(that.start) && end.equals(that.end);
  }

  @Override
  public final int hashCode() {
    return 31 * start.hashCode() + end.hashCode();
  }
}
