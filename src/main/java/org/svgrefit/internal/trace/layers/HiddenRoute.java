package org.svgrefit.internal.trace.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/** Finds a way of few lines that keeps beneath the cover, beside a border that the cover hides. */
final class HiddenRoute {
  /** In clearances: how far from the border a way may turn. */
  private static final double[] DEPTHS = {1.6, 5, 14, 40};

  /**
   * A line leads at most this share of its length away from the border, so that it makes no spike.
   */
  private static final double STEEPEST = 0.45;

  /** A line is tried to this many places along the rest of the border. */
  private static final int STATIONS = 24;

  /**
   * In pixels: the spacing of the border's points, and the step with which its cover is sounded.
   */
  private static final double SPACING = 1;

  private static final double SOUNDING = 0.25;

  /** In pixels: the cover's own pixels begin within this distance of the border. */
  private static final double RIM = 2;

  private final Cover cover;
  private final List<Point> border;
  private final boolean ring;

  /** For each point of the border, how deep the cover is there; NaN until that is asked. */
  private final double[] depths;

  private HiddenRoute(Cover cover, List<Point> given, boolean ring) {
    this.cover = cover;
    this.ring = ring;
    border = new ArrayList<>(List.of(given.get(0)));
    for (int i = 1; i < given.size(); i++) {
      Point from = given.get(i - 1);
      int steps = Math.max(1, (int) (from.distance(given.get(i)) / SPACING));
      for (int k = 1; k <= steps; k++) {
        border.add(k == steps ? given.get(i) : from.toward(given.get(i), (double) k / steps));
      }
    }
    depths = new double[border.size()];
    Arrays.fill(depths, Double.NaN);
  }

  /** A way round, for a ring that is hidden all along. */
  static List<Point> around(Cover cover, List<Point> ring) {
    HiddenRoute route = new HiddenRoute(cover, ring, true);
    Point start = route.beside(0, DEPTHS[0]);
    return route.route(List.of(start), List.of(start));
  }

  /**
   * A way from a border's start to its end. The visible outline arrives and leaves in these
   * directions, and goes on in them a little way where it can, so that it is not cut off short.
   */
  static List<Point> beside(Cover cover, List<Point> border, Point arriving, Point leaving) {
    HiddenRoute route = new HiddenRoute(cover, border, false);
    List<Point> last =
        new ArrayList<>(route.onward(border.get(border.size() - 1), leaving.times(-1)));
    Collections.reverse(last);
    return route.route(route.onward(border.get(0), arriving), last);
  }

  private List<Point> onward(Point junction, Point direction) {
    Point further = cover.framed(junction.plus(direction.times(2 * cover.clearance)));
    Point aside = direction.perpendicular().times(cover.clearance);
    boolean hidden =
        Stream.of(further, further.plus(aside), further.minus(aside), further.plus(direction))
            .allMatch(at -> cover.hides(at.x(), at.y()));
    return hidden && further.distance(junction) > cover.clearance
        ? List.of(junction, further)
        : List.of(junction);
  }

  private Point normal(int index) {
    int last = border.size() - 1;
    Point before = border.get(ring ? Math.floorMod(index - 2, last) : Math.max(0, index - 2));
    Point after = border.get(ring ? (index + 2) % last : Math.min(last, index + 2));
    return before.minus(after).unit().perpendicular();
  }

  /** The point that lies some clearances from the border, or as far as the cover allows. */
  private Point beside(int index, double clearances) {
    Point point = border.get(index);
    Point normal = normal(index);
    if (Double.isNaN(depths[index])) {
      // The border lies within its pixels, so the first of them may still be the layer's own.
      double depth = 1 - SOUNDING;
      while (depth < RIM
          && !cover.hides(point.x() + depth * normal.x(), point.y() + depth * normal.y())) {
        depth += SOUNDING;
      }
      if (depth >= RIM) {
        depth = 1 - SOUNDING;
      }
      while (depth < (DEPTHS[DEPTHS.length - 1] + 2) * cover.clearance
          && cover.hides(point.x() + depth * normal.x(), point.y() + depth * normal.y())) {
        depth += depth < 4 ? SOUNDING : 1;
      }
      depths[index] = depth - SOUNDING;
    }
    double room = Math.max(depths[index] / 2, depths[index] - 2 * cover.clearance);
    return cover.framed(point.plus(normal.times(Math.min(clearances * cover.clearance, room))));
  }

  /**
   * Goes as far as it can with each line. Where the cover is too thin for any, it follows its
   * middle.
   */
  private List<Point> route(List<Point> first, List<Point> last) {
    List<Point> way = new ArrayList<>(first);
    int end = border.size() - 1;
    for (int at = 0; at < end - 1; ) {
      Point from = way.get(way.size() - 1);
      if (serves(from, at, last.get(0), end)) {
        break;
      }
      int reached = at + 1;
      Point next = beside(reached, 1);
      search:
      for (int station = end - 1; station > at + 2; station -= 1 + (station - at) / STATIONS * 2) {
        for (int k = 0;
            k == 0
                || (k < DEPTHS.length && DEPTHS[k] * cover.clearance < STEEPEST * (station - at));
            k++) {
          Point to = beside(station, DEPTHS[k]);
          if (serves(from, at, to, station)
              && (station < end - 2 || serves(to, station, last.get(0), end))) {
            reached = station;
            next = to;
            break search;
          }
        }
      }
      if (reached > at + 1 || next.minus(from).dot(border.get(reached).minus(border.get(at))) > 0) {
        way.add(next);
      }
      at = reached;
    }
    way.addAll(last);
    return way;
  }

  /** Whether a line is hidden, and so is all between it and the border that it stands for. */
  private boolean serves(Point from, int first, Point to, int last) {
    Point far = new Point(Double.POSITIVE_INFINITY, 0);
    if ((ring && last - first > border.size() / 2)
        || !cover.hides(
            List.of(from, to),
            ring ? far : border.get(0),
            ring ? far : border.get(border.size() - 1))) {
      return false;
    }
    List<Point> gained = new ArrayList<>(border.subList(first, last + 1));
    gained.add(to);
    gained.add(from);
    return Outline.through(gained, true).chordArea() <= 0 && cover.hidesInside(gained);
  }
}
