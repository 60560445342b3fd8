package org.svgrefit.internal.fit.structure;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Bernstein;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;

/**
 * The one price list: what a drawing costs to describe. A price is about the count of numbers that
 * a part takes, and more for what designers seldom draw or noise often does. The prices were fitted
 * to icons and letters whose originals are known.
 */
public final class Prices {
  /** A line or an arc costs its unknowns, and one for its node. An ellipse costs one cubic. */
  static final double CUBIC = 5.5;

  /** A stretch that is left to the free-form fit takes one cubic or two. */
  public static final double UNFITTED = CUBIC * 3 / 2;

  /**
   * A smooth join saves a direction, and more or less by the kinds that it joins. Fillets and
   * flowing cubics are usual, while a string of arcs is mostly one curve, cut up, and saves
   * nothing.
   */
  private static final double LINE_TO_ARC = -1.5;

  private static final double LINE_TO_CUBIC = -0.45;
  private static final double CUBIC_TO_CUBIC = -1.3;

  /** A corner beside a curve. */
  private static final double CURVED_CORNER = 0.75;

  /** A corner is faint up to this many times the least turn, so that rounding leaves it one. */
  private static final double FAINT = 1.15;

  /**
   * An outline is freehand if it has no long lines, and again if its curves flow, as a letter's do.
   * For each of the two, a cubic and its join to a line cost less, and a line more.
   */
  private static final double FREEHAND_CUBIC = -0.65;

  private static final double FREEHAND_JOIN = -0.4;
  private static final double FREEHAND_LINE = 0.55;

  /** There a line of no length costs this much more again, which wears off over some grains. */
  private static final double FREEHAND_STUB = 1.4;

  private static final double SHORT_LINE = 13;

  /** An outline is wholly straight, or wholly flowing, once this share of its length is. */
  private static final double MOSTLY = 0.5;

  /** An outline of fewer grains has no room for long lines, and says less by lacking them. */
  private static final double LONG_OUTLINE = 200;

  /** A tracer flattens curves into lines, so those say less in its output. */
  private static final double TRACED_FREEHAND_LINE = 2.4;

  /** A cubic that turns too far to be easy to edit. */
  private static final double AWKWARD = 20;

  /** A curve through exact data that only cuts a corner between two samples. */
  private static final double UNSAMPLED = 5;

  /** A bend of a radius under this many grains, or a bevel this short, is a blurred corner. */
  private static final double BLUR = 2.5;

  private static final double BEVEL = 1.65;
  private static final double BLURRED = 3.3;

  /** A bow or a lean of under this many sigmas is how noise leaves a level line. */
  static final double SLIGHT = 4.2;

  private static final double BOWED = 1.3;
  private static final double LEANING = 2.5;

  /** A corner that is too faint to look intended. */
  private static final double KINK = 2;

  /**
   * Handles that together pass this share of a cubic's length imitate two lines and a fillet. Each
   * whole length more costs as much as that fillet.
   */
  private static final double LONG_HANDLES = 0.8;

  /** One handle past the middle hides a corner, and each whole length more costs this much. */
  private static final double HIDDEN_CORNER = 6;

  /** A corner that the input has drawn, and that a drawing rounds off or leaves out. */
  private static final double LOST_CORNER = 9;

  private static final double INVENTED_CORNER = 14;

  private final Track track;
  final Noise noise;
  private final double[] corners;
  private final double faint;

  private final double freehand;
  private final double lineSurcharge;
  private final double cubic;

  /**
   * The prices for an outline with these shares of its length in long lines and in flowing curves,
   * and drawn corners at these positions.
   */
  Prices(PreparedOutline input, double straightShare, double flowingShare, double[] corners) {
    this.corners = corners;
    track = input.track();
    noise = input.noise();
    faint = FAINT * input.request().joinAngle();
    double lineless =
        Math.max(0, 1 - straightShare / MOSTLY)
            * Math.min(1, track.length / noise.grain() / LONG_OUTLINE);
    // Exact arcs that run on into each other were drawn so.
    double flowing = noise.isExact() ? 0 : Math.min(1, flowingShare / MOSTLY);
    freehand = lineless + flowing;
    lineSurcharge =
        flowing * FREEHAND_LINE
            + lineless
                * (noise.source() == Noise.Source.TRACER ? TRACED_FREEHAND_LINE : FREEHAND_LINE);
    // Where arcs are asked for, a cubic will become two, and so must not displace exact ones.
    cubic =
        CUBIC
            + freehand * FREEHAND_CUBIC
            + (input.request().arcs() && noise.isExact() ? Carrier.CURVATURE : 0);
  }

  /** The price of a line or an arc with this many unknowns, and of its node. */
  static double ofCarrier(int unknowns) {
    return 1 + unknowns;
  }

  /** The price of the segment after a node, in a spline whose arcs are cubics by now. */
  public static double ofDrawn(Node node) {
    if (node.kind() == Node.Kind.LINE) {
      return ofCarrier(Axes.isOnAxis(node.out()) ? Carrier.OFFSET : Carrier.DIRECTION);
    }
    Cubic cubic = node.cubicTo(node.next());
    Node before = node.previous();
    boolean continues =
        !node.isCorner()
            && before.kind() == Node.Kind.FINAL_CUBIC
            && Handles.isOneArc(before.cubicTo(node), cubic);
    return continues ? 0 : Handles.isArc(cubic) ? ofCarrier(Carrier.CURVATURE) : CUBIC;
  }

  /** The least that a chain can cost, wherever it is moved: its kinds and its smooth joins. */
  double least(SegmentChain chain) {
    double sum = 0;
    for (int k = 0; k < chain.size(); k++) {
      sum += least(chain.before(k), chain.node(k));
    }
    return sum;
  }

  private double least(@Nullable Node before, Node node) {
    double own =
        node.kind() == Node.Kind.LINE
            ? ofCarrier(node.carrier().unknowns()) + lineSurcharge
            : node.kind() == Node.Kind.ARC ? ofCarrier(Carrier.CURVATURE) : cubic;
    return before == null || node.isCorner()
        ? own
        : own + (before == node ? LINE_TO_ARC : ofSmoothJoin(before.kind(), node.kind()));
  }

  private double ofSmoothJoin(Node.Kind one, Node.Kind other) {
    if (one == other) {
      return one == Node.Kind.CUBIC ? CUBIC_TO_CUBIC : 0;
    }
    return one != Node.Kind.CUBIC && other != Node.Kind.CUBIC
        ? LINE_TO_ARC
        : one == Node.Kind.LINE || other == Node.Kind.LINE
            ? LINE_TO_CUBIC + freehand * FREEHAND_JOIN
            : 0;
  }

  /** The misfit and the price of a chain as it lies. */
  double cost(SegmentChain chain) {
    double sum = 0;
    for (int k = 0; k < chain.size(); k++) {
      sum += cost(chain.before(k), chain.node(k), chain.node(k + 1), chain.span(k));
    }
    return sum;
  }

  /** The same for the fitted segments of a spline. */
  double cost(Spline spline) {
    double sum = 0;
    for (Node node : spline.fitted()) {
      Node before = node.previous().kind() == Node.Kind.NONE ? null : node.previous();
      sum += cost(before, node, node.next(), spline.span(node));
    }
    return sum;
  }

  /** The same for one segment, with the join at its start. */
  private double cost(@Nullable Node before, Node from, Node to, double span) {
    double own =
        from.misfit()
            + LOST_CORNER * lostCorners(from, to, span)
            + least(before, from)
            + (from.kind() == Node.Kind.LINE ? ofLine(from, to, span) : ofCurve(from, to, span));
    return before == null || !from.isCorner()
        ? own
        : own
            + (from.turn() < faint ? KINK : 0)
            + ofBlunted(from)
            + (Window.areLines(before, from) ? 0 : CURVED_CORNER);
  }

  /** How many of the input's corners a segment passes, other than close to a corner of its own. */
  private int lostCorners(Node from, Node to, double span) {
    double start = from.at() + (from.isCorner() ? 1 : 0);
    double end = from.at() + span - (to.isCorner() ? 1 : 0);
    return corners.length == 0 || end <= start ? 0 : cornersBefore(end) - cornersBefore(start);
  }

  private int cornersBefore(double position) {
    int found = Arrays.binarySearch(corners, track.normal(position));
    return track.laps(position) * corners.length + (found < 0 ? -found - 1 : found);
  }

  /** A corner that a tracer has drawn as a bend costs by how much of its turn the bend lacks. */
  private double ofBlunted(Node corner) {
    if (noise.source() != Noise.Source.TRACER) {
      return 0;
    }
    double share = Math.abs(track.turnOver(corner.at(), BLUR * noise.grain())) / corner.turn();
    return share < CornerDetector.CONCENTRATED
        ? INVENTED_CORNER * (CornerDetector.CONCENTRATED - share)
        : 0;
  }

  private double ofLine(Node from, Node to, double span) {
    Point chord = to.point().minus(from.point());
    boolean leans =
        from.carrier().unknowns() == Carrier.DIRECTION
            && Math.min(Math.abs(chord.x()), Math.abs(chord.y())) < SLIGHT * noise.sigma();
    return noise.isExact()
        ? 0
        : (leans ? LEANING : 0)
            + freehand * FREEHAND_STUB * Math.max(0, 1 - span / noise.grain() / SHORT_LINE)
            + (span < BEVEL * noise.grain() ? BLURRED : 0);
  }

  private double ofCurve(Node from, Node to, double span) {
    if (from.hasCarrier()) {
      Carrier arc = from.carrier();
      return noise.isExact()
          ? ofExactCurve(from.at(), span, 0)
          : ofBend(Math.abs(arc.curvature()), arc.sagitta(span));
    }
    Cubic curve = from.cubicTo(to);
    double awkward = Joins.isEasy(curve) ? 0 : AWKWARD;
    double curvature = Joins.maxCurvature(curve);
    if (noise.isExact()) {
      return awkward + ofExactCurve(from.at(), span, curvature);
    }
    Bernstein offset = curve.along(to.point().minus(from.point()).unit().perpendicular());
    return awkward
        + ofBend(curvature, Math.max(offset.max() - offset.d0(), offset.d0() - offset.min()))
        + ofCarrier(Carrier.CURVATURE)
            * Math.max(0, (from.outLength() + to.inLength()) / span - LONG_HANDLES)
        + HIDDEN_CORNER * Math.max(0, Math.max(from.outLength(), to.inLength()) / span - 0.5);
  }

  /** A curve is unsampled if it spans one edge, or would somewhere turn right round along one. */
  private double ofExactCurve(double from, double span, double curvature) {
    double edge = track.edgeLength(track.edgeAt(from + span / 2));
    boolean oneEdge =
        span < BEVEL * edge && track.vertexBefore(from + span) - track.vertexAfter(from) < 2;
    return oneEdge || curvature * edge > Math.PI ? UNSAMPLED : 0;
  }

  private double ofBend(double curvature, double sagitta) {
    return (curvature * BLUR * noise.grain() > 1 ? BLURRED : 0)
        + (sagitta < SLIGHT * noise.sigma() ? BOWED : 0);
  }
}
