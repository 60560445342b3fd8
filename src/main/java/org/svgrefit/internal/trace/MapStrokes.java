package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.index.strtree.STRtree;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.spatial.Envelopes;
import org.svgrefit.internal.threads.Workers;
import org.svgrefit.internal.trace.border.Edge;
import org.svgrefit.internal.trace.border.PlanarMap;
import org.svgrefit.internal.trace.border.Ray;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.strokes.CentreLine;
import org.svgrefit.internal.trace.strokes.CentreLines;
import org.svgrefit.internal.trace.strokes.Widths;
import org.svgrefit.options.RefitOptions;

/** The regions of a planar map that are strokes, in cells. */
final class MapStrokes {
  /** The longest gap that a line is carried over, as a multiple of its width plus one cell. */
  private static final double GAP = 14;

  /** In radians: how far its two ends may point off each other. */
  private static final double ALIGNED = 0.5;

  /** The share of that gap in which the ground may show, since the line may curve. */
  private static final double OPEN = 0.4;

  /** In cells: the length over which the direction of an end is taken. */
  private static final double SIDE = 6;

  /** A stroke in its paint, and whether it comes from hard steps. */
  record Drawn(CentreLine line, Paint paint, boolean onSteps) {}

  /** The strokes from the bottom up. */
  final List<Drawn> lines = new ArrayList<>();

  /** The solid parts of those regions, as rings. */
  final List<Map.Entry<Paint, List<List<Point>>>> solids = new ArrayList<>();

  private final PlanarMap map;
  private final Paint page;
  private final Map<Integer, CentreLines> found = new TreeMap<>();

  MapStrokes(PlanarMap map, Paint page, RefitOptions options) {
    this.map = map;
    this.page = page;
    List<Integer> inked =
        IntStream.range(0, map.regions().size())
            .filter(k -> !paint(k).isClear() && !paint(k).equals(page))
            .boxed()
            .toList();
    List<Optional<CentreLines>> all =
        Workers.map(
            inked,
            options.jobs(),
            region ->
                CentreLines.of(
                    map.regions().get(region).rings().stream().map(MapStrokes::polygon).toList(),
                    1));
    Widths widths = new Widths(all.stream().flatMap(Optional::stream).toList(), 1);
    IntStream.range(0, inked.size())
        .forEach(
            k -> all.get(k).flatMap(widths::of).ifPresent(shape -> found.put(inked.get(k), shape)));
    found.forEach(
        (region, shape) -> {
          boolean onSteps =
              map.regions().get(region).rings().get(0).stream().anyMatch(MapStrokes::isStepped);
          shape.lines().forEach(line -> lines.add(new Drawn(line, paint(region), onSteps)));
          if (!shape.solids().isEmpty()) {
            solids.add(Map.entry(paint(region), shape.solids()));
          }
        });
    joinBeneathOthers();
  }

  private Paint paint(int region) {
    return map.regions().get(region).paint();
  }

  private static boolean isStepped(PlanarMap.HalfEdge half) {
    return half.edge().nature != Edge.Nature.COVERED && !half.edge().isFrame();
  }

  /** A ring's points. Steps are taken by the middles of their pixels' sides. */
  private static List<Point> polygon(List<PlanarMap.HalfEdge> ring) {
    List<Point> polygon = new ArrayList<>();
    for (PlanarMap.HalfEdge half : ring) {
      List<Point> points = half.points();
      for (int i = 1; i < points.size(); i++) {
        int sides =
            isStepped(half) ? (int) Math.round(points.get(i).distance(points.get(i - 1))) : 0;
        for (int k = 0; k < sides; k++) {
          polygon.add(points.get(i - 1).toward(points.get(i), (k + 0.5) / sides));
        }
        if (sides == 0) {
          polygon.add(points.get(i));
        }
      }
    }
    return polygon;
  }

  private int regionAt(Point point) {
    return map.regionAt().applyAsInt((int) Math.floor(point.x()), (int) Math.floor(point.y()));
  }

  /**
   * What a region of the map leaves to be filled: its own paint, or for a stroke that of its
   * ground.
   */
  Paint fillAt(int x, int y) {
    int region = map.regionAt().applyAsInt(x, y);
    if (!found.containsKey(region)) {
      return paint(region);
    }
    Map<Paint, Integer> lengths = new LinkedHashMap<>();
    map.regions().get(region).rings().get(0).stream()
        .filter(half -> half.other() >= 0 && !found.containsKey(half.other()))
        .forEach(half -> lengths.merge(paint(half.other()), half.edge().cracks(), Integer::sum));
    return lengths.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(page);
  }

  /** One end of an open line, with the points up to it. */
  private record LooseEnd(int line, boolean first, Ray ray) {}

  /** Joins the pieces of a line that another has cut. It then goes beneath the others. */
  private void joinBeneathOthers() {
    for (boolean joined = true; joined; ) {
      List<LooseEnd> ends = new ArrayList<>();
      STRtree near = new STRtree();
      for (int k = 0; k < lines.size(); k++) {
        for (int end = 0; end < 2 && !lines.get(k).line.closed(); end++) {
          List<Point> points = upTo(k, end == 0);
          LooseEnd loose =
              new LooseEnd(
                  k,
                  end == 0,
                  new Ray(points.get(points.size() - 1), Ray.arriving(points, SIDE).direction()));
          ends.add(loose);
          near.insert(Envelopes.around(List.of(loose.ray.point()), 0), loose);
        }
      }
      BitSet used = new BitSet();
      List<Drawn> longer = new ArrayList<>();
      for (LooseEnd end : ends) {
        List<?> others =
            near.query(
                Envelopes.around(
                    List.of(end.ray.point()), GAP * (1 + lines.get(end.line).line.nib().width())));
        others.stream()
            .map(LooseEnd.class::cast)
            .filter(
                other ->
                    other.line != end.line
                        && !used.get(end.line)
                        && !used.get(other.line)
                        && continues(end, other))
            .min(Comparator.comparingDouble(other -> other.ray.point().distance(end.ray.point())))
            .ifPresent(
                other -> {
                  used.set(end.line);
                  used.set(other.line);
                  longer.add(joined(end, other));
                });
      }
      joined = !longer.isEmpty();
      IntStream.range(0, lines.size())
          .filter(k -> !used.get(k))
          .forEach(k -> longer.add(lines.get(k)));
      lines.clear();
      lines.addAll(longer);
    }
  }

  private List<Point> upTo(int line, boolean first) {
    List<Point> points = new ArrayList<>(lines.get(line).line.points());
    if (first) {
      Collections.reverse(points);
    }
    return points;
  }

  private boolean continues(LooseEnd from, LooseEnd to) {
    Drawn one = lines.get(from.line);
    Point gap = to.ray.point().minus(from.ray.point());
    List<Integer> passed =
        IntStream.rangeClosed(0, (int) gap.length())
            .mapToObj(k -> regionAt(from.ray.point().plus(gap.unit().times(k))))
            .toList();
    Drawn other = lines.get(to.line);
    return one.paint.equals(other.paint)
        && (one.line.nib().width() == other.line.nib().width()
            || isSliver(one, other)
            || isSliver(other, one))
        && (gap.length() < SIDE
                ? from.ray.direction().angleTo(to.ray.direction().times(-1))
                : Math.max(
                    from.ray.direction().angleTo(gap), gap.times(-1).angleTo(to.ray.direction())))
            < ALIGNED
        && passed.stream().filter(region -> !found.containsKey(region)).count()
            <= 1 + OPEN * passed.size()
        && passed.stream()
            .anyMatch(region -> found.containsKey(region) && !paint(region).equals(one.paint));
  }

  /** Whether a short line may be what shows of a wider one beside a third. */
  private static boolean isSliver(Drawn piece, Drawn whole) {
    return piece.line.nib().width() < whole.line.nib().width()
        && piece.line.length() < 2 * GAP * whole.line.nib().width();
  }

  private Drawn joined(LooseEnd from, LooseEnd to) {
    Drawn one = lines.get(from.line);
    Set<Point> guessed = new HashSet<>(one.line.guessed());
    guessed.addAll(lines.get(to.line).line.guessed());
    return new Drawn(
        new CentreLine(
            Stream.concat(upTo(from.line, from.first).stream(), upTo(to.line, !to.first).stream())
                .toList(),
            guessed,
            false,
            (isSliver(one, lines.get(to.line)) ? lines.get(to.line) : one).line.nib()),
        one.paint,
        one.onSteps);
  }
}
