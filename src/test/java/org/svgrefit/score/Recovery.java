package org.svgrefit.score;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Point;

/**
 * Counts how much of the designers' drawings one way of tracing gives back. Lengths are in pixels,
 * and angles in degrees.
 */
public final class Recovery {
  /** The smallest features that count. */
  private static final double SHORTEST_LINE = 12;

  private static final double SMALLEST_RADIUS = 6;
  private static final double LEAST_SWEEP = 80;
  private static final double CORNER = 35;
  private static final double SHORTEST_SIDE = 4;

  /** Largest distance from the staircase of a feature that shows. Overlaps hide the others. */
  private static final double SHOWS = 1.5;

  /** Largest distance of a recovered corner from the drawn one, and its least turn. */
  private static final double NEAR = 2;

  private static final double SHARP = 15;

  /** The share of a line or an arc that is judged, since a smooth join has no sharp place. */
  private static final double MIDDLE = 0.6;

  private final DoubleSummaryStatistics lines = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics arcs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics corners = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
  private long falseCorners;
  private long segments;
  private long drawnSegments;

  /** The header of a Markdown table of {@link #row}s. */
  public static final String HEADER =
      "| | Lines | Arcs | Corners | False corners | Distance, px | Segments |\n|---|--:|--:|--:|--:|--:|--:|";

  /** The shares of the features that came back, in per cent, and the other counts. */
  record Figures(
      double lines,
      double arcs,
      double corners,
      long falseCorners,
      double distance,
      long segments) {}

  Figures figures() {
    return new Figures(
        lines.getAverage(),
        arcs.getAverage(),
        corners.getAverage(),
        falseCorners,
        distances.getAverage(),
        segments);
  }

  /** The figures as a row of the table. */
  public String row(String label) {
    return String.format(
        Locale.ROOT,
        "| %s | %s | %s | %s | %,d | %.3f | %,d |",
        label,
        share(lines),
        share(arcs),
        share(corners),
        falseCorners,
        distances.getAverage(),
        segments);
  }

  private static String share(DoubleSummaryStatistics found) {
    return found.getCount() == 0 ? "" : String.format(Locale.ROOT, "%.1f%%", found.getAverage());
  }

  /** The row that counts the originals' own features. */
  public String drawnRow(String label) {
    return String.format(
        Locale.ROOT,
        "| %s | %,d | %,d | %,d | | | %,d |",
        label,
        lines.getCount(),
        arcs.getCount(),
        corners.getCount(),
        drawnSegments);
  }

  /** Counts one result. The original's {@code staircase} tells which of its features show. */
  public void add(Features original, Features staircase, Features result) {
    Predicate<Point> shows = point -> staircase.distance(point) <= SHOWS;
    drawnSegments += original.size();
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
    IntStream.iterate(0, i -> i < points.size(), i -> i + Features.STRIDE)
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
