package org.svgrefit.internal.scene.weld;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Location;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.spatial.Interior;

/**
 * A closed polyline, some stretches of which are being replaced by its neighbours'. Indexes wrap
 * around.
 */
final class Ring {
  /** The number of its points that are probed to see how it lies to another. */
  private static final int PROBES = 32;

  /** The way that takes the place of some edges, and how far it strays from them. */
  private record Weld(int edges, List<Point> way, double moved) {}

  final SceneOutline outline;
  final int order;
  final int size;

  /** By their first vertex. */
  private final NavigableMap<Integer, Weld> welds = new TreeMap<>();

  private final BitSet replaced = new BitSet(0);

  /** The vertices at which a weld ends, whichever ring it replaces, and where they lie now. */
  private final Map<Integer, Point> junctions = new HashMap<>();

  /** Empty until they are asked for. */
  private final List<Point> probes = new ArrayList<>(0);

  /** Null until it is asked for. */
  private @Nullable Interior interior;

  Ring(SceneOutline outline, int order) {
    this.outline = outline;
    this.order = order;
    size = outline.geometry.size();
  }

  int wrap(int index) {
    return Math.floorMod(index, size);
  }

  Point given(int vertex) {
    return outline.geometry.node(wrap(vertex));
  }

  Point vertex(int vertex) {
    return junctions.isEmpty()
        ? given(vertex)
        : junctions.getOrDefault(wrap(vertex), given(vertex));
  }

  /** The point at a place, which counts edges from the start. */
  Point at(double place) {
    int edge = (int) Math.floor(place);
    return vertex(edge).toward(vertex(edge + 1), place - edge);
  }

  boolean isJunction(int vertex) {
    return junctions.containsKey(wrap(vertex));
  }

  void makeJunction(int vertex, Point where) {
    junctions.putIfAbsent(wrap(vertex), where);
  }

  boolean isReplaced(int edge) {
    return replaced.get(wrap(edge));
  }

  /** Whether any edge in a range is still its own. */
  boolean keepsAny(int first, int end) {
    return replaced.nextClearBit(first) < end;
  }

  /**
   * Whether a part of it lies well within another, and a part well outside. Neighbours do not lie
   * so.
   */
  boolean overlaps(Ring other, double margin) {
    int within = 0;
    int outside = 0;
    for (Point probe : probes()) {
      boolean inside = other.contains(probe.plus(new Point(margin, 0)));
      if ((inside ? within : outside) < 2
          && inside == other.contains(probe.plus(new Point(-margin, 0)))
          && inside == other.contains(probe.plus(new Point(0, margin)))
          && inside == other.contains(probe.plus(new Point(0, -margin)))) {
        within += inside ? 1 : 0;
        outside += inside ? 0 : 1;
      }
    }
    return Math.min(within, outside) > 1;
  }

  /** Points at equal steps along it. */
  private List<Point> probes() {
    double step = probes.isEmpty() ? outline.geometry.chordLength() / PROBES : 0;
    double ahead = step / 2;
    for (int i = 0; i < size && step > 0; i++) {
      double length = given(i).distance(given(i + 1));
      for (; ahead < length; ahead += step) {
        probes.add(given(i).toward(given(i + 1), ahead / length));
      }
      ahead -= length;
    }
    return probes;
  }

  private boolean contains(Point point) {
    interior =
        interior == null ? new Interior(outline.geometry, outline.options.tolerance) : interior;
    return interior.locate(point) == Location.INTERIOR;
  }

  /**
   * Its vertices from a place on, in a direction of ±1, over a limited number of edges that are
   * still its own.
   */
  Pairing.Trail trail(double place, int direction, int most) {
    int behind = (int) (direction > 0 ? Math.floor(place) : Math.ceil(place));
    return index -> {
      int vertex = behind + direction * index;
      return index == 0
          ? at(place)
          : index > most || isReplaced(direction > 0 ? vertex - 1 : vertex) ? null : vertex(vertex);
    };
  }

  void replace(int first, int edges, List<Point> way, double moved) {
    welds.put(wrap(first), new Weld(edges, way, moved));
    IntStream.range(first, first + edges).forEach(edge -> replaced.set(wrap(edge)));
    makeJunction(first, way.get(0));
    makeJunction(first + edges, way.get(way.size() - 1));
  }

  /** The outline with its welds. It starts where the first of them does. */
  SceneOutline welded() {
    if (welds.isEmpty()) {
      return outline;
    }
    int start = welds.firstKey();
    List<Point> points = new ArrayList<>();
    List<Double> moves = new ArrayList<>();
    for (int i = start; i < start + size; ) {
      Weld weld = welds.get(wrap(i));
      for (Point point : weld == null ? List.of(vertex(i)) : weld.way) {
        double moved = weld == null ? point.distance(given(i)) : weld.moved;
        if (points.isEmpty() || !point.equals(points.get(points.size() - 1))) {
          points.add(point);
          moves.add(moved);
        }
        moves.set(moves.size() - 1, Math.max(moved, moves.get(moves.size() - 1)));
      }
      i += weld == null ? 1 : weld.edges;
    }
    return outline.moved(
        Outline.through(points, true), moves.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
