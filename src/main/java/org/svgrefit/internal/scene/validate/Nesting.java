package org.svgrefit.internal.scene.validate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.spatial.Envelopes;
import org.svgrefit.internal.scene.spatial.Interior;
import org.svgrefit.internal.scene.spatial.Intersection;
import org.svgrefit.internal.scene.topology.Border;
import org.svgrefit.internal.scene.topology.Route;

/**
 * Guards the rings that are thinner than the tolerance. A neighbour's fit could pass one on the
 * wrong side without crossing it, and the borders around one could fall together.
 */
final class Nesting {
  /** Least share of its area that a ring keeps. */
  private static final double LEAST_AREA = 0.3;

  /** Thickness under which a ring has no area to keep, in tolerances. */
  private static final double NO_AREA = 0.02;

  private final List<Route> thin = new ArrayList<>();
  private final HPRtree rings = new HPRtree();
  private final Map<Route, Interior> before = new HashMap<>();
  private final Map<Route, Interior> after = new HashMap<>();

  /** The outputs with which each ring was last found to be on its right side of all. */
  private final Map<Route, List<Outline>> sound = new HashMap<>();

  private final List<Route> all = new ArrayList<>();

  private Nesting() {}

  /** Indexes the rings among these routes, and picks out the thin ones. */
  static Nesting of(List<Route> routes) {
    Nesting nesting = new Nesting();
    Set<List<Border>> distinct = new HashSet<>();
    for (Route route : routes) {
      SceneOutline outline = route.outline;
      if (route.isRing()
          && !route.uses.isEmpty()
          && !outline.options.measurements
          && distinct.add(route.uses.stream().map(Route.Use::border).toList())) {
        nesting.rings.insert(Envelopes.around(outline.geometry.controlBox()), route);
        nesting.all.add(route);
        double tolerance = outline.options.tolerance;
        if (thickness(outline.geometry.flattened(tolerance)) < 4 * tolerance
            && thickness(flat(outline.geometry, route)) < 2 * tolerance) {
          nesting.thin.add(route);
        }
      }
    }
    return nesting;
  }

  private static double thickness(Outline ring) {
    return 2 * Math.abs(ring.chordArea()) / ring.chordLength();
  }

  private static Outline flat(Outline outline, Route route) {
    return outline.flattened(Intersection.FLATNESS * route.outline.options.tolerance);
  }

  /**
   * The segments to hold tighter, by border. Two rings are compared again only if one has changed.
   */
  Map<Border, BitSet> find() {
    Map<Border, BitSet> offenders = new LinkedHashMap<>();
    Set<Route> fresh = new HashSet<>();
    for (Route ring : thin.isEmpty() ? List.<Route>of() : all) {
      if (!ring.outputs().equals(sound.put(ring, ring.outputs()))) {
        fresh.add(ring);
        after.remove(ring);
      }
    }
    for (Route ring : thin) {
      Outline input = ring.outline.geometry;
      Point start = ring.isChanged() ? ring.uses.get(0).output().node(0) : input.node(0);
      if (fresh.contains(ring) && ring.uses.size() > 1 && hasCollapsed(ring)) {
        blame(ring, null, offenders);
      }
      Envelope box = Envelopes.around(List.of(start), 2 * ring.outline.options.tolerance);
      rings.query(
          box,
          item -> {
            Route other = (Route) item;
            if (other != ring
                && (fresh.contains(ring) || fresh.contains(other))
                && (ring.isChanged() || other.isChanged())
                && hasChangedSides(ring, start, other)) {
              blame(other, box, offenders);
              blame(ring, null, offenders);
            }
          });
    }
    return offenders;
  }

  private static boolean hasCollapsed(Route ring) {
    Outline input = flat(ring.outline.geometry, ring);
    return thickness(input) > NO_AREA * ring.outline.options.tolerance
        && flat(ring.joined(), ring).chordArea() / input.chordArea() < LEAST_AREA;
  }

  private boolean hasChangedSides(Route ring, Point start, Route other) {
    Interior old = before.computeIfAbsent(other, route -> interior(route.outline.geometry, route));
    int side = old.locate(ring.outline.geometry.node(0));
    int now = after.computeIfAbsent(other, route -> interior(route.joined(), route)).locate(start);
    if (side == Location.BOUNDARY || now == Location.BOUNDARY || side == now) {
      return false;
    }
    Outline input = flat(ring.outline.geometry, ring);
    return IntStream.range(0, input.size()).allMatch(i -> old.locate(input.node(i)) == side);
  }

  private static Interior interior(Outline ring, Route route) {
    return new Interior(ring, Intersection.FLATNESS * route.outline.options.tolerance);
  }

  private void blame(Route route, @Nullable Envelope near, Map<Border, BitSet> offenders) {
    sound.remove(route);
    for (Route.Use use : route.uses) {
      Outline output = use.border().fit.output();
      for (int i = 0; i < output.size() && use.border().fit.isFitted(); i++) {
        if (near == null || near.intersects(Envelopes.around(output.segment(i).points(), 0))) {
          offenders.computeIfAbsent(use.border(), unused -> new BitSet()).set(i);
        }
      }
    }
  }
}
