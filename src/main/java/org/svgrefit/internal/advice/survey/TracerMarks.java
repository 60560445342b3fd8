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
import org.svgrefit.internal.fit.prepare.OutsetCurves;
import org.svgrefit.internal.fit.prepare.ProvenanceDetector;
import org.svgrefit.internal.scene.choose.Lattice;

/** The marks that tracers leave on a single outline, and that a refit never does. */
public final class TracerMarks {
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
    boolean piecewise = cubics.isEmpty() && !outline.isPolyline();
    return tenths || roundedOff || isJagged(outline) || piecewise;
  }

  /** Whether it is all cubics, with a kink or a straight one among them, as VTracer's are. */
  static boolean isJagged(Outline outline) {
    return outline.segments().stream().allMatch(Cubic.class::isInstance)
        && (OutsetCurves.areIn(outline)
            || IntStream.range(0, outline.size()).anyMatch(i -> isKink(outline, i)));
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
}
