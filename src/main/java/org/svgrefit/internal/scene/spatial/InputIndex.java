package org.svgrefit.internal.scene.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/** An outline of the input as indexed edges, to ask where it already met another. */
public final class InputIndex {
  private static final int CHUNK = 8;

  /** Curves in the input are followed to within this share of the tolerance. */
  public static final double FLATNESS = 0.005;

  /** Edges within this share of the tolerance touch. */
  private static final double TOUCH = 1e-6;

  /** A crossing is clean where no end is within this share of the tolerance of the other edge. */
  private static final double CLEAN = 0.02;

  private final Outline polyline;
  private final double touch;
  private final double tolerance;
  private final HPRtree chunks = new HPRtree();

  public InputIndex(Outline input, double tolerance) {
    polyline = input.flattened(FLATNESS * tolerance);
    touch = TOUCH * tolerance;
    this.tolerance = tolerance;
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
  public boolean meets(InputIndex other, Envelope area) {
    return anyEdgeIn(
        area,
        edge ->
            other.anyEdgeIn(
                box(edge, edge + 1).intersection(area), theirs -> meet(edge, other, theirs)));
  }

  /** Whether it comes within a distance of a point. */
  public boolean passes(Point point, double distance) {
    return anyEdgeIn(
        Envelopes.around(List.of(point), distance),
        edge -> new Line(polyline.node(edge), polyline.node(edge + 1)).distance(point) <= distance);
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
    return Intersection.distance(
            polyline.node(edge),
            polyline.node(edge + 1),
            other.polyline.node(theirs),
            other.polyline.node(theirs + 1))
        <= touch;
  }

  /** Whether an edge of one passes clean through an edge of the other. */
  public boolean crosses(InputIndex other) {
    for (int first = 0; first < polyline.size(); first += CHUNK) {
      int from = first;
      int end = Math.min(polyline.size(), first + CHUNK);
      if (other.anyEdgeIn(
          box(from, end), theirs -> other.isCrossedBy(theirs, polyline, from, end))) {
        return true;
      }
    }
    return false;
  }

  private boolean isCrossedBy(int edge, Outline other, int first, int end) {
    Point start = polyline.node(edge);
    Point stop = polyline.node(edge + 1);
    for (int i = first; i < end; i++) {
      if (straddles(start, stop, other.node(i), other.node(i + 1))
          && straddles(other.node(i), other.node(i + 1), start, stop)) {
        return true;
      }
    }
    return false;
  }

  /** Whether c and d lie clearly on the two sides of the line through a and b. */
  private boolean straddles(Point a, Point b, Point c, Point d) {
    Point along = b.minus(a);
    double one = along.cross(c.minus(a));
    double other = along.cross(d.minus(a));
    return one * other < 0
        && Math.min(Math.abs(one), Math.abs(other)) > CLEAN * tolerance * along.length();
  }
}
