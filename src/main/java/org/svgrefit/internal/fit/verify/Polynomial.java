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

  public void set(Cubic cubic) {
    dx = cubic.start().x();
    dy = cubic.start().y();
    cx = 3 * (cubic.control1().x() - dx);
    cy = 3 * (cubic.control1().y() - dy);
    bx = 3 * (cubic.control2().x() - cubic.control1().x()) - cx;
    by = 3 * (cubic.control2().y() - cubic.control1().y()) - cy;
    ax = cubic.end().x() - dx - cx - bx;
    ay = cubic.end().y() - dy - cy - by;
  }
}
