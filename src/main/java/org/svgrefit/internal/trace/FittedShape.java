package org.svgrefit.internal.trace;

import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.advice.Outcome;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.internal.trace.pixels.Paint;

/**
 * One shape of a trace.
 *
 * @param contours its rings before the fit, in the picture's pixels
 * @param outcome what the fit made of them
 */
public record FittedShape(Paint paint, List<Contour> contours, Outcome outcome) {
  /** The digits after the point that its contours have. */
  public static final int DIGITS = Contours.DIGITS;

  /** Its rings as they are written. */
  List<Outline> outlines() {
    return IntStream.range(0, contours.size())
        .mapToObj(
            k -> outcome.contours().get(k).map(Redrawn::outline).orElse(contours.get(k).outline()))
        .toList();
  }
}
