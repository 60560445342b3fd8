package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Anchor;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.solve.NormalEquations;

/**
 * A junction whose place is only an estimate, as in a trace, and through which a border runs on. It
 * is moved to where the fitted curves meet.
 */
final class MovableJunction {

  /** In tolerances: the farthest that a junction moves. The rest is left for rounding. */
  private static final double FARTHEST = 0.98;

  /** Distance within which a junction takes a node's place, in tolerances. No sliver is left. */
  static final double SNAP = 1.5;

  /** The weights of a curve that runs through and of the given place. One that ends weighs 1. */
  private static final double THROUGH = 1000;

  private static final double GIVEN = 0.1;

  final List<BorderEnd> ends;

  /** For each end that runs on, the end that it runs into. */
  final Map<BorderEnd, BorderEnd> partners = new HashMap<>();

  /** The fitted curves that run through it, and the segments that lead away from it. */
  private final List<Outline> through = new ArrayList<>();

  private final List<Segment> leaving = new ArrayList<>();

  private final Point given;
  private final double tolerance;
  private boolean moved;

  private MovableJunction(List<BorderEnd> ends) {
    this.ends = ends;
    given = ends.get(0).segment(0).start();
    tolerance = ends.stream().mapToDouble(end -> end.border().tolerance()).min().orElseThrow();
    boolean paired = true;
    while (paired) {
      paired = pairStraightest();
    }
  }

  /** The meeting of these ends, if their junction may move and two of them run on. */
  static Optional<MovableJunction> of(List<BorderEnd> ends) {
    boolean movable =
        ends.size() > 2
            && ends.size() <= BorderEnd.MOST_AT_JUNCTION
            && ends.stream()
                .allMatch(
                    end ->
                        end.border().isEstimate()
                            && new Anchor(end.segment(0).start(), null).equals(end.anchor()));
    return movable
        ? Optional.of(new MovableJunction(ends)).filter(junction -> !junction.partners.isEmpty())
        : Optional.empty();
  }

  /**
   * Pairs the two single ends that turn least. If they form a corner after all, the fit finds it.
   */
  private boolean pairStraightest() {
    List<BorderEnd> single = ends.stream().filter(end -> !partners.containsKey(end)).toList();
    List<BorderEnd> best = List.of();
    double least = Joins.SHARP;
    for (int i = 0; i < single.size(); i++) {
      for (BorderEnd other : single.subList(0, i)) {
        double turn = BorderEnd.turn(single.get(i).farHeading(), other.farHeading());
        if (turn < least) {
          least = turn;
          best = List.of(single.get(i), other);
        }
      }
    }
    for (int i = 0; i < best.size(); i++) {
      partners.put(best.get(i), best.get(1 - i));
    }
    return !best.isEmpty();
  }

  /** Takes note of a chain's fit that passes here. One with a corner here ends twice. */
  void pass(Outline curve) {
    for (int i = curve.isClosed() ? 0 : 1; i < curve.size(); i++) {
      Segment before = curve.around(i - 1);
      if (curve.node(i).distance(given) < SNAP * tolerance
          && !Joins.isSmooth(before, curve.segment(i))) {
        end(before.reversed());
        end(curve.segment(i));
        return;
      }
    }
    through.add(curve);
  }

  /** Takes note of a fitted segment that leads away from here. */
  void end(Segment segment) {
    leaving.add(segment);
  }

  /** Moves the junction onto the curves that run through it, where the others arrive. */
  void place() {
    Point crossing = crossing(crossing(given));
    UnaryOperator<Point> onCurve =
        point -> through.isEmpty() ? point : OutlinePlace.nearest(through.get(0), point).point();
    Stream<Point> nodes =
        through.stream()
            .limit(1)
            .flatMap(curve -> IntStream.range(0, curve.size()).mapToObj(curve::node))
            .filter(node -> node.distance(crossing) < SNAP * tolerance);
    Stream.concat(nodes, Stream.of(crossing, crossing.toward(given, 0.5), given).map(onCurve))
        .map(point -> ends.get(0).border().options.grid.near(point, 0, 0))
        .filter(point -> point.distance(given) < FARTHEST * tolerance)
        .findFirst()
        .ifPresent(
            point -> {
              moved = true;
              ends.forEach(end -> end.border().anchor(end.atStart(), point));
            });
  }

  /** The p that minimises Σ w (n · (p − q))² over the tangents at q, taken near a point. */
  private Point crossing(Point near) {
    NormalEquations equations = new NormalEquations();
    equations.clear(2);
    Axes.BOTH.forEach(axis -> add(equations, given, axis, GIVEN));
    for (Outline curve : through) {
      OutlinePlace place = OutlinePlace.nearest(curve, near);
      add(equations, place.point(), place.direction(), THROUGH);
    }
    leaving.forEach(segment -> add(equations, segment.start(), segment.startDirection(), 1));
    double[] move = equations.solve();
    return given.plus(new Point(move[0], move[1]));
  }

  /** Adds the distance from a line as a row. */
  private void add(NormalEquations equations, Point point, Point direction, double weight) {
    equations.term(0, -direction.y());
    equations.term(1, direction.x());
    equations.endRow(direction.cross(given.minus(point)), weight);
  }

  /**
   * Moves it back if a border there has kept its input or breaks a rule, and fits the others again.
   */
  boolean restore() {
    if (!moved || ends.stream().allMatch(end -> end.border().fit.allowsMoves())) {
      return false;
    }
    moved = false;
    ends.forEach(end -> end.border().anchor(end.atStart(), given));
    ends.stream().map(BorderEnd::border).distinct().forEach(border -> border.fit.refit());
    JunctionSmoothing.smooth(ends);
    ends.forEach(end -> end.border().fit.finish());
    return true;
  }
}
