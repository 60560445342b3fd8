package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.FitResult;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.OutlineFit;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.CircularArc;
import org.svgrefit.internal.fit.model.Ellipse;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.prepare.Preparation;
import org.svgrefit.internal.scene.choose.FigureOptions;

/**
 * The state of one {@link Border}'s fit. A fit is taken if it is worth it, may be steered, and is
 * then rounded into the output. The scene's rules may hold it tighter, or give it up.
 */
public final class BorderFit implements Fittable {
  /** Largest share of its segments that a lone polyline may keep. Parts go for any saving. */
  private static final double WORTHWHILE = 0.75;

  /**
   * The share of its length that must come back as lines and arcs, for a trace to gain segments.
   */
  private static final double BETTER_DRAWN = 0.05;

  /** The fewest segments of a border whose fit is kept in a large scene. Others are made again. */
  private static final int WORTH_KEEPING = 1000;

  private enum State {
    /** The input stays. */
    UNFITTED,
    /** It has a fit, which may still be steered. */
    TAKEN,
    /** That fit is the output. */
    ROUNDED,
    /** Walls press it to a dot, which leaves nothing to fit. */
    PRESSED
  }

  private record Steering(boolean atStart, Point direction) {}

  private final Border border;
  private State state = State.UNFITTED;
  private @Nullable OutlineFit fit;
  private @Nullable FitResult result;
  private final List<Steering> steerings = new ArrayList<>(0);
  private boolean letsFitGo;

  /** Whether it is a part of a {@link BorderChain}'s curve, and so its ends may have moved. */
  private boolean chained;

  /** Whether it breaks a rule with its ends moved. */
  private boolean needsOriginalEnds;

  /** Whether a rule of the scene has held it tighter. */
  boolean tightened;

  BorderFit(Border border) {
    this.border = border;
  }

  public boolean isFitted() {
    return state != State.UNFITTED;
  }

  private boolean hasFit() {
    return state == State.TAKEN || state == State.ROUNDED;
  }

  /** The rounded fit, or the input where that stays. */
  public Outline output() {
    return result == null ? border.input : result.outline();
  }

  /** The segments of the output that are written as arcs. */
  List<CircularArc> arcs() {
    return result == null ? List.of() : result.arcs();
  }

  Deviation deviation() {
    Deviation own = result == null ? new Deviation(0, border.input.node(0)) : result.deviation();
    return new Deviation(own.distance() + border.moved, own.where());
  }

  @Override
  public Optional<Fitter.Task> task() {
    if (!border.isFittable()) {
      return Optional.empty();
    }
    FitRequest request = border.request();
    Optional<Point> dot =
        border.forced ? Preparation.pressedToDot(border.input, request) : Optional.empty();
    if (dot.isPresent()) {
      state = State.PRESSED;
      result = FitResult.ofDot(dot.get(), border.input);
      return Optional.empty();
    }
    return Optional.of(new Fitter.Task(border.input, request, border.options));
  }

  @Override
  public void take(OutlineFit taken, boolean scarce) {
    fit = taken;
    letsFitGo = scarce && border.input.size() < WORTH_KEEPING;
    settle(
        isWorth(border.options.given.arcs() ? taken.round().size() : taken.size())
            ? State.TAKEN
            : State.UNFITTED);
    if (border.start == null && border.end == null) {
      finish();
    }
  }

  /** Takes its part of a chain's curve if that serves, and says so; or else a fit of its own. */
  boolean follow(@Nullable Outline part, Function<Segment, Optional<Ellipse>> conics) {
    chained = true;
    Optional<OutlineFit> adopted =
        Optional.ofNullable(part)
            .flatMap(drawn -> Fitter.adopt(border.input, border.request(), drawn, conics));
    take(adopted.orElseGet(() -> Fitter.fit(border.input, border.request())), false);
    return adopted.isPresent();
  }

  /** Rounds the fit into the output, if that is still to do. */
  void finish() {
    if (state == State.TAKEN) {
      round();
      fit = letsFitGo ? null : fit;
    }
  }

  private void round() {
    settle(isFitted() && isWorth(fit().round().size()) ? State.ROUNDED : State.UNFITTED);
  }

  private void settle(State next) {
    state = next;
    result = next == State.ROUNDED ? fit().round() : null;
    fit = next == State.UNFITTED ? null : fit;
  }

  /** The fit, made again if it was let go. */
  private OutlineFit fit() {
    OutlineFit known = fit;
    if (known == null) {
      known = Fitter.fit(border.input, border.request());
      for (Steering steering : steerings) {
        known.steer(steering.atStart, steering.direction);
      }
      fit = known;
    }
    return known;
  }

  /**
   * Whether a fit is taken. A preset gives a glyph no more nodes than it had, but for those at
   * extrema.
   */
  private boolean isWorth(int segments) {
    Outline input = border.input;
    FigureOptions options = border.options;
    boolean alone =
        !border.shared
            && !options.context.isRaster()
            && options.staircasePixel == 0
            && !options.isTraced()
            && input.isPolyline();
    if (options.context.glyph()
        && options.given.preset().isPresent()
        && options.context.walls().isEmpty()
        && !options.measurements
        && !isDisplaced()
        && segments > input.size() + extremaWithin(input)) {
      return false;
    }
    return border.forced
        || border.needsArcs()
        || options.measurements
        || isDisplaced()
        || (segments < input.size() && !(alone && segments > WORTHWHILE * input.size()))
        || (options.isTraced()
            && segments <= 2 * input.size()
            && drawnShare(fit().round().outline(), fit().round().conics()::containsKey)
                > drawnShare(
                        input,
                        i ->
                            input.segment(i).turn() > Joins.CORNER
                                && Handles.isArc(input.segment(i).toCubic()))
                    + BETTER_DRAWN);
  }

  /** The number of places within segments at which x or y is at its outermost. */
  private static long extremaWithin(Outline outline) {
    return outline.segments().stream()
        .flatMap(segment -> Axes.BOTH.stream().map(segment.toCubic()::along))
        .mapToLong(along -> along.turningPoints().length)
        .sum();
  }

  /**
   * The share of an outline's length in arcs and in level or upright lines. Other lines count half.
   */
  private static double drawnShare(Outline outline, IntPredicate isArc) {
    double drawn = 0;
    for (int i = 0; i < outline.size(); i++) {
      Point chord = outline.chord(i);
      drawn +=
          chord.length()
              * (isArc.test(i) ? 1 : !outline.isLine(i) ? 0 : chord.x() * chord.y() == 0 ? 1 : 0.5);
    }
    return drawn / outline.chordLength();
  }

  /** Whether a chain has moved an end, so that the input would no longer meet its neighbours. */
  private boolean isDisplaced() {
    return chained && (border.isAnchoredAway(true) || border.isAnchoredAway(false));
  }

  /** Whether the junctions at its ends may stay where a chain has put them. */
  boolean allowsMoves() {
    return isFitted() && !needsOriginalEnds;
  }

  /** Asks for its ends back, if they have moved. That is tried before any other repair. */
  private boolean requestOriginalEnds() {
    needsOriginalEnds |= isDisplaced();
    return isDisplaced();
  }

  /** Fits it anew once an end is back. The other keeps its direction. */
  void refit() {
    steerings.clear();
    for (boolean atStart : List.of(true, false)) {
      if (fit != null && chained && border.isAnchoredAway(atStart)) {
        steerings.add(new Steering(atStart, fit.direction(atStart)));
      }
    }
    fit = null;
    settle(isFitted() && isWorth(fit().size()) ? State.TAKEN : State.UNFITTED);
  }

  /** Gives up the fit, unless a wall needs it. Returns whether anything changed. */
  public boolean giveUp() {
    if (requestOriginalEnds()) {
      return true;
    }
    boolean gives = isFitted() && !border.forced;
    if (gives) {
      settle(State.UNFITTED);
    }
    return gives;
  }

  /** Holds these segments of the output tighter. Returns whether anything changed. */
  public boolean tighten(BitSet segments) {
    tightened |= !isDisplaced();
    // A fit that is made again is made alone, and may have other segments.
    return repair(own -> !own.round().outline().equals(output()) || own.tighten(segments));
  }

  /** Keeps the input's own edges around the wanted vertices. Returns whether anything changed. */
  public boolean keepAround(Predicate<Point> wanted) {
    return repair(own -> own.keepAround(wanted));
  }

  private boolean repair(Predicate<OutlineFit> change) {
    if (requestOriginalEnds()) {
      return true;
    }
    if (!hasFit()) {
      return false;
    }
    boolean changed = change.test(fit());
    round();
    return changed;
  }

  /** The unit direction in which the result leads away from one of its ends. */
  Point heading(boolean atStart) {
    return hasFit()
        ? fit().direction(atStart).times(atStart ? 1 : -1)
        : new BorderEnd(border, atStart).segment(0).startDirection();
  }

  boolean isFreeForm(boolean atStart) {
    return hasFit() && fit().isFreeForm(atStart);
  }

  boolean isSteerable(boolean atStart) {
    return hasFit() && fit().isSteerable(atStart);
  }

  void steer(boolean atStart, Point heading) {
    if (isSteerable(atStart) && heading.length() > 0) {
      Steering steering = new Steering(atStart, heading.times(atStart ? 1 : -1));
      fit().steer(atStart, steering.direction);
      steerings.add(steering);
    }
  }
}
