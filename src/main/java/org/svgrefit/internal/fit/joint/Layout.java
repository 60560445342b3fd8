package org.svgrefit.internal.fit.joint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.solve.BernsteinSums;
import org.svgrefit.internal.fit.solve.LinearFit;

/**
 * A choice of nodes and kinds for a track, and the first estimate of the pieces that it stands for.
 */
public final class Layout {
  /**
   * One node.
   *
   * @param at its position on the track
   * @param smooth whether the join there is smooth
   * @param kind what follows it; the last node of an open track has {@link Kind#OPEN}
   */
  public record Knot(double at, boolean smooth, Kind kind) {}

  private Layout() {}

  /** The pieces between these knots, each passing through its two nodes on the track. */
  public static Passage of(Track track, List<Knot> knots, Passage.Hold start, Passage.Hold end) {
    List<Piece> pieces = new ArrayList<>();
    for (Knot knot : knots) {
      pieces.add(node(track, knot.at, knot.smooth));
    }
    if (track.ring) {
      pieces.add(pieces.get(0).standingFor(knots.get(0).at + track.length));
    }
    for (int k = 0; k + 1 < pieces.size(); k++) {
      pieces.set(k, drawn(track, pieces.get(k), pieces.get(k + 1), knots.get(k).kind));
    }
    return new Passage(pieces, start, end);
  }

  /** A node on the track, with nothing after it yet. */
  public static Piece node(Track track, double at, boolean smooth) {
    return new Piece(at, track.guide(at), smooth, Form.OPEN, 0);
  }

  /** A first piece of a kind, from one node to another. */
  public static Piece drawn(Track track, Piece from, Piece to, Kind kind) {
    double span = to.at() - from.at();
    Point middle = track.guide(from.at() + span / 2);
    // Ends that all but meet say nothing about a circle.
    boolean lap = from.start().distance(to.start()) < span / 8;
    return from.drawn(
        switch (kind) {
          case OPEN -> Form.OPEN;
          case LINE -> Circular.through(from.start(), to.start());
          case ARC ->
              lap
                  ? Circular.through(
                      track.guide(from.at() + span / 6), middle, track.guide(to.at() - span / 6))
                  : Circular.through(from.start(), middle, to.start());
          case CUBIC -> cubic(track, from, to, null, null).form();
        });
  }

  /** A first cubic from one node to another, in the direction at each end that has one. */
  public static Piece cubic(
      Track track, Piece from, Piece to, @Nullable Point out, @Nullable Point in) {
    return from.drawn(
        Bezier.of(
            LinearFit.of(
                BernsteinSums.along(track, from.start(), from.at(), to.start(), to.at()),
                out,
                in)));
  }
}
