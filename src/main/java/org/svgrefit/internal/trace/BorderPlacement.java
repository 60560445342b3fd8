package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;

/**
 * Gives each border its points: within its pixels, with sharp corners, from junction to junction.
 */
final class BorderPlacement {
  /** In edge widths: a third colour spoils the points this near a junction. */
  private static final double SPOILT = 0.8;

  /** In edge widths: a border's direction at a junction is taken over this length. */
  private static final double SIDE = 3;

  /** The weight that holds a junction to its pixel corner, beside 1 for each border. */
  private static final double HOLD = 0.02;

  /** In pixels: noise that moves a border's points by more than this is smoothed down to it. */
  private static final double TARGET_SCATTER_PX = 0.07;

  private static final int MOST_SMOOTHINGS = 12;

  /** The least width of an edge in pixels, which is that of anti-aliasing. */
  private static final double LEAST_UNIT = 1.4;

  private final Labels labels;
  private final NoiseAndBlur texture;
  private final EdgePoints edges;
  private final double unit;

  BorderPlacement(Labels labels, NoiseAndBlur texture) {
    this.labels = labels;
    this.texture = texture;
    edges = new EdgePoints(labels, texture);
    unit = Math.max(LEAST_UNIT, texture.edgeWidth());
  }

  /** The borders along the pixels' own sides. */
  static List<List<Point>> square(List<CrackChain> chains) {
    List<List<Point>> all = new ArrayList<>();
    for (CrackChain chain : chains) {
      List<Point> points = new ArrayList<>();
      int heading = chain.ring() ? chain.last().heading() : -1;
      for (Crack crack : chain.cracks()) {
        if (crack.heading() != heading) {
          points.add(crack.start());
        }
        heading = crack.heading();
      }
      points.add(chain.ring() ? points.get(0) : chain.last().reversed().start());
      all.add(points);
    }
    return all;
  }

  /** The borders where the pixels' shares put them. */
  List<List<Point>> exact(List<CrackChain> chains) {
    List<List<Point>> inner = chains.stream().map(this::inner).toList();
    Map<Point, List<Ray>> rays = new HashMap<>();
    Map<Point, Double> rooms = new HashMap<>();
    for (int k = 0; k < chains.size(); k++) {
      CrackChain chain = chains.get(k);
      for (int end = 0; end < 2 && !chain.ring(); end++) {
        Point junction = (end == 0 ? chain.first() : chain.last().reversed()).start();
        rooms.merge(junction, chain.cracks().size() / 2.0, Math::min);
        leaving(inner.get(k), end == 0)
            .ifPresent(ray -> rays.computeIfAbsent(junction, unused -> new ArrayList<>()).add(ray));
      }
    }
    UnaryOperator<Point> placed =
        corner ->
            junction(
                corner,
                rays.getOrDefault(corner, List.of()),
                Math.min(2 * unit, rooms.getOrDefault(corner, 0.0)));
    List<List<Point>> all = new ArrayList<>();
    for (int k = 0; k < chains.size(); k++) {
      CrackChain chain = chains.get(k);
      List<Point> points = new ArrayList<>(inner.get(k));
      if (chain.ring()) {
        points.add(points.get(0));
      } else {
        addEnd(points, placed.apply(chain.first().start()));
        Collections.reverse(points);
        addEnd(points, placed.apply(chain.last().reversed().start()));
        Collections.reverse(points);
      }
      all.add(points);
    }
    return all;
  }

  /** Puts a junction before the points, and drops those that it has moved past. */
  private static void addEnd(List<Point> points, Point junction) {
    while (points.size() > 2
        && points.get(0).minus(junction).dot(points.get(1).minus(points.get(0))) < 0) {
      points.remove(0);
    }
    points.add(0, junction);
  }

  private List<Point> inner(CrackChain chain) {
    if (chain.isFrame()) {
      return List.of();
    }
    List<Point> points = new ArrayList<>(edges.of(chain));
    if (chain.ring() && points.size() < 3) {
      return chain.cracks().stream().map(Crack::start).toList();
    }
    if (!chain.ring()) {
      Point start = chain.first().start();
      Point end = chain.last().reversed().start();
      int middle = points.size() / 2;
      // A border that returns to its junction keeps enough points to enclose something.
      for (int k = points.size() - 1; k >= 0 && (!start.equals(end) || points.size() > 3); k--) {
        if (points.get(k).distance(k < middle ? start : end) < SPOILT * unit) {
          points.remove(k);
        }
      }
    }
    Crack crack = chain.cracks().get(chain.cracks().size() / 2);
    int right = labels.at(crack.rightX(), crack.rightY());
    int left = labels.at(crack.reversed().rightX(), crack.reversed().rightY());
    double scatter = texture.noise() / edges.contrast(chain) / TARGET_SCATTER_PX;
    List<Point> calm =
        smoothed(points, chain.ring(), (int) Math.min(MOST_SMOOTHINGS, scatter * scatter));
    return Corners.sharpened(calm, chain.ring(), unit, (x, y) -> edges.share(x, y, left, right));
  }

  /** Averages each point with its neighbours, and then takes back the shrinking (Taubin). */
  private static List<Point> smoothed(List<Point> given, boolean ring, int rounds) {
    List<Point> points = given;
    int size = given.size();
    for (int round = 0; round < 2 * rounds; round++) {
      List<Point> before = points;
      double share = round % 2 == 0 ? 0.5 : -0.5;
      points =
          IntStream.range(0, size)
              .mapToObj(
                  i ->
                      ring || (i > 0 && i + 1 < size)
                          ? before
                              .get(i)
                              .toward(
                                  before
                                      .get((i + size - 1) % size)
                                      .toward(before.get((i + 1) % size), 0.5),
                                  share)
                          : before.get(i))
              .toList();
    }
    return points;
  }

  /** The line along which a border leaves one of its junctions, if it is long enough to tell. */
  private Optional<Ray> leaving(List<Point> points, boolean atStart) {
    List<Point> near = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      Point point = points.get(atStart ? k : points.size() - 1 - k);
      if (k > 1
          && (point.distance(near.get(0)) > SIDE * unit
              || Math.abs(Ray.through(near).offset(point)) > unit / 4)) {
        break;
      }
      near.add(point);
    }
    return near.size() < 2 ? Optional.empty() : Optional.of(Ray.through(near));
  }

  /**
   * The point nearest to the lines of a junction's borders, within {@code room} of its pixel
   * corner.
   */
  private Point junction(Point corner, List<Ray> rays, double room) {
    // One on the frame stays on it.
    double xx = HOLD + (corner.x() % labels.bitmap.width == 0 ? 1 / Precision.TINY : 0);
    double yy = HOLD + (corner.y() % labels.bitmap.height == 0 ? 1 / Precision.TINY : 0);
    double xy = 0;
    Point pull = new Point(0, 0);
    for (Ray ray : rays) {
      Point normal = ray.direction().perpendicular();
      xx += normal.x() * normal.x();
      xy += normal.x() * normal.y();
      yy += normal.y() * normal.y();
      pull = pull.minus(normal.times(ray.offset(corner)));
    }
    Point move =
        new Point(yy * pull.x() - xy * pull.y(), xx * pull.y() - xy * pull.x())
            .times(1 / (xx * yy - xy * xy));
    Point moved = corner.plus(move.times(Math.min(1, room / (move.length() + Precision.TINY))));
    return new Point(Math.rint(moved.x() * 100) / 100, Math.rint(moved.y() * 100) / 100);
  }
}
