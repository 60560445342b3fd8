package org.svgrefit.internal.fit.round;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.verify.SegmentConstraints;

/**
 * Puts a spline on the grid. Plain rounding would bend smooth joins, and on a coarse grid break the
 * bound, so each node looks among the grid points nearby for itself and its two handles.
 */
public final class Rounding {

  /** A handle of fewer steps of the grid has few grid points in its direction. */
  private static final double SHORT_HANDLE = 8;

  /** A node and the tips of its handles. */
  private record Placed(Point in, Point point, Point out) {}

  private final Spline spline;
  private final RoundingCosts costs;
  private final SegmentConstraints rules;
  private final DecimalGrid grid;
  private final List<Double> levels;
  private final boolean coarse;
  private final List<Node> nodes;
  private final Placed[] placed;
  private final int segments;

  private Rounding(Spline spline, SegmentConstraints rules, DecimalGrid grid, List<Double> levels) {
    costs = new RoundingCosts(spline, rules, grid, levels);
    this.spline = spline;
    this.rules = rules;
    this.grid = grid;
    this.levels = levels;
    coarse = grid.step() > DecimalGrid.COARSE || grid.isIntegral();
    nodes = spline.nodes();
    segments = spline.track.ring ? nodes.size() : nodes.size() - 1;
    placed = new Placed[nodes.size()];
  }

  /** Rounds a spline, and verifies each segment on the rounded numbers. */
  public static Rounded of(
      Spline spline, SegmentConstraints rules, DecimalGrid grid, List<Double> levels) {
    Rounding rounding = new Rounding(spline, rules, grid, levels);
    return rounding.result(rounding.search());
  }

  /** Verifies segments that were rounded elsewhere; empty if they are off this grid. */
  public static Optional<Rounded> asItIs(
      Spline spline, List<Segment> segments, PreparedOutline input) {
    DecimalGrid grid = input.grid();
    if (!segments.stream()
        .flatMap(segment -> segment.points().stream())
        .allMatch(point -> grid.near(point, 0, 0).distance(point) < Precision.EXACT / 2)) {
      return Optional.empty();
    }
    RoundingCosts costs = new RoundingCosts(spline, input.finalRules(), grid, input.levels());
    List<Rounded.Part> parts = new ArrayList<>();
    List<Node> broken = new ArrayList<>();
    for (Node start : spline.starts()) {
      Segment segment = segments.get(parts.size());
      parts.add(Rounded.Part.after(start, segment, spline));
      if (costs.ofSegment(start, segment) >= RoundingCosts.BROKEN) {
        broken.add(start);
      }
    }
    return Optional.of(new Rounded(parts, List.of(), broken));
  }

  private Rounded result(List<Node> broken) {
    List<Rounded.Part> drawn = new ArrayList<>();
    for (int i = 0; i < segments; i++) {
      Segment segment = Joins.plainest(segment(i, placed[i], placed[next(i)]), Precision.SAME);
      if (segment.startDirection().length() > 0 || (i == segments - 1 && drawn.isEmpty())) {
        drawn.add(Rounded.Part.after(nodes.get(i), segment, spline));
      }
    }
    return new Rounded(drawn, List.of(), broken);
  }

  /** Searches, and returns the nodes whose following segment still breaks a rule. */
  private List<Node> search() {
    Arrays.setAll(placed, i -> nearest(nodes.get(i)));
    for (int i = 0; i < placed.length; i++) {
      if (coarse || blemish(i, placed[i]) > 0) {
        improve(i, 1, coarse);
      }
    }
    List<Integer> doubtful = new ArrayList<>();
    for (int i = 0; i < segments; i++) {
      if (isFlawed(i) || blemish(i, placed[i]) >= RoundingCosts.VISIBLE) {
        doubtful.add(i);
      }
    }
    for (int i : doubtful) {
      for (int sweep = 0;
          sweep < 2 && (isFlawed(i) || blemish(i, placed[i]) >= RoundingCosts.VISIBLE);
          sweep++) {
        improve(i, 2, true);
        if (isFlawed(i)) {
          improve(next(i), 2, true);
        }
      }
    }
    return (doubtful.isEmpty() ? IntStream.empty() : IntStream.range(0, segments))
        .filter(this::isBroken)
        .mapToObj(nodes::get)
        .toList();
  }

  private Segment segment(int i, Placed from, Placed to) {
    return nodes.get(i).kind() == Node.Kind.LINE
        ? new Line(from.point, to.point)
        : new Cubic(from.point, from.out, to.in, to.point);
  }

  private int next(int i) {
    return (i + 1) % placed.length;
  }

  private int previous(int i) {
    return (i + placed.length - 1) % placed.length;
  }

  private Placed nearest(Node node) {
    Point point = node.isUnrounded() ? node.point() : snap(node.point());
    return new Placed(
        snap(point.minus(node.in().times(node.inLength()))),
        point,
        snap(point.plus(node.out().times(node.outLength()))));
  }

  private Point snap(Point point) {
    return rules.walls.snap(point, grid);
  }

  private boolean isFlawed(int i) {
    return cost(i, placed[i], placed[next(i)]) >= RoundingCosts.FLAW;
  }

  private boolean isBroken(int i) {
    return cost(i, placed[i], placed[next(i)]) >= RoundingCosts.BROKEN;
  }

  /** Chooses the best places for one node and its handles; a wide search moves the node too. */
  private void improve(int i, int reach, boolean measured) {
    Node node = nodes.get(i);
    double least = Double.POSITIVE_INFINITY;
    Placed best = placed[i];

    boolean moves = reach > 1 || costs.isNearMiss(placed[i].point);
    for (Point point :
        moves && !node.isUnrounded() ? places(node, placed[i].point) : List.of(placed[i].point)) {
      Point in = node.in().times(-node.inLength());
      Point out = node.out().times(node.outLength());
      List<Point> ins = tips(node.previous().kind(), point, in, node.isInHeld(), reach);
      List<Point> outs = tips(node.kind(), point, out, node.isOutHeld(), reach);
      ToDoubleFunction<Point> before =
          tip ->
              measured ? cost(previous(i), placed[previous(i)], new Placed(tip, point, point)) : 0;
      ToDoubleFunction<Point> after =
          tip -> measured ? cost(i, new Placed(point, point, tip), placed[next(i)]) : 0;
      HandleCandidates arriving = new HandleCandidates(ins, node.point().plus(in), costs, before);
      HandleCandidates leaving = new HandleCandidates(outs, node.point().plus(out), costs, after);
      for (int a = 0; a < ins.size(); a++) {
        for (int b = 0; b < outs.size(); b++) {
          if (arriving.known(a) + leaving.known(b) < least) {
            Placed choice = new Placed(ins.get(a), point, outs.get(b));
            double blemish = blemish(i, choice);
            if (blemish + arriving.known(a) + leaving.known(b) < least
                && blemish + arriving.whole(a) + leaving.known(b) < least
                && blemish + arriving.whole(a) + leaving.whole(b) < least) {
              best = choice;
              least = blemish + arriving.whole(a) + leaving.whole(b);
            }
          }
        }
      }
    }
    placed[i] = best;
  }

  /** Where a node may go without tilting an upright line or leaving a level. */
  private List<Point> places(Node node, Point present) {
    List<Point> keeps = new ArrayList<>();
    if (node.kind() == Node.Kind.LINE) {
      keeps.add(node.out());
    }
    if (node.previous().kind() == Node.Kind.LINE) {
      keeps.add(node.in());
    }
    if (node.isKept() && levels.contains(node.point().y())) {
      keeps.add(new Point(1, 0));
    }
    keeps.removeIf(direction -> !Axes.isOnAxis(direction));
    List<Point> places = new ArrayList<>(grid.around(node.point(), 1));
    places.removeIf(
        place ->
            place.equals(present)
                || keeps.stream()
                    .anyMatch(
                        keep -> Math.abs(keep.cross(place.minus(present))) > Precision.EXACT));
    places.add(0, present);
    return places;
  }

  /** The grid points that a handle's tip may go to. A level handle stays level. */
  private List<Point> tips(Node.Kind kind, Point node, Point handle, boolean held, int reach) {
    Point ideal = node.plus(handle);
    if (kind == Node.Kind.LINE || kind == Node.Kind.NONE) {
      return List.of(ideal);
    }
    List<Point> tips = new ArrayList<>(grid.around(ideal, reach));
    Point axis = Axes.nearest(handle);
    if (rules.extrema && reach > 1 && Math.abs(axis.cross(handle)) > reach * grid.step()) {
      // A level handle leaves no extremum beside its node.
      for (int quarters = 2; quarters <= 4; quarters++) {
        tips.add(grid.near(node.plus(axis.times(axis.dot(handle) * quarters / 4)), 0, 0));
      }
    }
    if (reach > 1 && handle.length() < SHORT_HANDLE * grid.step()) {
      // Few grid points near a short handle's tip are in its direction.
      for (double length = 1; length <= SHORT_HANDLE + 2; length += 0.5) {
        tips.add(grid.near(node.plus(handle.unit().times(length * grid.step())), 0, 0));
      }
    }
    tips.removeIf(tip -> tip.minus(node).dot(handle) <= 0 || rules.walls.carriedOver(ideal, tip));
    Predicate<Point> level =
        tip -> Math.abs(tip.minus(node).cross(handle.unit())) < Precision.EXACT;
    if (held && Axes.isOnAxis(handle.unit()) && tips.stream().anyMatch(level)) {
      tips.removeIf(level.negate());
    }

    return tips.isEmpty() ? List.of(snap(ideal)) : tips;
  }

  private double cost(int i, Placed from, Placed to) {
    return i < segments ? costs.ofSegment(nodes.get(i), segment(i, from, to)) : 0;
  }

  private double blemish(int i, Placed choice) {
    Node node = nodes.get(i);
    return costs.ofJoin(
        node,
        node.previous().kind() == Node.Kind.LINE ? placed[previous(i)].point : choice.in,
        choice.point,
        node.kind() == Node.Kind.LINE ? placed[next(i)].point : choice.out);
  }
}
