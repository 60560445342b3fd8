package org.svgrefit.internal.fit;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.arcs.Arcs;
import org.svgrefit.internal.fit.freeform.Extrema;
import org.svgrefit.internal.fit.freeform.FreeForm;
import org.svgrefit.internal.fit.freeform.Repair;
import org.svgrefit.internal.fit.freeform.TighterFit;
import org.svgrefit.internal.fit.glyph.GlyphCleanup;
import org.svgrefit.internal.fit.glyph.GlyphEditor;
import org.svgrefit.internal.fit.model.CircularArc;
import org.svgrefit.internal.fit.model.Frame;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.round.ArcRounding;
import org.svgrefit.internal.fit.round.Rounded;
import org.svgrefit.internal.fit.round.Rounding;
import org.svgrefit.internal.fit.solve.LinearFit;
import org.svgrefit.internal.fit.solve.Refinement;
import org.svgrefit.internal.fit.structure.Structure;
import org.svgrefit.internal.fit.symmetry.Template;
import org.svgrefit.internal.fit.verify.Constraints;

/**
 * The pipeline for one outline: prepare, structure, free-form, round, verify.
 *
 * <p>Every point of the result is within the tolerance of the input, and the other way round, in
 * the same order; only a wall with a reach above the tolerance can cost that. Until then, a fit can
 * be told to turn an end, or to hold some segments tighter. It is not thread-safe.
 */
public final class OutlineFit {
  /** How much tighter {@link #tighten} holds a segment each time. */
  private static final double TIGHTER = 0.6;

  /** How much tighter a segment that rounding broke is held: gently at first, then firmly. */
  private static final double[] AFTER_ROUNDING = {0.8, 0.8, 0.8, 0.8, 0.4};

  /** Further from the origin than this many tolerances, a double is too coarse to fit with. */
  private static final double FARTHEST = 1e10;

  /** An outline shorter than this many tolerances is a dot. */
  private static final double SHORTEST = 1e-3;

  /** A missing extremum is as bad as so many nodes. */
  private static final int FLAW_IN_NODES = 3;

  private final PreparedOutline input;
  private final Constraints rules;
  private final Spline spline;

  /** Null until it is asked for, and again once the spline has changed. */
  private @Nullable Rounded rounded;

  private OutlineFit(PreparedOutline input, Constraints rules, Spline spline) {
    this.input = input;
    this.rules = rules;
    this.spline = spline;
  }

  /** The fit that fills in what a structure has left open. */
  static OutlineFit of(PreparedOutline input, Spline structure) {
    return new OutlineFit(input, finalRules(input), inCubics(input, structure));
  }

  /**
   * The fit as a glyph wants it, if it is one's. {@code designed} are the places of its designer's
   * nodes, where those are known. Rounding may call for more nodes, and so is given a second
   * chance.
   */
  OutlineFit finished(List<Point> designed) {
    if (input.request().face() == null) {
      return this;
    }
    OutlineFit first = finishedOnce(designed);
    int wanted = first.size();
    if (first.written() <= wanted && first.flaws() == 0) {
      return first;
    }
    OutlineFit second = first.finishedOnce(designed);
    return Stream.of(first, second, this)
        .min(Comparator.comparingLong(fit -> fit.written() + FLAW_IN_NODES * fit.flaws()))
        .orElseThrow();
  }

  private OutlineFit finishedOnce(List<Point> designed) {
    return GlyphCleanup.of(spline, input, rules, designed)
        .map(done -> new OutlineFit(input, rules, Structure.onLevels(done, input)))
        .orElse(this);
  }

  /** The number of its segments that pass an extremum by a step of the grid. */
  private long flaws() {
    return rounded().segments().stream()
        .filter(
            segment ->
                rules.extrema
                    && segment.overshoot()
                        > Math.max(input.grid().step() - Precision.SAME, rules.overshoot))
        .count();
  }

  /**
   * A drawn outline after an edit at one of its nodes, if it then keeps the rules once it is
   * rounded.
   */
  static Optional<OutlineFit> edited(
      PreparedOutline input, Outline drawn, int node, BiPredicate<GlyphEditor, Node> edit) {
    Constraints rules = finalRules(input);
    Outline inward = input.frame().inward().apply(drawn);

    return Template.of(inward)
        .on(input.track())
        .map(laid -> new GlyphEditor(laid.spline(), input, rules))
        .filter(
            editor ->
                edit.test(
                    editor,
                    Collections.min(
                        editor.spline().nodes(),
                        Comparator.comparingDouble(
                            each -> each.point().distance(inward.node(node))))))
        .flatMap(
            editor -> {
              OutlineFit fit = new OutlineFit(input, rules, editor.spline());
              fit.rounded = round(input, rules, editor.spline());

              return fit.rounded.broken().isEmpty() ? Optional.of(fit) : Optional.empty();
            });
  }

  private static Constraints finalRules(PreparedOutline input) {
    return input.request().extrema() ? input.rules().withExtrema() : input.rules();
  }

  /** A structure, or a part of one, with every stretch fitted. */
  static Spline drawn(PreparedOutline input, Spline structure) {
    Spline spline = inCubics(input, structure);
    if (input.request().arcs()) {
      Arcs.redraw(spline, input, finalRules(input));
    }
    return spline;
  }

  private static Spline inCubics(PreparedOutline input, Spline structure) {
    Constraints rules = input.rules();
    if (!input.request().extrema()) {
      return TighterFit.of(
          FreeForm.polished(structure, rules),
          rules,
          input.request().reading().measurements() ? 1 : input.noise().sigma());
    }
    // Where the extrema lie is only known from a first fit.
    Spline marked = Extrema.mark(FreeForm.grown(structure, rules), rules.overshoot);
    return FreeForm.polished(Structure.onLevels(marked, input), finalRules(input));
  }

  /** The fit that is a given shape, if that keeps the rules once it is rounded. */
  static Optional<OutlineFit> laid(PreparedOutline input, Template template) {
    return template
        .on(input.track())
        .filter(laid -> isNearlyWithin(input, laid.spline()))
        .flatMap(
            laid -> checked(input, laid.spline(), round(input, finalRules(input), laid.spline())));
  }

  /**
   * Whether a step of the grid might bring a spline within the bound. Rounding searches long where
   * none can.
   */
  private static boolean isNearlyWithin(PreparedOutline input, Spline spline) {
    return spline.starts().stream()
        .allMatch(
            node ->
                input.rules().bound.share(node.cubicTo(node.next()), node.at(), spline.endOf(node))
                    <= 1 + input.grid().step());
  }

  /** As {@link #laid}, for a shape that is on the grid already. */
  static Optional<OutlineFit> laidAsItIs(PreparedOutline input, Template template) {
    return template
        .on(input.track())
        .flatMap(
            laid ->
                Rounding.asItIs(
                        laid.spline(),
                        laid.segments(),
                        finalRules(input),
                        input.grid(),
                        input.levels())
                    .flatMap(rounded -> checked(input, laid.spline(), rounded)));
  }

  private static Optional<OutlineFit> checked(
      PreparedOutline input, Spline spline, Rounded rounded) {
    OutlineFit fit = new OutlineFit(input, finalRules(input), spline);
    fit.rounded = rounded;

    return rounded.broken().isEmpty() && Structure.keepsLevels(spline, input)
        ? Optional.of(fit)
        : Optional.empty();
  }

  /** Its shape before and after rounding, unless that has changed the kinds of its segments. */
  Optional<List<Template>> templates() {
    Template exact = Template.of(spline);
    List<Segment> segments = rounded().segments();
    return !input.request().arcs()
            && segments.stream()
                .map(Segment::getClass)
                .toList()
                .equals(exact.segments().stream().map(Segment::getClass).toList())
        ? Optional.of(List.of(exact, exact.drawn(segments)))
        : Optional.empty();
  }

  /**
   * Rounds and verifies, and holds what then breaks a rule tighter. That ends, since a stretch that
   * is held too tight to fit becomes the input's own edges, unrounded.
   */
  private Rounded rounded() {
    Rounded known = rounded;
    for (int round = 0; known == null; round++) {
      Rounded attempt = round(input, rules, spline);
      double factor = AFTER_ROUNDING[Math.min(round, AFTER_ROUNDING.length - 1)];
      known =
          attempt.broken().isEmpty() || !repair().tighten(attempt.broken(), factor)
              ? attempt
              : null;
    }
    rounded = known;
    return known;
  }

  /** Mending and steering leave free-form cubics, so arcs are redrawn each time. */
  private static Rounded round(PreparedOutline input, Constraints rules, Spline spline) {
    if (!input.request().arcs()) {
      return Rounding.of(spline, rules, input.grid(), input.levels());
    }
    Arcs.redraw(spline, input, rules);
    return ArcRounding.of(spline, rules, input.grid());
  }

  /** Whether an outline is more than a dot, and its numbers are finite and fine enough. */
  public static boolean accepts(Outline outline, double tolerance) {
    Box box = outline.controlBox();
    if (!(box.diagonal() > SHORTEST * tolerance && box.reach() < FARTHEST * tolerance)) {
      return false;
    }
    for (int i = 0; i < outline.size() && !outline.isPolyline(); i++) {
      Cubic cubic = outline.segment(i).toCubic();
      // A curve that needs as many chords as are ever given is too large to follow.
      if (cubic.chords(Vertices.FLATNESS * tolerance) == cubic.chords(0)) {
        return false;
      }
    }
    return true;
  }

  /** The result. A ring may start at another place than the input. */
  public Outline outline() {
    List<Segment> segments = rounded().segments();
    Outline.Builder builder = Outline.from(segments.get(0).start());
    segments.forEach(builder::add);
    return builder.build(spline.track.ring).map(input.frame()::write);
  }

  /** The number of segments before rounding, which seldom adds one. It is quicker to ask for. */
  public int size() {
    return input.request().arcs() ? written() : spline.size();
  }

  /** The number of segments in the result, an arc counting as one. */
  public int written() {
    return rounded().parts().size() - arcs().stream().mapToInt(arc -> arc.pieces() - 1).sum();
  }

  /** The arcs that segments of the result stand for. */
  public List<CircularArc> arcs() {
    return rounded().arcs();
  }

  /** The measured distance between the result and the input, at its largest. */
  public Deviation deviation() {

    Deviation largest = input.moved();
    Frame frame = input.frame();
    for (Rounded.Part part : rounded().parts()) {
      Deviation own =
          rules.bound.deviation(
              part.span().segment().toCubic(), part.span().from(), part.span().to());
      largest =
          largest.max(
              new Deviation(
                  frame.unit() * (spline.track.vertices.error + own.distance()),
                  frame.outward(own.where())));
    }
    return largest;
  }

  /**
   * Holds these segments of the result nearer to the input, and fits them again. Returns false once
   * they are the input's own edges.
   */
  public boolean tighten(BitSet chosen) {
    List<Rounded.Part> parts = rounded().parts();
    rounded = null;
    return repair()
        .tighten(chosen.stream().mapToObj(i -> parts.get(i).start()).distinct().toList(), TIGHTER);
  }

  /**
   * Keeps the input's own edges on both sides of each vertex that is wanted. Returns false once it
   * does.
   */
  public boolean keepAround(Predicate<Point> wanted) {
    Track track = spline.track;
    BitSet edges = new BitSet();
    for (int edge = 0; edge < track.edges; edge++) {
      edges.set(
          edge,
          wanted.test(input.frame().outward(track.vertices.held(edge)))
              || wanted.test(input.frame().outward(track.vertices.held(edge + 1))));
    }
    rounded = null;
    return repair().keepEdges(edges);
  }

  /** The unit direction of travel at the start, or at the end, of an open result. */
  public Point direction(boolean atStart) {
    return atStart ? spline.first().out() : spline.first().previous().in();
  }

  /**
   * Whether {@link #steer} can turn that end: it can unless a line or a given direction is there.
   */
  public boolean isSteerable(boolean atStart) {
    Node end = atStart ? spline.first() : spline.first().previous();
    return (atStart ? end : end.previous()).kind() != Node.Kind.LINE
        && !(atStart ? end.isOutHeld() : end.isInHeld());
  }

  /** Whether the fit at one end of an open result is free-form, and so unsure of its direction. */
  public boolean isFreeForm(boolean atStart) {
    return (atStart ? spline.first() : spline.first().previous().previous()).kind()
        == Node.Kind.CURVE;
  }

  /** Turns one end of an open result to this direction of travel, where it can be turned. */
  public void steer(boolean atStart, Point direction) {
    if (isSteerable(atStart)) {
      Node end = atStart ? spline.first() : spline.first().previous();
      end.hold(LinearFit.unit(direction));
      end.makeCorner();
      repair().restore(atStart ? end : end.previous());
      rounded = null;
    }
  }

  /** Made when it is needed, since its working room is many times the size of a small fit. */
  private Repair repair() {
    return new Repair(spline, rules, new Refinement(spline, rules));
  }
}
