package org.svgrefit.fit;

import java.util.List;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/**
 * Turns points into a few smooth curves, in one call. Corners stay sharp, straight runs become
 * lines and circles stay round. For walls, staircases and the like, use {@link Fitting}.
 */
public final class CurveFitter {
  private CurveFitter() {}

  /**
   * The curves that follow the polyline through these points. Every point of either is within the
   * tolerance of the other, and an open result has the same two ends.
   *
   * @throws IllegalArgumentException if there is no point, one is not finite, or the tolerance is
   *     not positive
   */
  public static Outline fit(List<Point> points, boolean closed, double tolerance) {
    return fit(Outline.through(points, closed), Constraints.within(tolerance));
  }

  private static Outline fit(Outline polyline, Constraints constraints) {
    if (!Double.isFinite(polyline.controlBox().reach())) {
      throw new IllegalArgumentException("the points must be finite");
    }
    if (!Fitting.accepts(polyline, constraints.tolerance)) {
      return polyline;
    }

    return Fitting.of(polyline, constraints.fixedEnds()).outline();
  }

  /**
   * A fair, smooth curve within the tolerance of each of these measurements, which may be far
   * apart. Between them it is not bound to the straight edges.
   *
   * @throws IllegalArgumentException if there is no point, one is not finite, or the tolerance is
   *     not positive
   */
  public static Outline through(List<Point> points, boolean closed, double tolerance) {
    return fit(Outline.through(points, closed), Constraints.within(tolerance).measurements());
  }
}
