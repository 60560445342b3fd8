package org.svgrefit.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;

/** Lays out what is known before any curve is fitted: ends, corners and straight lines. */
final class Skeleton {

  /** A line may end at a node whose given direction is this near its own: cos 0.5°. */
  private static final double AGREES = 0.99996;

  /**
   * A blunted corner slides along the track, in such steps, until it is this near its line, or on
   * it.
   */
  private static final double SLIDE = 0.125;

  private static final double NEAR_LINE = 0.8;
  private static final double ON_LINE = 0.1;

  private final Track track;
  private final Constraints constraints;
  private final Alignment alignment;
  private final Straights straights;
  private final double noise;
  private final List<Node> nodes = new ArrayList<>();
  private final IdentityHashMap<Node, Straight> lineAfter = new IdentityHashMap<>();
  private final Set<Straight> aligned = new HashSet<>();

  Skeleton(Track track, Constraints constraints, Alignment alignment, double noise, double band) {
    this.track = track;
    this.constraints = constraints;
    this.alignment = alignment;
    this.noise = noise;
    this.straights = new Straights(track, noise, band);
  }

  /** The chain of these corners and ends, with lines between where the track is straight. */
  Chain chain(List<Node> anchors) {
    if (anchors.isEmpty()) {
      double start = outermost();
      addLines(null, null, start, start + track.length);
    }
    for (int i = 0; i < anchors.size(); i++) {
      Node from = anchors.get(i);
      nodes.add(from);
      if (track.ring || i + 1 < anchors.size()) {
        Node to = anchors.get((i + 1) % anchors.size());
        addLines(from, to, from.at, from.at + track.span(from.at, to.at));
      }
    }
    if (nodes.isEmpty()) {
      double at = outermost();
      nodes.add(
          new Node(
              at,
              track.guide(at),
              track.direction(at, Math.min(Straights.BLUNT, track.length / 8))));
    }
    nodes.forEach(node -> node.at = track.normal(node.at));
    Chain chain = new Chain(track, nodes);
    List.copyOf(nodes).forEach(node -> place(chain, node));
    chain.nodes().stream().filter(lineAfter::containsKey).forEach(Skeleton::draw);
    return chain;
  }

  /** The position of the vertex farthest from the first, where a ring cannot be straight. */
  private double outermost() {
    int best = 0;
    double farthest = 0;
    for (int i = 1; i < track.edges; i++) {
      double distance = track.guideVertex(i).distance(track.guideVertex(0));
      best = distance > farthest ? i : best;
      farthest = Math.max(farthest, distance);
    }
    return track.position(best);
  }

  private void addLines(@Nullable Node from, @Nullable Node to, double start, double end) {
    boolean ruled = !constraints.shaky && !constraints.measurements;
    List<Straight> lines = ruled ? straights.between(start, end, from != null) : List.of();
    Straight previous = null;
    for (Straight found : lines) {
      Straight line = alignment.align(found);
      if (!line.equals(found) || alignment.isAligned(found)) {
        aligned.add(line);
      }
      Node head;
      if (from != null
          && line.from() == start
          && from.corner
          && (!from.outHeld || from.out.dot(line.direction()) > AGREES)) {
        head = from;
      } else if (previous != null && line.from() - previous.to() < Straights.BLUNT) {
        head = nodes.get(nodes.size() - 1);
        head.at = (line.from() + previous.to()) / 2;
        head.corner = true;
        head.meant = true;
      } else {
        head =
            add(Math.max(line.from(), start + Math.min(Straights.BLUNT, line.length() / 4)), line);
      }
      lineAfter.put(head, line);
      if (to == null
          || line.to() != end
          || !to.corner
          || (to.inHeld && to.in.dot(line.direction()) <= AGREES)) {
        add(Math.min(line.to(), end - Math.min(Straights.BLUNT, line.length() / 4)), line);
      }
      previous = line;
    }
  }

  private Node add(double at, Straight line) {
    Node node = new Node(at, track.guide(at), line.direction());
    nodes.add(node);
    return node;
  }

  /** Moves a node onto the lines that meet there, as far as the bound allows. */
  private void place(Chain chain, Node node) {
    Straight before = lineAfter.get(node.previous);
    Straight after = lineAfter.get(node);
    Straight one = after != null ? after : before;
    if (one == null || node.exact) {
      return;
    }
    boolean trusted =
        chain.isEnd(node)
            || (node.freedom == Node.Freedom.FIXED
                && (noise < Noise.CLEAN || constraints.pixel > 0));
    boolean ruled = aligned.contains(before) || aligned.contains(after);
    if (trusted && !ruled) {
      return;
    }
    if (before == null || after == null) {
      if (!trusted && node.corner) {
        node.at = nearer(node, one, after != null ? 1 : -1, NEAR_LINE);
      }
      node.point = pulled(node, one.project(track.point(node.at)), track.point(node.at));
      return;
    }
    Point meeting = before.meet(after);
    Point target =
        meeting.distance(node.point) < 2 * Straights.BLUNT
            ? meeting
            : (aligned.contains(before) ? before : after).project(node.point);
    double home = node.at;
    node.at = track.normal(track.nearest(target, home - room(node, -1), home + room(node, 1)));
    if (aligned.contains(before) != aligned.contains(after)) {
      node.at =
          aligned.contains(after)
              ? nearer(node, after, 1, NEAR_LINE)
              : nearer(node, before, -1, NEAR_LINE);
    }
    Point blunt = track.point(node.at);
    // One of the two may tilt a little, unless it is meant to be upright.
    Point safe =
        !ruled
            ? blunt
            : !aligned.contains(after)
                ? before.project(blunt)
                : !aligned.contains(before) ? after.project(blunt) : target;
    if (safe.distance(blunt) > track.slackAt(node.at)) {
      round(chain, node, before, after);
    } else {
      node.point = pulled(node, target, safe);
    }
  }

  /** How far a node may slide, back or ahead, and keep clear of its neighbour. */
  private double room(Node node, int side) {
    return Math.min(
        Straights.BLUNT,
        (side < 0 ? track.span(node.previous.at, node.at) : track.span(node.at, node.next.at)) / 3);
  }

  /** The first position, from a node toward one side, that is within a distance of a line. */
  private double nearer(Node node, Straight line, int side, double distance) {
    double slid = 0;
    while (slid + SLIDE < room(node, side)
        && Math.abs(line.offset(track.point(node.at + side * slid))) > distance) {
      slid += SLIDE;
    }
    return track.normal(node.at + side * slid);
  }

  /**
   * Where the bound allows no sharp corner between two lines that must not tilt, leaves a gap for a
   * curve.
   */
  private void round(Chain chain, Node node, Straight before, Straight after) {
    double at = nearer(node, after, 1, ON_LINE);
    Node head = new Node(at, after.project(track.point(at)), after.direction());
    node.at = nearer(node, before, -1, ON_LINE);
    if (track.normal(head.at - node.at) < SLIDE) {
      return;
    }
    node.point = before.project(track.point(node.at));
    node.corner = false;
    node.meant = false;
    node.freedom = Node.Freedom.FREE;
    chain.insert(node, head);
    lineAfter.remove(node);
    lineAfter.put(head, after);
  }

  /** The point nearest the target, on the way from there to {@code safe}, that the bound allows. */
  private Point pulled(Node node, Point target, Point safe) {
    Point home = track.point(node.at);
    double slack = 0.93 * track.slackAt(node.at);
    Point point = target;
    for (int step = 1; step <= 32 && point.distance(home) > slack; step++) {
      point = target.toward(safe, step / 32.0);
    }
    return point;
  }

  private static void draw(Node from) {
    Node to = from.next;
    from.straighten(to);
    for (Node node : List.of(from, to)) {
      node.firm = true;
      node.confine(from.out);
      if (!node.corner) {
        node.hold(node == from ? from.out : to.in);
      }
    }
  }
}
