package org.svgrefit.internal.fit.verify;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Bernstein;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Projection;
import org.svgrefit.geometry.Quadratic;
import org.svgrefit.geometry.Touching;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;

/** Offers curves that touch a wall in place of one that crosses it, between the same two nodes. */
final class TouchingCurves {
  /** Least factor on a handle's length. One that would shrink more is left as it is. */
  private static final double LEAST_KEPT = 0.2;

  private TouchingCurves() {}

  /** The touching curves that the nodes' directions allow. Any may still fail the bound. */
  static List<Cubic> candidates(Node from, Node to, List<HalfPlane> walls) {
    Cubic cubic = from.cubicTo(to);
    List<Cubic> candidates = new ArrayList<>();
    for (HalfPlane exact : walls) {
      // A little clear of the wall, so that rounding errors cannot carry the curve over.
      HalfPlane wall = new HalfPlane(exact.a(), exact.b(), exact.c() + Precision.TINY);
      Bernstein distance = wall.distance(cubic);
      if (distance.d0() > 0 && distance.d3() > 0 && distance.min() < 0) {
        for (Cubic touching : forms(cubic, wall, distance.lowestAt())) {
          boolean outFree = from.isCorner() && !from.isOutHeld();
          boolean inFree = to.isCorner() && !to.isInHeld();
          Point first = handle(cubic.start(), cubic.control1(), touching.control1(), wall, outFree);
          Point second = handle(cubic.end(), cubic.control2(), touching.control2(), wall, inFree);
          candidates.add(new Cubic(cubic.start(), first, second, cubic.end()));
        }
      }
    }
    return candidates;
  }

  private static List<Cubic> forms(Cubic cubic, HalfPlane wall, double deepest) {
    Cubic back = cubic.reversed();
    Point apex = cubic.control1().toward(cubic.control2(), 0.5);
    Point control = cubic.start().toward(cubic.end(), 0.5).toward(apex, 1.5);
    return List.of(
        Touching.at(cubic, wall, deepest),
        Touching.withSecondHandle(cubic, wall),
        Touching.withSecondHandle(back, wall).reversed(),
        Touching.shapeC(cubic, wall),
        Touching.shapeC(back, wall).reversed(),
        Touching.shapeS(cubic, wall),
        Touching.shapeS(back, wall).reversed(),
        Touching.quadratic(new Quadratic(cubic.start(), control, cubic.end()), wall).toCubic(),
        Projection.mould(cubic, deepest, wall.place(cubic.at(deepest), 0)));
  }

  /** The wanted control point; or, for a fixed direction, the one as far from the wall along it. */
  private static Point handle(
      Point node, Point control, Point wanted, HalfPlane wall, boolean free) {
    if (free) {
      return wanted.distance(node) > LEAST_KEPT * control.distance(node) ? wanted : control;
    }
    double share =
        (wall.distance(wanted) - wall.distance(node))
            / (wall.distance(control) - wall.distance(node));
    return share > LEAST_KEPT && share < 1 / LEAST_KEPT ? node.toward(control, share) : control;
  }
}
