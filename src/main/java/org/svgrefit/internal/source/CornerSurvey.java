package org.svgrefit.internal.source;

import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.scene.model.Figure;

/**
 * Tells whether a font was drawn with sharp corners. One contour has too few turns to show that,
 * since a trace rounds some by chance.
 */
public final class CornerSurvey {
  /** Least length of two lines in a corner that was no rounding, in units of the noise. */
  private static final int SIDE = 4;

  private CornerSurvey() {}

  /** Whether drawings whose edges are uncertain by {@code noise} average a sharp corner each. */
  public static boolean isAngular(List<Figure> drawings, double noise) {
    long corners = 0;
    for (Figure figure : drawings) {
      double side = SIDE * noise / figure.placement().stretch();
      corners +=
          figure.contours().stream().mapToLong(contour -> corners(contour.outline(), side)).sum();
    }
    return corners >= drawings.size();
  }

  private static long corners(Outline outline, double side) {
    return IntStream.range(0, outline.size())
        .filter(i -> isSide(outline, i, side) && isSide(outline, (i + 1) % outline.size(), side))
        .filter(i -> outline.turn(i + 1) > Joins.TIGHT)
        .count();
  }

  private static boolean isSide(Outline outline, int index, double side) {
    return outline.isLine(index) && outline.node(index).distance(outline.node(index + 1)) >= side;
  }
}
