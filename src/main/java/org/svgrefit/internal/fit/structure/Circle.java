package org.svgrefit.internal.fit.structure;

import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Track;

/** A circle that a stretch of the track follows, and the signed angle that the stretch sweeps. */
record Circle(Point centre, double radius, double sweep) {
  private static final int MOST_PROBES = 256;

  /** What is this near a circle, in radii, was meant as one: most were drawn as four cubics. */
  private static final double OUT_OF_ROUND = 0.001;

  /** A whole ring may be further off, since in two or three cubics it would be an egg. */
  private static final double RING_OUT_OF_ROUND = 0.04;

  private static final double WIDEST_BAND = 0.7;

  /** Any three points lie on a circle; it takes more to show that one was meant. */
  private static final int FEWEST_VERTICES = 5;

  /** A polygon that turns more than this at a vertex is meant as a polygon. */
  private static final double COARSEST = Math.toRadians(41);

  /** In a band wider than this share of the radius, any blob would pass for a circle. */
  private static final double BAND_IN_RADII = 0.25;

  /** The circle within a band of the guide's vertices between two positions, if any. */
  static @Nullable Circle along(Track track, double from, double to, double noiseBand) {
    double outOfRound = track.ring && to - from == track.length ? RING_OUT_OF_ROUND : OUT_OF_ROUND;
    int first = track.vertexAfter(from);
    int count = track.vertexBefore(to) + 1 - first;
    if (count < FEWEST_VERTICES) {
      return null;
    }
    Circle rough = fit(track, first, count, Math.min(count, 8));
    double band = Math.max(noiseBand, Math.min(WIDEST_BAND, outOfRound * rough.radius));
    if (!rough.follows(track, first, count, Math.min(count, 8), 2 * band)) {
      return null;
    }
    Circle circle = fit(track, first, count, Math.min(count, MOST_PROBES));
    if (!(band < BAND_IN_RADII * circle.radius)
        || !circle.follows(track, first, count, count, band)) {
      return null;
    }
    double sweep = 0;
    Point before = track.guide(from).minus(circle.centre);
    for (int i = first; i <= first + count; i++) {
      Point here =
          (i < first + count ? track.guideVertex(i) : track.guide(to)).minus(circle.centre);
      double step = before.turnTo(here);
      if (Math.abs(step) > COARSEST) {
        return null;
      }
      sweep += step;
      before = here;
    }
    return new Circle(circle.centre, circle.radius, sweep);
  }

  /** Least squares on x² + y² = 2·cx·x + 2·cy·y + c, about the probes' mean (Kåsa's fit). */
  private static Circle fit(Track track, int first, int count, int probes) {
    Point mean = new Point(0, 0);
    for (int k = 0; k < probes; k++) {
      mean = mean.plus(probe(track, first, count, probes, k).times(1.0 / probes));
    }
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double xr = 0;
    double yr = 0;
    for (int k = 0; k < probes; k++) {
      Point p = probe(track, first, count, probes, k).minus(mean);
      xx += p.x() * p.x();
      xy += p.x() * p.y();
      yy += p.y() * p.y();
      xr += p.x() * p.dot(p) / 2;
      yr += p.y() * p.dot(p) / 2;
    }
    Point centre = new Point(yy * xr - xy * yr, xx * yr - xy * xr).times(1 / (xx * yy - xy * xy));
    return new Circle(mean.plus(centre), Math.sqrt(centre.dot(centre) + (xx + yy) / probes), 0);
  }

  private static Point probe(Track track, int first, int count, int probes, int k) {
    return track.guideVertex(first + (int) ((long) k * (count - 1) / (probes - 1)));
  }

  private boolean follows(Track track, int first, int count, int probes, double band) {
    for (int k = 0; k < probes; k++) {
      if (!(Math.abs(probe(track, first, count, probes, k).distance(centre) - radius) <= band)) {
        return false;
      }
    }
    return true;
  }

  /** The point of the circle in a unit direction from its centre. */
  Point at(Point radial) {
    return centre.plus(radial.times(radius));
  }

  /** The direction of travel there. */
  Point tangent(Point radial) {
    return radial.perpendicular().times(Math.signum(sweep));
  }
}
