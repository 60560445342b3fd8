package org.svgrefit.internal.fit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.glyph.CornerEdits;
import org.svgrefit.internal.fit.glyph.GlyphEditor;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.RingStart;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.Preparation;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.symmetry.Template;
import org.svgrefit.internal.fit.verify.Span;

/**
 * One contour in one master, on its way to matching the others. Each edit gives a new one that
 * keeps the bound and the rules, or none.
 *
 * @param input the contour as it was given
 * @param request the terms of its fit
 * @param pins the nodes that must stay
 * @param drawn the contour as it stands, rounded
 * @param deviation how far that is from the input
 */
public record MasterContour(
    Outline input, FitRequest request, List<Point> pins, Outline drawn, Deviation deviation) {
  /** How far from its wanted place a new node is tried, in turn, as shares of the room there. */
  private static final double[] SHIFTS = {0, 0.1, -0.1, 0.25, -0.25};

  /** A cubic strays from its chord by at most this share of the way that its handles do. */
  private static final double OF_HANDLES = 0.75;

  /** A line along which the input has more nodes than this was sampled. */
  private static final int MAX_OWN = 2;

  private Optional<MasterContour> edited(int node, int more, BiPredicate<GlyphEditor, Node> edit) {
    return Optional.of(input)
        .filter(outline -> Fitter.accepts(outline, request.tolerance()))
        .flatMap(outline -> edited(Preparation.of(outline, request), node % nodes(), edit))
        .map(OutlineFit::round)
        .map(fit -> new MasterContour(input, request, pins, fit.outline(), fit.deviation()))
        .filter(contour -> contour.drawn.size() == drawn.size() + more)
        .filter(contour -> pins.stream().allMatch(contour::hasNode));
  }

  private boolean hasNode(Point place) {
    return IntStream.range(0, nodes()).mapToObj(drawn::node).anyMatch(place::equals);
  }

  /** The drawing after an edit at one of its nodes, if it keeps the constraints once rounded. */
  private Optional<OutlineFit> edited(
      PreparedOutline prepared, int node, BiPredicate<GlyphEditor, Node> edit) {
    Outline inward = prepared.frame().inward().apply(drawn);
    Comparator<Node> nearness =
        Comparator.comparingDouble(each -> each.point().distance(inward.node(node)));
    return Template.of(inward)
        .on(prepared.track())
        .map(laid -> new GlyphEditor(laid.spline(), prepared, prepared.finalRules()))
        .filter(editor -> edit.test(editor, Collections.min(editor.spline().nodes(), nearness)))
        .flatMap(editor -> OutlineFit.ifItHolds(prepared, editor.spline()));
  }

  private int nodes() {
    return drawn.isClosed() ? drawn.size() : drawn.size() + 1;
  }

  /** Without a node that is no corner. */
  Optional<MasterContour> without(int node) {
    return edited(
        node,
        -1,
        (editor, own) ->
            own.turn() < Joins.CORNER
                && ((lines(own) > 0 && editor.straighten(own.previous(), 2))
                    || (lines(own) < 2 && editor.merge(own))));
  }

  private static long lines(Node node) {
    return Stream.of(node.previous(), node).filter(each -> each.kind() == Node.Kind.LINE).count();
  }

  /** With a node at a share of the way from one node to a later one. */
  Optional<MasterContour> with(int from, int to, double share) {
    double left = share * length(from, to);
    int segment = from;
    for (; segment + 1 < to && left > length(segment, segment + 1); segment++) {
      left -= length(segment, segment + 1);
    }
    int found = segment;
    double t =
        Math.max(
            1 - 2 * Span.MAX_SLIDE,
            Math.min(2 * Span.MAX_SLIDE, left / length(segment, segment + 1)));
    Optional<MasterContour> restored =
        ownNode(found, t)
            .flatMap(
                own -> edited(found, 1, (editor, node) -> new CornerEdits(editor).bend(node, own)));
    return restored.isPresent()
        ? restored
        : DoubleStream.of(SHIFTS)
            .map(shift -> t + shift * Math.min(t, 1 - t))
            .boxed()
            .flatMap(
                at ->
                    Stream.<BiPredicate<GlyphEditor, Node>>of(
                        (editor, own) -> editor.split(own, at),
                        (editor, own) -> new CornerEdits(editor).bend(own, at),
                        (editor, own) -> editor.divide(own, at)))
            .flatMap(edit -> edited(found, 1, edit).stream())
            .findFirst();
  }

  /** The share of a line, nearest to one, at which the input has a node that is no sample. */
  private Optional<Double> ownNode(int segment, double share) {
    Line line =
        new Line(drawn.node(segment % drawn.size()), drawn.node(segment % drawn.size() + 1));
    Point chord = line.end().minus(line.start());
    List<Double> shares =
        IntStream.range(0, drawn.isLine(segment % drawn.size()) ? input.size() : 0)
            .mapToObj(input::node)
            .filter(
                node ->
                    line.distance(node) <= request.tolerance()
                        && Math.min(node.distance(line.start()), node.distance(line.end()))
                            > 2 * request.tolerance())
            .map(node -> node.minus(line.start()).dot(chord) / chord.dot(chord))
            .toList();
    return shares.stream()
        .min(Comparator.comparingDouble(own -> Math.abs(own - share)))
        .filter(own -> shares.size() <= MAX_OWN);
  }

  /** The length of the chords from one node to a later one. */
  double length(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> drawn.segment(i % drawn.size()))
        .mapToDouble(segment -> segment.start().distance(segment.end()))
        .sum();
  }

  /** With a line for one of its curves. */
  Optional<MasterContour> straightened(int segment) {
    return edited(segment, 0, (editor, own) -> editor.straighten(own, 1));
  }

  /** With a cubic that draws one of its lines or quadratics, as nearly as the grid allows. */
  Optional<MasterContour> raised(int index) {
    Segment segment = drawn.segment(index);
    Cubic exact = segment.toCubic();
    Line chord = new Line(segment.start(), segment.end());
    boolean line = segment instanceof Line;
    Point first = line ? along(chord) : request.grid().near(exact.control1(), 0, 0);
    Point second = line ? along(chord.reversed()) : request.grid().near(exact.control2(), 0, 0);
    double moved =
        deviation.distance()
            + OF_HANDLES
                * (line
                    ? Math.max(chord.distance(first), chord.distance(second))
                    : Math.max(
                        first.distance(exact.control1()), second.distance(exact.control2())));
    boolean holds = moved <= request.tolerance();
    // With no handles, a cubic is its chord exactly.
    Cubic cubic =
        holds
            ? new Cubic(chord.start(), first, second, chord.end())
            : new Cubic(chord.start(), chord.start(), chord.end(), chord.end());
    Outline.Builder builder = Outline.from(drawn.node(0));
    IntStream.range(0, drawn.size())
        .forEach(i -> builder.add(i == index ? cubic : drawn.segment(i)));
    return holds || line
        ? Optional.of(
            new MasterContour(
                input,
                request,
                pins,
                builder.build(drawn.isClosed()),
                holds ? new Deviation(moved, deviation.where()) : deviation))
        : Optional.empty();
  }

  /** The grid point that is nearest to a line, about a third of the way along it. */
  private Point along(Segment segment) {
    Line line = new Line(segment.start(), segment.end());
    return IntStream.rangeClosed(-Noise.PROBES / 2, Noise.PROBES / 2)
        .mapToDouble(step -> 1.0 / 3 + step / (4.0 * Noise.PROBES))
        .boxed()
        .sorted(Comparator.comparingDouble(share -> Math.abs(share - 1.0 / 3)))
        .map(share -> request.grid().near(line.start().toward(line.end(), share), 0, 0))
        .min(Comparator.comparingDouble(line::distance))
        .orElseThrow();
  }

  /** Started at one of its nodes, if it is a ring. */
  MasterContour startedAt(int node) {
    return drawn.isClosed()
        ? new MasterContour(
            input, request, pins, RingStart.at(drawn, node % drawn.size()), deviation)
        : this;
  }
}
