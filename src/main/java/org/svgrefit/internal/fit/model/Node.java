package org.svgrefit.internal.fit.model;

import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;

/** A node of the spline being fitted, with what may change about it, and the segment after it. */
public final class Node {
  /** What follows a node. */
  public enum Kind {
    /** Not fitted yet, or nothing: the node ends an open spline. */
    NONE,
    LINE,
    CURVE,
    /** A cubic that was solved as part of the structure, and is not refined. */
    SOLVED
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
  private Freedom freedom = Freedom.FREE;
  private Point rail;
  private boolean corner;
  private boolean inHeld;
  private boolean outHeld;
  private boolean firm;
  private boolean meant;
  private boolean exact;
  private Node previous = this;
  private Node next = this;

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

  public boolean isInHeld() {
    return inHeld;
  }

  public boolean isOutHeld() {
    return outHeld;
  }

  /** Whether the node must not be removed. */
  public boolean isKept() {
    return firm;
  }

  /** Whether the node is a corner for certain, however faint. */
  public boolean isCornerConfirmed() {
    return meant;
  }

  /** Whether the node is written as it is, off the grid. */
  public boolean isExact() {
    return exact;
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

  public void moveTo(Point place) {
    point = place;
  }

  /** Turns the curve that arrives; at a smooth join, the one that leaves turns with it. */
  public void arriveAlong(Point direction) {
    in = direction;
    out = corner ? out : direction;
  }

  /** Turns the curve that leaves; at a smooth join, the one that arrives turns with it. */
  public void leaveAlong(Point direction) {
    out = direction;
    in = corner ? in : direction;
  }

  public void resizeIn(double length) {
    inLength = length;
  }

  public void resizeOut(double length) {
    outLength = length;
  }

  /** Forbids it to move. */
  public void fix() {
    freedom = Freedom.FIXED;
  }

  /** Lets it move anywhere. */
  public void release() {
    freedom = Freedom.FREE;
  }

  /** Forbids pruning to remove it. */
  public void keep() {
    firm = true;
  }

  /** Has it written where it is, off the grid. */
  public void leaveUnrounded() {
    exact = true;
  }

  /** Lets its two directions differ. Polishing smooths such a corner again if it is faint. */
  public void makeCorner() {
    corner = true;
  }

  /** Makes it a corner for good, however faint. */
  public void confirmCorner() {
    corner = true;
    meant = true;
  }

  /**
   * Makes the join smooth, in a direction that refining may turn. It may be pruned if it is free.
   */
  public void smooth(Point direction) {
    in = direction;
    out = direction;
    corner = false;
    firm = freedom != Freedom.FREE;
  }

  /** Leaves the stretch after it to be fitted again. */
  public void clearSegment() {
    kind = Kind.NONE;
  }

  /** Lets the segment after it be refined as any cubic. */
  public void freeSegment() {
    kind = Kind.CURVE;
  }

  /** Makes the segment to {@code end} a cubic that stays as it is, with these handles. */
  public void drawSolved(Node end, Handles handles) {
    kind = Kind.SOLVED;
    outLength = handles.leaving();
    end.inLength = handles.arriving();
  }

  /** An unlinked copy, to try a change on. */
  public Node copy() {
    Node copy = new Node(at, point, in);
    copy.takeArrival(this);
    copy.takeDeparture(this);
    return copy;
  }

  /** Takes over a trial's place and how it is reached. */
  public void takeArrival(Node trial) {
    at = trial.at;
    point = trial.point;
    freedom = trial.freedom;
    rail = trial.rail;
    corner = trial.corner;
    firm = trial.firm;
    meant = trial.meant;
    exact = trial.exact;
    in = trial.in;
    inLength = trial.inLength;
    inHeld = trial.inHeld;
    if (!corner) {
      out = in;
    }
  }

  /** Takes over a trial's place and how it is left. */
  void takeDeparture(Node trial) {
    at = trial.at;
    point = trial.point;
    out = trial.out;
    outLength = trial.outLength;
    outHeld = trial.outHeld;
    kind = trial.kind;
    if (!corner) {
      in = out;
    }
  }

  /** Makes the join smooth, in a direction that refining will not turn. */
  public void hold(Point direction) {
    in = direction;
    out = direction;
    corner = false;
    inHeld = true;
    outHeld = true;
  }

  /** Lets refining turn it again. */
  public void unhold() {
    inHeld = false;
    outHeld = false;
  }

  /** Lets the node move only along a direction; two rails that cross fix it. */
  public void confine(Point direction) {
    if (freedom == Freedom.FREE) {
      freedom = Freedom.RAIL;
      rail = direction;
    } else if (Math.abs(rail.cross(direction)) > 1e-9) {
      freedom = Freedom.FIXED;
    }
  }

  /** The unsigned turn at the node, in radians. */
  public double turn() {
    return Math.abs(in.turnTo(out));
  }

  /** The segment from this node to another, as a cubic. */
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

  /** Makes a cubic the segment to {@code end}. Directions that are not free stay as they are. */
  public void shape(Cubic cubic, Node end) {
    kind = Kind.CURVE;
    outLength = cubic.control1().distance(cubic.start());
    end.inLength = cubic.control2().distance(cubic.end());
    if (corner && !outHeld && outLength > 0) {
      out = cubic.startDirection();
    }
    if (end.corner && !end.inHeld && end.inLength > 0) {
      end.in = cubic.endDirection();
    }
  }

  /** Makes a line the segment to {@code end}. */
  public void straighten(Node end) {
    kind = Kind.LINE;
    if (point.distance(end.point) > 0) {
      out = end.point.minus(point).unit();
      end.in = out;
    }
  }
}
