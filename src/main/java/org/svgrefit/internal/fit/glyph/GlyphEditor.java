package org.svgrefit.internal.fit.glyph;

import java.util.HashSet;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.solve.InitialGuess;
import org.svgrefit.internal.fit.solve.Minimax;
import org.svgrefit.internal.fit.verify.SegmentConstraints;

/**
 * A fitted glyph's spline, with every curve free to be refined, and the edits that can be tried on
 * it. Each edit keeps the rules, or is not made.
 */
public final class GlyphEditor {
  /** No help from its neighbours saves a cubic whose mean squared error is above this. */
  private static final double MAX_MEAN_SQUARE = 9;

  final PreparedOutline input;
  final SegmentConstraints rules;
  final Track track;
  private Spline spline;

  /** Starts from a copy of a spline. Corners stay, while extrema and line ends may slide. */
  public GlyphEditor(Spline fitted, PreparedOutline input, SegmentConstraints rules) {
    this.input = input;
    this.rules = rules;
    track = fitted.track;
    spline = fitted.on(track);
    spline.starts().stream()
        .filter(node -> node.kind() == Node.Kind.FINAL_CUBIC)
        .forEach(Node::freeSegment);
    spline.nodes().forEach(node -> loosen(spline, node));
  }

  /** The spline as it stands. Each edit makes a new one. */
  public Spline spline() {
    return spline;
  }

  /** Whether a node must stay: at an end, on a wall, or beside a kept edge of the input. */
  boolean isPinned(Node node) {
    return spline.isEnd(node) || node.isUnrounded() || rules.walls.touches(node.point());
  }

  private void loosen(Spline within, Node node) {
    if (within.isEnd(node) || isPinned(node)) {
      return;
    }
    boolean byLine = node.kind() == Node.Kind.LINE || node.previous().kind() == Node.Kind.LINE;
    boolean onLevel =
        input.levels().stream()
            .anyMatch(level -> Math.abs(level - node.point().y()) < Precision.SAME);
    node.release();
    if (node.isCorner()) {
      node.fix();
    } else if (byLine || Axes.isOnAxis(node.out())) {
      node.hold(node.kind() == Node.Kind.LINE || !byLine ? node.out() : node.in());
      if (byLine || (onLevel && node.out().y() == 0)) {
        node.confine(node.out());
      }
    } else {
      node.unhold();
    }
    node.keep();
  }

  /** Makes a change at a node of a copy, and takes that copy if the change succeeds. */
  boolean attempt(Node node, BiPredicate<Spline, Node> change) {
    Spline copy = spline.copy();
    boolean done = change.test(copy, copy.nodes().get(spline.nodes().indexOf(node)));
    spline = done ? copy : spline;
    return done;
  }

  /** Makes several edits, and takes all back unless they succeed. */
  boolean whole(BooleanSupplier edits) {
    Spline before = spline;
    boolean done = edits.getAsBoolean();
    spline = done ? spline : before;
    return done;
  }

  /**
   * Makes an edit, and takes it back if a new segment uses more than a {@code share} of the bound.
   */
  boolean within(double share, BooleanSupplier edit) {
    Spline before = spline;
    if (edit.getAsBoolean() && share < 1) {
      Set<Cubic> old = new HashSet<>(before.segments());
      Spline after = spline;
      spline =
          after.starts().stream()
                  .allMatch(
                      node ->
                          old.contains(node.cubicTo(node.next()))
                              || rules.bound.share(
                                      node.cubicTo(node.next()), node.at(), after.endOf(node))
                                  <= share)
              ? after
              : before;
    }
    return spline != before;
  }

  /** Draws the two segments beside a node as one cubic. */
  boolean merge(Node node) {
    return !isPinned(node)
        && spline.size() > 2
        && attempt(
            node,
            (copy, own) -> {
              Node from = own.previous();
              copy.remove(own);
              return redraw(copy, from, 1);
            });
  }

  /** Draws the three segments around two nodes as two cubics, joined between those. */
  boolean fuse(Node node) {
    return !isPinned(node)
        && !isPinned(node.next())
        && spline.size() > 3
        && attempt(
            node,
            (copy, own) -> {
              Node[] ends = copy.copies(own, 1);
              Node from = own.previous();
              copy.remove(own.next());
              copy.remove(own);
              copy.insert(from, middle(ends[0], ends[1]));
              return redraw(copy, from, 2);
            });
  }

  /** The node that stands for a segment: at its extremum if it has one, else in its middle. */
  private static Node middle(Node from, Node to) {
    Cubic cubic = from.cubicTo(to);
    for (Point axis : Axes.BOTH) {
      if (from.in().dot(axis) * to.out().dot(axis) <= 0) {
        double t =
            from.in().dot(axis) == 0 && to.out().dot(axis) != 0
                ? 0
                : to.out().dot(axis) == 0 && from.in().dot(axis) != 0 ? 1 : 0.5;
        Node node = new Node(from.at() + (to.at() - from.at()) * t, cubic.at(t), axis);
        node.hold(
            axis.perpendicular().times(Math.copySign(1, axis.cross(from.in().plus(to.out())))));
        return node;
      }
    }
    return from.partWay(to, 0.5);
  }

  /** Adds a smooth node at a parameter of the segment after one. */
  boolean split(Node node, double t) {
    return attempt(
        node,
        (copy, own) -> {
          Node[] ends = copy.copies(own, 1);
          Node added = ends[0].partWay(ends[1], t);
          double span = ends[1].at() - ends[0].at();
          added.standFor(
              track.nearest(
                  added.point(), ends[0].at() + span * t / 2, ends[1].at() - span * (1 - t) / 2));
          Node end = own.next();
          copy.insert(own, added);
          if (own.kind() == Node.Kind.LINE) {
            added.straighten(end);
          } else {
            double third = ends[0].cubicTo(ends[1]).velocity(t).length() / 3;
            own.setHandles(added, new Handles(t * own.outLength(), t * third));
            added.setHandles(end, new Handles((1 - t) * third, (1 - t) * end.inLength()));
            own.freeSegment();
            added.freeSegment();
          }
          loosen(copy, added);
          return true;
        });
  }

  /** Moves a node. The segments beside it follow. */
  public boolean shift(Node node, Point place) {
    return attempt(
        node,
        (copy, own) ->
            move(copy, own, place)
                && follow(copy, own, own.previous(), own.in())
                && follow(copy, own, own, own.out()));
  }

  /**
   * Draws {@code segments} segments from a node as one line between two points. Its neighbours
   * follow.
   */
  public boolean drawLine(Node node, int segments, Point start, Point end) {
    return spline.size() > segments + 1
        && attempt(
            node,
            (copy, own) -> {
              for (int k = 1; k < segments; k++) {
                if (isPinned(
                    spline
                        .nodes()
                        .get((spline.nodes().indexOf(node) + k) % spline.nodes().size()))) {
                  return false;
                }
                copy.remove(own.next());
              }
              Node to = own.next();
              if (!move(copy, own, start) || !move(copy, to, end)) {
                return false;
              }
              own.straighten(to);
              return rules.allowLine(start, end, own.out(), own.at(), copy.endOf(own))
                  && follow(copy, own, own.previous(), own.out())
                  && follow(copy, to, to, to.in());
            });
  }

  boolean move(Spline copy, Node node, Point place) {
    boolean stays = node.point().distance(place) < Precision.SAME;
    node.moveTo(place);
    return stays || !(copy.isEnd(node) || isPinned(node));
  }

  /** Has the segment after {@code from} follow a line's end, which has moved or turned. */
  boolean follow(Spline copy, Node end, Node from, Point direction) {
    if (from.kind() == Node.Kind.NONE) {
      return true;
    }
    if (from.kind() == Node.Kind.LINE) {
      Point before = from.out();
      end.confirmCorner();
      from.straighten(from.next());
      boolean turned = Math.abs(before.cross(from.out())) > Precision.EXACT;
      return (!turned || (!Axes.isOnAxis(before) && from.isCorner() && from.next().isCorner()))
          && rules.allowLine(
              from.point(), from.next().point(), before, from.at(), copy.endOf(from));
    }
    if (!end.isCorner()) {
      end.hold(direction);
    }
    loosen(copy, end);
    return rules.allow(from.cubicTo(from.next()), from.at(), copy.endOf(from))
        || redraw(copy, from, 1);
  }

  /**
   * Fits {@code segments} cubics from a node afresh; if they do not hold alone, together with the
   * curves beside them.
   */
  boolean redraw(Spline copy, Node from, int segments) {
    Node to = from;
    for (int k = 0; k < segments; k++, to = to.next()) {
      to.freeSegment();
    }
    for (int k = 0; k <= segments; k++) {
      loosen(copy, copy.nodes().get((copy.nodes().indexOf(from) + k) % copy.nodes().size()));
    }
    Node[] trial = copy.copies(from, segments);
    for (int k = 0; k < segments; k++) {
      InitialGuess.cubic(track, trial[k], trial[k + 1]);
    }
    Minimax minimax = new Minimax(copy, rules);
    boolean holds = minimax.polish(trial, from, to);
    if (!holds && minimax.meanSquare() > MAX_MEAN_SQUARE) {
      return false;
    }
    copy.commit(from, to, trial);
    boolean before =
        from.previous().kind() == Node.Kind.CUBIC && !from.isCorner() && segments + 2 < copy.size();
    boolean after = to.kind() == Node.Kind.CUBIC && !to.isCorner() && segments + 1 < copy.size();
    if (!before && !after) {
      return holds;
    }
    Node first = before ? from.previous() : from;
    Node last = after ? to.next() : to;
    Node[] wider = copy.copies(first, segments + (before ? 1 : 0) + (after ? 1 : 0));
    if (!holds && minimax.polish(wider, first, last)) {
      copy.commit(first, last, wider);
      return true;
    }
    return holds;
  }
}
