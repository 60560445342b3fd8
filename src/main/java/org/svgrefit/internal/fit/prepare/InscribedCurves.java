package org.svgrefit.internal.fit.prepare;

import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;

/**
 * Undoes the bias of a tracer that rounds off a polygon, as potrace does. Its curves touch the
 * polygon's edges, which are chords of the true outline, so every bend is drawn too far inside. The
 * chords are as long as the pixels allow, and so the inset is the same for any radius.
 */
final class InscribedCurves {
  /** The inset in tolerances, since that is about one of the tracer's pixels. */
  private static final double INSET = 0.2;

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

  /** The vertices with a guide that is moved outward in each bend, by its sagitta at most. */
  static Vertices widened(Vertices traced) {
    Track track = new Track(traced, 1);
    return traced.guidedBy(
        i -> {
          Point before = track.point(track.position(i) - Lengths.BEND);
          Point across =
              track.point(track.position(i) + Lengths.BEND).minus(before).unit().perpendicular();
          double sagitta = traced.isSmooth(i) ? across.dot(traced.input(i).minus(before)) : 0;
          return traced.input(i).plus(across.times(Math.max(-INSET, Math.min(INSET, sagitta))));
        });
  }
}
