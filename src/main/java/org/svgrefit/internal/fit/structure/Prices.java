package org.svgrefit.internal.fit.structure;

import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.prepare.Winding;

/**
 * The search's price list: what a drawing costs to describe. A price is about the count of numbers
 * that a part takes, and more for what designers seldom draw or noise often does. The prices were
 * fitted to icons and letters whose originals are known; {@code src/bench/run --tune} shows what
 * another value would score.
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

  /** Largest turn of a faint corner, in least turns, so that rounding leaves it a corner. */
  private static final double FAINT = 1.15;

  /**
   * The length m, in grains, in size = (span − m) / (span + m). In noise, prices depend on the
   * size. Small curves are cheap, so that a serif stays. Long lines are cheap, as chance draws
   * none.
   */
  private static final double MIDDLE_SIZE = 10;

  private static final double AXIS_BY_SIZE = -3.3;
  private static final double SLANT_BY_SIZE = -1.6;
  private static final double CUBIC_BY_SIZE = 2.4;

  /** What a slanted line and an arc cost more in noise, any short stretch of which is like one. */
  private static final double NOISY_SLANT = 1.6;

  private static final double NOISY_ARC = 1.8;

  /** A large arc earns some of that back, in full once it turns by a quarter. */
  private static final double ROUND = -0.7;

  /** In noise, a corner beside a curve costs more, and one beside a level or upright line less. */
  private static final double NOISY_CORNER = 0.85;

  /**
   * Where an outline's curves flow into each other, as a letter's do, a cubic costs less, and a
   * slanted or a short line more. That holds in full from a share of the outline's length on.
   */
  private static final double FLOWING_CUBIC = -1.25;

  private static final double FLOWING_SLANT = 2.6;
  private static final double FLOWING_AXIS = 0.75;
  private static final double FLOWING_SHARE = 0.6;

  /** A tracer flattens curves into lines, so in its output a line costs more and a cubic less. */
  private static final double TRACED_LINE = 0.5;

  private static final double TRACED_CUBIC = -0.8;

  /** In noise, a very short segment pays up to this for each end that is a shallow corner. */
  private static final double FACET = 5.6;

  /** A cubic that turns too far to be easy to edit. */
  private static final double AWKWARD = 20;

  /** A curve through exact data that only cuts a corner between two samples. */
  private static final double UNSAMPLED = 5;

  /** Largest length of a segment that spans only one edge or grain, in edges or grains. */
  private static final double ONE_EDGE = 1.65;

  /** A bend within the source's blur radius. A bevel of one grain pays half. */
  private static final double BLURRED = 6;

  /** Largest lean that noise gives a level line, in sigmas, and its penalty. */
  private static final double SLIGHT_LEAN = 5.4;

  private static final double LEANING = 2;

  /** A corner that is too faint to look intended. */
  private static final double KINK = 2;

  /**
   * Penalty: price(arc) · max(0, (h1 + h2)/span − LONG_HANDLES). Long handles imitate two lines and
   * a fillet.
   */
  private static final double LONG_HANDLES = 0.83;

  /** Penalty: HIDDEN_CORNER · max(0, h/span − ½). A handle past the middle hides a corner. */
  private static final double HIDDEN_CORNER = 5.6;

  /** A corner that the input has drawn and a drawing has not, or one where a tracer drew a bend. */
  private static final double WRONG_CORNER = 12;

  /**
   * An obtuse corner at the root of a small feature makes a wedge of it, as of a serif that has
   * lost its bracket. In a tracer's curves, it costs up to this for each radian that the {@link
   * Winding} turns the other way. The corners of a square end turn one way, and pay nothing.
   */
  private static final double WEDGE = 10;

  private final Track track;
  final Noise noise;
  private final boolean traced;
  private final DrawnCorners corners;
  private final double blurRadius;
  private final double faint;

  /** From 0 to 1, as its curves flow into each other. */
  private final double flowing;

  private final double cubic;

  /** The prices for an outline with a share of its length in flowing curves, and drawn corners. */
  Prices(PreparedOutline input, double flowingShare, double[] corners) {
    track = input.track();
    noise = input.noise();
    traced = noise.has(SourceModel.Form.CURVES);
    this.corners = new DrawnCorners(track, corners, traced);
    blurRadius = noise.source().bias().blurRadius() * noise.grain();
    faint = FAINT * input.request().joinAngle();
    // Exact arcs that run on into each other were drawn so. A glyph loses its spare lines later.
    flowing =
        noise.isExact() || input.request().face() != null
            ? 0
            : Math.min(1, flowingShare / FLOWING_SHARE);
    // Where arcs are asked for, a cubic will become two, and so must not displace exact ones.
    cubic = CUBIC + (input.request().arcs() && noise.isExact() ? Carrier.CURVATURE : 0);
  }

  /** The price of the whole outline as one ellipse, which has none of the input's corners. */
  double ofEllipse() {
    return CUBIC + WRONG_CORNER * corners.all();
  }

  /** The price of a line or an arc with a number of unknowns, and of its node. */
  static double ofCarrier(int unknowns) {
    return 1 + unknowns;
  }

  /** The price of the segment after a node, in a spline whose arcs are cubics by now. */
  public static double ofDrawn(Node node) {
    if (node.kind() == Node.Kind.LINE) {
      return ofCarrier(Axes.isOnAxis(node.out()) ? Carrier.OFFSET : Carrier.DIRECTION);
    }
    return !node.isArc() ? CUBIC : node.isWithinConic() ? 0 : ofCarrier(Carrier.CURVATURE);
  }

  /** About the least that a chain can cost once it is solved: its kinds, sizes and joins. */
  double least(SegmentChain chain) {
    double sum = 0;
    for (int k = 0; k < chain.size(); k++) {
      sum += least(chain.before(k), chain.node(k), chain.span(k));
    }
    return sum;
  }

  private double least(@Nullable Node before, Node node, double span) {
    double own =
        node.kind() == Node.Kind.LINE
            ? ofCarrier(node.carrier().unknowns())
            : node.kind() == Node.Kind.ARC ? ofCarrier(Carrier.CURVATURE) : cubic;
    own += noise.isExact() ? 0 : inNoise(node, span);
    if (before == null) {
      return own;
    }
    return own
        + (node.isCorner()
            ? ofCorner(before, node)
            : before == node ? LINE_TO_ARC : ofSmoothJoin(before.kind(), node.kind()));
  }

  private double size(double span) {
    double middle = MIDDLE_SIZE * noise.grain();
    return (span - middle) / (span + middle);
  }

  /** What the segment after a node costs more in noise, by its kind and its size. */
  private double inNoise(Node node, double span) {
    double size = size(span);
    if (node.kind() == Node.Kind.CUBIC) {
      return (traced ? TRACED_CUBIC : 0) + CUBIC_BY_SIZE * size + FLOWING_CUBIC * flowing;
    }
    if (node.kind() == Node.Kind.ARC) {
      double quarters = Math.abs(node.carrier().curvature()) * span / (Math.PI / 2);
      // A small arc that takes two cubics is mostly a bracket, curled too far, and pays for both.
      boolean curled = traced && quarters > 1 + Handles.QUARTER_SPARE;
      return NOISY_ARC
          + ROUND * Math.min(1, quarters) * (1 + size) * (1 - flowing)
          + (curled ? ofCarrier(Carrier.CURVATURE) * (1 - size) / 2 : 0);
    }
    return (traced ? TRACED_LINE : 0)
        + (isOnAxis(node)
            ? AXIS_BY_SIZE * size + FLOWING_AXIS * flowing * (1 - size)
            : NOISY_SLANT + SLANT_BY_SIZE * size + FLOWING_SLANT * flowing * (1 - size));
  }

  private double ofCorner(Node before, Node node) {
    return (Window.areLines(before, node)
            ? 0
            : CURVED_CORNER + (noise.isExact() ? 0 : NOISY_CORNER))
        + (!noise.isExact() && (isOnAxis(before) || isOnAxis(node)) ? -NOISY_CORNER : 0);
  }

  private static boolean isOnAxis(Node node) {
    return node.kind() == Node.Kind.LINE && node.carrier().unknowns() < Carrier.DIRECTION;
  }

  private double ofSmoothJoin(Node.Kind one, Node.Kind other) {
    if (one == other) {
      return one == Node.Kind.CUBIC ? CUBIC_TO_CUBIC : 0;
    }
    return one != Node.Kind.CUBIC && other != Node.Kind.CUBIC
        ? LINE_TO_ARC * (1 - flowing)
        : one == Node.Kind.LINE || other == Node.Kind.LINE ? LINE_TO_CUBIC : 0;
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
            + WRONG_CORNER * corners.lostBy(from, to, span)
            + least(before, from, span)
            + (noise.isExact()
                ? 0
                : FACET * (1 - size(span)) / 2 * (obtuseness(from) + obtuseness(to)))
            + (from.kind() == Node.Kind.LINE ? ofLine(from, to, span) : ofCurve(from, to, span));
    return before == null || !from.isCorner()
        ? own
        : own + (from.turn() < faint ? KINK : 0) + (traced ? ofTracedCorner(from) : 0);
  }

  /** From 0 for a smooth join or a sharp corner, to 1 for a corner that does not turn. */
  private static double obtuseness(Node node) {
    return node.isCorner() ? Math.max(0, 1 - node.turn() / Joins.SHARP) : 0;
  }

  /** A corner costs by how much of its turn a tracer's bend lacks, and as a {@link #WEDGE}. */
  private double ofTracedCorner(Node corner) {
    double turn = corner.in().turnTo(corner.out());
    double share = Math.abs(track.turnOver(corner.at(), blurRadius) / turn);
    double obtuse = 1 - Math.abs(turn) / (Math.PI / 2);
    return (share < CornerDetector.CONCENTRATED
            ? WRONG_CORNER * (CornerDetector.CONCENTRATED - share)
            : 0)
        + (obtuse > 0 ? WEDGE * obtuse * Winding.near(track, corner.at()).against(turn) : 0);
  }

  private double ofLine(Node from, Node to, double span) {
    Point chord = to.point().minus(from.point());
    boolean leans =
        !isOnAxis(from)
            && Math.min(Math.abs(chord.x()), Math.abs(chord.y())) < SLIGHT_LEAN * noise.sigma();
    return noise.isExact()
        ? 0
        : (leans ? LEANING : 0) + (span < ONE_EDGE * noise.grain() ? BLURRED / 2 : 0);
  }

  private double ofCurve(Node from, Node to, double span) {
    if (from.hasCarrier()) {
      return noise.isExact()
          ? ofExactCurve(from.at(), span, 0)
          : ofBend(Math.abs(from.carrier().curvature()));
    }
    Cubic curve = from.cubicTo(to);
    double awkward = Joins.isEasy(curve) ? 0 : AWKWARD;
    double curvature = Joins.maxCurvature(curve);
    if (noise.isExact()) {
      return awkward + ofExactCurve(from.at(), span, curvature);
    }
    return awkward
        + ofBend(curvature)
        + ofCarrier(Carrier.CURVATURE)
            * Math.max(0, (from.outLength() + to.inLength()) / span - LONG_HANDLES)
        + HIDDEN_CORNER * Math.max(0, Math.max(from.outLength(), to.inLength()) / span - 0.5);
  }

  /** A curve is unsampled if it spans one edge, or would somewhere turn right round along one. */
  private double ofExactCurve(double from, double span, double curvature) {
    double edge = track.edgeLength(track.edgeAt(from + span / 2));
    boolean oneEdge =
        span < ONE_EDGE * edge && track.vertexBefore(from + span) - track.vertexAfter(from) < 2;
    return oneEdge || curvature * edge > Math.PI ? UNSAMPLED : 0;
  }

  private double ofBend(double curvature) {
    return curvature * blurRadius > 1 ? BLURRED : 0;
  }
}
