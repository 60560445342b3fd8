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
  /**
   * Its contours are taken to the hundredth of a pixel, which is finer than any picture places
   * them.
   */
  public static final int DIGITS = 2;

  /** Its rings as they are written. */
  List<Outline> outlines() {
    return IntStream.range(0, contours.size())
        .mapToObj(
            k -> outcome.contours().get(k).map(Redrawn::outline).orElse(contours.get(k).outline()))
        .toList();
  }
}
