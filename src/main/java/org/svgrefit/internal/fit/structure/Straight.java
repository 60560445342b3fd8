package org.svgrefit.internal.fit.structure;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Track;

/** A stretch of the track, between two positions, and the line that it follows. */
record Straight(double from, double to, Point point, Point direction) {
  /** Probes at equal steps; more would not steady the line further. */
  private static final int MOST_PROBES = 64;

  private static final int FEWEST_PROBES = 8;

  /** The line of least squared distance from the guide between two positions. */
  static Straight along(Track track, double from, double to) {
    int probes = probes(track, from, to);
    Point origin = track.guide(from);
    Point axis = track.guide(to).minus(origin).unit();
    double sumU = 0;
    double sumV = 0;
    double sumUu = 0;
    double sumUv = 0;
    for (int k = 0; k < probes; k++) {
      Point probe = track.guide(from + (to - from) * (k + 0.5) / probes).minus(origin);
      double u = axis.dot(probe);
      double v = axis.cross(probe);
      sumU += u;
      sumV += v;
      sumUu += u * u;
      sumUv += u * v;
    }
    double slope = (probes * sumUv - sumU * sumV) / (probes * sumUu - sumU * sumU + 1e-12);
    Point centre =
        origin.plus(axis.times(sumU / probes)).plus(axis.perpendicular().times(sumV / probes));
    return new Straight(from, to, centre, axis.plus(axis.perpendicular().times(slope)).unit());
  }

  static int probes(Track track, double from, double to) {
    return Math.max(FEWEST_PROBES, Math.min(MOST_PROBES, track.edgeAt(to) - track.edgeAt(from)));
  }

  double length() {
    return to - from;
  }

  /** The signed distance of a point from the line. */
  double offset(Point other) {
    return direction.cross(other.minus(point));
  }

  Point project(Point other) {
    return point.plus(direction.times(other.minus(point).dot(direction)));
  }

  /** Where two lines meet; not finite if they are parallel. */
  Point meet(Straight other) {
    return point.plus(
        direction.times(
            other.point.minus(point).cross(other.direction) / direction.cross(other.direction)));
  }

  Straight between(double start, double end) {
    return new Straight(start, end, point, direction);
  }

  /** How far the guide bows from the line, by its quadratic and cubic Legendre terms. */
  double bow(Track track) {
    int probes = probes(track, from, to);
    double square = 0;
    double cube = 0;
    for (int k = 0; k < probes; k++) {
      double u = 2 * (k + 0.5) / probes - 1;
      double offset = offset(track.guide(from + (to - from) * (k + 0.5) / probes));
      square += offset * (3 * u * u - 1) * 2.5;
      cube += offset * (5 * u * u - 3) * u * 3.5;
    }
    return Math.max(1.5 * Math.abs(square), Math.abs(cube)) / probes;
  }
}
