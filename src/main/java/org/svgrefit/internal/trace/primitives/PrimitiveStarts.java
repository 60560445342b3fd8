package org.svgrefit.internal.trace.primitives;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.solve.NormalEquations;

/** Primitives that lie near the points of a rim, found in closed form. */
final class PrimitiveStarts {
  private final List<Point> all;
  private final List<Point> shown;

  PrimitiveStarts(List<RimPoints.RimPoint> rim) {
    all = rim.stream().map(RimPoints.RimPoint::point).toList();
    shown = rim.stream().filter(point -> !point.hidden()).map(RimPoints.RimPoint::point).toList();
  }

  /**
   * The conic x² + y² + s (x² − y²) + 2 t x y + 2 d x + 2 e y + f = 0 by linear least squares, if
   * it is an ellipse. Only one that is {@code oblong} has s, and one that is {@code turned} t.
   */
  List<Primitive> oval(boolean oblong, boolean turned) {
    Point origin = Box.around(shown).centre();
    int unknowns = turned ? 5 : oblong ? 4 : 3;
    NormalEquations equations = new NormalEquations(unknowns);
    equations.clear(unknowns);
    for (Point point : shown) {
      Point at = point.minus(origin);
      double[] terms = {
        2 * at.x(), 2 * at.y(), 1, at.x() * at.x() - at.y() * at.y(), 2 * at.x() * at.y()
      };
      IntStream.range(0, unknowns).forEach(k -> equations.term(k, terms[k]));
      equations.endRow(at.dot(at), 1);
    }
    double[] found = Arrays.copyOf(Arrays.copyOf(equations.solve(), unknowns), 5);
    double s = found[3];
    double t = found[4];
    double excess = Math.copySign(new Point(s, t).length(), s);
    Point centre =
        new Point(t * found[1] - (1 - s) * found[0], t * found[0] - (1 + s) * found[1])
            .times(1 / (1 - excess * excess));
    double level = -found[2] - found[0] * centre.x() - found[1] * centre.y();
    return Math.abs(excess) < 1 && level > 0
        ? List.of(
            new Primitive(
                true,
                origin.plus(centre),
                new Point(Math.sqrt(level / (1 + excess)), Math.sqrt(level / (1 - excess))),
                0,
                t == 0 ? Primitive.LEVEL : new Point(1 + s / excess, t / excess).unit()))
        : List.of();
  }

  /** The boxes around what shows, and around all. */
  List<Primitive> boxes(boolean rounded, boolean turned) {
    Point axis = turned ? mainAxis() : Primitive.LEVEL;
    return Stream.of(shown, all).distinct().map(points -> box(points, axis, rounded)).toList();
  }

  /** The mean direction of the rim, taken four times over so that all sides of a box agree. */
  private Point mainAxis() {
    Point sum = new Point(0, 0);
    for (int i = 1; i < shown.size(); i++) {
      Point step = shown.get(i).minus(shown.get(i - 1));
      sum =
          sum.plus(
              squared(squared(step.unit()))
                  .times(Math.min(step.length(), all.get(0).distance(all.get(1)) + 1)));
    }
    return Axes.rotated(Primitive.LEVEL, StrictMath.atan2(sum.y(), sum.x()) / 4);
  }

  private static Point squared(Point complex) {
    return new Point(
        complex.x() * complex.x() - complex.y() * complex.y(), 2 * complex.x() * complex.y());
  }

  private Primitive box(List<Point> points, Point axis, boolean rounded) {
    Box box =
        Box.around(
            points.stream().map(point -> new Point(axis.dot(point), axis.cross(point))).toList());
    Point centre = axis.times(box.centre().x()).plus(axis.perpendicular().times(box.centre().y()));
    Primitive sharp = new Primitive(false, centre, box.size().times(0.5), 0, axis);
    // The middle of a corner of radius r lies r (1 − √½) inside the box.
    double depth = -shown.stream().mapToDouble(sharp::distance).min().orElse(0);
    return rounded
        ? new Primitive(false, centre, sharp.half(), depth / (1 - Math.sqrt(0.5)), axis)
        : sharp;
  }
}
