package org.svgrefit.internal.scene.masters;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/** Tells whether two masters list their contours in another order. */
final class ContourOrder {
  /** Largest share of the boxes' distance that is left when two misordered contours swap. */
  private static final double EXCHANGED = 0.4;

  private ContourOrder() {}

  /** Names two contours that seem exchanged, in two masters with as many; empty if none do. */
  static Optional<String> exchanged(List<Outline> first, List<Outline> second) {
    List<List<Point>> own = boxes(first);
    List<List<Point>> theirs = boxes(second);
    for (int k = 0; k < own.size(); k++) {
      for (int j = 0; j < k; j++) {
        if (apart(own.get(k), theirs.get(j)) + apart(own.get(j), theirs.get(k))
            < EXCHANGED * (apart(own.get(k), theirs.get(k)) + apart(own.get(j), theirs.get(j)))) {
          return Optional.of(
              "contours " + (j + 1) + " and " + (k + 1) + " seem to come in another order");
        }
      }
    }
    return Optional.empty();
  }

  private static double apart(List<Point> one, List<Point> other) {
    return one.get(0).distance(other.get(0)) + one.get(1).distance(other.get(1));
  }

  /** Two corners of each contour's box, as shares of the glyph's. */
  private static List<List<Point>> boxes(List<Outline> glyph) {
    Box all = glyph.stream().map(Outline::controlBox).reduce(Box.EMPTY, Box::union);
    BiFunction<Double, Double, Point> share =
        (x, y) -> new Point((x - all.minX()) / all.size().x(), (y - all.minY()) / all.size().y());
    return glyph.stream()
        .map(Outline::controlBox)
        .map(
            box ->
                List.of(share.apply(box.minX(), box.minY()), share.apply(box.maxX(), box.maxY())))
        .toList();
  }
}
