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
import org.svgrefit.internal.trace.strokes.Nib;

/**
 * One shape of a trace.
 *
 * @param nib how its one line is stroked; null if it is filled
 * @param contours its rings before the fit, in the picture's pixels
 * @param outcome what the fit made of them
 * @param primitive the circle, ellipse or rectangle that this is; null for any other shape
 */
public record FittedShape(
    Paint paint,
    @Nullable Nib nib,
    List<Contour> contours,
    Outcome outcome,
    @Nullable Primitive primitive) {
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

  /** The rings of the area that it paints. */
  List<Outline> painted() {
    return nib == null ? outlines() : nib.outlines(outlines().get(0).flattened(FLATNESS));
  }

  FittedShape withPaint(Paint other) {
    return new FittedShape(other, nib, contours, outcome, primitive);
  }

  /** The corners of polygons that follow its rings. */
  public Stream<Point> rim() {
    return painted().stream()
        .flatMap(ring -> ring.flattened(FLATNESS).segments().stream())
        .map(Segment::start);
  }
}
