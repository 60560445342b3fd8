package org.svgrefit.internal.scene.topology;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.scene.choose.SceneOutline;

/**
 * Parts the edges that outlines have in common only by chance. Outlines that cross each other are
 * no neighbours, and where they run together briefly, or along one straight line, that is no
 * border. A node at each such place would multiply the nodes of a drawing with many overlaid
 * outlines.
 */
final class ChanceOverlaps {
  /** Largest length of a brief common stretch, in tolerances. */
  private static final double BRIEF = 8;

  /**
   * The outlines that run along an edge, as a linked list from the latest. Equal lists are one
   * object, so they compare by identity.
   */
  private static final class Users {
    final SceneOutline outline;
    final @Nullable Users earlier;
    @Nullable Users longer;

    Users(SceneOutline outline, @Nullable Users earlier) {
      this.outline = outline;
      this.earlier = earlier;
    }

    boolean contains(SceneOutline other) {
      Users users = this;
      while (users != null && users.outline != other) {
        users = users.earlier;
      }
      return users != null;
    }
  }

  private final Network network;
  private final Overlaps overlaps;
  private final Users[] users;

  private ChanceOverlaps(Network network, Overlaps overlaps) {
    this.network = network;
    this.overlaps = overlaps;
    users = new Users[network.edges.size];
    for (Route route : network.routes) {
      Users alone = new Users(route.outline, null);
      for (int i = 0; i < route.size; i++) {
        Users before = users[route.edges[i] / 2];
        if (before != null && (before.longer == null || before.longer.outline != route.outline)) {
          before.longer = new Users(route.outline, before);
        }
        users[route.edges[i] / 2] = before == null || before.longer == null ? alone : before.longer;
      }
    }
  }

  /** Gives each route edges of its own where it shares them with nobody but by chance. */
  static void part(Network network, Overlaps overlaps) {
    ChanceOverlaps coincidences = new ChanceOverlaps(network, overlaps);
    // The first search marks the outlines that are overlaid, which the second relies on.
    if (network.routes.stream().map(coincidences::find).toList().stream()
        .allMatch(BitSet::isEmpty)) {
      return;
    }
    List<BitSet> found = network.routes.stream().map(coincidences::find).toList();
    for (int r = 0; r < found.size(); r++) {
      int[] edges = network.routes.get(r).edges;
      found.get(r).stream().forEach(i -> edges[i] = network.edges.copy(edges[i]));
    }
  }

  private BitSet find(Route route) {
    BitSet chance = new BitSet();
    for (int first = 0, end; first < route.size; first = end) {
      Users common = users[route.edges[first] / 2];
      end = first + 1;
      while (end < route.size
          && users[route.edges[end] / 2] == common
          && route.edges[end] / 2 != route.edges[end - 1] / 2) {
        end++;
      }
      boolean all = common.earlier != null && isSlight(route, first, end);

      for (Users each = common; all && each != null; each = each.earlier) {
        all = each.outline == route.outline || isChance(route, first, end, each.outline);
      }
      chance.set(first, end, all);
    }
    return chance;
  }

  private boolean isChance(Route route, int first, int end, SceneOutline other) {
    int from = first;
    int to = end;
    while (to - from < route.size
        && (route.isRing() || from > 0)
        && runsAlong(route, from - 1, other)) {
      from--;
    }
    while (to - from < route.size
        && (route.isRing() || to < route.size)
        && runsAlong(route, to, other)) {
      to++;
    }
    boolean chance =
        isSlight(route, from, to)
            && (overlaps.areOverlaid(route.outline, other)
                || overlaps.between(route.outline, other));
    if (chance) {
      overlaps.overlay(route.outline, other);
    }
    return chance;
  }

  private boolean runsAlong(Route route, int edge, SceneOutline other) {
    return users[route.edges[Math.floorMod(edge, route.size)] / 2].contains(other);
  }

  private boolean isSlight(Route route, int first, int end) {
    double tolerance = route.outline.options.tolerance;
    Line chord = new Line(point(route, first), point(route, end));
    double length = 0;
    boolean straight = true;
    for (int i = first; i < end && (straight || length < BRIEF * tolerance); i++) {
      length += point(route, i).distance(point(route, i + 1));
      straight &=
          route.outline.geometry.isLine(route.sources[Math.floorMod(i, route.size)])
              && chord.distance(point(route, i)) <= Lengths.CLOSE * tolerance;
    }
    return straight || length < BRIEF * tolerance;
  }

  private Point point(Route route, int index) {
    return network.points.point(
        route.vertices[route.isRing() ? Math.floorMod(index, route.size) : index]);
  }
}
