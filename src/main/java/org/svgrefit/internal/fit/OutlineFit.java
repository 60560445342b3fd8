package org.svgrefit.internal.fit;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.arcs.Arcs;
import org.svgrefit.internal.fit.freeform.Repair;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.round.ArcRounding;
import org.svgrefit.internal.fit.round.Rounded;
import org.svgrefit.internal.fit.round.Rounding;
import org.svgrefit.internal.fit.verify.SegmentConstraints;

/**
 * The fitted spline of one outline. It can still be told to turn an end, or to hold some segments
 * tighter, before and after {@link #round}. It is not thread-safe.
 *
 * <p>Every point of a result is within the tolerance of the input, and the other way round, in the
 * same order; only a wall with a reach above the tolerance can cost that.
 */
public final class OutlineFit {
  /** The share of its slack that a segment keeps when it is tightened by one notch. */
  private static final double NOTCH = 0.8;

  final PreparedOutline input;
  private final Repair repair;

  /** What the last rounding gave; null before that, and again once the spline has changed. */
  private @Nullable Rounded rounded;

  private @Nullable FitResult result;

  OutlineFit(PreparedOutline input, Spline spline) {
    this.input = input;
    repair = new Repair(spline, input.finalRules().on(spline.track));
  }

  /** The fit that is this very spline, if that keeps the constraints once it is rounded. */
  static Optional<OutlineFit> ifItHolds(PreparedOutline input, Spline spline) {
    return ifItHolds(input, spline, round(input, input.finalRules(), spline));
  }

  /** The same, where the rounding is known. */
  static Optional<OutlineFit> ifItHolds(PreparedOutline input, Spline spline, Rounded rounded) {
    OutlineFit fit = new OutlineFit(input, spline);
    fit.rounded = rounded;
    return rounded.broken().isEmpty() ? Optional.of(fit) : Optional.empty();
  }

  Spline spline() {
    return repair.spline();
  }

  /** Puts the spline on the grid, verifies and measures it, unless that is done already. */
  public FitResult round() {
    result = result == null ? FitResult.of(roundAndRepair(), input) : result;
    return result;
  }

  /** Repairs and steering leave free-form cubics, so arcs are redrawn each time. */
  private static Rounded round(PreparedOutline input, SegmentConstraints rules, Spline spline) {
    if (!input.request().arcs()) {
      return Rounding.of(spline, rules, input.grid(), input.levels());
    }
    Arcs.redraw(spline, input, rules);
    return ArcRounding.of(spline, rules, input.grid());
  }

  /**
   * Rounds and verifies, and holds what then breaks a constraint tighter. That ends, since a
   * stretch that is held too tight to fit becomes the input's own edges, unrounded.
   */
  Rounded roundAndRepair() {
    for (int round = 0; rounded == null; round++) {
      Rounded attempt = round(input, repair.rules(), spline());
      // Once it has outgrown the input, no tighter fit is worth having.
      boolean outgrown = round > 0 && spline().size() > 2 * input.track().edges;
      double factor = outgrown ? 0 : round < 4 ? NOTCH : NOTCH / 2;
      if (attempt.broken().isEmpty() || !repair.tighten(attempt.broken(), factor)) {
        rounded = attempt;
      }
    }
    return rounded;
  }

  private void forgetRounding() {
    rounded = null;
    result = null;
  }

  /** The number of segments before rounding, which seldom adds one. It knows nothing of arcs. */
  public int size() {
    return spline().size();
  }

  /** The solver steps that this outline has taken so far. The count is the same on any machine. */
  public long solverSteps() {
    return input.track().solverSteps.sum();
  }

  /**
   * Holds these segments of the result nearer to the input, and fits them again. Returns false once
   * they are the input's own edges.
   */
  public boolean tighten(BitSet chosen) {
    List<Rounded.Part> parts = roundAndRepair().parts();
    forgetRounding();
    return repair.tighten(
        chosen.stream().mapToObj(i -> parts.get(i).start()).distinct().toList(), NOTCH * NOTCH);
  }

  /** Keeps the input's edges on both sides of each wanted vertex. Returns false once it does. */
  public boolean keepAround(Predicate<Point> wanted) {
    Track track = input.track();
    BitSet edges = new BitSet();
    for (int edge = 0; edge < track.edges; edge++) {
      edges.set(
          edge,
          wanted.test(input.frame().outward(track.vertices.held(edge)))
              || wanted.test(input.frame().outward(track.vertices.held(edge + 1))));
    }
    forgetRounding();
    return repair.keepEdges(edges);
  }

  private Node end(boolean atStart) {
    return atStart ? spline().first() : spline().first().previous();
  }

  /** The node whose segment lies at one end. */
  private Node endSegment(boolean atStart) {
    return atStart ? end(true) : end(false).previous();
  }

  /** The unit direction of travel at the start, or at the end, of an open spline. */
  public Point direction(boolean atStart) {
    return atStart ? end(true).out() : end(false).in();
  }

  /** Whether {@link #steer} can turn that end: not if a line or a given direction is there. */
  public boolean isSteerable(boolean atStart) {
    return endSegment(atStart).kind() != Node.Kind.LINE
        && !(atStart ? end(true).isOutHeld() : end(false).isInHeld());
  }

  /** Whether the fit at one end of an open spline is free-form, and so unsure of its direction. */
  public boolean isFreeForm(boolean atStart) {
    return endSegment(atStart).kind() == Node.Kind.CUBIC;
  }

  /** Turns one end of an open spline to this direction of travel, where it can be turned. */
  public void steer(boolean atStart, Point direction) {
    if (isSteerable(atStart)) {
      end(atStart).hold(direction.unit());
      end(atStart).setCorner(true);
      repair.restore(endSegment(atStart));
      forgetRounding();
    }
  }
}
