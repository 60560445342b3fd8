package org.svgrefit.internal.fit;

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
import org.svgrefit.internal.fit.prepare.Preparation;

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
  /**
   * A new node is tried this far from where it is wanted, in turn, as shares of the room on that
   * side.
   */
  private static final double[] SHIFTS = {0, 0.1, -0.1, 0.25, -0.25};

  /** A handle along a line is sought between these shares of it, in so many steps. */
  private static final double SHORTEST = 0.2;

  private static final double LONGEST = 0.45;
  private static final int STEPS = 100;

  /** A line along which the input has more nodes than this was sampled. */
  private static final int MOST_OWN = 2;

  /** A cubic strays from its chord by at most this share of the way that its handles do. */
  private static final double OF_HANDLES = 0.75;

  private Optional<MasterContour> edited(int node, int more, BiPredicate<GlyphEditor, Node> edit) {
    return Optional.of(input)
        .filter(outline -> OutlineFit.accepts(outline, request.tolerance()))
        .flatMap(
            outline ->
                OutlineFit.edited(Preparation.of(outline, request), drawn, node % nodes(), edit))
        .map(fit -> new MasterContour(input, request, pins, fit.outline(), fit.deviation()))
        .filter(version -> version.drawn.size() == drawn.size() + more)
        .filter(
            version ->
                pins.stream()
                    .allMatch(
                        pin ->
                            IntStream.range(0, version.nodes())
                                .mapToObj(version.drawn::node)
                                .anyMatch(pin::equals)));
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
    double t = Math.max(0.05, Math.min(0.95, left / length(segment, segment + 1)));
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

  /**
   * Where the input has a node along one of the lines, nearest to a share of it; empty if it has
   * none, or so many that they are samples.
   */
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
        .filter(own -> shares.size() <= MOST_OWN);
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

  /**
   * With a cubic for one of its lines or quadratics, which draws the same as nearly as the grid
   * allows.
   */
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
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(step -> SHORTEST + (LONGEST - SHORTEST) * step / STEPS)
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
