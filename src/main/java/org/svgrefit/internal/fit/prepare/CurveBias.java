package org.svgrefit.internal.fit.prepare;

import java.util.Arrays;
import java.util.List;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;

/**
 * Takes the outset and the inset of a source out of its curves. Curves that touch the edges of a
 * polygon cut inside each bend, by the same amount for any radius, since those edges are chords as
 * long as the pixels allow. Curves through the outer corners of pixels make each ring too large, be
 * it ink or a hole, except along a whole row or column.
 */
final class CurveBias {
  /** Largest distance from an edge, in pixels, of the middle of a curve about a single vertex. */
  private static final double NEAR_EDGE = 0.6;

  private final Track track;
  private final SourceModel.Bias bias;
  private final double pixel;

  private CurveBias(Track track, SourceModel.Bias bias, double pixel) {
    this.track = track;
    this.bias = bias;
    this.pixel = pixel;
  }

  /** The vertices of an outline, with a guide that lies where the shape behind it does. */
  static Vertices removed(Vertices given, Outline outline, SourceModel.Bias bias, double pixel) {
    CurveBias curves = new CurveBias(new Track(given, 1), bias, pixel);
    double inward = given.ring ? Math.signum(given.input.area(given.count() - 1)) : 0;
    Point[] guide = new Point[given.count()];
    Arrays.setAll(guide, i -> curves.corrected(i, inward));
    int vertex = 0;
    for (Segment segment : bias.outset() == 0 ? outline.segments() : List.<Segment>of()) {
      int first = vertex;
      while (vertex < curves.track.edges
          && given.input(vertex).distance(segment.end()) > Precision.SAME) {
        vertex++;
      }
      boolean straight = curves.standsForEdges(segment);
      for (int i = first; straight && i <= vertex; i++) {
        guide[curves.track.wrap(i)] = onTangent(segment, given.input(i));
      }
    }
    return given.guidedBy(i -> guide[i]);
  }

  /** A vertex moved by the outset toward the inside, and by the inset out of its bend. */
  private Point corrected(int vertex, double inward) {
    Point here = track.vertices.input(vertex);
    double at = track.position(vertex);
    Point in = here.minus(track.point(at - pixel));
    Point out = track.point(at + pixel).minus(here);
    if (bias.outset() > 0
        ? Axes.isOnAxis(in) || Axes.isOnAxis(out)
        : !track.vertices.isSmooth(vertex)) {
      return here;
    }
    double bend =
        bias.outset() > 0
            ? track.turnOver(at, Lengths.BEND * pixel) / Joins.FACET
            : track.turnOver(at, Lengths.SMALL * pixel) / (Joins.SMOOTH / 2);
    // The normal shortens at a sharp corner, so that the guide does not loop there.
    Point normal = in.toward(out, 0.5).perpendicular();
    return here.plus(
        normal.times(inward * bias.outset() - bias.inset() * Math.max(-1, Math.min(1, bend))));
  }

  /** Whether a segment is a line, or rounds off one vertex that is too sharp to sample a curve. */
  private boolean standsForEdges(Segment segment) {
    Point middle = segment.toCubic().at(0.5);
    return segment instanceof Line
        || (segment.turn() > Joins.FACET
            && middle.distance(onTangent(segment, middle)) < NEAR_EDGE * pixel);
  }

  /** The nearest point on the tangent at either end of a segment. */
  private static Point onTangent(Segment segment, Point point) {
    Carrier first = Carrier.fixedLine(segment.start(), segment.startDirection());
    Carrier second = Carrier.fixedLine(segment.end(), segment.endDirection());
    return (Math.abs(first.distance(point)) < Math.abs(second.distance(point)) ? first : second)
        .project(point);
  }
}
