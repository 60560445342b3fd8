package org.svgrefit.internal.scene.topology;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.choose.WallCrossing;

/** The vertices of a network at which borders begin and end, and where each of them is pinned. */
final class Junctions {

  private final Network network;

  /** The vertices that are junctions for all who have a shared edge there. */
  private final BitSet common = new BitSet();

  /**
   * The vertices where an outline ends on another, and who ends there. They are junctions for all
   * others.
   */
  private final BitSet endings = new BitSet();

  private final Map<Integer, Set<Route>> enders = new HashMap<>();

  /** The rings that are circles. Whatever ends on one, it is drawn best in one piece. */
  private final Set<Route> circles = new HashSet<>();

  private final BitSet sharedEdges = new BitSet();
  private final BitSet keptEdges = new BitSet();
  private final BitSet forcedEdges = new BitSet();

  /** The junctions that are referred to, or that belong to a figure that stays. */
  private final BitSet fixed = new BitSet();

  private final Map<Integer, Point> moved = new HashMap<>();

  private Junctions(Network network) {
    this.network = network;
  }

  static Junctions of(Network network) {
    Junctions junctions = new Junctions(network);
    junctions.findAll(junctions.classifyEdges());
    network.routes.stream().filter(junctions::isCircleWithEndings).forEach(junctions.circles::add);
    network.routes.forEach(junctions::place);
    return junctions;
  }

  /** Notes which edges are shared, kept and forced, and returns those that are used at all. */
  private BitSet classifyEdges() {
    BitSet used = new BitSet();
    for (Route route : network.routes) {
      for (int i = 0; i < route.size; i++) {
        int edge = route.edges[i] / 2;
        if (used.get(edge)) {
          sharedEdges.set(edge);
        }
        used.set(edge);
        if (!route.outline.chosen.get(route.sources[i])) {
          keptEdges.set(edge);
        }
        if (route.outline.forced.get(route.sources[i])) {
          forcedEdges.set(edge);
        }
      }
    }
    return used;
  }

  private void findAll(BitSet used) {
    byte[] degrees = new byte[network.points.size()];
    byte[] sharedDegrees = new byte[degrees.length];
    for (int edge = used.nextSetBit(0); edge >= 0; edge = used.nextSetBit(edge + 1)) {
      count(degrees, edge);
      if (sharedEdges.get(edge)) {
        count(sharedDegrees, edge);
      }
    }
    network.routes.forEach(route -> find(route, degrees, sharedDegrees));
  }

  private boolean isCircleWithEndings(Route route) {
    Outline ring = route.outline.geometry;
    int size = ring.size();
    if (!route.isRing()
        || !ring.isPolyline()
        || IntStream.range(0, route.size).noneMatch(i -> endings.get(route.vertices[i]))) {
      return false;
    }
    Carrier circle = Carrier.through(ring.node(0), ring.node(size / 3), ring.node(2 * size / 3));
    return IntStream.range(0, size)
        .allMatch(
            i ->
                Math.abs(circle.distance(ring.node(i)))
                    < Lengths.CLOSE * route.outline.options.tolerance);
  }

  private void count(byte[] degrees, int edge) {
    degrees[network.edges.from[edge]] = (byte) Math.min(3, degrees[network.edges.from[edge]] + 1);
    degrees[network.edges.to[edge]] = (byte) Math.min(3, degrees[network.edges.to[edge]] + 1);
  }

  private void find(Route route, byte[] degrees, byte[] sharedDegrees) {
    SceneOutline outline = route.outline;
    for (int i = 0; i <= route.size && route.size > 0; i++) {
      int vertex = route.vertices[i];
      boolean end = !route.isRing() && (i == 0 || i == route.size);
      int before = route.edges[(i + route.size - 1) % route.size] / 2;
      int after = route.edges[i % route.size] / 2;
      boolean parts =
          before == after
              || isFree(before) != isFree(after)
              || isShared(before) != isShared(after)
              || (isShared(before) && sharedDegrees[vertex] != 2);
      if (end && degrees[vertex] > 1) {
        endings.set(vertex);
        route.cuts.set(i);
        enders.computeIfAbsent(vertex, unused -> new HashSet<>()).add(route);
      }
      if (!end && parts) {
        cut(route, i, before, after);
      }
      // A node of the outline may have become one vertex with those that repeat it.
      int firstNode = i == 0 ? 0 : route.sources[i - 1] + 1;
      int lastNode = i == route.size ? outline.geometry.size() : route.sources[i];
      for (int node = firstNode; node <= lastNode; node++) {
        if (outline.cuts.get(node)) {
          cut(route, i, before, after);
        }
        if (outline.contour.pinned().get(node)) {
          fixed.set(vertex);
        }
      }
    }
  }

  /** A cut beside a shared edge is a cut for all who share one there. */
  private void cut(Route route, int index, int before, int after) {
    route.cuts.set(route.isRing() ? index % route.size : index);
    if (isShared(before) || isShared(after)) {
      common.set(route.vertices[index]);
    }
  }

  /** Moves the route's junctions onto the walls that they are just past, and onto whole numbers. */
  private void place(Route route) {
    SceneOutline outline = route.outline;
    for (int i = 0; i <= route.size && route.size > 0 && !outline.chosen.isEmpty(); i++) {
      int vertex = route.vertices[i];
      if (contains(route, i) && !fixed.get(vertex) && !moved.containsKey(vertex)) {
        Point given = network.points.point(vertex);
        Point point = given;
        int segment = route.sources[Math.min(i, route.size - 1)];
        for (WallCrossing crossing :
            outline.clamped ? outline.crossings : List.<WallCrossing>of()) {
          if (crossing.moves(segment, point)) {
            point = crossing.side.placeWithin(point, 0, outline.walls());
          }
        }
        if (outline.options.integral || !point.equals(given)) {
          moved.put(vertex, onGrid(point, outline));
        }
      }
    }
  }

  /** The nearest grid point that is past no wall that the point was not past. */
  private static Point onGrid(Point point, SceneOutline outline) {
    List<HalfPlane> walls = outline.walls();
    Point best = point;
    double least = outline.options.integral ? outline.options.tolerance : 0;
    for (int k = 0; k < 9; k++) {
      Point near = outline.options.grid.near(point, k / 3 - 1, k % 3 - 1);
      if (near.distance(point) <= least
          && walls.stream()
              .allMatch(wall -> wall.distance(near) >= Math.min(0, wall.distance(point)))) {
        best = near;
        least = near.distance(point);
      }
    }
    return best;
  }

  /**
   * Whether a route's vertex is a junction for it. One that only passes through another's is not
   * cut there.
   */
  boolean contains(Route route, int given) {
    int index = route.isRing() ? given % route.size : given;
    int vertex = route.vertices[index];
    return route.cuts.get(index)
        || (endings.get(vertex)
            && !circles.contains(route)
            && !Set.of(route).equals(enders.get(vertex)))
        || (common.get(vertex)
            && (isShared(route.edges[index % route.size] / 2)
                || isShared(route.edges[(index + route.size - 1) % route.size] / 2)));
  }

  boolean isFixed(int vertex) {
    return fixed.get(vertex);
  }

  boolean isShared(int edge) {
    return sharedEdges.get(edge);
  }

  boolean isForced(int edge) {
    return forcedEdges.get(edge);
  }

  /** Whether an edge may be refitted: all who use it agree, or a wall leaves no choice. */
  boolean isFree(int edge) {
    return forcedEdges.get(edge) || !keptEdges.get(edge);
  }

  /** Where a vertex lies in the result, if it is a node there. */
  Point pin(int vertex) {
    return moved.getOrDefault(vertex, network.points.point(vertex));
  }
}
