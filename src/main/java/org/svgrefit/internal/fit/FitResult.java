package org.svgrefit.internal.fit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.CircularArc;
import org.svgrefit.internal.fit.model.Ellipse;
import org.svgrefit.internal.fit.model.Frame;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.round.Rounded;
import org.svgrefit.internal.fit.verify.Span;

/**
 * A fit on the grid, in the outline's own units.
 *
 * @param outline its segments; a ring may start at another place than the input
 * @param conics by their indexes, the circle or the ellipse that segments were drawn for
 * @param arcs those that are to be written as arcs
 * @param size the number of segments, an arc counting as one
 * @param deviation the measured distance from the input, at its largest
 */
public record FitResult(
    Outline outline,
    Map<Integer, Ellipse> conics,
    List<CircularArc> arcs,
    int size,
    Deviation deviation) {
  /** The result for an input that walls press to a dot. */
  public static FitResult ofDot(Point dot, Outline input) {
    Point farthest =
        IntStream.rangeClosed(0, input.size())
            .mapToObj(input::node)
            .max(Comparator.comparingDouble(dot::distance))
            .orElseThrow();
    return new FitResult(
        Outline.from(dot).lineTo(dot).build(input.isClosed()),
        Map.of(),
        List.of(),
        1,
        new Deviation(dot.distance(farthest), farthest));
  }

  static FitResult of(Rounded rounded, PreparedOutline input) {
    Frame frame = input.frame();

    Deviation largest = input.moved();
    Map<Integer, Ellipse> conics = new HashMap<>();
    for (int i = 0; i < rounded.parts().size(); i++) {
      Span span = rounded.parts().get(i).span();
      Ellipse conic = rounded.parts().get(i).start().conic();
      if (conic != null) {
        conics.put(i, conic.through(frame.inward().inverse()));
      }

      Deviation own =
          input.rules().bound.deviation(span.segment().toCubic(), span.from(), span.to());
      double distance = frame.unit() * (input.track().vertices.error + own.distance());
      largest = largest.max(new Deviation(distance, frame.outward(own.where())));
    }
    return new FitResult(
        Outline.of(rounded.segments(), input.track().ring).map(frame::write),
        Map.copyOf(conics),
        rounded.arcs(),
        rounded.size(),
        largest);
  }
}
