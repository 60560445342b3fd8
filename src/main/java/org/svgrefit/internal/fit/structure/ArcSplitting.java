package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Ellipse;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.RingStart;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;

/**
 * Turns a solved spline into lines and cubics, and marks what the free-form fit may change. An arc
 * becomes cubics of at most a quarter turn, as a designer draws it, and a circle gets its nodes at
 * the top, the bottom and the sides.
 */
final class ArcSplitting {
  private ArcSplitting() {}

  /** The spline with no arcs. A ring starts at the node that is nearest to where its input did. */
  static Spline of(Spline given) {
    Track track = given.track;
    List<Node> solved = withCircleOnAxis(given).nodes();
    Collections.rotate(solved, -RingStart.nearest(solved, track));
    List<Node> nodes = solved.stream().map(node -> constrained(node, track)).toList();
    Spline spline = new Spline(track, nodes);
    for (int k = 0; k < nodes.size(); k++) {
      Node from = nodes.get(k);
      Node old = solved.get(k);
      if (old.kind() == Node.Kind.ARC) {
        drawArc(spline, from, old.carrier());
      } else if (old.kind() == Node.Kind.LINE) {
        from.straighten(from.next());
      } else if (old.kind() != Node.Kind.NONE) {
        from.drawFinal(
            from.next(), new Handles(old.outLength(), old.next().inLength()), old.conic());
      }
    }
    return spline;
  }

  /** Moves the one node of a circle to the nearest extremum. */
  private static Spline withCircleOnAxis(Spline spline) {
    if (!spline.isClosed() || spline.size() > 1 || !spline.first().hasCarrier()) {
      return spline;
    }
    Track track = spline.track;
    Carrier circle = spline.first().carrier();
    Point radial = Axes.nearest(track.point(0).minus(circle.centre()));
    Point point = circle.centre().plus(radial.times(1 / Math.abs(circle.curvature())));
    double at = track.normal(track.nearest(point, -track.length / 4, track.length / 4));
    Node node = new Node(at, point, radial);
    node.follow(circle, node);
    return new Spline(track, List.of(node));
  }

  /** A node for a solved one, exactly on its lines, and held as far as its segments need. */
  private static Node constrained(Node solved, Track track) {
    Node before = solved.previous();
    boolean openBefore = before.kind() == Node.Kind.NONE;
    boolean openAfter = solved.kind() == Node.Kind.NONE;
    Point point =
        onLines(onLines(solved.point(), solved, Carrier.DIRECTION), solved, Carrier.OFFSET);
    Point heading = track.direction(solved.at(), Lengths.SMALL);
    Point in =
        before.hasCarrier()
            ? before.carrier().direction(point)
            : openBefore ? heading : solved.in();
    Point out =
        solved.hasCarrier()
            ? solved.carrier().direction(point)
            : openAfter ? heading : solved.out();
    Node node = new Node(solved.at(), point, in);
    boolean rigid = before.hasCarrier() || solved.hasCarrier();
    if (solved.isCorner()) {
      node.setCorner(true);
      node.setOut(out, 0);
    } else if (rigid) {
      node.hold(
          Axes.onAxisIfExact(before.kind() == Node.Kind.LINE || !solved.hasCarrier() ? in : out));
    } else {
      node.smooth(openAfter ? in : out);
    }
    // Between unfitted stretches, a corner that was solved for is known, and any other is a guess.
    boolean knownCorner =
        solved.isCorner()
            && (!openBefore
                || !openAfter
                || solved.misfit() > 0
                || CornerDetector.isFacet(track, solved.at()));
    if (before.kind() == Node.Kind.LINE && openAfter) {
      node.confine(in);
    } else if (openBefore && solved.kind() == Node.Kind.LINE) {
      node.confine(out);
    } else if (rigid || knownCorner) {
      node.fix();
    }
    if (node.freedom() != Node.Freedom.FREE) {
      node.keep();
      if (node.isCorner()) {
        node.confirmCorner();
      }
    }
    return node;
  }

  /** The point put exactly on each line beside a node that has at most {@code maxUnknowns}. */
  private static Point onLines(Point point, Node node, int maxUnknowns) {
    Point placed = point;
    for (Node side : List.of(node.previous(), node)) {
      if (side.kind() == Node.Kind.LINE && side.carrier().unknowns() <= maxUnknowns) {
        placed = side.carrier().project(placed);
      }
    }
    return placed;
  }

  private static void drawArc(Spline spline, Node from, Carrier arc) {
    Track track = spline.track;
    double start = from.at();
    double span = spline.span(from);
    double radius = 1 / Math.abs(arc.curvature());
    double sweep = arc.sweep(from.point(), from.next().point(), span);
    int count =
        (int) Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - Handles.QUARTER_SPARE));
    while (radius * Handles.arcError(sweep / count)
        > EllipseFit.CUBICS_SHARE * track.slackAt(start)) {
      count *= 2;
    }
    Ellipse circle = Ellipse.circle(arc.anchor(), arc.tangent(), arc.curvature());
    Node node = from;
    double share = 0;
    for (Point radial : radials(from.point().minus(arc.centre()).unit(), sweep, count)) {
      Point point = arc.centre().plus(radial.times(radius));
      Point direction = arc.direction(point);
      share += Math.abs(node.out().turnTo(direction) / sweep);
      // No part is under the spare share of an equal one, so the nodes keep their order.
      double at = start + span * Math.min(share, 1 - Handles.QUARTER_SPARE / count);
      double reach = Handles.QUARTER_SPARE / 2 * span / count;
      Node next = new Node(track.nearest(point, at - reach, at + reach), point, direction);
      next.hold(Axes.onAxisIfExact(direction));
      next.keep();
      next.fix();
      spline.insert(node, next);
      drawPart(node, circle);
      node = next;
    }
    drawPart(node, circle);
  }

  private static void drawPart(Node from, Ellipse circle) {
    Node to = from.next();
    double handle =
        Handles.ofArc(from.point().distance(to.point()), from.out().plus(to.in()).length() / 2);
    from.drawFinal(to, new Handles(handle, handle), circle);
  }

  /**
   * The directions from an arc's centre to its inner nodes: its extrema if those leave no sliver
   * and need no more cubics, or else equal steps.
   */
  private static List<Point> radials(Point first, double sweep, int count) {
    double turn = Math.signum(sweep);
    Point axis = Axes.nearest(first);
    if (first.turnTo(axis) * turn < Axes.ROUGHLY) {
      axis = axis.perpendicular().times(turn);
    }
    double lead = first.angleTo(axis);
    double rest = Math.abs(sweep) - lead - (count - 2) * Math.PI / 2;
    boolean atExtrema =
        Math.max(lead, rest) <= (1 + Handles.QUARTER_SPARE) * Math.PI / 2 && rest >= Axes.ROUGHLY;
    List<Point> radials = new ArrayList<>();
    for (int k = 1; k < count; k++, axis = axis.perpendicular().times(turn)) {
      radials.add(atExtrema ? axis : Axes.rotated(first, k * sweep / count));
    }
    return radials;
  }
}
