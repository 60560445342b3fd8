package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Samples;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.solve.InitialGuess;

/**
 * Proposes the edits of a {@link Window} that might make a drawing cheaper. Whether one does is for
 * the solver to show.
 */
final class EditProposals {
  /** Most misfit that a line or an arc may add for each segment gone, to be tried. */
  private static final double MAX_ADDED_MISFIT = 8;

  /** A further segment cannot pay for itself where the misfit is under this. */
  private static final double WORTH_SPLITTING = 2;

  private final Samples samples;
  private final Track track;
  private final Window window;
  private final int count;

  /** In noise, arcs in a row are one curve cut up, so only exact data is cut into more of them. */
  private final boolean exact;

  private final List<Node[]> edits = new ArrayList<>();

  private EditProposals(Samples samples, Noise noise, Window window) {
    exact = noise.isExact();
    this.samples = samples;
    this.window = window;
    track = samples.track;
    count = window.count;
  }

  /** The kinds of edit, which the search tries at different times. */
  enum Move {
    /** Lines and arcs, and no more segments than there were. */
    SIMPLIFY,
    /** Lines and arcs, and more segments. */
    SPLIT,
    /** Cubics, and no more segments. */
    SIMPLIFY_TO_CUBICS,
    SPLIT_INTO_CUBICS
  }

  static List<Node[]> of(Samples samples, Noise noise, Window window, Move move) {
    EditProposals proposals = new EditProposals(samples, noise, window);
    switch (move) {
      case SIMPLIFY -> proposals.simplify();
      case SPLIT -> proposals.split();
      case SIMPLIFY_TO_CUBICS -> proposals.simplifyToCubics();
      case SPLIT_INTO_CUBICS -> proposals.splitIntoCubics();
    }
    return proposals.edits;
  }

  private void simplify() {
    if (count == 1) {
      rejoin();
    }
    if (count == 1 && mayBeBlunting()) {
      drop();
    }
    merge();
    if (count == 3) {
      edits.addAll(Fillets.of(track, window));
    }
  }

  /** A cubic has beaten the lines and arcs, and is not cut into them again. */
  private void split() {
    if (count == 1 && window.misfit() > WORTH_SPLITTING && window.node(0).hasCarrier()) {
      two(0.5, Node.Kind.LINE, Node.Kind.LINE);
      two(0.5, Node.Kind.LINE, Node.Kind.ARC);
      two(0.5, Node.Kind.ARC, Node.Kind.LINE);
      if (exact) {
        two(0.5, Node.Kind.ARC, Node.Kind.ARC);
      }
    } else if (count == 2) {
      edits.addAll(Fillets.of(track, window));
    }
  }

  private void simplifyToCubics() {
    Node middle = window.node(1);
    if (count == 2
        && window.misfit() > WORTH_SPLITTING
        && !middle.isCorner()
        && window.node(0).hasCarrier()
        && middle.hasCarrier()) {
      two((middle.at() - window.node(0).at()) / window.span(), Node.Kind.CUBIC, Node.Kind.CUBIC);
    }
    if (count == 2 || window.isLinesAndArcs()) {
      Node[] ends = ends();
      InitialGuess.cubic(track, ends[0], ends[1], null, null);
      if (Joins.isEasy(ends[0].cubicTo(ends[1]))) {
        addWithJoins(ends);
      }
    }
    if (count == 3 && !middle.isCorner() && !window.node(2).isCorner()) {
      two(0.5, Node.Kind.CUBIC, Node.Kind.CUBIC);
    }
  }

  private void splitIntoCubics() {
    if (count == 1 && window.misfit() > WORTH_SPLITTING) {
      two(0.5, Node.Kind.CUBIC, Node.Kind.CUBIC);
    }
  }

  private Node[] ends() {
    return new Node[] {window.node(0).copy(), window.node(count).copy()};
  }

  /** The same segment solved again, and with another join at its start. */
  private void rejoin() {
    edits.add(ends());
    Node[] ends = ends();
    Node before = window.before();
    if (before != null && (!ends[0].isCorner() || maySmooth(before, ends[0]))) {
      ends[0].setCorner(!ends[0].isCorner());
      edits.add(ends);
    }
  }

  /** Whether the segment may stand for a corner. A long one that flows on at both ends does not. */
  private boolean mayBeBlunting() {
    Node from = window.node(0);
    return from.hasCarrier()
        && (from.isCorner() || window.node(1).isCorner() || window.span() < Lengths.SMALL);
  }

  /** No segment at all: its neighbours meet, as at a corner that was only blunted. */
  private void drop() {
    Node before = window.before();
    Node from = window.node(0);
    Node node = window.node(1).copy();
    node.standFor(from.at() + window.span() / 2);
    node.moveTo(track.guide(node.at()));
    if (before == null || !window.hasAfter() || misses(before, node) || misses(node, node)) {
      return;
    }
    node.setIn(
        before.hasCarrier() ? before.carrier().direction(node.point()) : from.in(),
        from.inLength());
    node.setOut(
        node.hasCarrier() ? node.carrier().direction(node.point()) : node.out(), node.outLength());
    node.setCorner(true);
    edits.add(new Node[] {node});
    if (maySmooth(before, node)) {
      Node smooth = node.copy();
      smooth.setCorner(false);
      edits.add(new Node[] {smooth});
    }
  }

  private static boolean misses(Node side, Node node) {
    return side.hasCarrier() && Math.abs(side.carrier().distance(node.point())) > Lengths.BAND;
  }

  /** One line or arc, of each sort that might do. */
  private void merge() {
    Node from = window.node(0);
    Node to = window.node(count);
    PointMoments moments = PointMoments.of(samples, from.at(), to.at());
    double maxMisfit = window.misfit() + MAX_ADDED_MISFIT * count;
    int present = count == 1 && from.hasCarrier() ? from.carrier().unknowns() : -1;
    Carrier line = Carrier.through(from.point(), to.point());
    if (moments.lineMisfit() < maxMisfit
        && present != Carrier.DIRECTION
        && (present != Carrier.OFFSET || window.misfit() > WORTH_SPLITTING)) {
      addLine(line);
    }
    if (moments.axisMisfit() < maxMisfit
        && present != Carrier.OFFSET
        && line.lean() < Axes.ROUGHLY) {
      addLine(line.alongAxis());
    }
    if (moments.circleMisfit() < maxMisfit) {
      Node[] ends = ends();
      InitialGuess.arc(track, ends[0], ends[1]);
      addWithJoins(ends);
    }
  }

  private void addLine(Carrier line) {
    Node[] ends = ends();
    ends[0].follow(line, ends[1]);
    addWithJoins(ends);
  }

  /** Two segments with their node a share of the way along. It is smooth unless both are lines. */
  private void two(double share, Node.Kind first, Node.Kind second) {
    Node[] ends = ends();
    Node middle =
        InitialGuess.node(
            track,
            ends[0].at() + share * window.span(),
            first == Node.Kind.LINE && second == Node.Kind.LINE);
    draw(ends[0], middle, first);
    draw(middle, ends[1], second);
    addWithJoins(ends[0], middle, ends[1]);
  }

  /** A line that is all but level or upright starts out so. */
  private void draw(Node from, Node to, Node.Kind kind) {
    if (kind == Node.Kind.LINE) {
      Carrier line = Carrier.through(from.point(), to.point());
      from.follow(line.lean() < Joins.SMOOTH ? line.alongAxis() : line, to);
    } else if (kind == Node.Kind.ARC) {
      InitialGuess.arc(track, from, to);
    } else {
      InitialGuess.cubic(track, from, to, null, null);
    }
  }

  private static boolean maySmooth(Node before, Node join) {
    return !Window.areLines(before, join) && join.turn() < Joins.SHARP;
  }

  /** Adds an edit with the outer joins that are there, and with each smooth that plausibly is. */
  private void addWithJoins(Node... edit) {
    Node start = edit[0];
    Node end = edit[edit.length - 1];
    Node before = window.before();
    boolean mayStart = before == null ? !start.isCorner() : maySmooth(before, start);
    boolean mayEnd = window.hasAfter() ? maySmooth(edit[edit.length - 2], end) : !end.isCorner();
    Node[] smoother =
        (mayStart && start.isCorner()) || (mayEnd && end.isCorner())
            ? SegmentChain.fixed(edit).copies(0, edit.length - 1)
            : null;
    add(edit, mayStart && !start.isCorner(), mayEnd && !end.isCorner());
    if (smoother != null) {
      add(smoother, mayStart, mayEnd);
    }
  }

  /** Adds an edit with these outer joins. Its cubics start from the directions that they give. */
  private void add(Node[] edit, boolean startsSmooth, boolean endsSmooth) {
    int last = edit.length - 1;
    edit[0].setCorner(!startsSmooth);
    edit[last].setCorner(!endsSmooth);
    for (int k = 0; k < last && edit[k].kind() == Node.Kind.CUBIC; k++) {
      Node from = edit[k];
      Node to = edit[k + 1];
      Point out = k > 0 || (startsSmooth && window.before() != null) ? from.in() : null;
      Point in =
          k + 1 < last
              ? track.direction(to.at(), (to.at() - from.at()) / 8)
              : endsSmooth && window.hasAfter() ? to.out() : null;
      if (out != null || in != null) {
        InitialGuess.cubic(track, from, to, out, in);
      }
    }
    edits.add(edit);
  }
}
