package org.svgrefit.internal.scene.topology;

import java.util.Arrays;

/** The distinct edges between numbered vertices. An edge is the same in either direction. */
final class Edges {
  /** In place of a curve's middle point, for a straight edge. */
  static final int STRAIGHT = -1;

  int size;
  int[] from;
  int[] to;
  int[] middle;

  /**
   * Adjacency lists: each edge is listed at its higher vertex. Links hold an edge's number plus
   * one, and zero ends a list.
   */
  private final int[] head;

  private int[] next;

  Edges(int vertices, int capacity) {
    head = new int[vertices];
    from = new int[capacity];
    to = new int[capacity];
    middle = new int[capacity];
    next = new int[capacity];
  }

  /** Twice the number of this edge, plus one if it was first given the other way round. */
  int add(int start, int through, int end) {
    int keeper = Math.max(start, end);
    for (int edge = head[keeper] - 1; edge >= 0; edge = next[edge] - 1) {
      if (from[edge] + to[edge] == start + end && middle[edge] == through && start != end) {
        return 2 * edge + (from[edge] == start ? 0 : 1);
      }
    }
    return append(start, through, end, keeper);
  }

  /**
   * A new edge just like one that is there, given and returned as {@link #add} does. No more can be
   * added after.
   */
  int copy(int edge) {
    return append(from[edge / 2], middle[edge / 2], to[edge / 2], to[edge / 2]) + edge % 2;
  }

  private int append(int start, int through, int end, int keeper) {
    if (size == from.length) {
      from = Arrays.copyOf(from, size + size / 2 + 1);
      to = Arrays.copyOf(to, from.length);
      middle = Arrays.copyOf(middle, from.length);
      next = Arrays.copyOf(next, from.length);
    }
    from[size] = start;
    to[size] = end;
    middle[size] = through;
    next[size] = head[keeper];
    head[keeper] = size + 1;
    return 2 * size++;
  }
}
