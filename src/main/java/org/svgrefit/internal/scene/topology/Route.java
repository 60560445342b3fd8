package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.scene.choose.SceneOutline;

/** An outline's way through the {@link Network}: its vertices and edges, by number. */
public final class Route {
  /** A stretch of the route, and the border that it runs along. */
  public record Use(Border border, boolean reversed, int firstEdge, int edges) {
    /** The border's output, in the route's direction. */
    public Outline output() {
      return reversed ? border.fit.output().reversed() : border.fit.output();
    }
  }

  public final SceneOutline outline;

  /** Its stretches in order, from the first junction on. */
  public final List<Use> uses = new ArrayList<>(1);

  /** The number of edges. There is one vertex more, and a ring's last is its first. */
  int size;

  int[] vertices;

  /** For each edge, twice its number, plus one if the route runs against it. */
  int[] edges;

  /** For each edge, the outline's segment that it is, or is a part of. */
  int[] sources;

  /** The places among its vertices where it must have a node, for reasons of its own. */
  final BitSet cuts = new BitSet(0);

  Route(SceneOutline outline, int start) {
    this.outline = outline;
    vertices = new int[outline.geometry.size() + 1];
    edges = new int[outline.geometry.size()];
    sources = new int[outline.geometry.size()];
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

  public boolean isChanged() {
    for (Use use : uses) {
      if (use.border.fit.isFitted()) {
        return !outline.chosen.isEmpty();
      }
    }
    return false;
  }

  /** Tells the outline what has kept it as it is, should it be unchanged. */
  public void noteHindrance() {
    if (!outline.hindrance.guardsPicture()) {
      outline.hindrance =
          uses.stream().anyMatch(use -> use.border.fit.tightened)
              ? SceneOutline.Hindrance.CROSSING
              : uses.stream().anyMatch(use -> use.border.free)
                  ? SceneOutline.Hindrance.NONE
                  : SceneOutline.Hindrance.NEIGHBOUR;
    }
  }

  /** Gives up the fits of its borders, for a cause. Returns whether anything changed. */
  public boolean giveUp(SceneOutline.Hindrance cause) {
    boolean changed = false;
    for (Use use : uses) {
      changed |= use.border.fit.giveUp();
    }
    outline.hindrance = changed ? cause : outline.hindrance;
    return changed;
  }

  /** What each of its borders is by now. */
  public List<Outline> outputs() {
    return uses.stream().map(use -> use.border.fit.output()).toList();
  }

  /** How far its borders stray, at most. */
  Deviation deviation() {
    return uses.stream()
        .map(use -> use.border.fit.deviation())
        .reduce(Deviation.NONE, Deviation::max);
  }

  /** The outline as its borders now draw it. */
  public Outline joined() {
    return isChanged()
        ? Outline.of(
            uses.stream().flatMap(use -> use.output().segments().stream()).toList(), isRing())
        : outline.geometry;
  }

  public boolean isRing() {
    return outline.geometry.isClosed();
  }
}
