package org.svgrefit.geometry;

/**
 * The projection identity, and the curves that it builds.
 *
 * <p>Let {@code b} be a curve's point at {@code t}, and {@code a} the middle point of de
 * Casteljau's construction (for a quadratic, its control point). The line through them meets the
 * chord at a point {@code c} whose place on the chord depends on {@code t} alone, and so does
 * {@code ratio = |bc| / |ab|}. Every {@code t} here lies strictly between 0 and 1.
 */
public record Projection(Point a, Point b, Point c, double ratio) {
  /** The identity's points for a quadratic at {@code t}. */
  public static Projection of(Quadratic curve, double t) {
    return solve(2, curve.start(), curve.at(t), curve.end(), t);
  }

  /** The identity's points for a cubic at {@code t}. */
  public static Projection of(Cubic curve, double t) {
    return solve(3, curve.start(), curve.at(t), curve.end(), t);
  }

  /** The one quadratic that passes through {@code point} at {@code t}. */
  public static Quadratic quadraticThrough(Point start, Point point, Point end, double t) {
    return new Quadratic(start, solve(2, start, point, end, t).a, end);
  }

  /** The one cubic that passes through {@code point} at {@code t} with this derivative there. */
  public static Cubic cubicThrough(Point start, Point point, Point end, double t, Point velocity) {
    Point a = solve(3, start, point, end, t).a;
    // b = (1 − t)·e1 + t·e2, and the derivative is 3·(e2 − e1).
    Point e1 = point.minus(velocity.times(t / 3));
    Point e2 = point.plus(velocity.times((1 - t) / 3));
    Point v1 = a.toward(e1, 1 / (1 - t));
    Point v2 = a.toward(e2, 1 / t);
    return new Cubic(start, start.toward(v1, 1 / t), end.toward(v2, 1 / (1 - t)), end);
  }

  /**
   * The cubic with its point at {@code t} dragged to {@code target}. The ends and the derivative at
   * {@code t} stay. The end tangents turn, so this suits curves that end in corners.
   */
  public static Cubic mould(Cubic curve, double t, Point target) {
    return cubicThrough(curve.start(), target, curve.end(), t, curve.velocity(t));
  }

  private static Projection solve(int degree, Point start, Point b, Point end, double t) {
    if (!(t > 0 && t < 1)) {
      throw new IllegalArgumentException("t must lie strictly between 0 and 1: " + t);
    }
    // s = tⁿ + (1 − t)ⁿ;  c = ((1 − t)ⁿ·start + tⁿ·end) / s;  ratio = (1 − s) / s
    double late = t * t * (degree == 3 ? t : 1);
    double s = late + (1 - t) * (1 - t) * (degree == 3 ? 1 - t : 1);
    Point c = start.toward(end, late / s);
    double ratio = (1 - s) / s;
    return new Projection(b.plus(b.minus(c).times(1 / ratio)), b, c, ratio);
  }
}
