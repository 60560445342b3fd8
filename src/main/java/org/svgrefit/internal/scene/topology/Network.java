package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.model.MapVertex;
import org.svgrefit.internal.scene.spatial.PointIndex;

/**
 * The outlines of a scene as routes over numbered vertices and edges. Where topology is kept, those
 * that coincide have one number, so a shared stretch is the same edges in each route.
 */
final class Network {

  final List<Route> routes = new ArrayList<>();
  final PointIndex points;
  final double radius;
  Edges edges;

  /** The numbers of a planar map's vertices, by their ids. */
  private final Map<Integer, Integer> numbers = new HashMap<>();

  private Network(int capacity, double coincident, boolean shared) {
    radius = shared ? coincident : 0;
    points = new PointIndex(capacity, coincident);
    edges = new Edges(capacity, capacity);
  }

  /** Numbers the outlines. With {@code shared}, what coincides gets one number. */
  static Network of(List<SceneOutline> outlines, boolean shared) {
    double least =
        outlines.stream()
            .filter(outline -> !outline.chosen.isEmpty())
            .mapToDouble(outline -> outline.options.tolerance)
            .min()
            .orElseThrow();

    Predicate<SceneOutline> matters =
        shared ? new Vicinity(outlines)::holds : outline -> !outline.chosen.isEmpty();
    // Those that stay come first, so that it is their points that the others take.
    List<SceneOutline> members =
        outlines.stream()
            .filter(outline -> outline.workable && matters.test(outline))
            .sorted(Comparator.comparing(outline -> !outline.chosen.isEmpty()))
            .toList();
    int capacity =
        members.stream()
            .mapToInt(
                outline -> outline.geometry.size() * (outline.geometry.isPolyline() ? 1 : 2) + 1)
            .sum();
    Network network = new Network(capacity, PointIndex.COINCIDENT * least, shared);
    members.forEach(outline -> network.routes.add(network.route(outline, shared)));
    if (shared && !members.get(0).options.context.isRaster()) {
      network.splitEdges(capacity);
    }
    return network;
  }

  /** Splits each edge at the vertices of others that lie on it. */
  private void splitEdges(int capacity) {
    Splits splits = Splits.of(routes, points, edges, radius);
    if (!splits.isEmpty()) {
      Edges unsplit = edges;
      edges = new Edges(capacity, unsplit.size);
      routes.replaceAll(route -> split(route, unsplit, splits));
    }
  }

  private Route route(SceneOutline outline, boolean shared) {
    Outline geometry = outline.geometry;
    Route route =
        new Route(outline, shared ? number(outline, 0) : points.addApart(geometry.node(0)));
    for (int i = 0; i < geometry.size(); i++) {
      Point end = geometry.node(i + 1);
      int vertex;
      if (geometry.isClosed() && i + 1 == geometry.size()) {
        vertex = route.vertices[0];
      } else if (shared) {
        vertex = number(outline, i + 1);
      } else {
        vertex = end.equals(geometry.node(i)) ? route.last() : points.addApart(end);
      }
      int middle =
          geometry.isLine(i)
              ? Edges.STRAIGHT
              : shared ? points.add(geometry.segment(i).at(0.5)) : 0;
      if (vertex != route.last() || middle != Edges.STRAIGHT) {
        route.add(vertex, edges.add(route.last(), middle, vertex), i);
      }
    }
    return route;
  }

  /**
   * A node's number. A picture's planar map says which nodes are one; elsewhere their places do.
   */
  private int number(SceneOutline outline, int node) {
    Point point = outline.geometry.node(node);
    if (outline.contour.vertices().isEmpty()) {
      return points.add(point);
    }
    MapVertex vertex = outline.contour.vertices().get(node);
    return vertex.isHidden()
        ? points.addApart(point)
        : numbers.computeIfAbsent(vertex.id(), unused -> points.addApart(point));
  }

  private Route split(Route old, Edges unsplit, Splits splits) {
    Route route = new Route(old.outline, old.vertices[0]);
    for (int i = 0; i < old.size; i++) {
      int edge = old.edges[i] / 2;
      for (int vertex : splits.on(edge, old.vertices[i])) {
        route.add(vertex, edges.add(route.last(), Edges.STRAIGHT, vertex), old.sources[i]);
      }
      route.add(
          old.vertices[i + 1],
          edges.add(route.last(), unsplit.middle[edge], old.vertices[i + 1]),
          old.sources[i]);
    }
    return route;
  }

  /** Frees all but the routes and their points, once the borders are known. */
  void close() {
    points.close();
    numbers.clear();
    edges = new Edges(0, 0);
  }
}
