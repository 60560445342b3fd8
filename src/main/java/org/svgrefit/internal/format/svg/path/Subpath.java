package org.svgrefit.internal.format.svg.path;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.CircularArc;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Redrawn;

/**
 * One subpath, and where it stands in its attribute.
 *
 * @param outline its segments, with arcs as cubics
 * @param arcs the arcs, by the index of their first cubic
 * @param start the offset of its first character
 * @param afterMove the offset after its moveto's two numbers; {@code start} if it follows a Z with
 *     none
 * @param closedByZ whether its last segment is the edge that a Z draws
 */
public record Subpath(
    Outline outline, Map<Integer, Arc> arcs, int start, int afterMove, boolean closedByZ) {
  /** A subpath that stands in no text. */
  public static Subpath of(Outline outline) {
    return new Subpath(outline, Map.of(), 0, 0, false);
  }

  /** The subpath that has been drawn into a builder, and stands at these offsets. */
  static Subpath of(
      Outline.Builder drawn, boolean closed, Map<Integer, Arc> arcs, int start, int afterMove) {
    int size = drawn.size();
    Outline outline = drawn.build(closed);
    return new Subpath(outline, arcs, start, afterMove, outline.size() > size);
  }

  /** The same subpath, run the other way. */
  Subpath reversed() {
    Map<Integer, Arc> back = new HashMap<>();
    arcs.forEach(
        (first, arc) ->
            back.put(
                outline.size() - first - arc.pieces(),
                new Arc(arc.radii(), arc.degrees(), arc.large(), !arc.sweep(), arc.pieces())));
    return new Subpath(outline.reversed(), back, 0, 0, false);
  }

  /** Whether it has two ends. */
  public boolean isOpen() {
    return outline.size() > 0 && !outline.isClosed();
  }

  /**
   * Renderers turn the markers of a ring by the edge that its Z draws, so with {@code markers} that
   * stays. Circular arcs stay too, and with {@code ellipses} all arcs.
   */
  public Contour contour(boolean markers, boolean ellipses) {
    BitSet exact = new BitSet(0);
    arcs.forEach(
        (first, arc) -> exact.set(first, first + arc.pieces(), ellipses || arc.isCircular()));
    if (markers && closedByZ) {
      exact.set(outline.size() - 1);
    }
    return new Contour(outline, exact, new BitSet(0));
  }

  /**
   * The arcs of a new outline, by the index of their first segment: new ones, and those that are
   * still there.
   */
  Map<Integer, Arc> arcsIn(Redrawn redrawn) {
    Map<Integer, Arc> found = new HashMap<>();
    for (int i = 0; i < redrawn.outline().size() && !arcs.isEmpty(); i++) {
      Arc arc = arcAt(redrawn, i);
      if (arc != null) {
        found.put(i, arc);
      }
    }
    for (CircularArc arc : redrawn.arcs()) {
      Segment first = redrawn.outline().segment(arc.first());
      boolean sweep =
          first
                  .startDirection()
                  .cross(redrawn.outline().node(arc.first() + arc.pieces()).minus(first.start()))
              > 0;
      found.put(
          arc.first(),
          new Arc(new Point(arc.radius(), arc.radius()), 0, false, sweep, arc.pieces()));
    }
    return found;
  }

  private @Nullable Arc arcAt(Redrawn redrawn, int segment) {
    Arc arc = arcs.get(redrawn.source(segment));
    int last = arc == null ? 0 : segment + arc.pieces() - 1;
    return arc != null
            && last < redrawn.outline().size()
            && IntStream.rangeClosed(segment, last)
                .allMatch(i -> redrawn.source(i) == redrawn.source(segment) + i - segment)
            && hasItsEnds(redrawn, segment, arc)
        ? arc
        : null;
  }

  /** A half or a full circle swings far when an end moves a little. Its cubics do not. */
  private boolean hasItsEnds(Redrawn redrawn, int segment, Arc arc) {
    Point start = outline.node(redrawn.source(segment));
    Point end = outline.node(redrawn.source(segment) + arc.pieces());
    return start.distance(redrawn.outline().node(segment))
            + end.distance(redrawn.outline().node(segment + arc.pieces()))
        <= 1e-9 * start.distance(end);
  }

  /** The number of curves in a new outline that are no circular arcs. */
  int otherCurves(Redrawn redrawn) {
    Outline drawn = redrawn.outline();
    Map<Integer, Arc> written = arcsIn(redrawn);
    int count = 0;
    for (int i = 0; i < drawn.size(); ) {
      Arc arc = written.get(i);
      count += (arc == null ? drawn.isLine(i) : arc.isCircular()) ? 0 : 1;
      i += arc == null ? 1 : arc.pieces();
    }
    return count;
  }

  /** The number of segments as they are written, an arc counting as one. */
  int segments(Redrawn redrawn) {
    return new Subpath(redrawn.outline(), arcsIn(redrawn), 0, 0, false).segments();
  }

  public int segments() {
    return outline.size() - arcs.values().stream().mapToInt(arc -> arc.pieces() - 1).sum();
  }
}
