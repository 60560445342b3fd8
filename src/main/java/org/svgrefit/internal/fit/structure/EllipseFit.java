package org.svgrefit.internal.fit.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Ellipse;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Lengths;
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

/** Finds the ellipse that a ring may be, and draws it in four cubics from the ends of its axes. */
final class EllipseFit {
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
        .map(ellipse -> refined(ellipse, track))
        .filter(
            ellipse ->
                ellipse.major().length() - ellipse.minor().length()
                    > 2 * near + Carrier.OUT_OF_ROUND * 4 * ellipse.major().length())
        .filter(
            ellipse ->
                IntStream.range(0, track.edges)
                    .allMatch(
                        i ->
                            ellipse.distance(track.vertices.held(i))
                                < near + Carrier.OUT_OF_ROUND * 2 * ellipse.major().length()))
        .map(ellipse -> quarters(ellipse, track))
        .filter(chain -> holds(chain, input.rules()))
        .map(chain -> ring(chain, track))
        .or(() -> found.flatMap(ellipse -> circle(ellipse, track, input.noise())));
  }

  private EllipseFit() {}

  /** A ring as a circle, if one keeps the bound. */
  static Optional<Spline> circleWithinBound(PreparedOutline input) {
    Track track = input.track();
    return (track.ring ? ofMoments(track) : Optional.<Ellipse>empty())
        .map(ellipse -> withRadius(ellipse, ellipse.size()))
        .filter(circle -> holds(quarters(circle, track), input.rules()))
        .map(circle -> asArc(circle, track));
  }

  /** A ring as an ellipse, if that has a misfit under {@code maxMisfit}. */
  static Optional<Spline> withMisfitUnder(double maxMisfit, Track track, LeastSquares solver) {
    return (track.ring && maxMisfit > 0 ? ofMoments(track) : Optional.<Ellipse>empty())
        .map(ellipse -> solver.measured(quarters(ellipse, track)))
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
        Math.abs(Axes.nearest(axis).cross(axis)) * (major - minor) < Lengths.HAIR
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
  private static Optional<Spline> circle(Ellipse ellipse, Track track, Noise noise) {
    Point centre = ellipse.centre();
    if (ellipse.minor().length() < ellipse.major().length() / 2) {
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
    return Optional.of(asArc(withRadius(ellipse, radius), track));
  }

  private static Ellipse withRadius(Ellipse ellipse, double radius) {
    return new Ellipse(
        ellipse.centre(),
        ellipse.major().unit().times(radius),
        ellipse.minor().unit().times(radius));
  }

  /** A circle as one arc. */
  private static Spline asArc(Ellipse circle, Track track) {
    Point anchor = circle.centre().plus(circle.major());
    Node node = new Node(0, anchor, circle.minor().unit());
    double curvature = Math.copySign(1 / circle.size(), circle.major().cross(circle.minor()));
    node.follow(new Carrier(anchor, node.out(), curvature, Carrier.CURVATURE), node);
    return new Spline(track, List.of(node));
  }

  /** The same with its radii fitted to the vertices, by least squares on a·u² + b·v² = 1. */
  private static Ellipse refined(Ellipse ellipse, Track track) {
    double uu = 0;
    double uv = 0;
    double vv = 0;
    double u = 0;
    double v = 0;
    for (int i = 0; i < track.edges; i++) {
      Point own = ellipse.own(track.vertices.held(i));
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
        ellipse.centre(),
        ellipse.major().times(Math.sqrt(determinant / (u * vv - v * uv))),
        ellipse.minor().times(Math.sqrt(determinant / (v * uu - u * uv))));
  }

  private static SegmentChain quarters(Ellipse ellipse, Track track) {
    Point centre = ellipse.centre();
    Point major = ellipse.major();
    Point minor = ellipse.minor();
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
    }
    for (int k = 0; k < 4; k++) {
      nodes[k].drawFinal(
          nodes[k + 1], new Handles(nodes[k].outLength(), nodes[k + 1].inLength()), ellipse);
    }
    return new SegmentChain(nodes, EndCondition.CLOSED, EndCondition.CLOSED);
  }
}
