package org.svgrefit.internal.fit.glyph;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Node;

/** The edits of a {@link Workpiece} that make a corner, or take one away. */
public final class Cornering {
  /** A parameter is found in so many halvings. */
  private static final int HALVINGS = 12;

  /** In tolerances: how far within its pixels an edge may be drawn, to keep a corner. */
  private static final double INSET = 0.35;

  private final Workpiece piece;

  public Cornering(Workpiece piece) {
    this.piece = piece;
  }

  /** Makes a corner a smooth join, with a curve on at least one side. */
  boolean smooth(Node node) {
    return !piece.isPinned(node)
        && piece.spline().size() > 2
        && piece.attempt(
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
                  && piece.redraw(
                      copy, lineBefore ? own : own.previous(), lineBefore || lineAfter ? 1 : 2);
            });
  }

  /**
   * Has the two square lines around the segment after a node meet in a corner, and draws them
   * inward if the bound needs it.
   */
  boolean sharpen(Node node) {
    Point in = node.in();
    Point out = node.next().out();
    Point meeting = node.point().plus(in.times(in.dot(node.next().point().minus(node.point()))));
    return !piece.isPinned(node)
        && !piece.isPinned(node.next())
        && piece.spline().size() > 4
        && Stream.of(new Point(0, 0), in.times(-INSET), out.times(INSET))
            .anyMatch(
                inset ->
                    piece.attempt(
                        node,
                        (copy, own) -> {
                          Node from = own.previous();
                          copy.remove(own.next());
                          Node to = own.next();
                          own.confirmCorner();
                          own.moveTo(meeting.plus(inset));
                          own.standFor(
                              piece.track.normal(
                                  piece.track.nearest(
                                      own.point(),
                                      own.at(),
                                      own.at() + piece.track.span(own.at(), node.next().at()))));
                          if (!piece.move(copy, from, from.point().plus(out.times(out.dot(inset))))
                              || !piece.move(copy, to, to.point().plus(in.times(in.dot(inset))))) {
                            return false;
                          }
                          from.straighten(own);
                          own.straighten(to);
                          return piece.rules.allowLine(
                                  from.point(), own.point(), in, from.at(), copy.endOf(from))
                              && piece.rules.allowLine(
                                  own.point(), to.point(), out, own.at(), copy.endOf(own))
                              && piece.follow(copy, from, from.previous(), in)
                              && piece.follow(copy, to, to, out);
                        }));
  }

  /**
   * Rounds a corner off, from so far before it to so far after it, or from its neighbours if those
   * are nearer.
   */
  boolean roundOff(Node corner, double reach) {
    return piece.whole(() -> cutAndSmooth(corner, reach));
  }

  private boolean cutAndSmooth(Node corner, double reach) {
    Point place = corner.point();
    Supplier<Node> again =
        () ->
            piece.spline().nodes().stream()
                .filter(node -> node.isCorner() && node.point().equals(place))
                .findFirst()
                .orElseThrow();
    double after = piece.spline().endOf(corner) - corner.at();
    double ahead = piece.spline().endOf(corner.previous()) - corner.previous().at();
    if (after > 2 * reach) {
      piece.split(corner, parameterAt(corner, corner.point(), reach));
    }
    if (ahead > 2 * reach) {
      piece.split(again.get().previous(), parameterAt(again.get().previous(), place, reach));
    }
    return piece.attempt(
            again.get(),
            (copy, own) -> {
              own.previous().freeSegment();
              own.freeSegment();
              return true;
            })
        && (smooth(again.get()) || piece.merge(again.get()));
  }

  /** The parameter at which the segment after a node is so far from one of its ends. */
  private static double parameterAt(Node node, Point end, double distance) {
    Cubic cubic = node.cubicTo(node.next());
    double near = end.equals(node.point()) ? 0 : 1;
    double far = 1 - near;
    for (int step = 0; step < HALVINGS; step++) {
      double t = (near + far) / 2;
      boolean within = cubic.at(t).distance(end) < distance;
      near = within ? t : near;
      far = within ? far : t;
    }
    return far;
  }

  /** Draws the segment after a node as two lines, which meet on the track at a share of its way. */
  public boolean bend(Node node, double share) {
    return piece.attempt(
        node,
        (copy, own) -> {
          Node end = own.next();
          double at = own.at() + share * (copy.endOf(own) - own.at());
          Node added =
              new Node(
                  piece.track.normal(at),
                  piece.input.grid().near(piece.track.point(at), 0, 0),
                  own.out());
          copy.insert(own, added);
          added.confirmCorner();
          own.straighten(added);
          added.straighten(end);
          return piece.rules.allowLine(
                  own.point(), added.point(), own.out(), own.at(), copy.endOf(own))
              && piece.rules.allowLine(
                  added.point(), end.point(), added.out(), added.at(), copy.endOf(added))
              && piece.follow(copy, own, own.previous(), own.out())
              && piece.follow(copy, end, end, end.in());
        });
  }
}
