package org.svgrefit.internal.fit.symmetry;

import java.util.Arrays;
import java.util.Optional;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.PointArray;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;

/** Pairs each of a row of points with a position on a track that they run beside, in order. */
final class PointPairing {
  /** Largest error of the next position beyond a band's width, as a share of its step. */
  private static final double DRIFT = 0.15;

  /** The cost of the window's edge, as a squared distance. It keeps off a hairline's far side. */
  private static final double RELUCTANCE = 0.5;

  /** Two curves further apart than this are not one. */
  static final double APART = 2.5;

  /** The positions, which run on past a ring's ends. */
  final double[] at;

  /** 1 if they rise, and −1 if they fall. */
  final int sign;

  /** For each point, its distance from the guide. */
  final double[] gap;

  private final Track track;

  private PointPairing(Track track, double[] at, double[] gap, int sign) {
    this.track = track;
    this.at = at;
    this.gap = gap;
    this.sign = sign;
  }

  /**
   * A track's vertices, and as many positions between as leave no longer gap than {@code spacing}.
   */
  static double[] knots(Track track, double spacing) {
    double[] knots = new double[track.edges + (int) (track.length / spacing) + 2];
    int count = 0;
    for (int i = 0; i < track.edges; i++) {
      double length = track.edgeLength(i);
      int parts = length > spacing ? (int) Math.ceil(length / spacing) : 1;
      for (int k = 0; k < parts; k++) {
        knots[count++] = track.position(i) + length * k / parts;
      }
    }
    knots[count++] = track.length;
    return Arrays.copyOf(knots, count);
  }

  /**
   * The pairing of points that run once along a whole track, in either direction, and each lie
   * within {@code reach} of it. The knots say how far along their own curve they are.
   */
  static Optional<PointPairing> of(PointArray points, double[] knots, Track track, double reach) {
    if (knots[knots.length - 1] < Precision.SAME) {
      return Optional.empty();
    }
    double area = track.ring ? points.area(knots.length - 1) : 0;
    int sign = area * track.vertices.guide.area(track.edges) < 0 ? -1 : 1;
    // A hairline has no inside to tell its direction by.
    boolean sure = 2 * Math.abs(area) > Lengths.CLOSE * track.length;
    for (int tries = sure ? 1 : 2; tries > 0; tries--, sign = -sign) {
      PointPairing pairing =
          new PointPairing(track, new double[knots.length], new double[knots.length], sign);
      if (pairing.walk(points, knots, reach)) {
        return Optional.of(pairing);
      }
    }
    return Optional.empty();
  }

  /** Finds the positions one after another, and returns whether they go once along the track. */
  private boolean walk(PointArray points, double[] knots, double reach) {
    int last = knots.length - 1;
    double ratio = track.length / knots[last];
    at[0] = track.ring ? start(points, last) : sign > 0 ? 0 : track.length;
    gap[0] = track.guide(at[0]).distance(points.get(0));
    double end = at[0] + sign * track.length;
    for (int i = 1; i <= last && gap[i - 1] <= reach; i++) {
      double step = ratio * (knots[i] - knots[i - 1]);
      pair(i, points, step, Lengths.BAND + reach + DRIFT * step);
      if (sign * at[i] > sign * end) {
        at[i] = end;
        gap[i] = track.guide(end).distance(points.get(i));
      }
      if (i == last && gap[i] <= reach && Math.abs(end - at[i]) <= Lengths.BAND + 2 * reach) {
        at[i] = end;
        return true;
      }
    }
    return false;
  }

  /** The position nearest to the first point, among those where the ring does not run against. */
  private double start(PointArray points, int last) {
    Point first = points.get(0);
    Point heading =
        points
            .get(1)
            .minus(first)
            .unit()
            .plus(first.minus(points.get(last - 1)).unit())
            .times(sign);
    PointArray guide = track.vertices.guide;
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < track.edges; i++) {
      double length = track.edgeLength(i);
      if (guide.distance(i, points, 0) - length < least) {
        Point along = guide.get(i + 1).minus(guide.get(i));
        double share = first.minus(guide.get(i)).dot(along) / (length * length);
        share = share < 0 ? 0 : share > 1 ? 1 : share;
        double distance =
            first.distance(new Point(guide.x(i, share), guide.y(i, share)))
                + (along.dot(heading) < 0 ? 1 : 0);
        if (distance < least) {
          least = distance;
          best = track.position(i) + share * length;
        }
      }
    }
    return best;
  }

  /** Pairs a point with the guide, about a step on from the last, and within a window of that. */
  private void pair(int index, PointArray points, double step, double window) {
    PointArray guide = track.vertices.guide;
    double expected = at[index - 1] + sign * step;
    double near = step > window ? expected - sign * window : at[index - 1];
    double from = sign > 0 ? near : expected - window;
    double to = sign > 0 ? expected + window : near;
    double perWindow = 1 / window;
    double least = Double.POSITIVE_INFINITY;
    double square = least;
    for (int edge = track.edgeAt(near);
        track.ring || (edge >= 0 && edge < track.edges);
        edge += sign) {
      int i = track.wrap(edge);
      double position = track.position(edge);
      double length = track.edgeLength(i);
      double alongX = guide.x(i + 1) - guide.x(i);
      double alongY = guide.y(i + 1) - guide.y(i);
      double awayX = points.x(index) - guide.x(i);
      double awayY = points.y(index) - guide.y(i);
      double perLength = 1 / length;
      double found = position + (awayX * alongX + awayY * alongY) * perLength;
      found = found < from ? from : found > to ? to : found;
      found = found < position ? position : found > position + length ? position + length : found;
      awayX -= (found - position) * perLength * alongX;
      awayY -= (found - position) * perLength * alongY;
      double slip = (found - expected) * perWindow;
      double own = awayX * awayX + awayY * awayY;
      double cost = own * (1 + slip * slip) + RELUCTANCE * slip * slip * slip * slip;
      if (cost < least) {
        least = cost;
        square = own;
        at[index] = found;
      }
      // Further edges slip by at least this much, and may cost too much by that alone.
      double ahead = (sign > 0 ? position + length - expected : expected - position) * perWindow;
      if (ahead > 1 || (ahead > 0 && RELUCTANCE * ahead * ahead * ahead * ahead >= least)) {
        break;
      }
    }
    gap[index] = Math.sqrt(square);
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
    return new PointPairing(track, even, gap, sign);
  }

  /** The index of the point that is paired most nearly with a position. It is near {@code hint}. */
  int indexAt(double position, int hint) {
    double ahead = track.normal(sign * (position - at[0]));
    int low = hint < at.length - 1 ? hint : at.length - 2;
    while (low > 0 && sign * (at[low] - at[0]) > ahead) {
      low--;
    }
    while (low + 2 < at.length && sign * (at[low + 1] - at[0]) <= ahead) {
      low++;
    }
    return 2 * ahead < sign * (at[low] + at[low + 1] - 2 * at[0]) ? low : low + 1;
  }
}
