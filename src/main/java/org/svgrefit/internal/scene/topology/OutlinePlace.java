package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Bisection;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.scene.spatial.Envelopes;

/** The place at parameter {@code t} of an outline's segment. */
record OutlinePlace(Outline outline, int index, double t) {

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

  /** From the nearest probe of a cubic, on to where it stops coming nearer. */
  private static double nearest(Cubic cubic, Point point) {
    double step = 0.5 / Joins.PROBES;
    double probe =
        IntStream.rangeClosed(0, 2 * Joins.PROBES)
            .mapToObj(k -> k * step)
            .min(Comparator.comparingDouble(t -> cubic.at(t).distance(point)))
            .orElseThrow();
    DoublePredicate nears = t -> cubic.velocity(t).dot(point.minus(cubic.at(t))) > 0;
    return probe == 0 && !nears.test(Precision.TINY)
        ? 0
        : Bisection.between(Math.max(0, probe - step), Math.min(1, probe + step), nears);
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
      Segment whole = outline.around(i);
      Cubic part = whole.toCubic().part(i == index ? t : 0, i == last ? end.t : 1);
      segments.add(whole instanceof Line ? new Line(part.start(), part.end()) : part);
    }
    return segments;
  }
}
