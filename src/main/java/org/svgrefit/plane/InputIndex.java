package org.svgrefit.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.svgrefit.geometry.Outline;

/** A border's input as indexed edges, to ask where it already met another. */
final class InputIndex {
  private static final int CHUNK = 8;

  /** Curves in the input are followed to within this share of the tolerance. */
  private static final double FLATNESS = 0.005;

  /** Edges within this share of the tolerance touch. */
  private static final double TOUCH = 1e-6;

  private final Outline polyline;
  private final double touch;
  private final HPRtree chunks = new HPRtree();

  InputIndex(Border border) {
    polyline = border.input.flattened(FLATNESS * border.terms.tolerance);
    touch = TOUCH * border.terms.tolerance;
    for (int first = 0; first < polyline.size(); first += CHUNK) {
      chunks.insert(box(first, Math.min(polyline.size(), first + CHUNK)), first);
    }
  }

  private Envelope box(int first, int last) {
    Envelope box = new Envelope();
    for (int i = first; i <= last; i++) {
      box.expandToInclude(polyline.node(i).x(), polyline.node(i).y());
    }
    box.expandBy(touch);
    return box;
  }

  private boolean anyEdgeIn(Envelope area, IntPredicate test) {
    List<Integer> firsts = new ArrayList<>();
    chunks.query(area, item -> firsts.add((Integer) item));
    for (int first : firsts) {
      for (int edge = first; edge < Math.min(polyline.size(), first + CHUNK); edge++) {
        if (area.intersects(box(edge, edge + 1)) && test.test(edge)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether the two cross or touch in an area, other than by following each other or ending
   * together.
   */
  boolean meets(InputIndex other, Envelope area) {
    return anyEdgeIn(
        area,
        edge ->
            other.anyEdgeIn(
                box(edge, edge + 1).intersection(area), theirs -> meet(edge, other, theirs)));
  }

  private boolean meet(int edge, InputIndex other, int theirs) {
    if (other == this && Math.abs(edge - theirs) <= 1) {
      return false;
    }
    for (int end : new int[] {0, polyline.size()}) {
      for (int theirEnd : new int[] {0, other.polyline.size()}) {
        boolean atEnds =
            (edge == end || edge + 1 == end) && (theirs == theirEnd || theirs + 1 == theirEnd);
        if (atEnds && polyline.node(end).equals(other.polyline.node(theirEnd))) {
          return false;
        }
      }
    }
    return Meeting.distance(
            polyline.node(edge),
            polyline.node(edge + 1),
            other.polyline.node(theirs),
            other.polyline.node(theirs + 1))
        <= touch;
  }
}
