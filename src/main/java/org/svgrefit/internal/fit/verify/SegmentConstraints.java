package org.svgrefit.internal.fit.verify;

import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;

/** What every segment must keep to: the bound, the walls, and no extremum between its nodes. */
public final class SegmentConstraints {
  /**
   * Most that a curve may pass its nodes' x or y before rounding, and need no node. On whole
   * numbers it is at most 2 · OVERSHOOT steps.
   */
  private static final double OVERSHOOT = 0.35;

  /** The overshoot that holds here. */
  public final double overshoot;

  private final DecimalGrid grid;

  public final Bound bound;
  public final Walls walls;

  /** Whether each cubic must be easy to edit. */
  public final boolean easy;

  /** Whether extrema must be nodes. */
  public final boolean extrema;

  private SegmentConstraints(
      Bound bound, Walls walls, DecimalGrid grid, boolean easy, boolean extrema) {
    this.easy = easy;
    this.bound = bound;
    this.walls = walls;
    this.grid = grid;
    this.extrema = extrema;
    overshoot = grid.isIntegral() ? OVERSHOOT * Math.min(1, 2 * grid.step()) : OVERSHOOT;
  }

  /** The bound and the walls of a track; and with {@code easy}, no cubic that is hard to edit. */
  public static SegmentConstraints of(Track track, Walls walls, DecimalGrid grid, boolean easy) {
    return new SegmentConstraints(new Bound(track), walls, grid, easy, false);
  }

  /** The same rules for a track that differs in its slack alone. */
  public SegmentConstraints on(Track track) {
    return new SegmentConstraints(new Bound(track), walls, grid, easy, extrema);
  }

  /** The same rules for another track. */
  public SegmentConstraints along(Track track) {
    return new SegmentConstraints(
        new Bound(track), Walls.near(track, walls.all()), grid, easy, extrema);
  }

  /** The same rules, and no extremum between nodes. That keeps a cubic easy to edit, an S too. */
  public SegmentConstraints withExtrema() {
    return new SegmentConstraints(bound, walls, grid, false, true);
  }

  /** Whether a cubic may stand for the track between two positions. */
  public boolean allow(Cubic cubic, double from, double to) {
    return bound.holds(cubic, from, to) && allowShape(cubic, from, to);
  }

  private boolean allowShape(Cubic cubic, double from, double to) {
    return walls.breach(cubic, from, to) == 0
        && (!easy || Joins.isEasy(cubic))
        && !(extrema && cubic.overshoot() > overshoot);
  }

  /** Whether a line may, and still runs in its direction. */
  public boolean allowLine(Point start, Point end, Point direction, double from, double to) {
    return to - from > Precision.SAME
        && end.minus(start).dot(direction) > 0
        && allow(new Line(start, end).toCubic(), from, to);
  }

  /** As {@link #allow}, but a segment that only crosses a wall gets handles that make it touch. */
  public Bound.Verdict allowOrTouch(Node from, Node to) {
    Cubic cubic = from.cubicTo(to);
    Bound.Verdict verdict = bound.check(cubic, from.at(), to.at());
    if (!verdict.holds() || allowShape(cubic, from.at(), to.at())) {
      return verdict;
    }
    Cubic nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (Cubic touching : TouchingCurves.candidates(from, to, walls.all())) {
      if (allow(touching, from.at(), to.at())) {
        double share = bound.share(touching, from.at(), to.at());
        nearest = share < least ? touching : nearest;
        least = Math.min(least, share);
      }
    }
    if (nearest == null) {
      return Bound.Verdict.BEYOND_REPAIR;
    }
    from.shape(nearest, to);
    return Bound.Verdict.HOLDS;
  }

  /** Whether a curve must not pass its nodes at all, since font validators flag that. */
  public boolean isMonotone() {
    return extrema && grid.isIntegral();
  }
}
