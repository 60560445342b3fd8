package org.svgrefit.internal.format.svg.path;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;

/** Turns path commands and their numbers into subpaths. */
final class Pen {
  private final Cursor cursor;
  private final List<Subpath> subpaths = new ArrayList<>();
  private Outline.Builder outline = Outline.from(new Point(0, 0));
  private boolean open;
  private Map<Integer, Arc> arcs = Map.of();
  private int start;
  private int afterMove;
  private Point here = new Point(0, 0);

  /** The last control point and the degree of the curve before, which S and T mirror. */
  private Point control = here;

  private int degree;

  Pen(Cursor cursor) {
    this.cursor = cursor;
  }

  boolean hasBegun() {
    return open || !subpaths.isEmpty();
  }

  private Point point(double[] numbers, int at, boolean relative) {
    return relative
        ? new Point(cursor.sum(here.x(), numbers[at]), cursor.sum(here.y(), numbers[at + 1]))
        : new Point(numbers[at], numbers[at + 1]);
  }

  void move(double[] numbers, boolean relative, int from, int to) {
    finish(false);
    here = point(numbers, 0, relative);
    outline = Outline.from(here);
    open = true;
    start = from;
    afterMove = to;
  }

  /** Closes the subpath; whatever follows without a moveto begins at this offset. */
  void close(int next) {
    drawing();
    finish(true);
    here = subpaths.get(subpaths.size() - 1).outline().node(0);
    start = next;
    afterMove = next;
  }

  void line(double[] numbers, boolean relative) {
    lineTo(point(numbers, 0, relative));
  }

  void horizontal(double x, boolean relative) {
    lineTo(new Point(relative ? cursor.sum(here.x(), x) : x, here.y()));
  }

  void vertical(double y, boolean relative) {
    lineTo(new Point(here.x(), relative ? cursor.sum(here.y(), y) : y));
  }

  private void lineTo(Point end) {
    drawing().lineTo(end);
    here = end;
    degree = 0;
  }

  void curve(double[] numbers, boolean relative, int ofDegree, boolean mirrored) {
    List<Point> points = new ArrayList<>(4);
    points.add(here);
    if (mirrored) {
      points.add(
          degree == ofDegree
              ? new Point(
                  cursor.sum(2 * here.x(), -control.x()), cursor.sum(2 * here.y(), -control.y()))
              : here);
    }
    for (int at = 0; points.size() <= ofDegree; at += 2) {
      points.add(point(numbers, at, relative));
    }
    drawing().add(Segment.of(points));
    control = points.get(ofDegree - 1);
    here = points.get(ofDegree);
    degree = ofDegree;
  }

  void arc(double[] numbers, boolean relative, boolean large, boolean sweep) {
    Arc arc = new Arc(new Point(numbers[0], numbers[1]), numbers[2], large, sweep, 0);
    Point end = point(numbers, 3, relative);
    List<Segment> pieces = arc.between(here, end);
    if (pieces.get(0) instanceof Cubic) {
      arcs = arcs.isEmpty() ? new HashMap<>() : arcs;
      arcs.put(drawing().size(), arc.withPieces(pieces.size()));
    }
    pieces.forEach(drawing()::add);
    here = end;
    degree = 0;
  }

  private Outline.Builder drawing() {
    outline = open ? outline : Outline.from(here);
    open = true;
    return outline;
  }

  private void finish(boolean closed) {
    if (open) {
      subpaths.add(Subpath.of(outline, closed, arcs, start, afterMove));
    }
    open = false;
    arcs = Map.of();
    degree = 0;
  }

  List<Subpath> subpaths() {
    finish(false);
    return subpaths;
  }
}
