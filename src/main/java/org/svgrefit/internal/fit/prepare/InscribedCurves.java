package org.svgrefit.internal.fit.prepare;

import java.util.Arrays;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;

/**
 * Undoes the bias of a tracer that rounds off a polygon, as potrace does. Its curves touch the
 * polygon's edges, which are chords of the true outline, so every bend is drawn too far inside. The
 * chords are as long as the pixels allow, and so the inset is the same for any radius. A curve that
 * rounds off a single sharp vertex also bows all along the two edges, which were straight in truth.
 */
final class InscribedCurves {
  /** The inset in tolerances, since that is about one of the tracer's pixels. */
  private static final double INSET = 0.22;

  /** A curve about a single vertex has its middle this near to an edge. Merged curves do not. */
  private static final double NEAR_EDGE = 0.6;

  private InscribedCurves() {}

  /**
   * Whether a trace is of that kind: its curves have balanced handles, and flow into each other.
   * They also turn far on average, since any short piece of a curve is balanced.
   */
  static boolean areIn(Outline trace) {
    double others = 0;
    double spareTurn = 0;
    for (int i = 0; i < trace.size(); i++) {
      Segment segment = trace.segment(i);
      Point next = trace.segment((i + 1) % trace.size()).startDirection();
      boolean inscribed =
          segment instanceof Cubic cubic
              && Handles.areBalanced(cubic, INSET)
              && Math.abs(segment.endDirection().turnTo(next)) < Joins.CORNER;
      spareTurn +=
          inscribed
              ? Math.abs(segment.startDirection().turnTo(segment.endDirection())) - Joins.CORNER
              : 0;
      others += inscribed || trace.isLine(i) ? 0 : segment.start().distance(segment.end());
    }
    return spareTurn > 0 && others < ProvenanceDetector.PLAINLY * trace.chordLength();
  }

  /** The vertices of a trace, with a guide that lies where the true outline does. */
  static Vertices widened(Vertices traced, Outline trace) {
    Track track = new Track(traced, 1);
    Point[] guide = new Point[traced.count()];
    Arrays.setAll(guide, i -> traced.isSmooth(i) ? outOfBend(track, i) : traced.input(i));
    int vertex = 0;
    for (Segment segment : trace.segments()) {
      int first = vertex;
      while (vertex < track.edges
          && traced.input(vertex).distance(segment.end()) > Precision.SAME) {
        vertex++;
      }
      boolean straight = standsForEdges(segment);
      for (int i = first; straight && i <= vertex; i++) {
        guide[track.wrap(i)] = onTangent(segment, traced.input(i));
      }
    }
    return traced.guidedBy(i -> guide[i]);
  }

  /** A vertex moved out by the inset, and by less where the trace hardly bends. */
  private static Point outOfBend(Track track, int vertex) {
    double at = track.position(vertex);
    double bend = track.turnOver(at, Lengths.SMALL) / (Joins.SMOOTH / 2);
    Point normal = track.direction(at, Lengths.SMALL).perpendicular();
    return track.guideVertex(vertex).minus(normal.times(INSET * Math.max(-1, Math.min(1, bend))));
  }

  /** Whether a segment is a line, or rounds off one vertex that is too sharp to sample a curve. */
  private static boolean standsForEdges(Segment segment) {
    Point middle = segment.toCubic().at(0.5);
    return segment instanceof Line
        || (Math.abs(segment.startDirection().turnTo(segment.endDirection())) > Joins.FACET
            && middle.distance(onTangent(segment, middle)) < NEAR_EDGE);
  }

  /** The nearest point on the tangent at either end of a segment. */
  private static Point onTangent(Segment segment, Point point) {
    Carrier first = Carrier.fixedLine(segment.start(), segment.startDirection());
    Carrier second = Carrier.fixedLine(segment.end(), segment.endDirection());
    return (Math.abs(first.distance(point)) < Math.abs(second.distance(point)) ? first : second)
        .project(point);
  }
}
