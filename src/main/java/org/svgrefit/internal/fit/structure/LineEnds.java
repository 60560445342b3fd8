package org.svgrefit.internal.fit.structure;

import java.util.Map;
import java.util.Set;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;

/** Moves the nodes at which straight lines end onto those lines, as far as the bound allows. */
final class LineEnds {
  /** A blunted corner slides along the track in steps of this many tolerances. */
  private static final double SLIDE = 0.125;

  /** In tolerances: a corner this near its line can be put on it, with room left to round. */
  private static final double NEAR_LINE = 0.8;

  /** In tolerances: the track counts as on a line this near it. */
  private static final double ON_LINE = 0.1;

  /** The share of the slack that a corner may use, so that the curves beside it still fit. */
  private static final double PULL = 0.93;

  /** A corner that is too far out is drawn back in this many steps. */
  private static final int PULL_STEPS = 32;

  private final Spline spline;
  private final Track track;
  private final Map<Node, Straight> lineAfter;
  private final Set<Straight> aligned;
  private final boolean cornersHold;

  /**
   * Prepares to move the nodes of a spline.
   *
   * @param aligned the lines that must not tilt
   * @param cornersHold whether a fixed corner is where it was meant, and not where noise put it
   */
  LineEnds(
      Spline spline,
      Track track,
      Map<Node, Straight> lineAfter,
      Set<Straight> aligned,
      boolean cornersHold) {
    this.spline = spline;
    this.track = track;
    this.lineAfter = lineAfter;
    this.aligned = aligned;
    this.cornersHold = cornersHold;
  }

  void place(Node node) {
    Straight before = lineAfter.get(node.previous());
    Straight after = lineAfter.get(node);
    boolean trusted = spline.isEnd(node) || (node.freedom() == Node.Freedom.FIXED && cornersHold);
    if (node.isExact() || (trusted && !aligned.contains(before) && !aligned.contains(after))) {
      return;
    }
    if (before != null && after != null) {
      placeBetween(node, before, after);
    } else if (after != null) {
      placeOn(node, after, 1, trusted);
    } else if (before != null) {
      placeOn(node, before, -1, trusted);
    }
  }

  /** Places a node with a line on one side only: back (-1) or ahead (1). */
  private void placeOn(Node node, Straight line, int side, boolean trusted) {
    if (!trusted && node.isCorner()) {
      node.standFor(nearer(node, line, side, NEAR_LINE));
    }
    node.moveTo(pulled(node, line.project(track.point(node.at())), track.point(node.at())));
  }

  private void placeBetween(Node node, Straight before, Straight after) {
    boolean beforeHeld = aligned.contains(before);
    boolean afterHeld = aligned.contains(after);
    Point meeting = before.meet(after);
    Point target =
        meeting.distance(node.point()) < 2 * Straights.BLUNT
            ? meeting
            : (beforeHeld ? before : after).project(node.point());
    node.standFor(
        track.normal(track.nearest(target, node.at() - room(node, -1), node.at() + room(node, 1))));
    Point safe;
    if (beforeHeld == afterHeld) {
      safe = beforeHeld ? target : track.point(node.at());
    } else {
      // The other line may tilt a little.
      Straight held = afterHeld ? after : before;
      node.standFor(nearer(node, held, afterHeld ? 1 : -1, NEAR_LINE));
      safe = held.project(track.point(node.at()));
    }
    if (safe.distance(track.point(node.at())) > track.slackAt(node.at())) {
      round(node, before, after);
    } else {
      node.moveTo(pulled(node, target, safe));
    }
  }

  /** How far a node may slide, back or ahead, and keep clear of its neighbour. */
  private double room(Node node, int side) {
    return Math.min(
        Straights.BLUNT,
        (side < 0
                ? track.span(node.previous().at(), node.at())
                : track.span(node.at(), node.next().at()))
            / 3);
  }

  /** The first position, from a node toward one side, that is within a distance of a line. */
  private double nearer(Node node, Straight line, int side, double distance) {
    double slid = 0;
    while (slid + SLIDE < room(node, side)
        && Math.abs(line.offset(track.point(node.at() + side * slid))) > distance) {
      slid += SLIDE;
    }
    return track.normal(node.at() + side * slid);
  }

  /**
   * Where the bound allows no sharp corner between two lines that must not tilt, leaves a gap for a
   * curve.
   */
  private void round(Node node, Straight before, Straight after) {
    double at = nearer(node, after, 1, ON_LINE);
    Node head = new Node(at, after.project(track.point(at)), after.direction());
    node.standFor(nearer(node, before, -1, ON_LINE));
    if (track.normal(head.at() - node.at()) < SLIDE) {
      return;
    }
    node.moveTo(before.project(track.point(node.at())));
    node.removeCorner();
    node.release();
    spline.insert(node, head);
    lineAfter.remove(node);
    lineAfter.put(head, after);
  }

  /** The point nearest the target, on the way from there to {@code safe}, that the bound allows. */
  private Point pulled(Node node, Point target, Point safe) {
    Point home = track.point(node.at());
    double slack = PULL * track.slackAt(node.at());
    Point point = target;
    for (int step = 1; step <= PULL_STEPS && point.distance(home) > slack; step++) {
      point = target.toward(safe, (double) step / PULL_STEPS);
    }
    return point;
  }
}
