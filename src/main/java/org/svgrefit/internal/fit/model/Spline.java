package org.svgrefit.internal.fit.model;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Cubic;

/**
 * The spline being fitted: a circle of linked nodes. In an open spline the last node is followed by
 * no segment, and links back to the first.
 */
public final class Spline {
  public final Track track;
  private final boolean closed;
  private Node first;

  private int nodeCount;

  /** Links nodes that are in the order of their positions. */
  public Spline(Track track, List<Node> nodes) {
    this(track, nodes, track.ring);
  }

  /** Links nodes as an open spline, which may cover a part of a ring. */
  public static Spline open(Track track, List<Node> nodes) {
    return new Spline(track, nodes, false);
  }

  private Spline(Track track, List<Node> nodes, boolean closed) {
    this.closed = closed;
    this.track = track;
    first = nodes.get(0);
    relink(nodes);
  }

  /**
   * A copy of {@code segments} segments as an open spline. Its ends stay, and so do their
   * directions where they are smooth.
   */
  public Spline stretch(Node from, int segments) {
    Node[] nodes = copies(from, segments);
    for (Node end : List.of(nodes[0], nodes[segments])) {
      if (!end.isCorner()) {
        end.hold(end.out());
      }
      end.keep();
      end.fix();
    }
    nodes[segments].clearSegment();
    return new Spline(track, List.of(nodes), false);
  }

  /** A copy for a track that differs in its slack alone. */
  public Spline on(Track other) {
    return with(other, nodes());
  }

  /** These very nodes on such a track. This spline must not be used again. */
  public Spline movedTo(Track other) {
    return new Spline(other, nodes(), closed);
  }

  /** As {@link #on}, but unfitted, and with no node but its ends or one on a ring. */
  public Spline cleared(Track other) {
    Spline cleared = with(other, closed ? List.of(first) : List.of(first, first.previous()));
    cleared.first.clearSegment();
    return cleared;
  }

  /** A spline that is open or closed as this one is, with copies of these nodes. */
  public Spline with(Track other, List<Node> nodes) {
    List<Node> copies = new ArrayList<>(nodes);
    copies.replaceAll(Node::copy);
    return new Spline(other, copies, closed);
  }

  public boolean isClosed() {
    return closed;
  }

  /** The number of segments. */
  public int size() {
    return closed ? nodeCount : nodeCount - 1;
  }

  /** The start of an open spline; on a ring, any node. */
  public Node first() {
    return first;
  }

  /** A spline like this one, to change without changing this. */
  public Spline copy() {
    return on(track);
  }

  /** The nodes that a segment follows, as they are now. */
  public List<Node> starts() {
    List<Node> starts = new ArrayList<>(nodeCount);
    Node node = first;
    do {
      if (!isLast(node)) {
        starts.add(node);
      }
      node = node.next();
    } while (node != first);
    return starts;
  }

  /** The nodes that a fitted segment follows. */
  public List<Node> fitted() {
    List<Node> fitted = starts();
    fitted.removeIf(node -> node.kind() == Node.Kind.NONE);
    return fitted;
  }

  /** Its segments, as cubics. */
  public List<Cubic> segments() {
    return starts().stream().map(node -> node.cubicTo(node.next())).toList();
  }

  /** All nodes, as they are now. */
  public List<Node> nodes() {
    List<Node> nodes = starts();
    if (!closed) {
      nodes.add(first.previous());
    }
    return nodes;
  }

  private boolean isLast(Node node) {
    return !closed && node.next() == first;
  }

  /** Whether the node is one of the two ends of an open spline. */
  public boolean isEnd(Node node) {
    return !closed && (node == first || node.next() == first);
  }

  /** Whether the node has not been replaced since it was listed. */
  public boolean contains(Node node) {
    return node.previous().next() == node && node.next().previous() == node;
  }

  /** The position where the segment after a node ends, counted on from that node's. */
  public double endOf(Node node) {
    return node.at() + span(node);
  }

  /** The length of track that the segment after a node stands for. */
  public double span(Node node) {
    return track.span(node.at(), node.next().at());
  }

  /** Inserts a node after another. */
  public void insert(Node after, Node node) {
    node.standFor(track.normal(node.at()));
    node.link(after.next());
    after.link(node);
    nodeCount++;
  }

  public void remove(Node node) {
    first = node == first ? node.next() : first;
    node.unlink();
    nodeCount--;
  }

  /** Links other nodes in place of all, in the order of their positions. */
  public void relink(List<Node> nodes) {
    nodeCount = nodes.size();
    first = nodes.get(0);
    for (int i = 0; i < nodes.size(); i++) {
      nodes.get(i).link(nodes.get((i + 1) % nodes.size()));
    }
  }

  /**
   * Copies of the nodes around {@code segments} segments, with positions that rise without
   * wrapping.
   */
  public Node[] copies(Node from, int segments) {
    Node[] copies = new Node[segments + 1];
    Node node = from;
    copies[0] = node.copy();
    for (int i = 1; i <= segments; i++, node = node.next()) {
      copies[i] = node.next().copy();
      copies[i].standFor(copies[i - 1].at() + track.span(node.at(), node.next().at()));
    }
    return copies;
  }

  /**
   * Replaces what lies between two nodes by a trial, whose ends are copies of those two. The nodes
   * between are reused as far as they go, so a trial of as many segments leaves all of them linked.
   */
  public void commit(Node from, Node to, Node[] trial) {
    Node node = from;
    for (int i = 1; i < trial.length - 1; i++, node = node.next()) {
      if (node.next() == to) {
        insert(node, trial[i]);
      } else {
        node.next().takeArrival(trial[i]);
        node.next().takeDeparture(trial[i]);
        node.next().standFor(track.normal(trial[i].at()));
      }
    }
    while (node.next() != to) {
      remove(node.next());
    }
    to.takeArrival(trial[trial.length - 1]);
    from.takeDeparture(trial[0]);
    from.standFor(track.normal(from.at()));
    to.standFor(track.normal(to.at()));
  }
}
