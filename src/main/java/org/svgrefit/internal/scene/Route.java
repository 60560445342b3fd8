package org.svgrefit.internal.scene;

import java.util.Arrays;
import java.util.BitSet;

/** A strand's way through the {@link Network}: its vertices and edges, by number. */
final class Route {
  final Strand strand;

  /** The number of edges. There is one vertex more, and a ring's last is its first. */
  int size;

  int[] vertices;

  /** For each edge, twice its number, plus one if the route runs against it. */
  int[] edges;

  /** For each edge, the strand's segment that it is, or is a part of. */
  int[] sources;

  /** The places among its vertices where it must have a node, for reasons of its own. */
  final BitSet cuts = new BitSet(0);

  Route(Strand strand, int start) {
    this.strand = strand;
    vertices = new int[strand.outline.size() + 1];
    edges = new int[strand.outline.size()];
    sources = new int[strand.outline.size()];
    vertices[0] = start;
  }

  void add(int vertex, int edge, int source) {
    if (size == edges.length) {
      edges = Arrays.copyOf(edges, size + size / 2 + 1);
      sources = Arrays.copyOf(sources, edges.length);
      vertices = Arrays.copyOf(vertices, edges.length + 1);
    }
    edges[size] = edge;
    sources[size++] = source;
    vertices[size] = vertex;
  }

  int last() {
    return vertices[size];
  }

  boolean isRing() {
    return strand.outline.isClosed();
  }
}
