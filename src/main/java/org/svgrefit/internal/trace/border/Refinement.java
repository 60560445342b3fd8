package org.svgrefit.internal.trace.border;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.segment.Regions;

/**
 * Fits the borders to the pixels wherever they turn within a few of them. Sums of shares cut
 * corners off, and cannot tell where in its pixel a thin line lies. So each such edge has a rival
 * in which its two ends are one vertex, and the pixels choose.
 */
final class Refinement {
  /** In radians: an edge is refined if the border turns by this much at its two ends together. */
  private static final double BUSY = 0.6;

  /** In radians: a vertex that turns less is on a side, and costs nothing where it is. */
  private static final double STRAIGHT = 0.12;

  /** In resolutions: the longest edge that a merger leaves, and how far it may put a tip back. */
  private static final double LONGEST = 3.5;

  private static final double FARTHEST = 3;

  /**
   * In squared sigmas: the least gain for which a stretch is changed, and for which it is tried
   * again.
   */
  private static final double WORTH = 0.5;

  private static final double UNSETTLING = 4;

  private static final int ROUNDS = 4;

  /** The steps in which crossing vertices reach the pixel grid. */
  private static final int UNTANGLINGS = 8;

  /** The shares of a move that are tried in turn, where the whole would cross another edge. */
  private static final double[] SHARES = {1, 0.85, 0.5};

  private final Regions regions;
  private final Canvas canvas;
  private final Patch patch;
  private final VertexGrid grid;

  private Refinement(List<PlacedBorder> borders, Regions regions) {
    this.regions = regions;
    canvas = new Canvas(regions);
    patch = new Patch(regions.labels.picture, canvas);
    grid = new VertexGrid(borders, regions);
  }

  /** Refines borders. They do not cross afterwards. */
  static void run(List<PlacedBorder> borders, Regions regions) {
    Refinement refinement = new Refinement(borders, regions);
    refinement.untangle(borders);
    borders.forEach(
        border -> refinement.canvas.move(border.chain, border.chain.corners(), border.polyline()));
    for (int round = 0; round < ROUNDS; round++) {
      borders.stream().filter(border -> !border.hard).forEach(refinement::refine);
    }
  }

  /** Draws the vertices of edges that cross back toward the pixel grid. */
  private void untangle(List<PlacedBorder> borders) {
    List<BorderVertex> suspects = new ArrayList<>();
    borders.forEach(border -> suspects.addAll(border.vertices()));
    for (int round = 0; round < UNTANGLINGS && !suspects.isEmpty(); round++) {
      Set<BorderVertex> offenders = new LinkedHashSet<>();
      for (BorderVertex own : suspects) {
        for (BorderVertex other : grid.near(Box.around(List.of(own.point, own.next.point)))) {
          if (VertexGrid.cross(own.point, own.next.point, other.point, other.next.point)) {
            offenders.addAll(List.of(own, own.next, other, other.next));
          }
        }
      }
      suspects.clear();
      for (BorderVertex vertex : offenders) {
        if (!vertex.isEnd()) {
          vertex.moveTo(vertex.point.toward(vertex.home, (round + 1.0) / UNTANGLINGS));
        }
        suspects.addAll(List.of(vertex.previous, vertex));
      }
    }
  }

  /** Refines the busy edges of a border, from the busiest down. */
  private void refine(PlacedBorder border) {
    List<Map.Entry<BorderVertex, Double>> busy = new ArrayList<>();
    for (BorderVertex vertex : border.vertices()) {
      double turn = vertex.settled ? 0 : vertex.turn() + vertex.next.turn();
      if (turn > BUSY) {
        busy.add(Map.entry(vertex, -turn));
      } else {
        vertex.settled = true;
      }
    }
    busy.sort(Map.Entry.comparingByValue());
    for (Map.Entry<BorderVertex, Double> entry : busy) {
      BorderVertex vertex = entry.getKey();
      if (!vertex.removed && vertex.turn() + vertex.next.turn() > BUSY) {
        refine(vertex);
      }
    }
  }

  /** Refines the edge that starts at a vertex, with one more vertex on either side. */
  private void refine(BorderVertex start) {
    PlacedBorder border = start.border;
    List<BorderVertex> stretch = new ArrayList<>();
    for (BorderVertex vertex : List.of(start.previous, start, start.next, start.next.next)) {
      if (!vertex.isEnd() && stretch.size() + 1 < border.size) {
        stretch.add(vertex);
      }
    }
    for (int k = 0; k < 2; k++) {
      stretch.add(0, stretch.get(0).previous);
      stretch.add(stretch.get(stretch.size() - 1).next);
    }
    double[] xs = new double[stretch.size()];
    double[] ys = new double[xs.length];
    for (int k = 0; k < xs.length; k++) {
      xs[k] = stretch.get(k).point.x();
      ys[k] = stretch.get(k).point.y();
    }
    Point tip = merged(start);
    patch.read(stretch, xs, ys, tip == null ? start.point : tip, regions);
    double before = patch.cost(xs, ys);
    Patch.Rival kept = patch.fit(xs, ys);
    start.settled = true;
    if (tip != null) {
      int at = stretch.subList(2, xs.length).indexOf(start) + 2;
      double[] fewerXs = merged(xs, at, tip.x());
      double[] fewerYs = merged(ys, at, tip.y());
      Patch.Rival fewer = patch.fit(fewerXs, fewerYs);
      if (fewer.cost < kept.cost) {
        Patch.Rival middle =
            new Patch.Rival(
                merged(xs, at, (xs[at] + xs[at + 1]) / 2),
                merged(ys, at, (ys[at] + ys[at + 1]) / 2),
                0);
        if (take(stretch, middle, fewer, start.next, UNSETTLING)) {
          return;
        }
      }
    }
    if (kept.cost < before - WORTH) {
      take(stretch, new Patch.Rival(xs, ys, before), kept, null, before - kept.cost);
    }
  }

  /** Where an edge's two ends might be one vertex: where its neighbours meet, if that is near. */
  private @Nullable Point merged(BorderVertex start) {
    BorderVertex end = start.next;
    double resolution = start.border.resolution();
    if (start.border.size <= 3 + (start.border.chain.ring() ? 0 : 1)
        || Math.min(start.turn(), end.turn()) < STRAIGHT) {
      return null;
    }
    Point middle = start.point.toward(end.point, 0.5);
    Ray in = new Ray(start.point, start.point.minus(start.previous.point).unit());
    Ray out = new Ray(end.point, end.next.point.minus(end.point).unit());
    Point tip = in.meet(out);
    boolean ahead =
        tip.minus(start.point).dot(in.direction()) > 0
            && end.point.minus(tip).dot(out.direction()) > 0
            && tip.distance(middle) < FARTHEST * resolution
            && regions.labels.picture.bitmap.contains(
                (int) Math.floor(tip.x()), (int) Math.floor(tip.y()));
    return Math.max(middle.distance(start.previous.point), middle.distance(end.next.point))
            > LONGEST * resolution
        ? null
        : ahead ? tip : middle;
  }

  private static double[] merged(double[] values, int at, double both) {
    double[] fewer = Arrays.copyOf(values, values.length - 1);
    System.arraycopy(values, at + 2, fewer, at + 1, values.length - at - 2);
    fewer[at] = both;
    return fewer;
  }

  /**
   * Goes from a safe rival as far toward a better one as crosses no edge. Returns whether it did.
   */
  private boolean take(
      List<BorderVertex> stretch,
      Patch.Rival safe,
      Patch.Rival better,
      @Nullable BorderVertex lost,
      double gain) {
    List<BorderVertex> old = stretch.subList(1, stretch.size() - 1);
    for (double share : SHARES) {
      List<Point> points = new ArrayList<>(List.of(old.get(0).point));
      for (int k = 2; k < better.xs.length - 2; k++) {
        points.add(
            new Point(safe.xs[k], safe.ys[k]).toward(new Point(better.xs[k], better.ys[k]), share));
      }
      points.add(old.get(old.size() - 1).point);
      if (!crosses(points, old.subList(0, old.size() - 1))) {
        List<Point> before = new ArrayList<>();
        old.forEach(vertex -> before.add(vertex.point));
        canvas.move(old.get(0).border.chain, before, points);
        if (lost != null) {
          lost.border.remove(lost);
        }
        BorderVertex vertex = old.get(0);
        for (Point point : points.subList(1, points.size() - 1)) {
          vertex.settled &= gain < UNSETTLING;
          vertex = vertex.next;
          vertex.moveTo(point);
        }
        vertex.settled &= gain < UNSETTLING;
        return true;
      }
    }
    return false;
  }

  /** Whether a polyline crosses itself, or an edge other than those that it replaces. */
  private boolean crosses(List<Point> points, List<BorderVertex> replaced) {
    List<BorderVertex> near = grid.near(Box.around(points));
    near.removeAll(replaced);
    for (int i = 1; i < points.size(); i++) {
      for (int k = 1; k + 1 < i; k++) {
        if (VertexGrid.cross(points.get(i - 1), points.get(i), points.get(k - 1), points.get(k))) {
          return true;
        }
      }
      for (BorderVertex other : near) {
        if (VertexGrid.cross(points.get(i - 1), points.get(i), other.point, other.next.point)) {
          return true;
        }
      }
    }
    return false;
  }
}
