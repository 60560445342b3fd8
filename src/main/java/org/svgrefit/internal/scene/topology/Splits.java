package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.spatial.EdgeIndex;
import org.svgrefit.internal.scene.spatial.Envelopes;
import org.svgrefit.internal.scene.spatial.PointIndex;

/**
 * Finds the vertices that lie on other straight edges, where one side of a border has more of them.
 */
final class Splits {

  /** Largest extent of a chunk, in tolerances, since large boxes overlap many others. */
  private static final double CHUNK_SIZE = 40;

  /** Some consecutive edges of one route, whose numbers are consecutive too. */
  private record Chunk(int first, int end, Envelope box, boolean chosen) {}

  private final PointIndex points;
  private final Edges edges;
  private final double radius;
  private final Map<Integer, Set<Integer>> found = new HashMap<>();

  private Splits(PointIndex points, Edges edges, double radius) {
    this.points = points;
    this.edges = edges;
    this.radius = radius;
  }

  static Splits of(List<Route> routes, PointIndex points, Edges edges, double radius) {
    Splits splits = new Splits(points, edges, radius);
    splits.search(routes);
    return splits;
  }

  private void search(List<Route> routes) {
    List<Chunk> chunks = new ArrayList<>();
    BitSet chosen = new BitSet();
    for (Route route : routes) {
      for (int i = 0; i < route.size && !route.outline.chosen.isEmpty(); i++) {
        chosen.set(route.edges[i] / 2);
      }
    }
    int fresh = 0;
    for (Route route : routes) {
      fresh = addChunks(route, fresh, chosen, chunks);
    }
    HPRtree index = new HPRtree();
    chunks.forEach(chunk -> index.insert(chunk.box, chunk));
    for (Chunk chunk : chunks) {
      if (chunk.chosen) {
        index.query(chunk.box, item -> compare(chunk, (Chunk) item));
      }
    }
  }

  /** Adds the edges that this route was the first to use, and returns the next route's first. */
  private int addChunks(Route route, int first, BitSet chosen, List<Chunk> chunks) {
    int end = first;
    for (int i = 0; i < route.size; i++) {
      end = Math.max(end, route.edges[i] / 2 + 1);
    }
    List<Chunk> own = new ArrayList<>();
    for (int edge = first; edge < end; ) {
      int start = edge;
      Point origin = points.point(edges.from[edge]);
      Envelope box = new Envelope(origin.x(), origin.x(), origin.y(), origin.y());
      boolean anyChosen = false;
      do {
        Point point = points.point(edges.to[edge]);
        box.expandToInclude(point.x(), point.y());
        anyChosen |= chosen.get(edge++);
      } while (edge < end
          && edge - start < EdgeIndex.CHUNK
          && box.getWidth() + box.getHeight() < CHUNK_SIZE * route.outline.options.tolerance
          && edges.from[edge] == edges.to[edge - 1]);
      box.expandBy(radius);
      own.add(new Chunk(start, edge, box, anyChosen));
    }
    if (!Envelopes.isTangle(own.stream().map(Chunk::box).toList())) {
      chunks.addAll(own);
    }
    return end;
  }

  private void compare(Chunk chosen, Chunk other) {
    if (chosen.first != other.first) {
      split(chosen, other);
      if (!other.chosen) {
        split(other, chosen);
      }
    }
  }

  private void split(Chunk cut, Chunk cutting) {
    for (int k = cutting.first - 1; k < cutting.end; k++) {
      int vertex = k < cutting.first ? edges.from[cutting.first] : edges.to[k];
      boolean near = cut.box.intersects(points.x(vertex), points.y(vertex));
      for (int edge = cut.first; near && edge < cut.end; edge++) {
        if (edges.middle[edge] == Edges.STRAIGHT
            && vertex != edges.from[edge]
            && vertex != edges.to[edge]
            && isNearLine(vertex, edge)
            && isOn(points.point(vertex), edge)) {
          found.computeIfAbsent(edge, unused -> new TreeSet<>()).add(vertex);
        }
      }
    }
  }

  private boolean isNearLine(int vertex, int edge) {
    double x = points.x(edges.from[edge]);
    double y = points.y(edges.from[edge]);
    double dx = points.x(edges.to[edge]) - x;
    double dy = points.y(edges.to[edge]) - y;
    return Math.abs(dx * (points.y(vertex) - y) - dy * (points.x(vertex) - x))
        <= radius * (Math.abs(dx) + Math.abs(dy));
  }

  private boolean isOn(Point point, int edge) {
    Point from = points.point(edges.from[edge]);
    Point to = points.point(edges.to[edge]);
    return point.minus(from).dot(to.minus(point)) > 0
        && Distance.pointToSegment(
                Envelopes.coordinate(point), Envelopes.coordinate(from), Envelopes.coordinate(to))
            <= radius;
  }

  boolean isEmpty() {
    return found.isEmpty();
  }

  /** The vertices that lie on an edge, in order from one of its two ends. */
  List<Integer> on(int edge, int start) {
    Set<Integer> vertices = found.get(edge);
    return vertices == null
        ? List.of()
        : vertices.stream()
            .sorted(
                Comparator.comparingDouble(
                    vertex -> points.point(vertex).distance(points.point(start))))
            .toList();
  }
}
