package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.spatial.PointIndex;

/**
 * The strands of a scene as routes over numbered vertices and edges. Where topology is kept, those
 * that coincide have one number, so a shared stretch is the same edges in each route.
 */
final class Network {
  /** Points within this share of the tolerance coincide. It comes out of the bound. */
  private static final double COINCIDENT = 0.002;

  final List<Route> routes = new ArrayList<>();
  final PointIndex points;
  final double radius;
  Edges edges;

  private Network(int capacity, double coincident, boolean shared) {
    radius = shared ? coincident : 0;
    points = new PointIndex(capacity, coincident);
    edges = new Edges(capacity, capacity);
  }

  /** Numbers the strands. With {@code shared}, what coincides gets one number. */
  static Network of(List<SceneOutline> strands, boolean shared) {
    double least =
        strands.stream()
            .filter(strand -> !strand.chosen.isEmpty())
            .mapToDouble(strand -> strand.terms.tolerance)
            .min()
            .orElseThrow();

    Predicate<SceneOutline> matters =
        shared ? new Vicinity(strands)::holds : strand -> !strand.chosen.isEmpty();
    // Those that stay come first, so that it is their points that the others take.
    List<SceneOutline> members =
        strands.stream()
            .filter(strand -> strand.workable && matters.test(strand))
            .sorted(Comparator.comparing(strand -> !strand.chosen.isEmpty()))
            .toList();
    int capacity =
        members.stream()
            .mapToInt(strand -> strand.outline.size() * (strand.outline.isPolyline() ? 1 : 2) + 1)
            .sum();
    Network network = new Network(capacity, COINCIDENT * least, shared);
    members.forEach(strand -> network.routes.add(network.route(strand, shared)));
    if (shared) {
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

  private Route route(SceneOutline strand, boolean shared) {
    Outline outline = strand.outline;
    Route route =
        new Route(strand, shared ? points.add(outline.node(0)) : points.addApart(outline.node(0)));
    for (int i = 0; i < outline.size(); i++) {
      Point end = outline.node(i + 1);
      int vertex;
      if (outline.isClosed() && i + 1 == outline.size()) {
        vertex = route.vertices[0];
      } else if (shared) {
        vertex = points.add(end);
      } else {
        vertex = end.equals(outline.node(i)) ? route.last() : points.addApart(end);
      }
      int middle =
          outline.isLine(i) ? Edges.STRAIGHT : shared ? points.add(outline.segment(i).at(0.5)) : 0;
      if (vertex != route.last() || middle != Edges.STRAIGHT) {
        route.add(vertex, edges.add(route.last(), middle, vertex), i);
      }
    }
    return route;
  }

  private Route split(Route old, Edges unsplit, Splits splits) {
    Route route = new Route(old.strand, old.vertices[0]);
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
    edges = new Edges(0, 0);
  }
}
