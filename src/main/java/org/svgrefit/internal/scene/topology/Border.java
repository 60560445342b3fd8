package org.svgrefit.internal.scene.topology;

import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Segment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.OutlineFit;
import org.svgrefit.internal.fit.model.Anchor;
import org.svgrefit.internal.fit.model.ArcBuilder;
import org.svgrefit.internal.fit.model.CircularArc;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.SampledRuns;
import org.svgrefit.internal.scene.choose.SceneOutline;

/**
 * A stretch from junction to junction, or a whole ring. It is fitted once, for all who run along
 * it.
 */
public final class Border implements Fittable {
  /**
   * A polyline that is one border is replaced only if at most this share of its segments remain. A
   * part of an outline is replaced for any saving.
   */
  private static final double WORTHWHILE = 0.75;

  /**
   * Merging coincident points, and splitting edges at them, moves the input by up to this many
   * merge radii, which comes out of the bound.
   */
  private static final double RADII_SPENT = 2;

  /** In a large scene, the fit of a shorter border is let go, and made again if it is needed. */
  private static final int WORTH_KEEPING = 1000;

  private record Steering(boolean atStart, Point direction) {}

  public final Outline input;

  /** The vertices at its two ends, or −1 for a ring. */
  final int first;

  final int last;
  public final List<SceneOutline> users = new ArrayList<>(1);
  public boolean free;
  public boolean forced;
  boolean shared;

  /** The strictest options among its users, and all their walls. */
  public FigureOptions options;

  public List<HalfPlane> walls = List.of();
  @Nullable Anchor start;
  @Nullable Anchor end;

  /** How far its input is from that of a user who was welded to it. */
  double moved;

  private double spent;
  private boolean fitted;
  private boolean keepsFit;

  /** Whether a rule of the scene has held it tighter. */
  boolean tightened;

  /**
   * Whether it is a part of a {@link BorderChain}'s curve, and so is fitted whatever that saves.
   */
  private boolean chained;

  /** Whether it breaks a rule with its ends moved, and so wants them back. */
  private boolean needsOriginalEnds;

  private @Nullable OutlineFit fitting;
  private final List<Steering> steerings = new ArrayList<>();
  private Outline output;
  private List<CircularArc> arcs = List.of();
  private Deviation deviation = Deviation.NONE;

  Border(Outline input, int first, int last, FigureOptions options) {
    this.input = input;
    this.first = first;
    this.last = last;
    this.options = options;
    output = input;
  }

  /** Takes out of its bound what merging points within this radius may have moved it by. */
  void spend(double radius) {
    spent = RADII_SPENT * radius + moved;
  }

  /** What is left of the tolerance for its fit. */
  double tolerance() {
    return options.tolerance - spent;
  }

  /** Whether its vertices are only estimates, as a trace's are, and no rule holds its ends. */
  boolean isEstimate() {
    return (options.staircasePixel > 0 || options.isTraced() || options.context.isRaster())
        && free
        && walls.isEmpty()
        && !options.context.glyph()
        && sharesCircles()
        && Fitter.accepts(input, tolerance());
  }

  /** Moves one of its ends. */
  void anchor(boolean atStart, Point point) {
    if (atStart) {
      start = new Anchor(point, null);
    } else {
      end = new Anchor(point, null);
    }
  }

  /** Whether a chain has moved an end, so that its input would no longer meet its neighbours. */
  private boolean isDisplaced() {
    return isDisplaced(true) || isDisplaced(false);
  }

  private boolean isDisplaced(boolean atStart) {
    Anchor anchor = atStart ? start : end;
    return chained
        && anchor != null
        && !anchor.point().equals(input.node(atStart ? 0 : input.size()));
  }

  /** Whether the junctions at its ends may stay where a chain has put them. */
  boolean allowsMoves() {
    return fitted && !needsOriginalEnds;
  }

  /** Asks for its ends back, if they have moved. That is tried before any other repair. */
  private boolean requestOriginalEnds() {
    needsOriginalEnds |= isDisplaced();
    return isDisplaced();
  }

  /** Takes its part of a chain's curve if that serves, and says so; or else a fit of its own. */
  boolean follow(@Nullable Outline part) {
    chained = true;
    Optional<OutlineFit> adopted =
        Optional.ofNullable(part).flatMap(drawn -> Fitter.adopt(input, request(), drawn));

    take(adopted.orElseGet(() -> Fitter.fit(input, request())), false);
    return adopted.isPresent();
  }

  /** Drops its fit once an end is back, so that it is made anew. The other keeps its direction. */
  void forgetFit() {
    steerings.clear();
    for (boolean atStart : List.of(true, false)) {
      if (fitting != null && isDisplaced(atStart)) {
        steerings.add(new Steering(atStart, fitting.direction(atStart)));
      }
    }
    fitting = null;
    output = input;
    fitted = fitted && isWorth(fitting().size());
    if (!fitted) {
      takeOutput();
    }
  }

  /** What there is to fit, if the border is free and more than a dot. */
  @Override
  public Optional<Fitter.Task> task() {
    boolean stays =
        (input.size() < 2 && !needsArcs())
            || !sharesCircles()
            || (options.measurements && SampledRuns.isRectilinear(input));
    return free && (forced || !stays) && Fitter.accepts(input, tolerance())
        ? Optional.of(new Fitter.Task(input, request(), options))
        : Optional.empty();
  }

  private boolean needsArcs() {
    return options.given.arcs() && !input.isPolyline();
  }

  /**
   * Whether an arc is circular in the own units of all its users at once, where arcs are asked for.
   */
  private boolean sharesCircles() {
    return !options.given.arcs()
        || users.stream().allMatch(user -> ArcBuilder.isSimilarity(toUser(user)));
  }

  /** The map from the units that it is fitted in to those of a user. */
  Affine toUser(SceneOutline user) {
    return user.options.figure.placement().inverse().after(options.figure.placement());
  }

  /** The arcs that segments of the output stand for. */
  List<CircularArc> arcs() {
    return arcs;
  }

  private FitRequest request() {
    return options.requestFor(input, spent, walls, start, end);
  }

  /**
   * Takes the fit of its task if that is worth it. It may then be steered. Where memory is {@code
   * scarce}, the fit is let go once it is rounded.
   */
  @Override
  public void take(OutlineFit fit, boolean scarce) {
    fitting = fit;
    keepsFit = !scarce || input.size() >= WORTH_KEEPING;
    fitted = isWorth(options.given.arcs() ? fit.round().size() : fit.size());
    if (!fitted || (start == null && end == null)) {
      finish();
    }
  }

  private OutlineFit fitting() {
    OutlineFit known = fitting;
    if (known == null) {
      known = Fitter.fit(input, request());
      for (Steering steering : steerings) {
        known.steer(steering.atStart, steering.direction);
      }
      fitting = known;
    }
    return known;
  }

  private boolean isWorth(int segments) {
    boolean alone = !shared && options.staircasePixel == 0 && !options.isTraced() && input.isPolyline();
    return forced
        || needsArcs()
        || options.measurements
        || isDisplaced()
        || (segments < input.size() && !(alone && segments > WORTHWHILE * input.size()))
        || (options.isTraced()
            && segments <= 2 * input.size()
            && drawnShare(fitting().round().outline()) > drawnShare(input) + 0.05);
}

private static double drawnShare(Outline outline) { double drawn = 0; for (Segment segment : outline.segments()) { Point chord = segment.end().minus(segment.start()); double turn = Math.abs(segment.startDirection().turnTo(segment.endDirection())); double share = segment instanceof Line ? (chord.x() * chord.y() == 0 ? 1 : 0.5) : turn > Math.toRadians(10) && Handles.isArc(segment.toCubic()) ? 1 : 0; drawn += share * chord.length(); } return drawn / outline.chordLength();
  }

  /** Rounds the fit into the output, if that is still to do. */
  void finish() {
    if (fitting != null && output.equals(input)) {
      takeOutput();
      fitting = fitted && keepsFit ? fitting : null;
    }
  }

  private void takeOutput() {
    fitted = fitted && isWorth(fitting().round().size());
    output = fitted ? fitting().round().outline() : input;
    arcs = fitted ? fitting().round().arcs() : List.of();
    deviation = fitted ? fitting().round().deviation() : Deviation.NONE;
  }

  /** Gives up the fit, unless a wall needs it. Returns whether there was one to give up. */
  public boolean keep() {
    if (requestOriginalEnds()) {
      return true;
    }
    boolean gives = fitted && !forced;
    fitted &= forced;
    takeOutput();
    return gives;
  }

  public boolean isFitted() {
    return fitted;
  }

  /** The rounded fit, or the input where that stays. */
  public Outline output() {
    return output;
  }

  Deviation deviation() {
    return new Deviation(deviation.distance() + moved, fitted ? deviation.where() : input.node(0));
  }

  /** Holds these segments of the output tighter. Returns whether anything changed. */
  public boolean tighten(BitSet segments) {
    if (requestOriginalEnds()) {
      return true;
    }
    tightened = true;
    // A fit that is made again is made alone, and may have other segments.
    boolean changed =
        fitted && (!fitting().round().outline().equals(output) || fitting().tighten(segments));
    takeOutput();
    return changed;
  }

  /**
   * Keeps the input's own edges around the vertices that are wanted. Returns whether anything
   * changed.
   */
  public boolean keepAround(Predicate<Point> wanted) {
    if (requestOriginalEnds()) {
      return true;
    }
    boolean changed = fitted && fitting().keepAround(wanted);
    takeOutput();
    return changed;
  }

  /** The unit direction in which the result leads away from one of its ends. */
  Point heading(boolean atStart) {
    Point travel =
        fitted
            ? fitting().direction(atStart)
            : atStart
                ? input.segment(0).startDirection()
                : input.segment(input.size() - 1).endDirection();
    return travel.times(atStart ? 1 : -1);
  }

  boolean isFreeForm(boolean atStart) {
    return fitted && fitting().isFreeForm(atStart);
  }

  boolean isSteerable(boolean atStart) {
    return fitted && fitting().isSteerable(atStart);
  }

  void steer(boolean atStart, Point heading) {
    if (isSteerable(atStart) && heading.length() > 0) {
      Steering steering = new Steering(atStart, heading.times(atStart ? 1 : -1));
      fitting().steer(atStart, steering.direction);
      steerings.add(steering);
    }
  }
}
