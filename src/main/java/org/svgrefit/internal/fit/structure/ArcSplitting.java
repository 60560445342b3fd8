package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.joint.Bezier;
import org.svgrefit.internal.fit.joint.Circular;
import org.svgrefit.internal.fit.joint.Form;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;

/**
 * Turns solved pieces into a spline. An arc becomes cubics of at most a quarter turn, as a designer
 * draws it, and a circle gets its nodes at the top, the bottom and the sides.
 */
final class ArcSplitting {
  /**
   * An arc may pass a whole number of quarters by this share of one before it needs another cubic.
   */
  private static final double SPARE = 0.1;

  /**
   * A cubic strays from a quarter of a circle by this share of the radius, and by the sixth power
   * of its angle.
   */
  private static final double QUARTER_ERROR = 2.8e-4;

  /** That may take this share of the slack. */
  private static final double MOST_ERROR = 0.7;

  /** A node goes to an extremum only if that leaves this much of the arc beside it, in radians. */
  private static final double LEAST_PART = Math.toRadians(20);

  private final Track track;
  private final List<Piece> pieces;

  private ArcSplitting(Track track, List<Piece> pieces) {
    this.track = track;
    this.pieces = pieces;
  }

  /** The spline of a whole track's pieces. Its open stretches are left unfitted. */
  static Spline of(Track track, List<Piece> pieces) {
    return new ArcSplitting(track, fromStart(track, onAxis(track, pieces))).spline();
  }

  /** Starts a ring at the node that is nearest to where its input did. */
  private static List<Piece> fromStart(Track track, List<Piece> pieces) {
    List<Piece> turned = new ArrayList<>(pieces);
    if (track.ring) {
      Collections.rotate(
          turned,
          -pieces.indexOf(
              Collections.min(
                  pieces,
                  Comparator.comparingDouble(
                      piece -> Math.min(piece.at(), track.length - piece.at())))));
    }
    return turned;
  }

  /** Moves the one node of a circle to the nearest extremum. */
  private static List<Piece> onAxis(Track track, List<Piece> pieces) {
    if (pieces.size() > 1 || !(pieces.get(0).form() instanceof Circular circle)) {
      return pieces;
    }
    Point centre = circle.centre();
    Point point =
        centre.plus(
            Axes.nearest(track.point(0).minus(centre)).times(1 / Math.abs(circle.curvature())));
    return List.of(
        new Piece(
            track.normal(track.nearest(point, -track.length / 4, track.length / 4)),
            point,
            true,
            circle,
            0));
  }

  private Piece piece(int k) {
    return pieces.get(Math.floorMod(k, pieces.size()));
  }

  private Spline spline() {
    List<Node> nodes = IntStream.range(0, pieces.size()).mapToObj(this::node).toList();
    Spline spline = new Spline(track, nodes);
    for (int k = 0; k < nodes.size(); k++) {
      Node from = nodes.get(k);
      Node to = from.next();
      Form form = piece(k).form();
      if (form instanceof Bezier bezier) {
        from.drawSolved(to, bezier.handles());
      } else if (form instanceof Circular arc && arc.kind() == Kind.ARC) {
        drawArc(spline, from, arc);
      } else if (form.kind() == Kind.LINE) {
        from.straighten(to);
      }
    }
    return spline;
  }

  private Node node(int k) {
    Piece before = piece(k - 1);
    Piece piece = piece(k);
    Point point =
        onLines(
            onLines(piece.start(), before.form(), piece.form(), Circular.STRAIGHT),
            before.form(),
            piece.form(),
            Circular.RULED);
    Point heading = track.direction(piece.at(), CornerDetector.SHORT_REACH);
    Point in = before.kind() == Kind.OPEN ? heading : before.form().direction(point, false);
    Point out = piece.kind() == Kind.OPEN ? heading : piece.form().direction(point, true);
    Node node = new Node(piece.at(), point, in);
    boolean rigid = before.form() instanceof Circular || piece.form() instanceof Circular;
    if (!piece.smooth()) {
      node.makeCorner();
      node.leaveAlong(out);
    } else if (rigid) {
      node.hold(
          Axes.onAxisIfExact(
              before.kind() == Kind.LINE || !(piece.form() instanceof Circular) ? in : out));
    } else {
      node.leaveAlong(piece.kind() == Kind.OPEN ? in : out);
    }
    if (before.kind() == Kind.LINE && piece.kind() == Kind.OPEN) {
      node.confine(in);
    } else if (before.kind() == Kind.OPEN && piece.kind() == Kind.LINE) {
      node.confine(out);
    } else if (rigid
        || (!piece.smooth() && (before.kind() != Kind.OPEN || piece.kind() != Kind.OPEN))) {
      node.fix();
    }
    // Between open stretches, a corner that was solved for is known, and a cusp is a guess.
    if (!piece.smooth()
        && before.kind() == Kind.OPEN
        && piece.kind() == Kind.OPEN
        && (piece.misfit() > 0 || CornerDetector.isFacet(track, piece.at()))) {
      node.fix();
    }
    if (node.freedom() != Node.Freedom.FREE) {
      node.keep();
      if (!piece.smooth()) {
        node.confirmCorner();
      }
    }
    return node;
  }

  /**
   * The point put exactly on each of the two forms that is a line with at most so many unknowns.
   */
  private static Point onLines(Point point, Form before, Form after, int unknowns) {
    Point placed = point;
    for (Form form : List.of(before, after)) {
      if (form instanceof Circular line
          && line.kind() == Kind.LINE
          && line.unknowns() <= unknowns) {
        placed = line.project(placed);
      }
    }
    return placed;
  }

  private void drawArc(Spline spline, Node from, Circular arc) {
    Node to = from.next();
    double span = spline.endOf(from) - from.at();
    double sweep = arc.sweep(from.point(), to.point(), span);
    double quarters = Math.abs(sweep) / (Math.PI / 2);
    int count = (int) Math.max(1, Math.ceil(quarters - SPARE));
    while (QUARTER_ERROR * StrictMath.pow(quarters / count, 6)
        > MOST_ERROR * track.slackAt(from.at()) * Math.abs(arc.curvature())) {
      count *= 2;
    }
    Node node = from;
    double share = 0;
    double start = from.at();
    for (Point radial :
        count == 1
            ? List.<Point>of()
            : radials(from.point().minus(arc.centre()).unit(), sweep, count)) {
      Point point = arc.centre().plus(radial.times(1 / Math.abs(arc.curvature())));
      share += Math.abs(node.out().turnTo(arc.direction(point, true)) / sweep);
      // No part is under a tenth of an equal one, so the nodes keep their order.
      double at = start + span * Math.min(share, 1 - 0.1 / count);
      double room = 0.05 * span / count;
      Node next =
          new Node(track.nearest(point, at - room, at + room), point, arc.direction(point, true));
      next.hold(Axes.onAxisIfExact(next.out()));
      next.keep();
      next.fix();
      spline.insert(node, next);
      drawPart(node);
      node = next;
    }
    drawPart(node);
  }

  private static void drawPart(Node from) {
    Node to = from.next();
    double handle =
        Handles.ofArc(from.point().distance(to.point()), from.out().plus(to.in()).length() / 2);
    from.drawSolved(to, new Handles(handle, handle));
  }

  /**
   * The directions from an arc's centre to its inner nodes: its extrema if those serve as well, or
   * else equal steps.
   */
  private static List<Point> radials(Point first, double sweep, int count) {
    double turn = Math.signum(sweep);
    Point axis = Axes.nearest(first);
    if (first.turnTo(axis) * turn < LEAST_PART) {
      axis = axis.perpendicular().times(turn);
    }
    double lead = Math.abs(first.turnTo(axis));
    double rest = Math.abs(sweep) - lead - (count - 2) * Math.PI / 2;
    boolean atExtrema = Math.max(lead, rest) <= (1 + SPARE) * Math.PI / 2 && rest >= LEAST_PART;
    List<Point> radials = new ArrayList<>();
    for (int k = 1; k < count; k++, axis = axis.perpendicular().times(turn)) {
      double angle = k * sweep / count;
      radials.add(
          atExtrema
              ? axis
              : first
                  .times(StrictMath.cos(angle))
                  .plus(first.perpendicular().times(StrictMath.sin(angle))));
    }
    return radials;
  }
}
