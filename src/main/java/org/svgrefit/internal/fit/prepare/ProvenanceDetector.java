package org.svgrefit.internal.fit.prepare;

import java.util.List;
import java.util.stream.DoubleStream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Quadratic;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Provenance;

/**
 * Tells what made a shape. Computed samples turn evenly. Exact curves were constructed: most of
 * their turning is done by circular arcs, or by quadratics as in TrueType. A tracer also leaves
 * straight curves, and nodes in the middle of straight edges.
 */
public final class ProvenanceDetector {
  /** Any curve that turns by less than this, in radians, is all but an arc and a quadratic. */
  private static final double TELLING_TURN = Math.toRadians(10);

  /** A share of the length that is plainly more. */
  static final double PLAINLY = 0.05;

  /**
   * A vertex turns evenly where both its neighbours' curvatures are within this share of its own.
   * In computed samples, at least this share of the vertices do; in noise, one in a hundred.
   */
  private static final double EVEN = 0.2;

  private ProvenanceDetector() {}

  /** The origin of a shape's outlines. Its curves count only if they are to be refitted. */
  public static Provenance of(List<Outline> outlines, boolean curves) {
    if (curves && isTraced(outlines)) {
      return outlines.stream().anyMatch(OutsetCurves::areIn)
          ? Provenance.OUTSET
          : Provenance.TRACED;
    }
    return isComputed(outlines) ? Provenance.COMPUTED : Provenance.UNKNOWN;
  }

  private static boolean isComputed(List<Outline> outlines) {
    int even = 0;
    int asked = 0;
    for (Outline outline : outlines) {
      for (int i = 2, stride = 1 + outline.size() / Noise.PROBES;
          i + 2 <= outline.size() && outline.isPolyline();
          i += stride) {
        double own = curvature(outline, i);
        asked++;
        double before = Math.abs(curvature(outline, i - 1) - own);
        double after = Math.abs(curvature(outline, i + 1) - own);
        even += Math.max(before, after) < EVEN * Math.abs(own) ? 1 : 0;
      }
    }
    return even > EVEN * asked;
  }

  private static double curvature(Outline outline, int node) {
    Point before = outline.node(node).minus(outline.node(node - 1));
    Point after = outline.node(node + 1).minus(outline.node(node));
    return 2 * before.turnTo(after) / (before.length() + after.length());
  }

  private static boolean isTraced(List<Outline> outlines) {
    double balance = 0;
    for (Outline outline : outlines) {
      for (int i = 0; i < outline.size(); i++) {
        balance += sign(outline, i);
      }
    }
    return balance > 0;
  }

  /** Whether an outline has plainly more of its length in true arcs and lines than another. */
  public static boolean isBetterDrawn(Outline outline, Outline other) {
    return drawnShare(outline) > drawnShare(other) + PLAINLY;
  }

  private static double drawnShare(Outline outline) {
    double drawn = 0;
    for (Segment segment : outline.segments()) {
      Point chord = segment.end().minus(segment.start());
      double turn = Math.abs(segment.startDirection().turnTo(segment.endDirection()));
      double share =
          segment instanceof Line
              ? (chord.x() * chord.y() == 0 ? 1 : 0.5)
              : turn > TELLING_TURN && Handles.isArc(segment.toCubic()) ? 1 : 0;
      drawn += share * chord.length();
    }
    return drawn / outline.chordLength();
  }

  /** How much one segment says for a tracer, or against; in radians of turning. */
  private static double sign(Outline outline, int i) {
    if (outline.isLine(i)) {
      return outline.isClosed()
              && outline.isLine((i + 1) % outline.size())
              && turnAfter(outline, i) < Joins.SMOOTH
              && Math.min(turnAfter(outline, i + outline.size() - 1), turnAfter(outline, i + 1))
                  > Joins.CORNER
          ? TELLING_TURN
          : 0;
    }
    Segment segment = outline.segment(i);
    double turn = Math.abs(segment.startDirection().turnTo(segment.endDirection()));
    return turn < TELLING_TURN
        ? Math.max(turn, Joins.SMOOTH)
        : isConstructed(segment.toCubic())
                && !(segment instanceof Quadratic && endsInKink(outline, i))
            ? -turn
            : turn;
  }

  /** TrueType's quadratics join smoothly or in plain corners, and a tracer's seldom do. */
  private static boolean endsInKink(Outline ring, int i) {
    return ring.isClosed()
        && DoubleStream.of(turnAfter(ring, i), turnAfter(ring, i + ring.size() - 1))
            .anyMatch(turn -> turn > 2 * Joins.SMOOTH && turn < Joins.TIGHT);
  }

  private static double turnAfter(Outline ring, int i) {
    return Math.abs(
        ring.segment(i % ring.size())
            .endDirection()
            .turnTo(ring.segment((i + 1) % ring.size()).startDirection()));
  }

  /** Whether a curve is a true arc or a quadratic, which no tracer draws but by chance. */
  public static boolean isConstructed(Cubic cubic) {
    double turn = Math.abs(cubic.startDirection().turnTo(cubic.endDirection()));
    return turn >= TELLING_TURN && (Handles.isArc(cubic) || isQuadratic(cubic));
  }

  /** Both handles of a raised quadratic lead two thirds of the way to one point. */
  private static boolean isQuadratic(Cubic cubic) {
    return cubic
            .start()
            .toward(cubic.control1(), 1.5)
            .distance(cubic.end().toward(cubic.control2(), 1.5))
        < Handles.TRUE_TO_FORM * cubic.start().distance(cubic.end());
  }
}
