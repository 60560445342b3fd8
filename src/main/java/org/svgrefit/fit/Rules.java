package org.svgrefit.fit;

import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;

/** What every segment must keep to: the bound, the walls, and no extremum between its nodes. */
final class Rules {
  /** A curve may pass its nodes' x or y by this much before rounding, and still need no node. */
  private static final double OVERSHOOT = 0.35;

  /** But on whole numbers, by no more than this many of them. */
  private static final double OVERSHOOT_STEPS = 0.7;

  /** The overshoot that holds here. */
  final double overshoot;

  private final boolean whole;

  final Bound bound;
  final Walls walls;

  /** Whether extrema must be nodes. It is turned on once they have been found. */
  boolean extrema;

  Rules(Track track, Walls walls, Grid grid) {
    whole = grid.isWhole();
    overshoot = grid.isWhole() ? Math.min(OVERSHOOT, OVERSHOOT_STEPS * grid.step()) : OVERSHOOT;
    this.bound = new Bound(track);
    this.walls = walls;
  }

  /** Whether a cubic may stand for the track between two positions. */
  boolean allow(Cubic cubic, double from, double to) {
    return bound.holds(cubic, from, to)
        && walls.breach(cubic, from, to) == 0
        && !(extrema && cubic.overshoot() > overshoot);
  }

  /** Whether a line may, and still runs in its direction. */
  boolean allowLine(Point start, Point end, Point direction, double from, double to) {
    return to - from > Vertices.SAME
        && end.minus(start).dot(direction) > 0
        && allow(new Line(start, end).toCubic(), from, to);
  }

  /** As {@link #allow}, but a segment that only crosses a wall gets handles that make it touch. */
  boolean allowOrMend(Node from, Node to) {
    Cubic cubic = from.cubicTo(to);
    if (allow(cubic, from.at(), to.at())) {
      return true;
    }
    if (bound.misses > 0 || walls.isEmpty()) {
      return false;
    }
    Cubic nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (Cubic touching : Grazing.candidates(from, to, walls.all())) {
      if (allow(touching, from.at(), to.at())) {
        double share = bound.share(touching, from.at(), to.at());
        nearest = share < least ? touching : nearest;
        least = Math.min(least, share);
      }
    }
    bound.misses = 0;
    if (nearest != null) {
      from.shape(nearest, to);
    }
    return nearest != null;
  }

  /**
   * Whether a curve should not pass its nodes at all, since a font's validator flags the least of
   * it.
   */
  boolean isMonotone() {
    return extrema && whole;
  }
}
