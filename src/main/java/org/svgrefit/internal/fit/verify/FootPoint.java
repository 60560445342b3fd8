package org.svgrefit.internal.fit.verify;

/** A point of the track, and the point of a curve that it is paired with. Reused, not shared. */
public class FootPoint {
  /** A foot point is found once this share of the squared error, at most, lies along the curve. */
  private static final double SETTLED = 0.004;

  private static final int MOST_STEPS = 5;

  /** The longest Newton step in t: further, and it may land on another bend of the curve. */
  private static final double LONGEST_STEP = 0.25;

  double x;
  double y;

  /** The position on the track. */
  public double at;

  /** The curve's parameter. */
  public double t;

  /** The error: the curve's point less the track's. */
  public double ex;

  public double ey;

  /** The curve's velocity. */
  public double vx;

  public double vy;

  public final void set(double x, double y, double at) {
    this.x = x;
    this.y = y;
    this.at = at;
  }

  /** The squared distance between the two points. */
  public final double error() {
    return ex * ex + ey * ey;
  }

  /** Pairs the point with the curve's point at {@code t}. */
  public final void place(Polynomial curve, double t) {
    this.t = t;
    ex = ((curve.ax * t + curve.bx) * t + curve.cx) * t + curve.dx - x;
    ey = ((curve.ay * t + curve.by) * t + curve.cy) * t + curve.dy - y;
    vx = (3 * curve.ax * t + 2 * curve.bx) * t + curve.cx;
    vy = (3 * curve.ay * t + 2 * curve.by) * t + curve.cy;
  }

  /** A first parameter for a later point, kept near the {@code even} step that length suggests. */
  public final double guess(FootPoint later, double even) {
    double step = ((later.x - x - ex) * vx + (later.y - y - ey) * vy) / (vx * vx + vy * vy);
    return t + (step > 0 && step < 2 * even ? step : even);
  }

  /**
   * Pairs the point with the nearest point of the curve between two parameters, by Newton's method.
   * A squared error along the curve of {@code negligible} is not pursued.
   */
  public final void foot(
      Polynomial curve, double guess, double low, double high, double negligible) {
    place(curve, guess < low ? low : guess > high ? high : guess);
    for (int i = 0; i < MOST_STEPS; i++) {
      double along = ex * vx + ey * vy;
      double speed = vx * vx + vy * vy;
      if (along * along <= speed * (SETTLED * error() + negligible)) {
        return;
      }
      double bend = ex * (6 * curve.ax * t + 2 * curve.bx) + ey * (6 * curve.ay * t + 2 * curve.by);
      double step = -along / (bend > -speed / 2 ? speed + bend : speed / 2);
      double next =
          t + (step > LONGEST_STEP ? LONGEST_STEP : step < -LONGEST_STEP ? -LONGEST_STEP : step);
      next = next < low ? low : next > high ? high : next;
      if (next == t) {
        return;
      }
      place(curve, next);
    }
  }
}
