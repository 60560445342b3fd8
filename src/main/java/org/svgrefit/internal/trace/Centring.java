package org.svgrefit.internal.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.pixels.Gradient;
import org.svgrefit.internal.trace.pixels.GradientGeometry;
import org.svgrefit.internal.trace.pixels.Paint;

/**
 * Makes a radial gradient centred on its shapes, upright and round, each as far as that is unseen.
 */
final class Centring {
  /** In levels: the most by which a colour may change. */
  private static final double UNSEEN = 2;

  /**
   * In pixels: it may always move this far, since some renderers take a pixel's colour at its
   * corner.
   */
  private static final double HALF_PIXEL = 0.65;

  /** The share of the shapes' size by which the centre may move. */
  private static final double NEAR = 0.02;

  private Centring() {}

  static List<FittedShape> of(List<FittedShape> shapes) {
    Map<Paint, Paint> centred = new HashMap<>();
    shapes.stream()
        .collect(Collectors.groupingBy(FittedShape::paint))
        .forEach(
            (paint, users) -> {
              if (paint instanceof Gradient gradient
                  && gradient.geometry instanceof GradientGeometry.Radial radial) {
                Box box = Box.around(users.stream().flatMap(FittedShape::rim).toList());
                centred.put(
                    paint,
                    new Gradient(
                        centred(
                            radial, box, Math.max(HALF_PIXEL, UNSEEN / gradient.ramp.steepest())),
                        gradient.ramp,
                        gradient.mean()));
              }
            });
    return shapes.stream()
        .map(shape -> shape.withPaint(centred.getOrDefault(shape.paint(), shape.paint())))
        .toList();
  }

  private static GradientGeometry centred(GradientGeometry.Radial radial, Box box, double unseen) {
    double most = Math.min(unseen, NEAR * box.diagonal());
    Point own = radial.centre();
    Point middle = box.centre();
    return new GradientGeometry.Radial(
        new Point(
            Math.abs(own.x() - middle.x()) < most ? middle.x() : own.x(),
            Math.abs(own.y() - middle.y()) < most ? middle.y() : own.y()),
        Math.abs(radial.stretch()) * box.diagonal() / 2 < most ? 0 : radial.stretch(),
        Math.abs(radial.shear()) * box.diagonal() / 2 < most ? 0 : radial.shear());
  }
}
