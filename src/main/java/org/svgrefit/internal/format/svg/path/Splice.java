package org.svgrefit.internal.format.svg.path;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;

/** Puts subpaths end to end, moving no point of them by more than a small gap. */
final class Splice {
  private final Outline.Builder outline;
  private final Map<Integer, Arc> arcs = new HashMap<>();
  private final double gap;
  private Point here;

  Splice(Point start, double gap) {
    outline = Outline.from(start);
    here = start;
    this.gap = gap;
  }

  /**
   * Adds a piece that starts about where the last one ended, and ends it at a point near its own
   * end.
   */
  void add(Subpath piece, Point end) {
    Outline given = piece.outline();
    for (int i = 0, next; i < given.size(); i = next) {
      Arc arc = piece.arcs().get(i);
      next = i + (arc == null ? 1 : arc.pieces());
      Point to = next == given.size() ? end : given.node(next);
      if (arc == null) {
        outline.add(given.segment(i).endingAt(to));
      } else {
        addArc(arc, given.node(i), given.node(next), to);
      }
      here = to;
    }
  }

  /**
   * An arc that would swing further than the gap keeps its own ends, and short lines lead to them.
   */
  private void addArc(Arc arc, Point start, Point end, Point to) {
    List<Segment> own = arc.between(start, end);
    List<Segment> moved = arc.between(here, to);
    boolean swings = middle(own).distance(middle(moved)) > gap;
    if (swings && !start.equals(here)) {
      outline.lineTo(start);
    }
    List<Segment> drawn = swings ? own : moved;
    arcs.put(outline.size(), arc.withPieces(drawn.size()));
    drawn.forEach(outline::add);
    if (swings && !end.equals(to)) {
      outline.lineTo(to);
    }
  }

  private static Point middle(List<Segment> pieces) {
    return pieces.get(pieces.size() / 2).at(pieces.size() % 2 / 2.0);
  }

  Subpath build(boolean closed) {
    return Subpath.of(outline, closed, arcs, 0, 0);
  }
}
