package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Anchor;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.MapVertex;

/** Cuts the routes of a network into borders, and tells each route which of them it runs along. */
final class Borders {
  private final List<Border> all = new ArrayList<>();

  private final Network network;
  private final Junctions junctions;

  /** A border, and the direction in which it runs along its lowest edge. */
  private record Known(Border border, int lowest) {}

  /** By the lowest edge and the number of edges, which together no other border has. */
  private final Map<Long, Known> known = new HashMap<>();

  private Borders(Network network, Junctions junctions) {
    this.network = network;
    this.junctions = junctions;
  }

  static List<Border> of(Network network, Junctions junctions) {
    Borders borders = new Borders(network, junctions);
    network.routes.forEach(borders::cut);
    return borders.all;
  }

  private void cut(Route route) {
    int origin = 0;
    while (route.isRing() && origin < route.size && !junctions.contains(route, origin)) {
      origin++;
    }
    boolean ring = route.isRing() && origin == route.size;
    origin = ring ? 0 : origin;
    for (int start = origin, i = origin + 1; i <= origin + route.size; i++) {
      if (i == origin + route.size || junctions.contains(route, i)) {
        use(route, start, i, ring);
        start = i;
      }
    }
  }

  private void use(Route route, int start, int end, boolean ring) {
    int lowest = Integer.MAX_VALUE;
    for (int i = start; i < end; i++) {
      lowest = Math.min(lowest, route.edges[i % route.size]);
    }
    long key = (long) (lowest / 2) * Integer.MAX_VALUE + (end - start);
    Known found = known.get(key);
    if (found == null) {
      found = new Known(border(route, start, end, ring), lowest);
      known.put(key, found);
      all.add(found.border);
    }
    Border border = found.border;
    SceneOutline outline = route.outline;
    boolean reversed = lowest != found.lowest;
    route.uses.add(new Route.Use(border, reversed, start, end - start));
    border.users.add(outline);
    for (int i = start; i < end && outline.isMoved(); i++) {
      border.moved = Math.max(border.moved, outline.moved(route.sources[i % route.size]));
    }
    if (outline.chosen.isEmpty()) {
      return;
    }
    border.options =
        border.options.figure.has(Figure.Restriction.FROZEN)
                || outline.options.tolerance < border.options.tolerance
            ? outline.options
            : border.options;
    border.walls =
        outline.walls().isEmpty()
            ? border.walls
            : Stream.concat(border.walls.stream(), outline.walls().stream()).distinct().toList();
    if (outline.options.figure.has(Figure.Restriction.END_DIRECTIONS)) {
      if (start == 0) {
        direct(border, !reversed);
      }
      if (end == route.size) {
        direct(border, reversed);
      }
    }
  }

  private static void direct(Border border, boolean atStart) {
    Outline input = border.input;
    if (atStart && border.start != null) {
      border.start = new Anchor(border.start.point(), input.segment(0).startDirection());
    }
    if (!atStart && border.end != null) {
      border.end = new Anchor(border.end.point(), input.segment(input.size() - 1).endDirection());
    }
  }

  private Border border(Route route, int start, int end, boolean ring) {
    int first = route.vertices[start % route.size];
    int last = route.vertices[(end - 1) % route.size + 1];
    Outline.Builder input = Outline.from(network.points.point(first));
    boolean forced = false;
    boolean shared = false;
    for (int k = start; k < end; k++) {
      int i = k % route.size;
      Point point = network.points.point(route.vertices[i + 1]);
      if (route.outline.geometry.isLine(route.sources[i])) {
        // A vertex that only splits an edge would make the samples look uneven.
        if (k + 1 == end || route.sources[i] != route.sources[(k + 1) % route.size]) {
          input.lineTo(point);
        }
      } else {
        input.add(route.outline.geometry.segment(route.sources[i]).endingAt(point));
      }
      forced |= junctions.isForced(route.edges[i] / 2);
      shared |= junctions.isShared(route.edges[i] / 2);
    }
    Outline built = input.build(ring);
    Border border =
        new Border(
            built.equals(route.outline.geometry) ? route.outline.geometry : built,
            ring ? -1 : first,
            ring ? -1 : last,
            route.outline.options,
            network.radius);
    border.free = junctions.isFree(route.edges[start % route.size] / 2);
    border.forced = forced;
    List<MapVertex> vertices = route.outline.contour.vertices();
    if (!vertices.isEmpty()) {
      border.vertices =
          IntStream.rangeClosed(start, end)
              .mapToObj(k -> vertices.get(route.sources[k % route.size]))
              .toList();
    }
    border.shared = shared || end - start < route.outline.chosen.cardinality();
    border.start =
        !ring && junctions.contains(route, start) ? new Anchor(junctions.pin(first), null) : null;
    border.end =
        !ring && junctions.contains(route, end) ? new Anchor(junctions.pin(last), null) : null;
    return border;
  }
}
