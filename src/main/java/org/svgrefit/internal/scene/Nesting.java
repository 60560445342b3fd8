package org.svgrefit.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/**
 * Guards the rings that are thinner than the tolerance. A neighbour's fit could pass one on the
 * wrong side without crossing it, and the borders around one could fall together.
 */
final class Nesting {
  /** A ring keeps at least this share of its area. */
  private static final double LEAST_AREA = 0.3;

  /** A ring thinner than this share of the tolerance has no area to keep. */
  private static final double NO_AREA = 0.02;

  private final List<Strand> thin = new ArrayList<>();
  private final HPRtree rings = new HPRtree();
  private final Map<Strand, IndexedPointInAreaLocator> before = new HashMap<>();
  private final Map<Strand, IndexedPointInAreaLocator> after = new HashMap<>();

  Nesting(List<Strand> strands) {
    Set<List<Border>> distinct = new HashSet<>();
    for (Strand strand : strands) {
      if (strand.outline.isClosed()
          && !strand.uses.isEmpty()
          && !strand.terms.measurements
          && distinct.add(strand.uses.stream().map(Strand.Use::border).toList())) {
        rings.insert(Envelopes.around(strand.outline.controlBox()), strand);
        if (thickness(flat(strand.outline, strand)) < 2 * strand.terms.tolerance) {
          thin.add(strand);
        }
      }
    }
  }

  private static double thickness(Outline ring) {
    return 2 * Math.abs(ring.chordArea()) / ring.chordLength();
  }

  private static Outline flat(Outline outline, Strand strand) {
    return outline.flattened(InputIndex.FLATNESS * strand.terms.tolerance);
  }

  /** Adds the segments to hold tighter, by border. */
  void find(Map<Border, BitSet> offenders) {
    after.clear();
    for (Strand ring : thin) {
      Outline input = flat(ring.outline, ring);
      Outline output = flat(ring.joined(), ring);
      Envelope box = Envelopes.around(List.of(output.node(0)), 2 * ring.terms.tolerance);
      if (ring.uses.size() > 1
          && thickness(input) > NO_AREA * ring.terms.tolerance
          && output.chordArea() / input.chordArea() < LEAST_AREA) {
        blame(ring, null, offenders);
      }
      rings.query(
          box,
          item -> {
            Strand other = (Strand) item;
            if (other != ring
                && (ring.isChanged() || other.isChanged())
                && hasChangedSides(input, output.node(0), other)) {
              blame(other, box, offenders);
              blame(ring, null, offenders);
            }
          });
    }
  }

  private boolean hasChangedSides(Outline input, Point output, Strand other) {
    IndexedPointInAreaLocator old =
        before.computeIfAbsent(other, strand -> locator(flat(strand.outline, strand)));
    int side = old.locate(Envelopes.coordinate(input.node(0)));
    int now =
        after
            .computeIfAbsent(other, strand -> locator(flat(strand.joined(), strand)))
            .locate(Envelopes.coordinate(output));
    return side != Location.BOUNDARY
        && now != Location.BOUNDARY
        && side != now
        && IntStream.range(0, input.size())
            .allMatch(i -> old.locate(Envelopes.coordinate(input.node(i))) == side);
  }

  private static IndexedPointInAreaLocator locator(Outline ring) {
    Coordinate[] coordinates = new Coordinate[Math.max(4, ring.size() + 1)];
    Arrays.setAll(coordinates, i -> Envelopes.coordinate(ring.node(i < ring.size() ? i : 0)));
    return new IndexedPointInAreaLocator(new GeometryFactory().createLinearRing(coordinates));
  }

  private static void blame(Strand strand, @Nullable Envelope near, Map<Border, BitSet> offenders) {
    for (Strand.Use use : strand.uses) {
      Outline output = use.border().output();
      for (int i = 0; i < output.size() && use.border().isFitted(); i++) {
        if (near == null || near.intersects(Envelopes.around(output.segment(i).points(), 0))) {
          offenders.computeIfAbsent(use.border(), unused -> new BitSet()).set(i);
        }
      }
    }
  }
}
