package org.svgrefit.internal.fit.glyph;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Bisection;
import org.svgrefit.internal.fit.model.Node;

/** The edits of a {@link GlyphEditor} that make a corner, or take one away. */
final class CornerEdits {
  /** In tolerances: how far within its pixels an edge may be drawn, to keep a corner. */
  private static final double INSET = 0.35;

  private final GlyphEditor editor;

  CornerEdits(GlyphEditor editor) {
    this.editor = editor;
  }

  /** Makes a corner a smooth join, with a curve on at least one side. */
  boolean smooth(Node node) {
    return !editor.isPinned(node)
        && editor.spline().size() > 2
        && editor.attempt(
            node,
            (copy, own) -> {
              boolean lineBefore = own.previous().kind() == Node.Kind.LINE;
              boolean lineAfter = own.kind() == Node.Kind.LINE;
              Point mean = own.in().plus(own.out()).unit();
              boolean turnsBack =
                  own.in().x() * own.out().x() <= 0 || own.in().y() * own.out().y() <= 0;
              own.release();
              own.smooth(
                  lineBefore
                      ? own.in()
                      : lineAfter ? own.out() : turnsBack ? Axes.nearest(mean) : mean);
              return !(lineBefore && lineAfter)
                  && editor.redraw(
                      copy, lineBefore ? own : own.previous(), lineBefore || lineAfter ? 1 : 2);
            });
  }

  /** Joins the two square lines around a node's segment in a corner, inset if need be. */
  boolean sharpen(Node node) {
    Point in = node.in();
    Point out = node.next().out();
    Point meeting = node.point().plus(in.times(in.dot(node.next().point().minus(node.point()))));
    return !editor.isPinned(node)
        && !editor.isPinned(node.next())
        && editor.spline().size() > 4
        && Stream.of(new Point(0, 0), in.times(-INSET), out.times(INSET))
            .anyMatch(
                inset ->
                    editor.attempt(
                        node,
                        (copy, own) -> {
                          Node from = own.previous();
                          copy.remove(own.next());
                          Node to = own.next();
                          own.confirmCorner();
                          own.moveTo(meeting.plus(inset));
                          own.standFor(
                              editor.track.normal(
                                  editor.track.nearest(
                                      own.point(),
                                      own.at(),
                                      own.at() + editor.track.span(own.at(), node.next().at()))));
                          if (!editor.move(copy, from, from.point().plus(out.times(out.dot(inset))))
                              || !editor.move(copy, to, to.point().plus(in.times(in.dot(inset))))) {
                            return false;
                          }
                          from.straighten(own);
                          own.straighten(to);
                          return editor.rules.allowLine(
                                  from.point(), own.point(), in, from.at(), copy.endOf(from))
                              && editor.rules.allowLine(
                                  own.point(), to.point(), out, own.at(), copy.endOf(own))
                              && editor.follow(copy, from, from.previous(), in)
                              && editor.follow(copy, to, to, out);
                        }));
  }

  /**
   * Rounds a corner off, from {@code reach} before it to as far after it, or from its neighbours if
   * those are nearer.
   */
  boolean roundOff(Node corner, double reach) {
    return editor.whole(() -> cutAndSmooth(corner, reach));
  }

  private boolean cutAndSmooth(Node corner, double reach) {
    Point place = corner.point();
    Supplier<Node> again =
        () ->
            editor.spline().nodes().stream()
                .filter(node -> node.isCorner() && node.point().equals(place))
                .findFirst()
                .orElseThrow();
    double after = editor.spline().span(corner);
    double ahead = editor.spline().span(corner.previous());
    if (after > 2 * reach) {
      editor.split(corner, parameterAt(corner, corner.point(), reach));
    }
    if (ahead > 2 * reach) {
      editor.split(again.get().previous(), parameterAt(again.get().previous(), place, reach));
    }
    return editor.attempt(
            again.get(),
            (copy, own) -> {
              own.previous().freeSegment();
              own.freeSegment();
              return true;
            })
        && (smooth(again.get()) || editor.merge(again.get()));
  }

  /** The parameter at which the segment after a node is at a distance from one of its ends. */
  private static double parameterAt(Node node, Point end, double distance) {
    Cubic cubic = node.cubicTo(node.next());
    double near = end.equals(node.point()) ? 0 : 1;
    return Bisection.between(near, 1 - near, t -> cubic.at(t).distance(end) < distance);
  }
}
