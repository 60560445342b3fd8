package org.svgrefit.internal.fit.symmetry;

import java.util.List;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Bisection;
import org.svgrefit.internal.fit.model.Ellipse;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Track;

/** One end of a sector, which must meet its own image. Its segment runs toward that end. */
final class SectorEnd {
  /** Directions whose sine is under this meet too far away to say where. */
  static final double GRAZING = 0.07;

  /** A smooth end is sought on a cubic up to this parameter, which is past its end. */
  private static final double BEYOND = 1.4;

  private final Track track;
  private final List<Node> nodes;
  private final boolean atStart;
  private final Node inner;
  private final Node outer;

  SectorEnd(Track track, List<Node> nodes, boolean atStart) {
    this.track = track;
    this.nodes = nodes;
    this.atStart = atStart;
    inner = nodes.get(atStart ? 1 : nodes.size() - 2);
    outer = nodes.get(atStart ? 0 : nodes.size() - 1);
  }

  /**
   * Replaces the end by one that a mirror or a half turn about a centre leaves in place. One that
   * {@code rests} on a wall stays on it.
   */
  void meet(Affine motion, Point centre, double cut, boolean sharp, boolean rests) {
    Node own = atStart ? outer : inner;
    Node.Kind kind = own.kind();
    Cubic cubic = atStart ? outer.cubicTo(inner).reversed() : inner.cubicTo(outer);
    Point heading = track.direction(cut, 2).times(atStart ? -1 : 1);
    boolean mirrors = Isometries.mirrors(motion);
    Point across =
        mirrors
            ? Isometries.at(Isometries.angle(new Point(motion.a(), motion.b())) / 2).perpendicular()
            : heading;
    across = across.dot(heading) < 0 ? across.times(-1) : across;
    if (kind == Node.Kind.NONE) {
      Point near = sharp || rests ? outer.point() : track.guide(cut);
      Node end = end(cut, near.toward(motion.apply(near), 0.5), across, sharp || !mirrors);
      if (mirrors && !rests) {
        end.confine(across.perpendicular());
      } else {
        end.fix();
      }
      return;
    }
    Cubic met =
        !mirrors
            ? toPoint(cubic, centre, across)
            : sharp ? toCorner(cubic, own, centre, across) : toSmooth(cubic, own, centre, across);
    Node end =
        end(track.nearest(met.end(), cut - 1, cut + 1), met.end(), met.endDirection(), sharp);
    end.fix();
    Node from = atStart ? end : inner;
    Node to = atStart ? inner : end;
    Cubic forward = atStart ? met.reversed() : met;
    if (kind == Node.Kind.LINE) {
      from.straighten(to);
      if (!inner.isCorner()) {
        inner.hold(forward.startDirection());
      }
    } else {
      from.drawFinal(
          to,
          Handles.of(forward),
          own.isArc() && mirrors && !sharp
              ? Ellipse.circle(met.start(), met.startDirection(), met.end())
              : own.conic());
    }
  }

  private Node end(double at, Point point, Point direction, boolean sharp) {
    Node end = new Node(at, point, atStart ? direction.times(-1) : direction);
    if (sharp) {
      end.confirmCorner();
    } else {
      end.hold(Axes.onAxisIfExact(end.out()));
    }
    end.keep();
    nodes.set(atStart ? 0 : nodes.size() - 1, end);
    return end;
  }

  /** A line or an arc run on or cut back to the axis; a cubic with its end moved there. */
  private static Cubic toCorner(Cubic cubic, Node own, Point centre, Point across) {
    Point in = cubic.endDirection();
    Point path =
        (own.kind() == Node.Kind.LINE || own.isArc()) && Math.abs(in.dot(across)) > GRAZING
            ? in
            : across;
    Point shift = path.times(centre.minus(cubic.end()).dot(across) / path.dot(across));
    return new Cubic(
        cubic.start(),
        cubic.control1(),
        cubic.control2().plus(shift.times(2.0 / 3)),
        cubic.end().plus(shift));
  }

  /** The line, arc or cubic that leaves as this one does, and crosses the axis squarely. */
  private static Cubic toSmooth(Cubic cubic, Node own, Point centre, Point across) {
    double gap = centre.minus(cubic.start()).dot(across);
    if (own.kind() == Node.Kind.LINE) {
      return new Line(cubic.start(), cubic.start().plus(across.times(gap))).toCubic();
    }
    if (own.isArc()) {
      // An arc's chord halves the turn between its ends.
      Point chord = cubic.startDirection().plus(across);
      return Handles.arc(
          cubic.start(),
          cubic.startDirection(),
          cubic.start().plus(chord.times(gap / chord.dot(across))));
    }
    Cubic part = upTo(cubic, centre, across);
    return new Cubic(
        part.start(),
        part.control1(),
        part.end().minus(across.times(part.end().distance(part.control2()))),
        part.end());
  }

  private static Cubic toPoint(Cubic cubic, Point centre, Point across) {
    Cubic part = upTo(cubic, centre, across);
    return new Cubic(
        part.start(), part.control1(), part.control2().plus(centre.minus(part.end())), centre);
  }

  /** The cubic as far as the line through a point that is square to a direction. */
  private static Cubic upTo(Cubic cubic, Point point, Point across) {
    Cubic part =
        cubic.part(0, Bisection.between(0, BEYOND, t -> cubic.at(t).minus(point).dot(across) < 0));
    return new Cubic(
        part.start(),
        part.control1(),
        part.control2(),
        part.end().minus(across.times(part.end().minus(point).dot(across))));
  }
}
