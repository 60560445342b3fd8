package org.svgrefit.internal.trace.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.solve.NormalEquations;
import org.svgrefit.internal.trace.border.Ray;

/** Carries an outline on beneath what hides it, by its own line, its own arc, or its own corner. */
final class OccludedEdge {
  /** In pixels: the lengths of the two visible sides that are tried, in turn. */
  private static final double[] SIDES = {400, 40, 14, 6};

  /** In pixels: how far the sides' points may lie from the line or the arc. */
  private static final double OFF = 0.3;

  /** The hidden part is at most this many times as long as the sides that show it. */
  private static final double FARTHEST = 12;

  private OccludedEdge() {}

  /** The ways from the end of one visible stretch to the start of another, the plainest first. */
  static Stream<List<Point>> between(List<Point> before, List<Point> after) {
    return Stream.<BiFunction<List<Point>, List<Point>, Optional<List<Point>>>>of(
            OccludedEdge::line, OccludedEdge::arc, OccludedEdge::corner)
        .flatMap(
            kind ->
                DoubleStream.of(SIDES)
                    .mapToObj(length -> List.of(Ray.tail(before, length), Ray.head(after, length)))
                    .distinct()
                    .flatMap(
                        sides ->
                            kind
                                .apply(sides.get(0), sides.get(1))
                                .filter(
                                    way ->
                                        length(way)
                                            <= FARTHEST
                                                * (length(sides.get(0)) + length(sides.get(1))))
                                .stream())
                    .limit(1));
  }

  private static double length(List<Point> points) {
    return Outline.through(points, false).chordLength();
  }

  private static Point last(List<Point> points) {
    return points.get(points.size() - 1);
  }

  private static Optional<Ray> straight(List<Point> points, double within) {
    Ray line = Ray.through(points);
    return points.stream().allMatch(point -> Math.abs(line.offset(point)) <= within)
        ? Optional.of(line)
        : Optional.empty();
  }

  private static Optional<List<Point>> line(List<Point> in, List<Point> out) {
    Point gap = out.get(0).minus(last(in));
    return straight(Stream.concat(in.stream(), out.stream()).toList(), OFF)
        .filter(
            line ->
                gap.dot(last(in).minus(in.get(0))) > 0 && gap.dot(last(out).minus(out.get(0))) > 0)
        .map(line -> List.of(last(in), out.get(0)));
  }

  private static Optional<List<Point>> corner(List<Point> in, List<Point> out) {
    return straight(in, OFF)
        .flatMap(
            first ->
                straight(out, OFF)
                    .filter(
                        second ->
                            Math.abs(first.direction().cross(second.direction())) > Axes.ROUGHLY)
                    .map(first::meet)
                    .filter(
                        tip ->
                            tip.minus(last(in)).dot(first.direction()) > 0
                                && out.get(0).minus(tip).dot(last(out).minus(out.get(0))) > 0))
        .map(
            tip ->
                List.of(
                    last(in),
                    new Point(Math.rint(tip.x() * 100) / 100, Math.rint(tip.y() * 100) / 100),
                    out.get(0)));
  }

  private static Optional<List<Point>> arc(List<Point> in, List<Point> out) {
    List<Point> points = Stream.concat(in.stream(), out.stream()).toList();
    Point centre = centre(points);
    double radius = points.stream().mapToDouble(centre::distance).average().orElseThrow();
    Point from = last(in).minus(centre);
    Point to = out.get(0).minus(centre);
    double hand = Math.signum(in.get(in.size() - 2).minus(centre).cross(from));
    // Some circle passes near any two short lines.
    if (Math.min(in.size(), out.size()) < 3
        || (straight(in, OFF / 2).isPresent() && straight(out, OFF / 2).isPresent())
        || !points.stream().allMatch(point -> Math.abs(point.distance(centre) - radius) <= OFF)
        || hand * to.cross(out.get(1).minus(centre)) <= 0) {
      return Optional.empty();
    }
    double turn = hand * StrictMath.atan2(from.cross(to), from.dot(to));
    double sweep = turn < 0 ? turn + 2 * Math.PI : turn;
    if (sweep * radius > FARTHEST * length(points)) {
      return Optional.empty();
    }
    int steps = 1 + (int) (sweep * radius);
    List<Point> way = new ArrayList<>(List.of(last(in)));
    IntStream.range(1, steps)
        .forEach(
            k ->
                way.add(
                    centre.plus(
                        Axes.rotated(from.unit(), hand * sweep * k / steps).times(radius))));
    way.add(out.get(0));
    return Optional.of(way);
  }

  /** The centre of the circle that fits some points, by linear least squares (Kåsa). */
  private static Point centre(List<Point> points) {
    Point origin = points.get(0);
    NormalEquations equations = new NormalEquations();
    equations.clear(3);
    for (Point point : points) {
      Point local = point.minus(origin);
      equations.term(0, 2 * local.x());
      equations.term(1, 2 * local.y());
      equations.term(2, 1);
      equations.endRow(-local.dot(local), 1);
    }
    double[] solution = equations.solve();
    return origin.plus(new Point(solution[0], solution[1]));
  }
}
