package org.svgrefit.internal.fit.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.SegmentChain.EndCondition;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.solve.LeastSquares;
import org.svgrefit.internal.fit.verify.SegmentConstraints;
import org.svgrefit.internal.fit.verify.Span;

/**
 * The ellipse that a ring may be. It is drawn at any angle in four cubics, from the ends of its
 * axes.
 *
 * @param centre its centre
 * @param major the radius along its longer axis
 * @param minor the radius that the ring comes to next
 */
record Ellipse(Point centre, Point major, Point minor) {
  /** The share of the slack that a circle's chords may use, and that its cubics may. */
  static final double CUBICS_SHARE = 0.72;

  /**
   * The circle or ellipse that all the vertices of a ring lie on, if there is one and it keeps the
   * bound. Its tight ends may be sampled too coarsely for any search to find it.
   */
  static Optional<Spline> exact(PreparedOutline input) {
    Track track = input.track();
    double near = input.noise().band();
    Optional<Ellipse> found =
        track.ring && track.edges >= Noise.SAMPLED_RUN && input.noise().source().hasPoints()
            ? ofMoments(track)
            : Optional.empty();
    return found
        .filter(ellipse -> input.noise().isClean() && ellipse.distance(track.point(0)) < 1)
        .map(ellipse -> ellipse.through(track))
        .filter(
            ellipse ->
                ellipse.major.length() - ellipse.minor.length()
                    > 2 * near + Carrier.OUT_OF_ROUND * 4 * ellipse.major.length())
        .filter(
            ellipse ->
                IntStream.range(0, track.edges)
                    .allMatch(
                        i ->
                            ellipse.distance(track.vertices.held(i))
                                < near + Carrier.OUT_OF_ROUND * 2 * ellipse.major.length()))
        .map(ellipse -> ellipse.quarters(track))
        .filter(chain -> holds(chain, input.rules()))
        .map(chain -> ring(chain, track))
        .or(() -> found.flatMap(ellipse -> ellipse.circle(track, input.noise())));
  }

  /** A ring as an ellipse, if that has a misfit under {@code maxMisfit}. */
  static Optional<Spline> withMisfitUnder(double maxMisfit, Track track, LeastSquares solver) {
    return (track.ring && maxMisfit > 0 ? ofMoments(track) : Optional.<Ellipse>empty())
        .map(ellipse -> solver.measured(ellipse.quarters(track)))
        .filter(chain -> chain.misfit() < maxMisfit)
        .map(chain -> ring(chain, track));
  }

  private static boolean holds(SegmentChain chain, SegmentConstraints rules) {
    for (int k = 0; k < chain.size(); k++) {
      Node from = chain.node(k);
      Node to = chain.node(k + 1);
      if (!rules.bound.holds(from.cubicTo(to), from.at(), to.at())) {
        return false;
      }
    }
    return true;
  }

  private static Spline ring(SegmentChain chain, Track track) {
    List<Node> nodes = List.of(chain.copies(0, chain.size() - 1));
    nodes.forEach(node -> node.standFor(track.normal(node.at())));
    return new Spline(track, nodes);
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
      double px = track.vertices.held.x(i);
      double py = track.vertices.held.y(i);
      double qx = track.vertices.held.x(i + 1);
      double qy = track.vertices.held.y(i + 1);
      double twice = px * qy - py * qx;
      area += twice / 2;
      x += twice * (px + qx);
      y += twice * (py + qy);
      xx += twice * (px * px + px * qx + qx * qx);
      yy += twice * (py * py + py * qy + qy * qy);
      xy += twice * (2 * px * py + px * qy + qx * py + 2 * qx * qy);
    }
    Point centre = new Point(x / (6 * area), y / (6 * area));
    xx = xx / (12 * area) - centre.x() * centre.x();
    xy = xy / (24 * area) - centre.x() * centre.y();
    yy = yy / (12 * area) - centre.y() * centre.y();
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
        Math.abs(Axes.nearest(axis).cross(axis)) * (major - minor) < Noise.CLEAN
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
  private Optional<Spline> circle(Track track, Noise noise) {
    if (minor.length() < major.length() / 2) {
      return Optional.empty();
    }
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
    double sag = Handles.sagitta(chord, chord / outer);
    // A circle that was drawn as four cubics lies outside its radius.
    double bulge = Math.max(0, outer - inner - sag);
    double radius = Math.min(outer - bulge, nearest + CUBICS_SHARE * track.slackAt(0));
    if (longest > chord
        || bulge > 2 * Carrier.OUT_OF_ROUND * outer + Noise.LEAST
        || outer - radius > CUBICS_SHARE * track.slackAt(0)
        || track.length > 2 * Math.PI * outer) {
      return Optional.empty();
    }
    Point anchor = centre.plus(major.unit().times(radius));
    Node node = new Node(0, anchor, minor.unit());
    double curvature = Math.copySign(1 / radius, major.cross(minor));
    node.follow(new Carrier(anchor, minor.unit(), curvature, Carrier.CURVATURE), node);
    return Optional.of(new Spline(track, List.of(node)));
  }

  /** A point in the coordinates in which the ellipse is the unit circle. */
  private Point own(Point point) {
    Point d = point.minus(centre);
    return new Point(d.dot(major) / major.dot(major), d.dot(minor) / minor.dot(minor));
  }

  /** The same with its radii fitted to the vertices, by least squares on a·u² + b·v² = 1. */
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

  /** The distance of a near point: the excess of its own radius, over that radius's gradient. */
  private double distance(Point point) {
    Point own = own(point);
    return Math.abs(own.length() - 1)
        * own.length()
        / new Point(own.x() / major.length(), own.y() / minor.length()).length();
  }

  private SegmentChain quarters(Track track) {
    List<Point> radii = List.of(major, minor, major.times(-1), minor.times(-1), major, minor);
    double first = track.nearest(centre.plus(major), 0, track.length);
    double quarter = track.length / 4;
    double handle = Handles.ofArc(Math.sqrt(2), Math.sqrt(2) / 2);
    Node[] nodes = new Node[5];
    for (int k = 0; k <= 4; k++) {
      Point point = centre.plus(radii.get(k));
      Point along = radii.get(k + 1);
      double at = first + k * quarter;
      double slide = k % 4 == 0 ? 0 : Span.MAX_SLIDE * quarter;
      nodes[k] = new Node(track.nearest(point, at - slide, at + slide), point, along.unit());
      nodes[k].setIn(along.unit(), handle * along.length());
      nodes[k].setOut(along.unit(), handle * along.length());
      nodes[k].freeSegment();
    }
    return new SegmentChain(nodes, EndCondition.CLOSED, EndCondition.CLOSED);
  }
}
