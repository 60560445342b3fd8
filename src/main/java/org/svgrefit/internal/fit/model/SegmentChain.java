package org.svgrefit.internal.fit.model;

import org.jspecify.annotations.Nullable;

/** Consecutive segments to solve together, as unlinked nodes with rising positions. */
public final class SegmentChain {
  /** What holds one end of a chain. */
  public enum EndCondition {
    /** A segment outside depends on the node. It stays, and so does its direction if smooth. */
    FIXED,
    /** Nothing outside depends on it. It moves on its rail, or else stays beside its position. */
    LOOSE,
    /** The chain is a whole ring, and its two ends are one node. */
    CLOSED
  }

  private final Node[] nodes;
  public final EndCondition start;
  public final EndCondition end;

  /** The chain of these very nodes. */
  public SegmentChain(Node[] nodes, EndCondition start, EndCondition end) {
    this.nodes = nodes;
    this.start = start;
    this.end = end;
  }

  /** A chain whose ends stay. */
  public static SegmentChain fixed(Node... nodes) {
    return new SegmentChain(nodes, EndCondition.FIXED, EndCondition.FIXED);
  }

  /** The number of segments. */
  public int size() {
    return nodes.length - 1;
  }

  public Node node(int index) {
    return nodes[index];
  }

  /** Copies of the nodes from one index up to and including another. */
  public Node[] copies(int first, int last) {
    Node[] copies = new Node[last - first + 1];
    for (int k = 0; k < copies.length; k++) {
      copies[k] = nodes[first + k].copy();
    }
    return copies;
  }

  public SegmentChain copy() {
    return new SegmentChain(copies(0, size()), start, end);
  }

  public boolean isClosed() {
    return start == EndCondition.CLOSED;
  }

  /** The node whose segment leads to the one at an index, if that is in the chain. */
  public @Nullable Node before(int index) {
    return index > 0 ? nodes[index - 1] : isClosed() ? nodes[size() - 1] : null;
  }

  /** The length of track that a segment stands for. */
  public double span(int index) {
    return nodes[index + 1].at() - nodes[index].at();
  }

  /** The sum of its segments' misfits. */
  public double misfit() {
    double sum = 0;
    for (int k = 0; k < size(); k++) {
      sum += nodes[k].misfit();
    }
    return sum;
  }
}
