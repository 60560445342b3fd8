package org.svgrefit.internal.fit.freeform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;

/** Puts a node with level handles wherever a fitted curve is at its outermost in x or y. */
public final class Extrema {

  /** A place on a run of curves, and its x or y. */
  private record TurningPoint(double at, Point point, Point direction, double value) {}

  private Extrema() {}

  /**
   * A spline of the kept nodes, the corners and the extrema of a fitted one. Its curves are left to
   * be fitted again, since their other nodes belong elsewhere now.
   */
  public static Spline mark(Spline given, double ripple) {
    Spline fitted = given.copy();
    Track track = fitted.track;
    List<Node> kept =
        new ArrayList<>(
            fitted.nodes().stream().filter(node -> node.isKept() || node.isCorner()).toList());
    List<Node> nodes = new ArrayList<>(kept);
    for (Node from : kept.isEmpty() ? List.of(fitted.first()) : kept) {
      if (from.kind() == Node.Kind.CUBIC || from.kind() == Node.Kind.FINAL_CUBIC) {
        int before = nodes.size();
        for (Point axis : Axes.BOTH) {
          addExtrema(fitted, from, axis, kept.isEmpty(), ripple, nodes);
        }
        if (from.kind() != Node.Kind.FINAL_CUBIC || nodes.size() > before) {
          from.clearSegment();
        }
      }
    }
    if (nodes.isEmpty()) {
      nodes.add(fitted.first());
    }
    // Positions on a ring may wrap within an open stretch of it.
    double origin = fitted.isClosed() ? 0 : fitted.first().at();
    if (!fitted.isClosed() && track.ring) {
      fitted
          .first()
          .previous()
          .standFor(origin + track.span(origin, fitted.first().previous().at()));
    }
    Node last = fitted.isClosed() ? null : fitted.first().previous();
    nodes.stream()
        .filter(node -> node != last && node != fitted.first())
        .forEach(node -> node.standFor(origin + track.normal(node.at() - origin)));
    nodes.sort(Comparator.comparingDouble(Node::at));
    List<Node> apart = new ArrayList<>();
    for (Node node : nodes) {
      if (apart.isEmpty() || node.at() - apart.get(apart.size() - 1).at() > Precision.SAME) {
        apart.add(node);
      }
    }
    return fitted.with(track, apart);
  }

  private static void addExtrema(
      Spline spline, Node from, Point axis, boolean cyclic, double ripple, List<Node> nodes) {
    List<TurningPoint> stops = stops(spline, from, axis);
    if (cyclic) {
      stops.remove(stops.size() - 1);
      int highest = 0;
      for (int i = 1; i < stops.size(); i++) {
        highest = stops.get(i).value > stops.get(highest).value ? i : highest;
      }
      Collections.rotate(stops, -highest);
      TurningPoint top = stops.get(0);
      stops.add(top);
      nodes.add(node(top, axis));
    }
    // A stop counts once the curve has come to it, and gone back from it, by more than a ripple.
    TurningPoint peak = stops.get(0);
    double heading = 0;
    for (TurningPoint stop : stops) {
      double rise = stop.value - peak.value;
      if (rise * heading > 0) {
        peak = stop;
      } else if (Math.abs(rise) > ripple) {
        if (heading != 0) {
          nodes.add(node(peak, axis));
        }
        heading = Math.signum(rise);
        peak = stop;
      }
    }
  }

  /** The nodes and turning points from one kept node to the next. */
  private static List<TurningPoint> stops(Spline spline, Node from, Point axis) {
    List<TurningPoint> stops = new ArrayList<>();
    Node node = from;
    do {
      stops.add(new TurningPoint(node.at(), node.point(), node.out(), node.point().dot(axis)));
      Cubic cubic = node.cubicTo(node.next());
      for (double t : cubic.along(axis).turningPoints()) {
        double span = spline.span(node);
        double at =
            spline.track.nearest(
                cubic.at(t),
                node.at() + span * Math.max(0, t - Polish.NEAR_NODE),
                node.at() + span * Math.min(1, t + Polish.NEAR_NODE));
        stops.add(
            new TurningPoint(
                spline.track.normal(at), cubic.at(t), cubic.velocity(t), cubic.at(t).dot(axis)));
      }
      node = node.next();
    } while (node != from && !node.isKept() && !node.isCorner());
    stops.add(new TurningPoint(node.at(), node.point(), node.in(), node.point().dot(axis)));
    return stops;
  }

  private static Node node(TurningPoint stop, Point axis) {
    Point level = axis.perpendicular();
    Node node = new Node(stop.at, stop.point, level);
    node.hold(Axes.nearest(level.times(Math.copySign(1, level.dot(stop.direction)))));
    node.keep();
    return node;
  }
}
