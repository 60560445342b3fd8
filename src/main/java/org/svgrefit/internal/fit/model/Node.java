package org.svgrefit.internal.fit.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;

/**
 * A node of a chain of lines, arcs and cubics, with what may change about it, and the segment after
 * it. Every stage of the fit works on these.
 */
public final class Node {
  /** What follows a node. */
  public enum Kind {
    /** Not fitted yet, or nothing: the node ends an open spline. */
    NONE,
    LINE,
    /** A part of a circle, of any angle. The structure stage ends by splitting it into cubics. */
    ARC,
    CUBIC,
    /** A cubic that is part of the structure, and that the free-form fit leaves as it is. */
    FINAL_CUBIC
  }

  /** How a node may move. */
  public enum Freedom {
    FIXED,
    RAIL,
    FREE
  }

  private double at;
  private Point point;
  private Point in;
  private Point out;
  private double inLength;
  private double outLength;
  private Kind kind = Kind.NONE;
  private @Nullable Carrier carrier;
  private @Nullable Ellipse conic;
  private double misfit;
  private Freedom freedom = Freedom.FREE;
  private Point rail;
  private boolean corner;
  private boolean cornerConfirmed;
  private boolean inHeld;
  private boolean outHeld;
  private boolean kept;
  private boolean unrounded;
  private Node previous = this;
  private Node next = this;

  /** A smooth, free node with nothing after it. */
  public Node(double at, Point point, Point direction) {
    this.at = at;
    this.point = point;
    in = direction;
    out = direction;
    rail = direction;
  }

  /** The position on the track that the node stands for. */
  public double at() {
    return at;
  }

  public Point point() {
    return point;
  }

  /** The unit direction of travel on arriving. */
  public Point in() {
    return in;
  }

  /** The unit direction of travel on leaving. */
  public Point out() {
    return out;
  }

  public double inLength() {
    return inLength;
  }

  public double outLength() {
    return outLength;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether the segment after it is a line or an arc that the solver can move. */
  public boolean hasCarrier() {
    return carrier != null;
  }

  public Carrier carrier() {
    return Objects.requireNonNull(carrier);
  }

  /** The circle or the ellipse that the final cubic after it was drawn for, if any. */
  public @Nullable Ellipse conic() {
    return conic;
  }

  /** Whether the segment after it is a cubic that stands for a circular arc. */
  public boolean isArc() {
    return conic != null && conic.isCircle();
  }

  /** Whether its two segments are parts of one circle or ellipse. */
  public boolean isWithinConic() {
    return !corner && conic != null && previous.conic != null && conic.coincides(previous.conic);
  }

  /** The weighted sum of squared residuals of its segment, when that was last solved. */
  public double misfit() {
    return misfit;
  }

  public Freedom freedom() {
    return freedom;
  }

  /** The unit direction in which a node on a rail may move. */
  public Point rail() {
    return rail;
  }

  public boolean isCorner() {
    return corner;
  }

  public boolean isCornerConfirmed() {
    return cornerConfirmed;
  }

  public boolean isInHeld() {
    return inHeld;
  }

  public boolean isOutHeld() {
    return outHeld;
  }

  public boolean isKept() {
    return kept;
  }

  public boolean isUnrounded() {
    return unrounded;
  }

  public Node previous() {
    return previous;
  }

  public Node next() {
    return next;
  }

  void link(Node following) {
    next = following;
    following.previous = this;
  }

  /** Leaves its spline, whose other nodes close up. It then fails {@link Spline#contains}. */
  void unlink() {
    previous.link(next);
    previous = next;
  }

  /** Makes it stand for another position on the track, without moving. */
  public void standFor(double position) {
    at = position;
  }

  /** Moves it. The cubics beside it then leave their circles or ellipses. */
  public void moveTo(Point place) {
    if ((conic != null || previous.conic != null) && place.distance(point) > Track.LEAST_SLACK) {
      conic = null;
      previous.conic = null;
    }
    point = place;
  }

  /** Sets the handle that arrives, and leaves the other as it is. */
  public void setIn(Point direction, double length) {
    in = direction;
    inLength = length;
  }

  /** Sets the handle that leaves, and leaves the other as it is. */
  public void setOut(Point direction, double length) {
    out = direction;
    outLength = length;
  }

  /** Sets the lengths of the handles between this node and {@code end}. */
  public void setHandles(Node end, Handles handles) {
    outLength = handles.leaving();
    end.inLength = handles.arriving();
  }

  public void setMisfit(double cost) {
    misfit = cost;
  }

  /** Lets its two directions differ, or not. Polishing smooths a faint corner again. */
  public void setCorner(boolean sharp) {
    corner = sharp;
  }

  /** Makes it a corner for good, however faint. */
  public void confirmCorner() {
    corner = true;
    cornerConfirmed = true;
  }

  /** Forbids it to move. */
  public void fix() {
    freedom = Freedom.FIXED;
  }

  /** Lets it move anywhere. */
  public void release() {
    freedom = Freedom.FREE;
  }

  /** Lets it move only along a direction; two rails that cross fix it. */
  public void confine(Point direction) {
    if (freedom == Freedom.FREE) {
      freedom = Freedom.RAIL;
      rail = direction;
    } else if (Math.abs(rail.cross(direction)) > Precision.TINY) {
      freedom = Freedom.FIXED;
    }
  }

  /** Forbids pruning to remove it. */
  public void keep() {
    kept = true;
  }

  /** Has it written where it is, off the grid. */
  public void leaveUnrounded() {
    unrounded = true;
  }

  /** Makes the join smooth, in a direction that the solver may turn. A free node may be pruned. */
  public void smooth(Point direction) {
    in = direction;
    out = direction;
    corner = false;
    kept = freedom != Freedom.FREE;
  }

  /** Makes the join smooth, in a direction that the solver will not turn. */
  public void hold(Point direction) {
    in = direction;
    out = direction;
    corner = false;
    inHeld = true;
    outHeld = true;
  }

  /** Lets the solver turn it again. */
  public void unhold() {
    inHeld = false;
    outHeld = false;
  }

  /** Leaves the stretch after it to be fitted again. */
  public void clearSegment() {
    setKind(Kind.NONE);
  }

  /** Lets the segment after it be solved as any cubic. */
  public void freeSegment() {
    setKind(Kind.CUBIC);
  }

  private void setKind(Kind other) {
    kind = other;
    carrier = null;
    conic = null;
  }

  /** Makes the segment to {@code end} a cubic that stays as it is, and may be part of a conic. */
  public void drawFinal(Node end, Handles handles, @Nullable Ellipse along) {
    setKind(Kind.FINAL_CUBIC);
    setHandles(end, handles);
    conic = along;
  }

  /** Makes a cubic the segment to {@code end}. Directions that are not free stay as they are. */
  public void shape(Cubic cubic, Node end) {
    setKind(Kind.CUBIC);
    setHandles(end, Handles.of(cubic));
    if (corner && !outHeld && outLength > 0) {
      out = cubic.startDirection();
    }
    if (end.corner && !end.inHeld && end.inLength > 0) {
      end.in = cubic.endDirection();
    }
  }

  /** Makes a line the segment to {@code end}. */
  public void straighten(Node end) {
    setKind(Kind.LINE);
    if (point.distance(end.point) > 0) {
      out = end.point.minus(point).unit();
      end.in = out;
    }
  }

  /** Lays the segment to {@code end} on a line or a circle. The solver brings the nodes onto it. */
  public void follow(Carrier other, Node end) {
    kind = other.isLine() ? Kind.LINE : Kind.ARC;
    carrier = other;
    conic = null;
    out = outHeld ? out : other.direction(point);
    end.in = end.inHeld ? end.in : other.direction(end.point);
  }

  /** An unlinked copy, to try a change on. */
  public Node copy() {
    Node copy = new Node(at, point, in);
    copy.copyArrival(this);
    copy.copyDeparture(this);
    return copy;
  }

  /** Takes over a trial's place, its flags and how it is reached. */
  public void takeArrival(Node trial) {
    copyArrival(trial);
    out = corner ? out : in;
  }

  /** Takes over a trial's place, and the segment after it. */
  public void takeDeparture(Node trial) {
    copyDeparture(trial);
    in = corner ? in : out;
  }

  private void copyArrival(Node trial) {
    at = trial.at;
    point = trial.point;
    freedom = trial.freedom;
    rail = trial.rail;
    corner = trial.corner;
    cornerConfirmed = trial.cornerConfirmed;
    kept = trial.kept;
    unrounded = trial.unrounded;
    in = trial.in;
    inLength = trial.inLength;
    inHeld = trial.inHeld;
  }

  private void copyDeparture(Node trial) {
    at = trial.at;
    point = trial.point;
    out = trial.out;
    outLength = trial.outLength;
    outHeld = trial.outHeld;
    kind = trial.kind;
    carrier = trial.carrier;
    conic = trial.conic;
    misfit = trial.misfit;
  }

  /** The unsigned turn at the node, in radians. */
  public double turn() {
    return in.angleTo(out);
  }

  /** The line or cubic from this node to another, as a cubic. */
  public Cubic cubicTo(Node end) {
    return kind == Kind.LINE
        ? new Line(point, end.point).toCubic()
        : new Cubic(
            point,
            point.plus(out.times(outLength)),
            end.point.minus(end.in.times(end.inLength)),
            end.point);
  }

  /** A smooth, unlinked node at parameter {@code t} of the segment from this node to another. */
  public Node partWay(Node end, double t) {
    Cubic cubic = cubicTo(end);
    return new Node(at + (end.at - at) * t, cubic.at(t), cubic.velocity(t).unit());
  }
}
