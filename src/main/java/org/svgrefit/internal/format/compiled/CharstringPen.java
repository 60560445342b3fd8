package org.svgrefit.internal.format.compiled;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/** Draws what the path operators of a Type 2 charstring say. All their numbers are relative. */
final class CharstringPen {
  private final List<Outline> contours = new ArrayList<>();
  private Point at = new Point(0, 0);
  private Outline.Builder open = Outline.from(at);

  /** The contours so far, closed. */
  List<Outline> contours() {
    move(0, 0);
    return contours;
  }

  void move(double dx, double dy) {
    if (open.size() > 0) {
      contours.add(open.build(true));
    }
    open = Outline.from(step(dx, dy));
  }

  /** Draws with an operator's numbers. Returns false for an operator that does not draw. */
  boolean draw(int operator, double[] n) {
    switch (operator) {
      case Type2.RLINETO -> lines(n, 0, n.length);
      case Type2.RRCURVETO -> curves(n, 0, n.length);
      case Type2.RCURVELINE -> {
        curves(n, 0, n.length - 2);
        lines(n, n.length - 2, n.length);
      }
      case Type2.RLINECURVE -> {
        lines(n, 0, n.length - 6);
        curves(n, n.length - 6, n.length);
      }
      case Type2.HLINETO, Type2.VLINETO -> alternatingLines(n, operator == Type2.HLINETO);
      case Type2.HVCURVETO, Type2.VHCURVETO -> alternatingCurves(n, operator == Type2.HVCURVETO);
      case Type2.HHCURVETO, Type2.VVCURVETO -> parallelCurves(n, operator == Type2.HHCURVETO);
      case Type2.FLEX -> curves(n, 0, 12);
      case Type2.HFLEX -> {
        curve(n[0], 0, n[1], n[2], n[3], 0);
        curve(n[4], 0, n[5], -n[2], n[6], 0);
      }
      case Type2.HFLEX1 -> {
        curve(n[0], n[1], n[2], n[3], n[4], 0);
        curve(n[5], 0, n[6], n[7], n[8], -(n[1] + n[3] + n[7]));
      }
      case Type2.FLEX1 -> {
        double dx = n[0] + n[2] + n[4] + n[6] + n[8];
        double dy = n[1] + n[3] + n[5] + n[7] + n[9];
        boolean level = Math.abs(dx) > Math.abs(dy);
        curves(n, 0, 6);
        curve(n[6], n[7], n[8], n[9], level ? n[10] : -dx, level ? -dy : n[10]);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void lines(double[] n, int from, int to) {
    for (int i = from; i < to; i += 2) {
      open.lineTo(step(n[i], n[i + 1]));
    }
  }

  private void curves(double[] n, int from, int to) {
    for (int i = from; i < to; i += 6) {
      curve(n[i], n[i + 1], n[i + 2], n[i + 3], n[i + 4], n[i + 5]);
    }
  }

  private void alternatingLines(double[] n, boolean firstLevel) {
    for (int i = 0; i < n.length; i++) {
      open.lineTo((i % 2 == 0) == firstLevel ? step(n[i], 0) : step(0, n[i]));
    }
  }

  /** One more number frees the end of the last curve from its axis. */
  private void alternatingCurves(double[] n, boolean firstLevel) {
    for (int i = 0; i + 1 < n.length; i += 4) {
      double extra = i + 5 == n.length ? n[i + 4] : 0;
      if ((i % 8 == 0) == firstLevel) {
        curve(n[i], 0, n[i + 1], n[i + 2], extra, n[i + 3]);
      } else {
        curve(0, n[i], n[i + 1], n[i + 2], n[i + 3], extra);
      }
    }
  }

  /** One more number frees the start of the first curve from its axis. */
  private void parallelCurves(double[] n, boolean level) {
    for (int i = n.length % 2; i < n.length; i += 4) {
      double extra = i == 1 ? n[0] : 0;
      if (level) {
        curve(n[i], extra, n[i + 1], n[i + 2], n[i + 3], 0);
      } else {
        curve(extra, n[i], n[i + 1], n[i + 2], 0, n[i + 3]);
      }
    }
  }

  private void curve(double dx1, double dy1, double dx2, double dy2, double dx3, double dy3) {
    open.add(new Cubic(at, step(dx1, dy1), step(dx2, dy2), step(dx3, dy3)));
  }

  private Point step(double dx, double dy) {
    at = at.plus(new Point(dx, dy));
    return at;
  }
}
