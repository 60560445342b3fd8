package org.svgrefit.internal.advice.survey;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.model.Contour;

/**
 * One outline that may be refitted, in its figure's own units.
 *
 * @param options its figure's options under the default options
 */
record SurveyedOutline(Contour contour, FigureOptions options) {
  /** The number of a polyline's vertices that are probed. */
  private static final int PROBES = 100;

  Outline outline() {
    return contour.outline();
  }

  /** The pixels or font units that one of its own units is drawn as, at most. */
  double scale() {
    return options.figure.placement().stretch() * options.figure.magnification();
  }

  /** Whether it ends where it began, with or without a command that closes it. */
  boolean isRing() {
    return outline().node(0).distance(outline().node(outline().size()))
        <= 1e-9 * outline().controlBox().diagonal();
  }

  /** The vector along an edge. */
  Point edge(int index) {
    return outline().node(index + 1).minus(outline().node(index));
  }

  /** A measure at vertices spread along it, each with two edges on either side, in rising order. */
  double[] probe(IntToDoubleFunction atVertex) {
    int range = outline().size() - 3;
    int count = Math.min(PROBES, range);
    return IntStream.range(0, count)
        .mapToDouble(k -> atVertex.applyAsDouble(2 + (int) ((long) k * range / count)))
        .sorted()
        .toArray();
  }

  /** The value of a rising list that so large a share of it are below. */
  static double rank(double[] sorted, double share) {
    return sorted[(int) (share * sorted.length)];
  }
}
