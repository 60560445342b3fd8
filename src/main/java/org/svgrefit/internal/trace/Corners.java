package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Joins;

/**
 * Puts back the corners that pixels cut off. Where a border turns within a short way, its two sides
 * are drawn on to their meeting point, if the pixels there hold as much of each colour as that
 * would give them. A rounded corner holds less.
 */
final class Corners {
  /** In edge widths: how far from a corner its points are spoilt, and how long a side is taken. */
  private static final double SPOILT = 0.95;

  private static final double SIDE = 2.1;

  /** The least turn that is sought. */
  private static final double LEAST_TURN = Math.toRadians(28);

  /** A side may turn by this share of the corner's turn. */
  private static final double CURVED = 0.18;

  /** In edge widths: a rounding of a smaller radius cannot be told from a sharp corner. */
  private static final double SHARP = 0.55;

  /** In square pixels: what the errors of the sides add to the area that is missing. */
  private static final double AREA_ERROR = 0.12;

  /** The area that blur moves out of a corner, for each squared edge width. */
  private static final double MOVED = 0.2;

  /** In edge widths: a tip is put back by at most this far. */
  private static final double FARTHEST = 4;

  /** A corner that stands for the points from {@code first} to {@code last}. */
  private record Apex(Point point, int first, int last, double turn) {}

  private final List<Point> points;
  private final boolean ring;
  private final double unit;

  /** How much of a pixel has the colour on the border's right. */
  private final ToDoubleBiFunction<Integer, Integer> coverage;

  private Corners(
      List<Point> points,
      boolean ring,
      double unit,
      ToDoubleBiFunction<Integer, Integer> coverage) {
    this.points = points;
    this.ring = ring;
    this.unit = unit;
    this.coverage = coverage;
  }

  /** The points with their corners sharp, for edges that are {@code unit} pixels wide. */
  static List<Point> sharpened(
      List<Point> points,
      boolean ring,
      double unit,
      ToDoubleBiFunction<Integer, Integer> coverage) {
    Corners corners = new Corners(points, ring, unit, coverage);
    int size = points.size();
    double[] turns = new double[size];
    Arrays.setAll(turns, corners::turnAt);
    List<Apex> found = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      if (turns[i] > LEAST_TURN / 2
          && turns[i] >= turns[(i + 1) % size]
          && turns[i] > turns[(i + size - 1) % size]) {
        corners.apex(i).ifPresent(found::add);
      }
    }
    found.sort(Comparator.comparingDouble(apex -> -apex.turn));
    BitSet replaced = new BitSet();
    Map<Integer, Point> apexes = new HashMap<>();
    for (Apex apex : found) {
      int[] own =
          IntStream.rangeClosed(apex.first, apex.last).map(i -> Math.floorMod(i, size)).toArray();
      if (IntStream.of(own).noneMatch(replaced::get)) {
        IntStream.of(own).forEach(replaced::set);
        apexes.put(own[0], apex.point);
      }
    }
    return IntStream.range(0, size)
        .filter(i -> !replaced.get(i) || apexes.containsKey(i))
        .mapToObj(i -> apexes.getOrDefault(i, points.get(i)))
        .toList();
  }

  private Point at(int index) {
    return points.get(
        ring
            ? Math.floorMod(index, points.size())
            : Math.max(0, Math.min(points.size() - 1, index)));
  }

  /**
   * The first index in a direction whose point is a distance from another, or the last there is.
   */
  private int walk(int from, int step, Point origin, double distance) {
    int index = from;
    while (at(index).distance(origin) < distance
        && (ring
            ? Math.abs(index - from) < points.size() / 3
            : index + step >= 0 && index + step < points.size())) {
      index += step;
    }
    return index;
  }

  private double turnAt(int index) {
    Point here = at(index);
    Point before = at(walk(index, -1, here, unit));
    return Math.abs(here.minus(before).turnTo(at(walk(index, 1, here, unit)).minus(here)));
  }

  /** The corner at a point where the border turns most. Short sides serve where long ones bend. */
  private Optional<Apex> apex(int index) {
    int before = walk(index, -1, at(index), SPOILT * unit);
    int after = walk(index, 1, at(index), SPOILT * unit);
    return apex(index, before, after, SIDE * unit)
        .or(() -> apex(index, before, after, SIDE * unit / 2));
  }

  private Optional<Apex> apex(int index, int before, int after, double side) {
    int first = walk(before, -1, at(before), side);
    int last = walk(after, 1, at(after), side);
    if (first == before || last == after || after - before < 2) {
      return Optional.empty();
    }
    Ray in = side(first, before);
    Ray out = side(after, last);
    double turn = in.direction().turnTo(out.direction());
    Point tip = in.meet(out);
    double bends = Math.max(bend(first - 1, before), bend(after, last + 1));
    boolean holds =
        Math.abs(turn) >= LEAST_TURN
            && bends <= CURVED * Math.abs(turn)
            && tip.distance(at(index)) <= FARTHEST * unit
            && tip.minus(at(before)).dot(in.direction()) > 0
            && at(after).minus(tip).dot(out.direction()) > 0
            && isShown(missing(in, out, tip, at(index), Math.signum(turn)), Math.abs(turn));
    return holds
        ? Optional.of(new Apex(tip, before + 1, after - 1, Math.abs(turn)))
        : Optional.empty();
  }

  private Ray side(int first, int last) {
    return Ray.through(IntStream.rangeClosed(first, last).mapToObj(this::at).toList());
  }

  /** How far a stretch turns: twice the angle between the chords of its halves. */
  private double bend(int first, int last) {
    Point middle = at((first + last) >> 1);
    return 2 * Math.abs(middle.minus(at(first)).turnTo(at(last).minus(middle)));
  }

  /** Blur moves colour out of a corner, but loses none. It moves it only a short way. */
  private boolean isShown(double[] missing, double turn) {
    double allowed = AREA_ERROR * unit + fillet(turn);
    return Math.abs(DoubleStream.of(missing).sum()) <= allowed
        && DoubleStream.of(missing).filter(area -> area > 0).sum()
            <= allowed + MOVED * unit * (unit - 1);
  }

  /** The area that the smallest visible rounding takes off a corner: r²·(tan(θ/2) − θ/2). */
  private double fillet(double turn) {
    double half = Math.min(turn, 2 * Joins.SHARP) / 2;
    return SHARP * SHARP * unit * unit * (StrictMath.tan(half) - half);
  }

  /** For each pixel near the tip of a wedge between two sides, the area that it fails to show. */
  private double[] missing(Ray in, Ray out, Point tip, Point cut, double hand) {
    Line axis = new Line(tip, cut);
    Box box = Box.around(List.of(tip, cut));
    DoubleStream.Builder areas = DoubleStream.builder();
    for (int y = (int) Math.floor(box.minY() - unit); y <= box.maxY() + unit; y++) {
      for (int x = (int) Math.floor(box.minX() - unit); x <= box.maxX() + unit; x++) {
        if (axis.distance(new Point(x + 0.5, y + 0.5)) <= unit) {
          List<Point> square =
              List.of(
                  new Point(x, y),
                  new Point(x + 1, y),
                  new Point(x + 1, y + 1),
                  new Point(x, y + 1));
          List<Point> covered = clipped(clipped(square, in, hand), out, hand);
          double right = coverage.applyAsDouble(x, y);
          areas.add(
              (covered.isEmpty() ? 0 : Outline.through(covered, true).chordArea())
                  - (hand > 0 ? right : 1 - right));
        }
      }
    }
    return areas.build().toArray();
  }

  /** The part of a convex polygon on one hand of a line. */
  private static List<Point> clipped(List<Point> polygon, Ray line, double hand) {
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Point from = polygon.get(i);
      Point to = polygon.get((i + 1) % polygon.size());
      double start = hand * line.offset(from);
      double end = hand * line.offset(to);
      if (start >= 0) {
        kept.add(from);
      }
      if (start * end < 0) {
        kept.add(from.toward(to, start / (start - end)));
      }
    }
    return kept;
  }
}
