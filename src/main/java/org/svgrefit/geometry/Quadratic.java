package org.svgrefit.geometry;

import java.util.List;

/** A quadratic Bézier curve. */
public record Quadratic(Point start, Point control, Point end) implements Segment {
  @Override
  public List<Point> points() {
    return List.of(start, control, end);
  }

  @Override
  public Cubic toCubic() {
    return new Cubic(start, start.toward(control, 2.0 / 3), end.toward(control, 2.0 / 3), end);
  }
}
