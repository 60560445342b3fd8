package org.svgrefit.internal.trace.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.trace.border.PlanarMap;
import org.svgrefit.internal.trace.border.Ray;
import org.svgrefit.internal.trace.pixels.Paint;

/**
 * Finds which regions lie on which. What lies in a hole of another lies on it. At a T-junction, the
 * border that runs on belongs to the upper shape. And a border bulges from the upper into the
 * lower.
 */
final class PaintOrder {
  /** The votes of a hole or the page, of a T-junction, and of a border that turns by a radian. */
  private static final double CERTAIN = 1000;

  private static final double FOR_JUNCTION = 1;
  private static final double FOR_TURN = 1.2;

  /** The votes of a hole that holds several regions, and of cutting one colour into pieces. */
  private static final double FOR_HOLE = 1.5;

  private static final double FOR_CUT = 0.3;

  /** Where nothing else tells, the smaller region lies on the larger. */
  private static final double FOR_SIZE = 0.1;

  /** In radians: a border that turns this far away from a region is a dent in it. */
  private static final double DENT = 2;

  /** In pixels: the length over which a border's direction at a junction is taken. */
  private static final double SIDE = 5;

  private final List<PlanarMap.Region> regions;
  private final double[] areas;

  /** The mean width of each region. */
  private final double[] widths;

  /** Whether there is one colour besides the page's. */
  private final boolean inkOnly;

  /**
   * For each region, the votes that it lies on each neighbour. The neighbour has their negative.
   */
  private final List<Map<Integer, Double>> votes;

  private PaintOrder(PlanarMap map) {
    regions = map.regions();
    areas =
        regions.stream()
            .mapToDouble(region -> Math.abs(PlanarMap.outline(region.rings().get(0)).chordArea()))
            .toArray();
    widths = regions.stream().mapToDouble(PaintOrder::width).toArray();
    inkOnly = regions.stream().map(PlanarMap.Region::paint).distinct().count() == 2;
    votes = Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(regions.size()).toList();
  }

  /** The layers from the bottom up. Each is some regions of one colour, which do not touch. */
  static List<List<Integer>> of(PlanarMap map) {
    PaintOrder order = new PaintOrder(map);
    Paint page = map.page();
    for (int region = 0; region < order.regions.size(); region++) {
      order.poll(region, page);
    }
    // The page goes down first, in one piece.
    IntStream.range(0, order.areas.length)
        .filter(region -> order.isPage(region, page))
        .forEach(region -> order.areas[region] = Double.POSITIVE_INFINITY);
    return order.layers();
  }

  private static double width(PlanarMap.Region region) {
    List<Outline> rings = region.rings().stream().map(PlanarMap::outline).toList();
    return 2
        * rings.stream().mapToDouble(Outline::chordArea).sum()
        / rings.stream().mapToDouble(Outline::chordLength).sum();
  }

  /** Whether a region is the page: along the frame, or seen through letters and drawn lines. */
  private boolean isPage(int region, Paint page) {
    List<PlanarMap.HalfEdge> rim = regions.get(region).rings().get(0);
    return regions.get(region).paint().equals(page)
        && (inkOnly
            || rim.stream().anyMatch(half -> half.edge().isFrame())
            || rim.stream().allMatch(half -> widths[half.other()] < widths[region] / 2));
  }

  private void vote(int upper, int lower, double weight) {
    if (lower >= 0
        && !regions.get(upper).paint().isClear()
        && !regions.get(lower).paint().isClear()) {
      votes.get(upper).merge(lower, weight, Double::sum);
      votes.get(lower).merge(upper, -weight, Double::sum);
    }
  }

  private void poll(int region, Paint page) {
    PlanarMap.Region own = regions.get(region);
    boolean isPage = isPage(region, page);
    for (int k = 0; k < own.rings().size(); k++) {
      List<PlanarMap.HalfEdge> ring = own.rings().get(k);

      Map<Paint, Set<Integer>> pieces =
          ring.stream()
              .map(PlanarMap.HalfEdge::other)
              .filter(other -> other >= 0)
              .collect(
                  Collectors.groupingBy(other -> regions.get(other).paint(), Collectors.toSet()));
      for (int i = 0; i < ring.size(); i++) {
        PlanarMap.HalfEdge half = ring.get(i);
        PlanarMap.HalfEdge next = ring.get((i + 1) % ring.size());
        int other = half.other();
        if (other < 0) {
          continue;
        }
        // Nothing may go on beneath a colour that is not opaque, so such colours go first.
        double beneath =
            ((k > 0 && !isSplit(ring)) || isPage ? CERTAIN : k > 0 ? FOR_HOLE : 0)
                + (own.paint().isOpaque() ? 0 : CERTAIN * CERTAIN);
        List<Point> points = half.points();
        vote(
            region,
            other,
            FOR_TURN * bulge(points) / 2 + (areas[region] < areas[other] ? FOR_SIZE : 0) - beneath);
        if (k == 0 && pieces.getOrDefault(regions.get(other).paint(), Set.of()).size() > 1) {
          vote(region, other, FOR_CUT);
        }
        double turn =
            Ray.arriving(points, SIDE)
                .direction()
                .turnTo(Ray.leaving(next.points(), SIDE).direction());
        // Where a neighbour bulges far into it, its border is the silhouette of the other two.
        boolean dented = Math.min(bulge(points), bulge(next.points())) < -DENT;
        if (ring.size() > 1 && Math.abs(turn) < Joins.CORNER && next.other() >= 0 && !dented) {
          vote(region, other, FOR_JUNCTION);
          vote(region, next.other(), FOR_JUNCTION);
        }
      }
    }
  }

  /** Whether a hole holds several regions, of which some may pass beneath its rim. */
  private static boolean isSplit(List<PlanarMap.HalfEdge> hole) {
    return hole.size() > 1;
  }

  /** How far a border turns toward its own region, in radians, up to a half turn. */
  private static double bulge(List<Point> points) {
    double chord = points.get(0).distance(points.get(points.size() - 1));
    // An arc that turns by θ lies θ·chord²/12 from its chord, in area.
    double turn = 12 * Outline.through(points, true).chordArea() / (chord * chord + 1);
    return Math.max(-Math.PI, Math.min(Math.PI, turn));
  }

  /**
   * Paints next the largest region that waits for the least, and all of its colour that wait for
   * none.
   */
  private List<List<Integer>> layers() {
    double[] waits = new double[regions.size()];
    Arrays.setAll(
        waits,
        region -> votes.get(region).values().stream().mapToDouble(vote -> Math.max(0, vote)).sum());
    TreeSet<Integer> left =
        new TreeSet<>(
            Comparator.<Integer>comparingDouble(region -> waits[region])
                .thenComparingDouble(region -> -areas[region])
                .thenComparingInt(region -> region));
    Map<Paint, List<Integer>> ready = new HashMap<>();
    IntConsumer queue =
        region -> {
          left.add(region);
          if (waits[region] == 0) {
            ready
                .computeIfAbsent(regions.get(region).paint(), unused -> new ArrayList<>())
                .add(region);
          }
        };
    IntStream.range(0, regions.size())
        .filter(region -> !regions.get(region).paint().isClear())
        .forEach(queue);
    List<List<Integer>> layers = new ArrayList<>();
    while (!left.isEmpty()) {
      int first = left.first();
      List<Integer> layer =
          Objects.requireNonNullElse(ready.remove(regions.get(first).paint()), List.of(first))
              .stream()
              .distinct()
              .sorted(left.comparator())
              .toList();
      layer.forEach(left::remove);
      for (int region : layer) {
        votes
            .get(region)
            .forEach(
                (upper, vote) -> {
                  if (vote < 0 && left.remove(upper)) {
                    waits[upper] = waits[upper] + vote < Precision.SAME ? 0 : waits[upper] + vote;
                    queue.accept(upper);
                  }
                });
      }
      layers.add(layer);
    }
    return layers;
  }
}
