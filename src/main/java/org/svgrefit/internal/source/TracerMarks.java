package org.svgrefit.internal.source;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Quadratic;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.scene.model.Lattice;

/** The marks that tracers leave on a single outline, and that a refit never does. */
public final class TracerMarks {
  /** The least turn at which a curve can be told from an arc and a quadratic, in radians. */
  static final double TELLING_TURN = Math.toRadians(10);

  /** Where VTracer puts the first handle of a straight curve. The second is twice as far. */
  private static final double THIRD = 0.33;

  /** Largest share of the length in other curves, where a tracer has rounded off a polygon. */
  private static final double OTHER_SHARE = 0.05;

  /** Largest difference of balanced handles, as a share of the way to their tangents' crossing. */
  private static final double BALANCED = 0.01;

  private TracerMarks() {}

  /** Whether a cubic is a line spelled as VTracer spells one. */
  public static boolean isMarked(Cubic cubic) {
    double near = Precision.NEGLIGIBLE * cubic.start().distance(cubic.end());
    return cubic.start().toward(cubic.end(), THIRD).distance(cubic.control1()) < near
        && cubic.start().toward(cubic.end(), 2 * THIRD).distance(cubic.control2()) < near;
  }

  static boolean hasMarkedLine(Outline trace) {
    return trace.segments().stream()
        .anyMatch(each -> each instanceof Cubic cubic && isMarked(cubic));
  }

  /**
   * Whether curves round off a polygon: they have balanced handles, and flow into each other. They
   * also turn far on average, since any short piece of a curve is balanced.
   */
  static boolean areInscribed(List<Outline> traces) {
    double spareLength = 0;
    double spareTurn = 0;
    for (Outline trace : traces) {
      double step = Lattice.step(trace);
      spareLength += OTHER_SHARE * trace.chordLength();
      for (int i = 0; i < trace.size(); i++) {
        Segment segment = trace.segment(i);
        boolean inscribed =
            segment instanceof Cubic cubic
                && areBalanced(cubic, 2 * step)
                && trace.turn(i + 1) < Joins.CORNER;
        spareTurn += inscribed ? segment.turn() - Joins.CORNER : 0;
        spareLength -= inscribed || trace.isLine(i) ? 0 : segment.start().distance(segment.end());
      }
    }
    return spareTurn > 0 && spareLength > 0;
  }

  /**
   * Whether most of the turning is done by curves that are neither arcs nor quadratics. Straight
   * curves, and nodes in the middle of straight edges, count with those.
   */
  static boolean isFreeForm(List<Outline> outlines) {
    return outlines.stream()
            .flatMapToDouble(
                outline ->
                    IntStream.range(0, outline.size()).mapToDouble(i -> freeTurn(outline, i)))
            .sum()
        > 0;
  }

  /** How much one segment says for a tracer, or against, in radians of turning. */
  private static double freeTurn(Outline outline, int i) {
    double before = outline.turn(i);
    if (outline.isLine(i)) {
      return outline.isClosed()
              && outline.isLine((i + 1) % outline.size())
              && outline.turn(i + 1) < Joins.SMOOTH
              && Math.min(before, outline.turn(i + 2)) > Joins.CORNER
          ? TELLING_TURN
          : 0;
    }
    Segment segment = outline.segment(i);
    // TrueType's quadratics join smoothly or in plain corners, and a tracer's seldom do.
    boolean kinked =
        segment instanceof Quadratic
            && outline.isClosed()
            && DoubleStream.of(before, outline.turn(i + 1))
                .anyMatch(turn -> turn > 2 * Joins.SMOOTH && turn < Joins.TIGHT);
    return isConstructed(segment.toCubic()) && !kinked
        ? -segment.turn()
        : Math.max(segment.turn(), Joins.SMOOTH);
  }

  /** Whether a curve is a true arc or a quadratic, which no tracer draws but by chance. */
  static boolean isConstructed(Cubic cubic) {
    return cubic.turn() >= TELLING_TURN
        && (Handles.isArc(cubic)
            || offQuadratic(cubic) < Handles.TRUE_TO_FORM * cubic.start().distance(cubic.end()));
  }

  /**
   * Both handles of a raised quadratic lead two thirds of the way to one point. This is how far
   * apart they lead.
   */
  static double offQuadratic(Cubic cubic) {
    return cubic
        .start()
        .toward(cubic.control1(), 1.5)
        .distance(cubic.end().toward(cubic.control2(), 1.5));
  }

  /** Whether an outline, in its own units, may be as a tracer left it. */
  public static boolean areOn(Outline outline, Affine placement) {
    List<Segment> segments = outline.segments();
    List<Cubic> cubics =
        segments.stream().filter(Cubic.class::isInstance).map(Segment::toCubic).toList();
    double step = Lattice.step(outline);
    boolean tenths =
        placement.determinant() < 0 && segments.stream().allMatch(TracerMarks::isWhole);
    boolean roundedOff =
        cubics.stream().allMatch(cubic -> areBalanced(cubic, 2 * step))
            && !cubics.stream().allMatch(TracerMarks::isConstructed);
    boolean piecewise = cubics.isEmpty() && !outline.isPolyline();
    return tenths || roundedOff || isJagged(outline) || piecewise;
  }

  /** Whether it is all cubics, with a kink or a straight one among them, as VTracer's are. */
  static boolean isJagged(Outline outline) {
    return outline.segments().stream().allMatch(Cubic.class::isInstance)
        && (hasMarkedLine(outline)
            || IntStream.range(0, outline.size()).anyMatch(i -> isKink(outline, i)));
  }

  private static boolean isWhole(Segment segment) {
    return Lattice.holds(Outline.through(segment.points(), false), 1);
  }

  /** Whether the join after a segment is neither smooth nor a corner. */
  static boolean isKink(Outline ring, int i) {
    double turn = ring.turn(i + 1);
    return turn > Joins.SMOOTH && turn < Joins.CORNER;
  }

  /**
   * Whether both handles reach equally far toward their tangents' crossing. The control points are
   * then equally far from the chord, to within {@code near}.
   */
  static boolean areBalanced(Cubic cubic, double near) {
    Point along = cubic.chord().unit();
    double first = along.cross(cubic.control1().minus(cubic.start()));
    double second = along.cross(cubic.control2().minus(cubic.start()));
    return Math.abs(first - second) <= near + BALANCED * Math.abs(first + second);
  }
}
