package org.svgrefit.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cubic Bézier curve. Its handles lead from the ends to {@code control1} and {@code control2}.
 */
public record Cubic(Point start, Point control1, Point control2, Point end) implements Segment {
  /** Bounds the work for a curve that is absurdly large beside the flatness asked for. */
  private static final int CHORD_LIMIT = 1 << 16;

  @Override
  public List<Point> points() {
    return List.of(start, control1, control2, end);
  }

  @Override
  public Cubic toCubic() {
    return this;
  }

  @Override
  public Cubic reversed() {
    return new Cubic(end, control2, control1, start);
  }

  @Override
  public Point at(double t) {
    return new Point(
        Bernstein.value(start.x(), control1.x(), control2.x(), end.x(), t),
        Bernstein.value(start.y(), control1.y(), control2.y(), end.y(), t));
  }

  /** The derivative with respect to {@code t}. */
  public Point velocity(double t) {
    return new Point(
        slope(control1.x() - start.x(), control2.x() - control1.x(), end.x() - control2.x(), t),
        slope(control1.y() - start.y(), control2.y() - control1.y(), end.y() - control2.y(), t));
  }

  /** One coordinate of the velocity, from the three sides of the control polygon. */
  private static double slope(double first, double middle, double last, double t) {
    double early = first + (middle - first) * t;
    return (early + (middle + (last - middle) * t - early) * t) * 3;
  }

  /** The part of the curve between two parameters. */
  public Cubic part(double from, double to) {
    Point first = at(from);
    Point last = at(to);
    double third = (to - from) / 3;
    return new Cubic(
        first,
        first.plus(velocity(from).times(third)),
        last.minus(velocity(to).times(third)),
        last);
  }

  /** The curve's extent along a direction, as a polynomial in {@code t}. */
  public Bernstein along(Point direction) {
    return new Bernstein(
        start.dot(direction), control1.dot(direction), control2.dot(direction), end.dot(direction));
  }

  /** How many chords, at equal steps of {@code t}, stay within {@code flatness}, up to the most. */
  public int chords(double flatness) {
    // A chord over a step h strays by at most h² · max|B''| / 8.
    double bend =
        Math.max(
            start.plus(control2).distance(control1.times(2)),
            control1.plus(end).distance(control2.times(2)));
    return (int) Math.max(1, Math.min(CHORD_LIMIT, Math.ceil(Math.sqrt(0.75 * bend / flatness))));
  }

  // Written out, as in Point.
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Cubic that
        && start.equals(that.start)
        && control1.equals(that.control1)
        && control2.equals(that.control2)
        && end.equals(that.end);
  }

  @Override
  public final int hashCode() {
    return points().hashCode();
  }
}
