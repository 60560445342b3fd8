package org.svgrefit.geometry;

/**
 * Curves that touch a line and do not cross it, after Abbas, Jamal and Ali (Applied Mathematical
 * Sciences 5, 2011).
 *
 * <p>A curve's distance from a line is the Bézier polynomial of its control points' distances
 * d0…d3, so each method only moves the inner control points square to the line. That works for any
 * line. The ends stay, and must lie on the allowed side.
 */
public final class Touching {
  /** Enough halvings of (0, 1) to exhaust a double. */
  private static final int BISECTIONS = 60;

  private Touching() {}

  /** The quadratic that just touches: d1 = −√(d0·d2). */
  public static Quadratic quadratic(Quadratic curve, HalfPlane side) {
    double d1 = -Math.sqrt(clear(side, curve.start()) * clear(side, curve.end()));
    return new Quadratic(curve.start(), side.place(curve.control(), d1), curve.end());
  }

  /**
   * The cubic that keeps its second control point, and has the first as far toward the line as it
   * can go. The end must lie strictly on the allowed side.
   */
  public static Cubic withSecondHandle(Cubic curve, HalfPlane side) {
    double d0 = clear(side, curve.start());
    double d2 = side.distance(curve.control2());
    double d3 = clear(side, curve.end());
    if (d3 == 0) {
      throw new IllegalArgumentException("the curve's end must not lie on the line");
    }
    // The d2 of the curve that touches at u falls as u rises. Solving that for u holds for every
    // d2, where the published closed form needs d2³ ≤ d0·d3² and loses digits near its pole.
    double low = 0;
    double high = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double u = (low + high) / 2;
      if (inner(d3, d0, 1 - u) > d2) {
        low = u;
      } else {
        high = u;
      }
    }
    return placed(curve, side, inner(d0, d3, high), d2);
  }

  /** The C-shaped cubic: d1 = 0 and d2 = −∛(d0·d3² / 4). */
  public static Cubic shapeC(Cubic curve, HalfPlane side) {
    return placed(curve, side, 0, -mean(curve, side) / StrictMath.cbrt(4));
  }

  /** The S-shaped cubic: d2 = −2·∛(d0·d3²). The end must lie strictly on the allowed side. */
  public static Cubic shapeS(Cubic curve, HalfPlane side) {
    return withSecondHandle(placed(curve, side, 0, -2 * mean(curve, side)), side);
  }

  /** The cubic that touches at parameter {@code u}, strictly between 0 and 1. */
  public static Cubic at(Cubic curve, HalfPlane side, double u) {
    if (!(u > 0 && u < 1)) {
      throw new IllegalArgumentException("u must lie strictly between 0 and 1: " + u);
    }
    double d0 = clear(side, curve.start());
    double d3 = clear(side, curve.end());
    return placed(curve, side, inner(d0, d3, u), inner(d3, d0, 1 - u));
  }

  /** With k = (1 − u) / u: d1 = (d3 / k² − 2·d0·k) / 3. Reversing the curve gives d2. */
  private static double inner(double near, double far, double u) {
    double k = (1 - u) / u;
    return (far / (k * k) - 2 * near * k) / 3;
  }

  private static double mean(Cubic curve, HalfPlane side) {
    double d3 = clear(side, curve.end());
    return StrictMath.cbrt(clear(side, curve.start()) * d3 * d3);
  }

  private static Cubic placed(Cubic curve, HalfPlane side, double d1, double d2) {
    return new Cubic(
        curve.start(),
        side.place(curve.control1(), d1),
        side.place(curve.control2(), d2),
        curve.end());
  }

  private static double clear(HalfPlane side, Point end) {
    double distance = side.distance(end);
    if (distance < 0) {
      throw new IllegalArgumentException("the curve ends past the line, at " + end);
    }
    return distance;
  }
}
