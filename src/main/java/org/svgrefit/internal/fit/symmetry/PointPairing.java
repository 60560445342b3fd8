package org.svgrefit.internal.fit.symmetry;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Track;

/** Pairs each of a row of points with a position on a track that they run beside, in order. */
final class PointPairing {
  /**
   * The next position is sought this many tolerances from where it is expected, and this share of
   * the step.
   */
  private static final double WINDOW = 2;

  private static final double DRIFT = 0.15;

  /**
   * The squared distance that the edge of the window counts as, so that a hairline's far side does
   * not tempt.
   */
  private static final double RELUCTANCE = 0.5;

  /** A ring thinner than this has no inside to tell its direction by. */
  private static final double NO_INSIDE = 0.5;

  /** The positions, which run on past a ring's ends. */
  final double[] at;

  /** 1 if they rise, and −1 if they fall. */
  final int sign;

  private final Track track;

  private PointPairing(Track track, double[] at, int sign) {
    this.track = track;
    this.at = at;
    this.sign = sign;
  }

  /**
   * A track's vertices, and as many positions between as leave no longer gap than {@code spacing}.
   */
  static double[] knots(Track track, double spacing) {
    DoubleStream.Builder knots = DoubleStream.builder();
    for (int i = 0; i < track.edges; i++) {
      int parts = (int) Math.max(1, Math.ceil(track.edgeLength(i) / spacing));
      for (int k = 0; k < parts; k++) {
        knots.add(track.position(i) + track.edgeLength(i) * k / parts);
      }
    }
    return knots.add(track.length).build().toArray();
  }

  /** The points of a track's guide at some positions, seen through a map. */
  static Point[] points(Track track, double[] knots, Affine map) {
    Point[] points = new Point[knots.length];
    Arrays.setAll(points, i -> map.apply(track.guide(knots[i])));
    return points;
  }

  /**
   * The coupling of points that run once along a whole track, in either direction, and each lie
   * within {@code reach} of it. The knots say how far along their own curve they are.
   */
  static Optional<PointPairing> of(Point[] points, double[] knots, Track track, double reach) {
    int sign;
    boolean sure;
    if (track.ring) {
      double area = 0;
      for (int i = 1; i < points.length; i++) {
        area += points[i - 1].minus(points[0]).cross(points[i].minus(points[0])) / 2;
      }
      sign = area * track.area() < 0 ? -1 : 1;
      sure = 2 * Math.abs(area) > NO_INSIDE * track.length;
    } else {
      sign = 1;
      sure = false;
    }
    Optional<PointPairing> found = walk(points, knots, track, reach, sign);
    return sure || found.isPresent() ? found : walk(points, knots, track, reach, -sign);
  }

  private static Optional<PointPairing> walk(
      Point[] points, double[] knots, Track track, double reach, int sign) {
    int last = points.length - 1;
    double ratio = track.length / knots[last];
    double[] at = new double[points.length];
    at[0] = track.ring ? start(points, track, sign) : sign > 0 ? 0 : track.length;
    double end = at[0] + sign * track.length;
    for (int i = 0; i <= last; i++) {
      if (i > 0) {
        double step = ratio * (knots[i] - knots[i - 1]);
        double window = WINDOW + reach + DRIFT * step;
        double near = at[i - 1] + sign * Math.max(0, step - window);
        double far = at[i - 1] + sign * (step + window);
        double found =
            nearest(
                track,
                points[i],
                Math.min(near, far),
                Math.max(near, far),
                at[i - 1] + sign * step,
                window);
        at[i] = sign * Math.min(sign * found, sign * end);
      }
      if (!(track.guide(at[i]).distance(points[i]) <= reach)) {
        return Optional.empty();
      }
    }
    boolean arrives = Math.abs(end - at[last]) <= WINDOW + 2 * reach;
    at[last] = end;
    return arrives ? Optional.of(new PointPairing(track, at, sign)) : Optional.empty();
  }

  /**
   * The position nearest to the first point, among those where the ring does not run the other way.
   */
  private static double start(Point[] points, Track track, int sign) {
    Point heading =
        points[1]
            .minus(points[0])
            .unit()
            .plus(points[0].minus(points[points.length - 2]).unit())
            .times(sign);
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int edge = 0; edge < track.edges; edge++) {
      Point from = track.guideVertex(edge);
      Point along = track.guideVertex(edge + 1).minus(from);
      double share = Math.max(0, Math.min(1, points[0].minus(from).dot(along) / along.dot(along)));
      double distance =
          from.plus(along.times(share)).distance(points[0]) + (along.dot(heading) < 0 ? 1 : 0);
      if (distance < least) {
        least = distance;
        best = track.position(edge) + share * track.edgeLength(edge);
      }
    }
    return best;
  }

  private static double nearest(
      Track track, Point point, double from, double to, double expected, double window) {
    double[] x = track.vertices.guideX;
    double[] y = track.vertices.guideY;
    double best = expected;
    double least = Double.POSITIVE_INFINITY;
    int edge = track.edgeAt(from);
    double position = track.position(edge);
    for (int last = track.edgeAt(to), i = track.wrap(edge);
        edge <= last;
        edge++, i = i + 1 == track.edges ? 0 : i + 1) {
      double length = track.edgeLength(i);
      double alongX = (x[i + 1] - x[i]) / length;
      double alongY = (y[i + 1] - y[i]) / length;
      double awayX = point.x() - x[i];
      double awayY = point.y() - y[i];
      double ahead =
          Math.max(
              0,
              Math.min(
                  length,
                  Math.max(
                      from - position, Math.min(to - position, awayX * alongX + awayY * alongY))));
      awayX -= ahead * alongX;
      awayY -= ahead * alongY;
      double slip = (position + ahead - expected) / window;
      double cost =
          (awayX * awayX + awayY * awayY) * (1 + slip * slip)
              + RELUCTANCE * slip * slip * slip * slip;
      if (cost < least) {
        least = cost;
        best = position + ahead;
      }
      position += length;
    }
    return best;
  }

  /**
   * The same with its pace evened out. Nearest points jump past the tip of a corner, which this
   * pairs with the middle of a blunter one.
   */
  PointPairing evened(double[] knots) {
    double[] even = at.clone();
    for (int sweep = 0; sweep < 4; sweep++) {
      double before = even[0];
      for (int i = 1; i + 1 < even.length; i++) {
        double between =
            before
                + (even[i + 1] - before)
                    * (knots[i] - knots[i - 1])
                    / (knots[i + 1] - knots[i - 1]);
        before = even[i];
        even[i] = (even[i] + between) / 2;
      }
    }
    return new PointPairing(track, even, sign);
  }

  /** The index of the point that is paired most nearly with a position. */
  int indexAt(double position) {
    double ahead = track.normal(sign * (position - at[0]));
    int low = 0;
    int high = at.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (sign * (at[middle] - at[0]) <= ahead) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return 2 * ahead < sign * (at[low] + at[high] - 2 * at[0]) ? low : high;
  }
}
