package org.svgrefit.internal.advice.survey;

import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.prepare.ProvenanceDetector;
import org.svgrefit.internal.scene.choose.Lattice;

/** The marks that tracers leave on a single outline, and that a refit never does. */
public final class TracerMarks {
  /** VTracer puts the handles of a straight curve at 0.33 and 0.66 of it, and not at thirds. */
  private static final double VTRACER_THIRD = 0.33;

  private TracerMarks() {}

  /** Whether an outline, in its own units, may be as a tracer left it. */
  public static boolean areOn(Outline outline, Affine placement) {
    List<Segment> segments = outline.segments();
    List<Cubic> cubics =
        segments.stream().filter(Cubic.class::isInstance).map(Segment::toCubic).toList();
    double step = Lattice.step(outline);
    boolean tenths =
        placement.determinant() < 0 && segments.stream().allMatch(TracerMarks::isWhole);
    boolean roundedOff =
        cubics.stream().allMatch(cubic -> Handles.areBalanced(cubic, 2 * step))
            && !cubics.stream().allMatch(ProvenanceDetector::isConstructed);
    boolean jagged =
        cubics.size() == segments.size()
            && (cubics.stream().anyMatch(TracerMarks::isStraight)
                || IntStream.range(0, outline.size()).anyMatch(i -> isKink(outline, i)));
    boolean piecewise = cubics.isEmpty() && !outline.isPolyline();
    return tenths || roundedOff || jagged || piecewise;
  }

  private static boolean isWhole(Segment segment) {
    return Lattice.holds(Outline.through(segment.points(), false), 1);
  }

  /** Whether the join after a segment is neither smooth nor a corner. */
  static boolean isKink(Outline ring, int i) {
    Point out = ring.segment((i + 1) % ring.size()).startDirection();
    double turn = Math.abs(ring.segment(i).endDirection().turnTo(out));
    return turn > Joins.SMOOTH && turn < Joins.CORNER;
  }

  /** Whether it is a line spelled as VTracer spells one. */
  static boolean isStraight(Cubic cubic) {
    double near = Precision.NEGLIGIBLE * cubic.start().distance(cubic.end());
    return cubic.start().toward(cubic.end(), VTRACER_THIRD).distance(cubic.control1()) < near
        && cubic.start().toward(cubic.end(), 2 * VTRACER_THIRD).distance(cubic.control2()) < near;
  }
}
