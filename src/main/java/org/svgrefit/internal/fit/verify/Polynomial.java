package org.svgrefit.internal.fit.verify;

import org.svgrefit.geometry.Cubic;

/** A cubic in the power basis, a·t³ + b·t² + c·t + d, for loops that evaluate it often. */
public final class Polynomial {
  double ax;
  double ay;
  double bx;
  double by;
  double cx;
  double cy;
  double dx;
  double dy;

  void set(Cubic cubic) {
    setX(cubic.start().x(), cubic.control1().x(), cubic.control2().x(), cubic.end().x());
    setY(cubic.start().y(), cubic.control1().y(), cubic.control2().y(), cubic.end().y());
  }

  /** Sets it from the x of the four control points. */
  public void setX(double x0, double x1, double x2, double x3) {
    dx = x0;
    cx = 3 * (x1 - x0);
    bx = 3 * (x2 - x1) - cx;
    ax = x3 - x0 - cx - bx;
  }

  /** Sets it from their y. */
  public void setY(double y0, double y1, double y2, double y3) {
    dy = y0;
    cy = 3 * (y1 - y0);
    by = 3 * (y2 - y1) - cy;
    ay = y3 - y0 - cy - by;
  }
}
