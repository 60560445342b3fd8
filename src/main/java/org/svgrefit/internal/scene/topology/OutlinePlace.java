package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.scene.spatial.Envelopes;

/** The place at parameter {@code t} of an outline's segment. */
record OutlinePlace(Outline outline, int index, double t) {
  /** A segment is searched at this many steps, and then around the best at halving ones. */
  private static final int STEPS = 32;

  private static final int HALVINGS = 24;

  static OutlinePlace nearest(Outline outline, Point point) {
    OutlinePlace best = new OutlinePlace(outline, 0, 0);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < outline.size(); i++) {
      Segment segment = outline.segment(i);
      if (Envelopes.around(segment.points(), 0).distance(Envelopes.around(List.of(point), 0))
          < least) {
        OutlinePlace place = new OutlinePlace(outline, i, nearest(segment.toCubic(), point));
        if (place.point().distance(point) < least) {
          best = place;
          least = place.point().distance(point);
        }
      }
    }
    return best;
  }

  private static double nearest(Cubic cubic, Point point) {
    DoubleBinaryOperator nearer =
        (a, b) -> cubic.at(a).distance(point) <= cubic.at(b).distance(point) ? a : b;
    double t =
        IntStream.rangeClosed(0, STEPS).mapToDouble(k -> (double) k / STEPS).reduce(0, nearer);
    for (int k = 1; k <= HALVINGS; k++) {
      double step = Math.scalb(1.0 / STEPS, -k);
      t =
          nearer.applyAsDouble(
              t, nearer.applyAsDouble(Math.max(0, t - step), Math.min(1, t + step)));
    }
    return t;
  }

  Point point() {
    return outline.segment(index).toCubic().at(t);
  }

  Point direction() {
    Segment segment = outline.segment(index);
    return t == 0
        ? segment.startDirection()
        : t == 1 ? segment.endDirection() : segment.toCubic().velocity(t).unit();
  }

  /** The segments from here to a later place; in a ring that may be all the way round. */
  List<Segment> upTo(OutlinePlace end) {
    boolean wraps = end.index + end.t <= index + t;
    int last = end.index + (wraps ? outline.size() : 0);
    List<Segment> segments = new ArrayList<>();
    for (int i = index; i <= last && (!wraps || outline.isClosed()); i++) {
      Segment whole = outline.segment(i % outline.size());
      Cubic part = whole.toCubic().part(i == index ? t : 0, i == last ? end.t : 1);
      segments.add(whole instanceof Line ? new Line(part.start(), part.end()) : part);
    }
    return segments;
  }
}
