package org.svgrefit.internal.format.compiled;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Quadratic;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Precision;

/**
 * Turns quadratics into the same curves as cubics. Their points fall on thirds and halves, which
 * take five bytes each, so they go onto whole numbers where the tolerance has room and no join gets
 * a kink.
 */
final class DegreeElevation {
  /** The change of a join's turn that is as bad as moving a handle by one unit. */
  private static final double TURN_FOR_UNIT = Math.toRadians(0.5);

  private DegreeElevation() {}

  /**
   * The contour with no quadratic. No control point moves by more than {@code room}, and so neither
   * does the curve.
   */
  static Outline of(Outline contour, double room) {
    int size = contour.size();
    List<List<Point>> joins =
        IntStream.range(0, size)
            .mapToObj(i -> join(contour.around(i - 1), contour.segment(i), room))
            .toList();
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      List<Point> from = joins.get(i);
      List<Point> to = joins.get((i + 1) % size);
      segments.add(
          contour.isLine(i)
              ? new Line(from.get(1), to.get(1))
              : new Cubic(from.get(1), from.get(2), to.get(0), to.get(1)));
    }
    return segments.isEmpty() ? contour : Outline.of(segments, true);
  }

  /**
   * The handle before a node, the node, and the handle after it. A line's far end stands for its
   * handle.
   */
  private static List<Point> join(Segment before, Segment after, double room) {
    List<Point> exact =
        List.of(
            before instanceof Line ? before.start() : before.toCubic().control2(),
            after.start(),
            after instanceof Line ? after.end() : after.toCubic().control1());
    double turn = turn(exact);
    List<Point> best = exact;
    double least = Double.POSITIVE_INFINITY;
    for (Point in : whole(exact.get(0), before, room)) {
      for (Point node : whole(exact.get(1), after, room)) {
        for (Point out : whole(exact.get(2), after, room)) {
          List<Point> tried = List.of(in, node, out);
          double turned = Math.abs(turn) < Joins.SMOOTH ? Math.abs(turn(tried) - turn) : 0;
          double cost =
              StrictMath.pow(turned / TURN_FOR_UNIT, 2)
                  + IntStream.range(0, 3)
                      .mapToDouble(i -> StrictMath.pow(tried.get(i).distance(exact.get(i)), 2))
                      .sum();
          if (cost < least && turned < Joins.SMOOTH / 2) {
            least = cost;
            best = tried;
          }
        }
      }
    }
    return best;
  }

  private static double turn(List<Point> join) {
    return join.get(1).minus(join.get(0)).turnTo(join.get(2).minus(join.get(1)));
  }

  /**
   * The corners of the unit square that a quadratic's point lies in, as far as they are within
   * reach. Any other point stays.
   */
  private static List<Point> whole(Point point, Segment owner, double room) {
    if (!(owner instanceof Quadratic)) {
      return List.of(point);
    }
    return Stream.of(Math.floor(point.x() + Precision.SAME), Math.ceil(point.x() - Precision.SAME))
        .flatMap(
            x ->
                Stream.of(
                    new Point(x, Math.floor(point.y() + Precision.SAME)),
                    new Point(x, Math.ceil(point.y() - Precision.SAME))))
        .distinct()
        .filter(corner -> corner.distance(point) <= room)
        .toList();
  }

  /** How far a contour's cubics lie from its quadratics at most, by the same parameter. */
  static Deviation deviation(Outline contour, Outline elevated) {
    Deviation largest = Deviation.NONE;
    for (int i = 0; i < contour.size(); i++) {
      Cubic exact = contour.segment(i).toCubic();
      Cubic written = elevated.segment(i).toCubic();
      for (int step = 0; step < Joins.PROBES; step++) {
        double t = (double) step / Joins.PROBES;
        largest = largest.max(new Deviation(exact.at(t).distance(written.at(t)), written.at(t)));
      }
    }
    return largest;
  }
}
