package org.svgrefit.bench;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Point;

/**
 * Counts how much of the designers' drawings one way of tracing gives back. Lengths are in pixels,
 * and angles in degrees.
 */
final class Recovery {
  /** The smallest features that count. */
  private static final double SHORTEST_LINE = 12;

  private static final double SMALLEST_RADIUS = 6;
  private static final double LEAST_SWEEP = 80;
  private static final double CORNER = 35;
  private static final double SHORTEST_SIDE = 4;

  /**
   * A feature shows in the picture where the staircase passes this near. Others are hidden by
   * overlaps.
   */
  private static final double SHOWS = 1.5;

  /** A corner is back if a node this near turns by {@link #SHARP} degrees. */
  private static final double NEAR = 2;

  private static final double SHARP = 15;

  /** A line or an arc is judged along this share of it, since a smooth join has no sharp place. */
  private static final double MIDDLE = 0.6;

  private final DoubleSummaryStatistics lines = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics arcs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics corners = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
  private long falseCorners;
  private long segments;

  /** Prints the table for some icons. */
  static void print(List<Icon> icons) throws IOException {
    Map<Tracing, Recovery> rows = new EnumMap<>(Tracing.class);
    long drawn = 0;
    for (Icon icon : icons) {
      Features original = new Features(new Picture(icon.original()).outlines());
      Features staircase = new Features(new Picture(icon.staircase()).outlines());
      drawn += original.segments.size();
      for (Tracing tracing : Tracing.values()) {
        rows.computeIfAbsent(tracing, unused -> new Recovery())
            .add(
                original,
                point -> staircase.distance(point) <= SHOWS,
                new Features(tracing.of(icon)));
      }
    }
    Recovery any = rows.get(Tracing.POTRACE);
    System.out.println(
        "| | Lines | Arcs | Corners | False corners | Distance, px | Segments |\n|---|--:|--:|--:|--:|--:|--:|");
    System.out.printf(
        Locale.ROOT,
        "| As drawn | %,d | %,d | %,d | | | %,d |%n",
        any.lines.getCount(),
        any.arcs.getCount(),
        any.corners.getCount(),
        drawn);
    rows.forEach(
        (tracing, row) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %.0f%% | %.0f%% | %.0f%% | %,d | %.2f | %,d |%n",
                tracing.label,
                row.lines.getAverage(),
                row.arcs.getAverage(),
                row.corners.getAverage(),
                row.falseCorners,
                row.distances.getAverage(),
                row.segments));
    System.out.println();
  }

  private void add(Features original, Predicate<Point> shows, Features result) {
    for (Features.Run run : original.runs()) {
      if (run.middle(MIDDLE).stream().allMatch(shows)) {
        add(run, result.beside(run.middle(MIDDLE)));
      }
    }
    List<Point> sharp = nodes(result, SHARP);
    for (Features.Join join : original.joins) {
      if (join.turn() >= CORNER && join.side() >= SHORTEST_SIDE && shows.test(join.node())) {
        corners.accept(isNear(join.node(), sharp) ? 100 : 0);
      }
    }
    List<Point> meant = nodes(original, SHARP / 2);
    falseCorners += sharp.stream().filter(node -> !isNear(node, meant)).count();
    List<Point> points = result.points();
    IntStream.iterate(0, i -> i < points.size(), i -> i + 10)
        .forEach(i -> distances.accept(original.distance(points.get(i))));
    segments += result.segments.size();
  }

  /**
   * A line must be straight, in however many segments, and level or upright if it was. An arc must
   * lie on one circle.
   */
  private void add(Features.Run drawn, Features.Run found) {
    if (drawn.isStraight() && drawn.length() >= SHORTEST_LINE) {
      lines.accept(
          found.isStraight() && (isOnAxis(found.chord()) || !isOnAxis(drawn.chord())) ? 100 : 0);
    } else if (drawn.radius() >= SMALLEST_RADIUS
        && Math.toDegrees(drawn.length() / drawn.radius()) >= LEAST_SWEEP) {
      arcs.accept(found.radius() > 0 ? 100 : 0);
    }
  }

  private static boolean isOnAxis(Point chord) {
    return Math.min(Math.abs(chord.x()), Math.abs(chord.y())) < 0.002;
  }

  private static List<Point> nodes(Features features, double leastTurn) {
    return features.joins.stream()
        .filter(join -> join.turn() >= leastTurn)
        .map(Features.Join::node)
        .toList();
  }

  private static boolean isNear(Point point, List<Point> others) {
    return others.stream().anyMatch(other -> other.distance(point) <= NEAR);
  }
}
