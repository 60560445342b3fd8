package org.svgrefit.internal.fit.verify;

/** A point of the track, and the point of a curve that it is paired with. Reused, not shared. */
public final class FootPoint {
  /** Largest share of the squared error that lies along the curve at a foot point. */
  static final double SETTLED = 0.004;

  /** The most Newton steps toward a foot point. */
  public static final int MAX_STEPS = 5;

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

  public void set(double x, double y, double at) {
    this.x = x;
    this.y = y;
    this.at = at;
  }

  /** The squared distance between the two points. */
  public double error() {
    return ex * ex + ey * ey;
  }

  /** Pairs the point with the curve's point at {@code t}. */
  public void place(Polynomial curve, double t) {
    this.t = t;
    ex = ((curve.ax * t + curve.bx) * t + curve.cx) * t + curve.dx - x;
    ey = ((curve.ay * t + curve.by) * t + curve.cy) * t + curve.dy - y;
    vx = (3 * curve.ax * t + 2 * curve.bx) * t + curve.cx;
    vy = (3 * curve.ay * t + 2 * curve.by) * t + curve.cy;
  }

  /**
   * A first parameter for a later point at a position, on a cubic that ends at the position {@code
   * end}. It follows the velocity, unless that goes twice as far as length suggests.
   */
  public double guess(double laterX, double laterY, double position, double end) {
    double even = (1 - t) * (position - at) / (end - at);
    double step = ((laterX - x - ex) * vx + (laterY - y - ey) * vy) / (vx * vx + vy * vy);
    return t + (step > 0 && step < 2 * even ? step : even);
  }

  /**
   * Pairs the point with the nearest point of the curve between two parameters, by Newton's method.
   * A squared error along the curve of {@code negligible} is not pursued.
   */
  public void project(Polynomial curve, double guess, double low, double high, double negligible) {
    place(curve, guess < low ? low : guess > high ? high : guess);
    for (int i = 0; i < MAX_STEPS; i++) {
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
