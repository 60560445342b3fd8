package org.svgrefit.internal.fit.structure;

import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.SegmentChain.EndCondition;
import org.svgrefit.internal.fit.model.Spline;

/**
 * Some consecutive segments of a spline that an edit would replace, with the neighbours that may
 * give way when they change. An edit is given as the nodes from the first of those segments to the
 * end of the last, or as one node where they are dropped.
 */
final class Window {
  private final Spline spline;

  /** The spline's own nodes at the two ends of the chain. */
  final Node first;

  final Node last;

  /** Copies of all its nodes. */
  final SegmentChain chain;

  /** The index in the chain of the first segment to replace, and how many they are. */
  final int offset;

  final int count;

  private Window(Spline spline, Node first, Node last, int size, int offset, int count) {
    this.spline = spline;
    this.first = first;
    this.last = last;
    this.offset = offset;
    this.count = count;
    boolean closed = size == spline.size() && spline.isClosed();
    chain =
        new SegmentChain(
            spline.copies(first, size),
            closed ? EndCondition.CLOSED : condition(first, first.previous()),
            closed ? EndCondition.CLOSED : condition(last, last));
  }

  private EndCondition condition(Node end, Node outside) {
    return outside.kind() == Node.Kind.NONE && !spline.isEnd(end)
        ? EndCondition.LOOSE
        : EndCondition.FIXED;
  }

  /**
   * The window of {@code count} fitted segments from a node on, and up to {@code margin} on either
   * side. Nothing beyond a corner's own two sides need give way.
   */
  static Window around(Spline spline, Node node, int count, int margin) {
    Node first = node;
    int before = 0;
    while (before < margin
        && before + count < spline.size()
        && first.previous().kind() != Node.Kind.NONE
        && (before == 0 || !first.isCorner())) {
      first = first.previous();
      before++;
    }
    Node last = first;
    int size = 0;
    while (size < Math.min(spline.size(), before + count + margin)
        && last.kind() != Node.Kind.NONE
        && (size <= before + count || !last.isCorner())) {
      last = last.next();
      size++;
    }
    return new Window(spline, first, last, size, before, count);
  }

  /** How many fitted segments follow each other from a node on, up to {@code max}. */
  static int fittedFrom(Spline spline, Node node, int max) {
    int count = 0;
    for (Node each = node;
        count < max && count < spline.size() && each.kind() != Node.Kind.NONE;
        each = each.next()) {
      count++;
    }
    return count;
  }

  /** The node at an index among those to replace. It must not be changed. */
  Node node(int index) {
    return chain.node(offset + index);
  }

  /** Copies of the nodes to replace: the edit that changes nothing. */
  Node[] copies() {
    return chain.copies(offset, offset + count);
  }

  /** The start of the segment that leads to them, if it may give way. */
  @Nullable Node before() {
    return chain.before(offset);
  }

  /** Whether the segment that follows them may give way. */
  boolean hasAfter() {
    return offset + count < chain.size() || chain.isClosed();
  }

  double span() {
    return node(count).at() - node(0).at();
  }

  /** Whether none of the segments to replace is a cubic. */
  boolean isLinesAndArcs() {
    int carriers = 0;
    while (carriers < count && node(carriers).hasCarrier()) {
      carriers++;
    }
    return carriers == count;
  }

  double misfit() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += node(k).misfit();
    }
    return sum;
  }

  /** The edit that a solved chain has made of this window. */
  Node[] editIn(SegmentChain solved) {
    return solved.copies(offset, offset + count + solved.size() - chain.size());
  }

  /** The chain with an edit made, as a first estimate; null where that is no drawing. */
  @Nullable SegmentChain edited(Node[] edit) {
    int size = chain.size() - count + edit.length - 1;
    if (edit.length == 1 && (before() == null || !hasAfter() || size < 1)) {
      return null;
    }
    Node[] nodes = new Node[size + 1];
    for (int k = 0; k <= size; k++) {
      int inEdit = k - offset;
      nodes[k] =
          inEdit < 0
              ? chain.node(k)
              : inEdit < edit.length ? edit[inEdit] : chain.node(k + chain.size() - size);
    }
    if (chain.isClosed() && offset + count == chain.size()) {
      nodes[0] = nodes[0].copy();
      nodes[0].takeArrival(nodes[size]);
      nodes[0].standFor(nodes[size].at() - spline.track.length);
    }
    SegmentChain edited = new SegmentChain(nodes, chain.start, chain.end);
    for (int k = 0; k < size; k++) {
      Node before = edited.before(k);
      if (!(edited.span(k) > 0)
          || (before != null && !nodes[k].isCorner() && areLines(before, nodes[k]))) {
        return null;
      }
    }
    return edited;
  }

  /** As {@link #edited}, for an edit of an earlier window, whose neighbours may have changed. */
  @Nullable SegmentChain editedAgain(Node[] edit) {
    Node start = edit[0];
    Node end = edit[edit.length - 1];
    double lap = spline.track.ring ? spline.track.length : 0;
    double shift = lap == 0 ? 0 : lap * Math.rint((node(0).at() - start.at()) / lap);
    for (Node node : edit) {
      node.standFor(node.at() + (edit.length > 1 ? shift : 0));
    }
    if (count < spline.size()) {
      Point place = end.point();
      double at = end.at();
      end.takeDeparture(node(count));
      end.moveTo(place);
      end.standFor(at);
      start.setIn(node(0).in(), node(0).inLength());
    }
    return edited(edit);
  }

  static boolean areLines(Node one, Node other) {
    return one.kind() == Node.Kind.LINE && other.kind() == Node.Kind.LINE;
  }

  /** Puts a solved chain in the window's place. */
  void commit(SegmentChain solved) {
    spline.commit(first, last, solved.copies(0, solved.size()));
  }
}
