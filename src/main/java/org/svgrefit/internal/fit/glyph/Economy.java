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
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;
import org.svgrefit.internal.fit.prepare.Noise;

/** Takes from a glyph each node that it can do without, and each corner that was only noise. */
final class Economy {

  /**
   * A segment is a stub under this share of itself and its neighbour. A designer's own node goes
   * only from beside one.
   */
  private static final double STUB = 0.25;

  /** In tolerances: a line this short, between smooth joins, is part of a curve. */
  private static final double SHORT_LINE = 5;

  /** In noisy data, so is one of up to this length, unless it follows an axis or the slant. */
  private static final double CHANCE_LINE = 20;

  /** In noisy data, a corner beside a curve must turn by this much to be meant. */
  private static final double FAINT = Math.toRadians(30);

  /** In tolerances: how far from a corner its rounding is tried from. */
  private static final double[] ROUNDINGS = {3, 5, 2};

  /** A bend is tight if it turns this far within so many tolerances on either side. */
  private static final double TIGHT_TURN = Math.toRadians(45);

  private static final double TIGHT_REACH = 8;

  /** In tolerances: a shorter line is a step that no designer drew. */
  private static final double STEP = 2;

  /** In tolerances: the most that a chip takes off a corner. */
  private static final double CHIP = 5;

  /** In tolerances. */
  private static final double LONG_SIDE = 50;

  /** A trace is soft where no more than this share of its tight turns came out as corners. */
  private static final double SOFT = 0.8;

  /** A node of exact data goes only if the curves then use under this share of the bound. */
  private static final double CLOSE = 0.45;

  private final Workpiece piece;
  private final Predicate<Node> designed;
  private final boolean noisy;

  private Economy(Workpiece piece, Predicate<Node> designed) {
    this.piece = piece;
    this.designed = designed;
    noisy =
        piece.input.noise().source() != Noise.Source.EXACT
            && piece.input.noise().source() != Noise.Source.SCATTER;
  }

  /** Goes through the nodes, and spares those that are {@code designed}. */
  static void run(Workpiece piece, Predicate<Node> designed) {
    Economy economy = new Economy(piece, designed);
    Cornering corners = new Cornering(piece);
    economy.sweep(economy::startsStep, piece::fuse);
    economy.sweep(economy::startsChip, corners::sharpen);
    economy.sweep(economy::isFaint, corners::smooth);
    boolean soft = economy.isSoft();
    economy.sweep(
        node -> node.isCorner() && ((soft && !economy.isPlain(node)) || economy.isInvented(node)),
        node -> soften(corners, node));
    economy.sweep(node -> true, economy::lengthenLine);
    economy.sweep(economy::isSpare, node -> economy.closely(node, piece::merge));
    economy.sweep(economy::startsSpareSegment, node -> economy.closely(node, piece::fuse));
  }

  private static boolean soften(Cornering corners, Node node) {
    return corners.smooth(node)
        || DoubleStream.of(ROUNDINGS).anyMatch(reach -> corners.roundOff(node, reach));
  }

  /**
   * Tries an edit at each wanted node once, those beside the shortest segments first. Nodes are
   * known by their places, since an edit makes new ones.
   */
  private void sweep(Predicate<Node> wanted, Consumer<Node> edit) {
    Set<Point> tried = new HashSet<>();
    for (int rounds = 2 * piece.spline().size(); rounds > 0; rounds--) {
      Optional<Node> next =
          piece.spline().starts().stream()
              .filter(
                  node ->
                      !piece.isPinned(node) && !tried.contains(node.point()) && wanted.test(node))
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

  /**
   * Makes an edit at a node only if the curves stay well within the bound, unless that rids them of
   * a stub.
   */
  private boolean closely(Node node, Predicate<Node> edit) {
    double most = noisy || isBesideStub(node) ? 1 : CLOSE;
    return piece.within(most, () -> edit.test(node));
  }

  private boolean isBesideStub(Node node) {
    double before = length(node.previous());
    double after = length(node);
    return Math.min(before, after) < STUB * (before + after);
  }

  private double length(Node node) {
    return piece.spline().endOf(node) - node.at();
  }

  /**
   * Whether most of a trace's tight turns are plainly round. Its other corners are then roundings
   * too small to show.
   */
  private boolean isSoft() {
    List<Node> tight =
        piece.spline().starts().stream()
            .filter(node -> Math.abs(piece.track.turnOver(node.at(), TIGHT_REACH)) > TIGHT_TURN)
            .toList();
    return noisy
        && Double.isNaN(piece.input.request().cornerAngle())
        && tight.stream().filter(node -> node.isCorner() || isAtChip(node)).count()
            <= SOFT * tight.size();
  }

  private boolean isAtChip(Node node) {
    return startsChip(node) || startsChip(node.previous());
  }

  /** Whether the segment after a node is all that a lost pixel makes of a square corner. */
  private boolean startsChip(Node node) {
    return noisy
        && length(node) < CHIP
        && node.previous().kind() == Node.Kind.LINE
        && node.next().kind() == Node.Kind.LINE
        && Workpiece.isLevel(node.in())
        && node.in().dot(node.next().out()) == 0;
  }

  /** Whether a corner joins two curves where the input's own curves run on smoothly. */
  private boolean isInvented(Node node) {
    Track track = piece.track;
    return node.kind() == Node.Kind.CURVE
        && node.previous().kind() == Node.Kind.CURVE
        && IntStream.rangeClosed(
                track.edgeAt(node.at() - TIGHT_REACH), track.edgeAt(node.at() + TIGHT_REACH))
            .allMatch(vertex -> track.vertices.mark[track.wrap(vertex)] == Vertices.SMOOTH);
  }

  /**
   * Whether a corner has two long sides, one of them a line, which run into it with no sign of a
   * rounding.
   */
  private boolean isPlain(Node node) {
    return Math.min(length(node), length(node.previous())) > LONG_SIDE
        && (node.kind() == Node.Kind.LINE || node.previous().kind() == Node.Kind.LINE);
  }

  private boolean startsStep(Node node) {
    return node.kind() == Node.Kind.LINE
        && length(node) < STEP
        && !designed.test(node)
        && node.previous().kind() == Node.Kind.CURVE
        && node.next().kind() == Node.Kind.CURVE
        && Math.abs(node.in().turnTo(node.next().out())) < FAINT;
  }

  private boolean isFaint(Node node) {
    return noisy
        && node.isCorner()
        && node.turn() < FAINT
        && Double.isNaN(piece.input.request().cornerAngle());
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
    boolean keepsDirection = Workpiece.isLevel(along) || !from.isCorner() || !to.isCorner();
    UnaryOperator<Point> onLine =
        point ->
            keepsDirection
                ? node.point().plus(along.times(along.dot(point.minus(node.point()))))
                : point;
    Node far = lineBefore ? to : from;
    return (far.isCorner() || Math.abs(far.out().turnTo(along)) < Joins.SMOOTH)
        && piece.rule(from, 2, onLine.apply(from.point()), onLine.apply(to.point()));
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
    return node.kind() == Node.Kind.CURVE
        || (node.kind() == Node.Kind.LINE
            && !(node.isCorner() && node.next().isCorner())
            && !(designed.test(node) && designed.test(node.next()))
            && length(node) < (noisy && !Workpiece.isLevel(node.out()) ? CHANCE_LINE : SHORT_LINE));
  }
}
