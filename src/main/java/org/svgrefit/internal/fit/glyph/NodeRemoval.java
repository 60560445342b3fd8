package org.svgrefit.internal.fit.glyph;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Typeface;

/** Takes from a glyph each node that it can do without, and each corner that was only noise. */
public final class NodeRemoval {
  /** In tolerances: a line this short, between smooth joins, is part of a curve, or a chip. */
  private static final double SHORT_LINE = 5;

  /** Least turn of a meant corner beside a curve, in noisy data. */
  private static final double FAINT = Math.toRadians(30);

  /** In tolerances: how far from a corner its rounding is tried from. */
  private static final double[] ROUNDINGS = {3, 5, 2};

  /** Least length of sides that show whether their corner is rounded, in tolerances. */
  private static final double LONG_SIDE = 50;

  /** Largest share of a soft trace's tight turns that come out as corners. */
  private static final double SOFT = 0.8;

  /** Largest share of the bound that curves may use once a node of exact data is gone. */
  private static final double CLOSE = 0.45;

  private final GlyphEditor editor;
  private final Predicate<Node> designed;
  private final boolean noisy;

  private NodeRemoval(GlyphEditor editor, List<Point> places) {
    this.editor = editor;
    designed = node -> places.stream().anyMatch(own -> own.distance(node.point()) < Lengths.SMALL);
    noisy = editor.input.noise().source().isRaster();
  }

  /** Goes through the nodes, and spares those near a {@code designed} place, but for stubs. */
  public static void run(GlyphEditor editor, Typeface face, List<Point> designed) {
    NodeRemoval removal = new NodeRemoval(editor, designed);
    CornerEdits corners = new CornerEdits(editor);
    removal.sweep(removal::startsStep, editor::fuse);
    removal.sweep(removal::startsChip, corners::sharpen);
    removal.sweep(removal::isFaint, corners::smooth);
    boolean soft = !face.angular() && removal.isSoft();
    removal.sweep(
        node -> node.isCorner() && ((soft && !removal.isPlain(node)) || removal.isInvented(node)),
        node -> soften(corners, node));
    removal.sweep(node -> true, removal::lengthenLine);
    removal.sweep(removal::isSpare, node -> removal.closely(node, editor::merge));
    // Noisy data would allow the whole bound, within which the free-form fit has tried this.
    if (!removal.noisy) {
      removal.sweep(removal::startsSpareSegment, node -> removal.closely(node, editor::fuse));
    }
  }

  private static boolean soften(CornerEdits corners, Node node) {
    return corners.smooth(node)
        || DoubleStream.of(ROUNDINGS).anyMatch(reach -> corners.roundOff(node, reach));
  }

  /**
   * Tries an edit at each wanted node once, those beside the shortest segments first. Nodes are
   * known by their places, since an edit makes new ones.
   */
  private void sweep(Predicate<Node> wanted, Consumer<Node> edit) {
    Set<Point> tried = new HashSet<>();
    for (int rounds = 2 * editor.spline().size(); rounds > 0; rounds--) {
      Optional<Node> next =
          editor.spline().starts().stream()
              .filter(
                  node ->
                      !editor.isPinned(node) && !tried.contains(node.point()) && wanted.test(node))
              .min(
                  Comparator.comparingDouble(
                      node -> Math.min(length(node.previous()), length(node))));
      if (next.isEmpty()) {
        return;
      }
      tried.add(next.get().point());
      edit.accept(next.get());
    }
  }

  /** Makes an edit only if the curves stay well within the bound, or if it removes a stub. */
  private boolean closely(Node node, Predicate<Node> edit) {
    double most = noisy || isBesideStub(node) ? 1 : CLOSE;
    return editor.within(most, () -> edit.test(node));
  }

  private boolean isBesideStub(Node node) {
    double before = length(node.previous());
    double after = length(node);
    return Math.min(before, after) < Lengths.STUB * (before + after);
  }

  private double length(Node node) {
    return editor.spline().span(node);
  }

  /** Whether many of a trace's tight turns are round. Its corners are then small roundings. */
  private boolean isSoft() {
    List<Node> tight =
        editor.spline().starts().stream()
            .filter(node -> Math.abs(editor.track.turnOver(node.at(), Lengths.BEND)) > Joins.TIGHT)
            .toList();
    return noisy
        && Double.isNaN(editor.input.request().cornerAngle())
        && tight.stream().filter(node -> node.isCorner() || isAtChip(node)).count()
            <= SOFT * tight.size();
  }

  private boolean isAtChip(Node node) {
    return startsChip(node) || startsChip(node.previous());
  }

  /** Whether the segment after a node is all that a lost pixel makes of a square corner. */
  private boolean startsChip(Node node) {
    return noisy
        && length(node) < SHORT_LINE
        && node.previous().kind() == Node.Kind.LINE
        && node.next().kind() == Node.Kind.LINE
        && Axes.isOnAxis(node.in())
        && node.in().dot(node.next().out()) == 0;
  }

  /** Whether a corner joins two curves where the input's own curves run on smoothly. */
  private boolean isInvented(Node node) {
    Track track = editor.track;
    return node.kind() == Node.Kind.CUBIC
        && node.previous().kind() == Node.Kind.CUBIC
        && IntStream.rangeClosed(
                track.edgeAt(node.at() - Lengths.BEND), track.edgeAt(node.at() + Lengths.BEND))
            .allMatch(vertex -> track.vertices.isSmooth(track.wrap(vertex)));
  }

  /** Whether a corner has two long sides, one of them a line, and no sign of a rounding. */
  private boolean isPlain(Node node) {
    return Math.min(length(node), length(node.previous())) > LONG_SIDE
        && (node.kind() == Node.Kind.LINE || node.previous().kind() == Node.Kind.LINE);
  }

  private boolean startsStep(Node node) {
    return node.kind() == Node.Kind.LINE
        && length(node) < Lengths.BAND
        && !designed.test(node)
        && node.previous().kind() == Node.Kind.CUBIC
        && node.next().kind() == Node.Kind.CUBIC
        && node.in().angleTo(node.next().out()) < FAINT;
  }

  private boolean isFaint(Node node) {
    return noisy
        && node.isCorner()
        && node.turn() < FAINT
        && Double.isNaN(editor.input.request().cornerAngle());
  }

  /** Lets a line take over the next line or all but straight curve that it runs on into. */
  private boolean lengthenLine(Node node) {
    Node from = node.previous();
    Node to = node.next();
    boolean lineBefore = from.kind() == Node.Kind.LINE;
    if ((!lineBefore && node.kind() != Node.Kind.LINE)
        || node.turn() > Joins.SMOOTH
        || !(noisy || from.kind() == node.kind())) {
      return false;
    }
    Point along = lineBefore ? node.in() : node.out();
    boolean keepsDirection = Axes.isOnAxis(along) || !from.isCorner() || !to.isCorner();
    UnaryOperator<Point> onLine =
        point ->
            keepsDirection
                ? node.point().plus(along.times(along.dot(point.minus(node.point()))))
                : point;
    Node far = lineBefore ? to : from;
    return (far.isCorner() || far.out().angleTo(along) < Joins.SMOOTH)
        && editor.drawLine(from, 2, onLine.apply(from.point()), onLine.apply(to.point()));
  }

  private boolean isSpare(Node node) {
    return !node.isCorner()
        && isCurved(node.previous())
        && isCurved(node)
        && (isBesideStub(node) || !designed.test(node));
  }

  private boolean startsSpareSegment(Node node) {
    Node next = node.next();
    return !node.isCorner()
        && !next.isCorner()
        && !designed.test(node)
        && !designed.test(next)
        && isCurved(node.previous())
        && isCurved(node)
        && isCurved(next);
  }

  /** Whether the segment after a node is a curve, or a line that may be part of one. */
  private boolean isCurved(Node node) {
    return node.kind() == Node.Kind.CUBIC
        || (node.kind() == Node.Kind.LINE
            && !(node.isCorner() && node.next().isCorner())
            && !(designed.test(node) && designed.test(node.next()))
            && length(node) < (noisy && !Axes.isOnAxis(node.out()) ? Lengths.LONG : SHORT_LINE));
  }
}
