package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.joint.Bezier;
import org.svgrefit.internal.fit.joint.Circular;
import org.svgrefit.internal.fit.joint.JointSolver;
import org.svgrefit.internal.fit.joint.Passage;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.verify.Constraints;

/**
 * The ellipse that a ring may be. It is drawn at any angle in four cubics, from the ends of its
 * axes.
 *
 * @param centre its centre
 * @param major the radius along its longer axis
 * @param minor the radius that the ring comes to next
 */
record Ellipse(Point centre, Point major, Point minor) {
  /** The handle of a quarter of a circle, in radii. */
  private static final double KAPPA = 0.5523;

  /** A tilt that moves no point by this much is noise. */
  private static final double NO_TILT = 0.1;

  /**
   * Exact vertices lie within so many sigmas of it, and a circle's radii differ by twice as many.
   */
  private static final double SIGMAS = 3;

  /** The share of the slack that a circle's chords may use; the rest is for its cubics. */
  private static final double ROOM = 0.75;

  /** It takes this many vertices to show that one was meant. */
  private static final int FEWEST_VERTICES = 12;

  /**
   * The pieces of the circle or ellipse that all the vertices of a ring lie on, if there is one and
   * it keeps the bound. Its tight ends may be sampled too coarsely for any search to find it.
   */
  static Optional<List<Piece>> exact(PreparedOutline input) {
    Track track = input.track();
    double near = SIGMAS * input.noise().sigma();
    Optional<Ellipse> found =
        track.ring
                && track.edges >= FEWEST_VERTICES
                && input.noise().source() != Noise.Source.STAIRCASE
                && input.noise().source() != Noise.Source.TRACER
            ? ofMoments(track)
            : Optional.empty();
    return found
        .filter(ellipse -> input.noise().sigma() <= Significance.CLEAN)
        .map(ellipse -> ellipse.through(track))
        .filter(
            ellipse ->
                ellipse.major.length() - ellipse.minor.length()
                    > 2 * near + Circular.OUT_OF_ROUND * 4 * ellipse.major.length())
        .filter(
            ellipse ->
                IntStream.range(0, track.edges)
                    .allMatch(
                        i ->
                            ellipse.distance(track.vertices.held(i))
                                < near + Circular.OUT_OF_ROUND * 2 * ellipse.major.length()))
        .map(ellipse -> ellipse.quarters(track))
        .filter(passage -> holds(passage, input.rules()))
        .map(passage -> pieces(passage, track))
        .or(() -> found.flatMap(ellipse -> ellipse.circle(track, input.noise())));
  }

  /** The pieces of a ring as an ellipse, if that costs less than so much. */
  static Optional<List<Piece>> cheaperThan(double cost, Track track, JointSolver solver) {
    return (track.ring ? ofMoments(track) : Optional.<Ellipse>empty())
        .map(ellipse -> solver.measured(ellipse.quarters(track)))
        .filter(passage -> passage.misfit() + Prices.ELLIPSE < cost)
        .map(passage -> pieces(passage, track));
  }

  private static boolean holds(Passage passage, Constraints rules) {
    return IntStream.range(0, passage.size())
        .allMatch(
            k -> {
              Piece from = passage.pieces().get(k);
              Piece to = passage.pieces().get(k + 1);
              return rules.bound.holds(
                  ((Bezier) from.form()).between(from.start(), to.start()), from.at(), to.at());
            });
  }

  private static List<Piece> pieces(Passage passage, Track track) {
    return passage.pieces().stream()
        .limit(passage.size())
        .map(piece -> piece.standingFor(track.normal(piece.at())))
        .toList();
  }

  /** The ellipse with the ring's own centroid and second moments of area, if the ring has any. */
  private static Optional<Ellipse> ofMoments(Track track) {
    double area = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < track.edges; i++) {
      Point p = track.vertices.held(i);
      Point q = track.vertices.held(i + 1);
      double twice = p.cross(q);
      area += twice / 2;
      x += twice * (p.x() + q.x()) / 6;
      y += twice * (p.y() + q.y()) / 6;
      xx += twice * (p.x() * p.x() + p.x() * q.x() + q.x() * q.x()) / 12;
      yy += twice * (p.y() * p.y() + p.y() * q.y() + q.y() * q.y()) / 12;
      xy += twice * (2 * p.x() * p.y() + p.x() * q.y() + q.x() * p.y() + 2 * q.x() * q.y()) / 24;
    }
    Point centre = new Point(x / area, y / area);
    xx = xx / area - centre.x() * centre.x();
    xy = xy / area - centre.x() * centre.y();
    yy = yy / area - centre.y() * centre.y();
    // The variance along an axis is a quarter of its squared radius.
    double half = new Point((xx - yy) / 2, xy).length();
    double major = 2 * Math.sqrt((xx + yy) / 2 + half);
    double minor = 2 * Math.sqrt((xx + yy) / 2 - half);
    Point axis =
        (xx > yy ? new Point((xx - yy) / 2 + half, xy) : new Point(xy, (yy - xx) / 2 + half))
            .unit();
    if (!(minor > 0 && major < track.length && axis.length() > 0)) {
      return Optional.empty();
    }
    axis =
        Math.abs(Axes.nearest(axis).cross(axis)) * (major - minor) < NO_TILT
            ? Axes.nearest(axis)
            : axis;
    return Optional.of(
        new Ellipse(
            centre, axis.times(major), axis.perpendicular().times(Math.copySign(minor, area))));
  }

  /**
   * The circle about its centre, if the ring is a fine polygon within that. Tools add vertices on a
   * circle's chords, where they split them or cross them.
   */
  private Optional<List<Piece>> circle(Track track, Noise noise) {
    double outer = 0;
    double inner = Double.POSITIVE_INFINITY;
    double nearest = inner;
    double longest = 0;
    for (int i = 0; i < track.edges; i++) {
      Line edge = new Line(track.vertices.held(i), track.vertices.held(i + 1));
      outer = Math.max(outer, centre.distance(edge.start()));
      inner = Math.min(inner, centre.distance(edge.start()));
      nearest = Math.min(nearest, edge.distance(centre));
      longest = Math.max(longest, track.edgeLength(i));
    }
    double chord = Math.min(2 * noise.grain(), outer / 2);
    double sag = chord * chord / (8 * outer);
    double radius = Math.min(outer, nearest + ROOM * track.slackAt(0));
    if (longest > chord
        || outer - inner > sag
        || outer - radius > ROOM * track.slackAt(0)
        || track.length > 2 * Math.PI * outer) {
      return Optional.empty();
    }
    Point anchor = centre.plus(major.unit().times(radius));
    return Optional.of(
        List.of(
            new Piece(
                0,
                anchor,
                true,
                new Circular(
                    anchor,
                    minor.unit(),
                    Math.copySign(1 / radius, major.cross(minor)),
                    Circular.ROUND),
                0)));
  }

  /** A point in the coordinates in which the ellipse is the unit circle. */
  private Point own(Point point) {
    Point d = point.minus(centre);
    return new Point(d.dot(major) / major.dot(major), d.dot(minor) / minor.dot(minor));
  }

  /**
   * The same ellipse with its radii fitted to the vertices, which lie outside the area of their
   * chords: least squares on a·u² + b·v² = 1.
   */
  private Ellipse through(Track track) {
    double uu = 0;
    double uv = 0;
    double vv = 0;
    double u = 0;
    double v = 0;
    for (int i = 0; i < track.edges; i++) {
      Point own = own(track.vertices.held(i));
      double first = own.x() * own.x();
      double second = own.y() * own.y();
      uu += first * first;
      uv += first * second;
      vv += second * second;
      u += first;
      v += second;
    }
    double determinant = uu * vv - uv * uv;
    return new Ellipse(
        centre,
        major.times(Math.sqrt(determinant / (u * vv - v * uv))),
        minor.times(Math.sqrt(determinant / (v * uu - u * uv))));
  }

  /**
   * The distance of a point that is near it: the excess of its own radius, over that radius's
   * gradient.
   */
  private double distance(Point point) {
    Point own = own(point);
    return Math.abs(own.length() - 1)
        * own.length()
        / new Point(own.x() / major.length(), own.y() / minor.length()).length();
  }

  private Passage quarters(Track track) {
    List<Piece> pieces = new ArrayList<>();
    List<Point> radii = List.of(major, minor, major.times(-1), minor.times(-1), major);
    double first = track.nearest(centre.plus(major), 0, track.length);
    for (int k = 0; k < 4; k++) {
      Point from = radii.get(k);
      Point to = radii.get(k + 1);
      double at =
          k == 0
              ? first
              : track.nearest(
                  centre.plus(from),
                  first + (k - 0.49) * track.length / 4,
                  first + (k + 0.49) * track.length / 4);
      pieces.add(
          new Piece(
              at,
              centre.plus(from),
              true,
              new Bezier(
                  to.unit(),
                  from.unit().times(-1),
                  new Handles(KAPPA * to.length(), KAPPA * from.length())),
              0));
    }
    pieces.add(pieces.get(0).standingFor(first + track.length));
    return new Passage(pieces, Passage.Hold.RING, Passage.Hold.RING);
  }
}
