package org.svgrefit.fit;

import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Quadratic;

/** The fit for a span too short for {@link TangentFit}: three points and a start direction. */
public final class ThreePointFit {
  private ThreePointFit() {}

  /**
   * The quadratic, raised to a cubic, that leaves {@code start} in this direction and is as near as
   * it can be to {@code middle} at {@code u}, strictly between 0 and 1.
   */
  public static Cubic of(Point start, Point middle, Point end, double u, Point direction) {
    if (!(u > 0 && u < 1)) {
      throw new IllegalArgumentException("u must lie strictly between 0 and 1: " + u);
    }
    Point v = TangentFit.unit(direction);
    // a = ((p1 − (1 − u²)·q0 − u²·q2) · v) / (2u(1 − u))
    double a = middle.minus(start.toward(end, u * u)).dot(v) / (2 * u * (1 - u));
    return new Quadratic(start, start.plus(v.times(TangentFit.forward(a, start, end))), end)
        .toCubic();
  }
}
