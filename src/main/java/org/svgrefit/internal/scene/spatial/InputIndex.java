package org.svgrefit.internal.scene.spatial;

import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;

/** An outline of the input as indexed edges, to ask where it already met another. */
public final class InputIndex {

  /** Least distance of a clean crossing's ends from the other edge, in tolerances. */
  private static final double CLEAN = 0.02;

  private final Outline polyline;
  private final double touch;
  private final double tolerance;
  private final EdgeIndex edges;

  public InputIndex(Outline input, double tolerance) {
    polyline = input.flattened(Intersection.FLATNESS * tolerance);
    touch = Precision.SAME * tolerance;
    this.tolerance = tolerance;
    edges = new EdgeIndex(polyline, touch);
  }

  private Envelope box(int edge) {
    return Envelopes.around(List.of(polyline.node(edge), polyline.node(edge + 1)), touch);
  }

  private boolean anyEdgeIn(Envelope area, IntPredicate test) {
    boolean[] found = {false};
    edges.forEachNear(
        area, edge -> found[0] = found[0] || (area.intersects(box(edge)) && test.test(edge)));
    return found[0];
  }

  /**
   * Whether the two cross or touch in an area, other than by following each other or ending
   * together.
   */
  public boolean meets(InputIndex other, Envelope area) {
    return anyEdgeIn(
        area,
        edge -> other.anyEdgeIn(box(edge).intersection(area), theirs -> meet(edge, other, theirs)));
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
    for (int first = 0; first < polyline.size(); first += EdgeIndex.CHUNK) {
      int from = first;
      int end = Math.min(polyline.size(), first + EdgeIndex.CHUNK);
      if (other.anyEdgeIn(
          EdgeIndex.box(polyline, from, touch),
          theirs -> other.isCrossedBy(theirs, polyline, from, end))) {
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
