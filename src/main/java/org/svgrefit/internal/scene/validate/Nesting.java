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
import org.svgrefit.internal.scene.spatial.InputIndex;
import org.svgrefit.internal.scene.spatial.Interior;
import org.svgrefit.internal.scene.topology.Border;
import org.svgrefit.internal.scene.topology.Route;

/**
 * Guards the rings that are thinner than the tolerance. A neighbour's fit could pass one on the
 * wrong side without crossing it, and the borders around one could fall together.
 */
final class Nesting {
  /** A ring keeps at least this share of its area. */
  private static final double LEAST_AREA = 0.3;

  /** A ring thinner than this share of the tolerance has no area to keep. */
  private static final double NO_AREA = 0.02;

  private final List<Route> thin = new ArrayList<>();
  private final HPRtree rings = new HPRtree();
  private final Map<Route, Interior> before = new HashMap<>();
  private final Map<Route, Located> after = new HashMap<>();

  /** A ring's interior while its borders have these outputs. */
  private record Located(List<Outline> outputs, Interior interior) {}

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
    return outline.flattened(InputIndex.FLATNESS * route.outline.options.tolerance);
  }

  /** The segments to hold tighter, by border. */
  Map<Border, BitSet> find() {
    Map<Border, BitSet> offenders = new LinkedHashMap<>();
    after.entrySet().removeIf(known -> !known.getValue().outputs.equals(outputs(known.getKey())));
    for (Route ring : thin) {
      Outline input = flat(ring.outline.geometry, ring);
      Outline output = flat(ring.joined(), ring);
      Envelope box = Envelopes.around(List.of(output.node(0)), 2 * ring.outline.options.tolerance);
      if (ring.uses.size() > 1
          && thickness(input) > NO_AREA * ring.outline.options.tolerance
          && output.chordArea() / input.chordArea() < LEAST_AREA) {
        blame(ring, null, offenders);
      }
      rings.query(
          box,
          item -> {
            Route other = (Route) item;
            if (other != ring
                && (ring.isChanged() || other.isChanged())
                && hasChangedSides(input, output.node(0), other)) {
              blame(other, box, offenders);
              blame(ring, null, offenders);
            }
          });
    }
    return offenders;
  }

  private boolean hasChangedSides(Outline input, Point output, Route other) {
    Interior old = before.computeIfAbsent(other, route -> interior(route.outline.geometry, route));
    int side = old.locate(input.node(0));
    int now =
        after
            .computeIfAbsent(
                other, route -> new Located(outputs(route), interior(route.joined(), route)))
            .interior
            .locate(output);
    return side != Location.BOUNDARY
        && now != Location.BOUNDARY
        && side != now
        && IntStream.range(0, input.size()).allMatch(i -> old.locate(input.node(i)) == side);
  }

  private static List<Outline> outputs(Route route) {
    return route.uses.stream().map(use -> use.border().output()).toList();
  }

  private static Interior interior(Outline ring, Route route) {
    return new Interior(ring, InputIndex.FLATNESS * route.outline.options.tolerance);
  }

  private static void blame(Route route, @Nullable Envelope near, Map<Border, BitSet> offenders) {
    for (Route.Use use : route.uses) {
      Outline output = use.border().output();
      for (int i = 0; i < output.size() && use.border().isFitted(); i++) {
        if (near == null || near.intersects(Envelopes.around(output.segment(i).points(), 0))) {
          offenders.computeIfAbsent(use.border(), unused -> new BitSet()).set(i);
        }
      }
    }
  }
}
