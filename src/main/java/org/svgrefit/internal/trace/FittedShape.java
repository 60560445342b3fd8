package org.svgrefit.internal.trace;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.advice.Outcome;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.primitives.Primitive;

/**
 * One shape of a trace.
 *
 * @param contours its rings before the fit, in the picture's pixels
 * @param outcome what the fit made of them
 * @param primitive the circle, ellipse or rectangle that this is; null for any other shape
 */
public record FittedShape(
    Paint paint, List<Contour> contours, Outcome outcome, @Nullable Primitive primitive) {
  /**
   * Its contours are taken to the hundredth of a pixel, which is finer than any picture places
   * them.
   */
  public static final int DIGITS = 2;

  /** In pixels: how far a chord of its rim may lie from its curve. */
  private static final double FLATNESS = 0.05;

  /** Its rings as they are written. */
  public List<Outline> outlines() {
    return IntStream.range(0, contours.size())
        .mapToObj(
            k -> outcome.contours().get(k).map(Redrawn::outline).orElse(contours.get(k).outline()))
        .toList();
  }

  FittedShape painted(Paint other) {
    return new FittedShape(other, contours, outcome, primitive);
  }

  /** The corners of polygons that follow its rings. */
  public Stream<Point> rim() {
    return outlines().stream()
        .flatMap(ring -> ring.flattened(FLATNESS).segments().stream())
        .map(Segment::start);
  }
}
