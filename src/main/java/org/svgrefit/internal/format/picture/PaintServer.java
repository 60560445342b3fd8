package org.svgrefit.internal.format.picture;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.text.Decimals;
import org.svgrefit.internal.trace.FittedShape;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Gradient;
import org.svgrefit.internal.trace.pixels.GradientGeometry;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.pixels.Ramp;
import org.svgrefit.report.Swatch;

/**
 * A paint as SVG has it.
 *
 * @param frame the map to the picture from the space in which a linear gradient runs from (0, 0) to
 *     (1, 0), and a radial one fills the unit circle
 */
record PaintServer(Swatch swatch, Affine frame) {
  /** The digits after the point of an offset, an opacity or a factor. */
  private static final int SHARE_DIGITS = 3;

  /**
   * For the shapes that have a paint. A gradient's handles lie across them, and end where they do.
   */
  static PaintServer of(Paint paint, List<FittedShape> shapes) {
    if (!(paint instanceof Gradient gradient)) {
      int argb = Argb.alpha(paint.mean()) << 24 | Argb.straight(paint.mean());
      return new PaintServer(
          new Swatch(Swatch.PaintKind.FLAT, List.of(new Swatch.ColorStop(0, argb))),
          Affine.IDENTITY);
    }
    List<Point> rim = shapes.stream().flatMap(FittedShape::rim).toList();
    DoubleSummaryStatistics span =
        rim.stream()
            .mapToDouble(point -> gradient.geometry.position(point.x(), point.y()))
            .summaryStatistics();
    if (gradient.geometry instanceof GradientGeometry.Radial radial) {
      Ramp ramp = gradient.ramp.cut(0, span.getMax());
      return new PaintServer(swatch(Swatch.PaintKind.RADIAL, ramp, 0), radial.ellipse(ramp.end()));
    }
    Ramp ramp = gradient.ramp.cut(span.getMin(), span.getMax());
    Point direction = ((GradientGeometry.Linear) gradient.geometry).direction();
    Point middle = Box.around(rim).centre();
    Point start = middle.plus(direction.times(ramp.start() - direction.dot(middle)));
    Point run = direction.times(ramp.end() - ramp.start());
    return new PaintServer(
        swatch(Swatch.PaintKind.LINEAR, ramp, ramp.start()),
        new Affine(run.x(), run.y(), -run.y(), run.x(), start.x(), start.y()));
  }

  private static Swatch swatch(Swatch.PaintKind kind, Ramp ramp, double origin) {
    return new Swatch(
        kind,
        IntStream.range(0, ramp.size())
            .mapToObj(
                stop ->
                    new Swatch.ColorStop(
                        (ramp.position(stop) - origin) / (ramp.end() - origin),
                        ramp.straight(stop)))
            .toList());
  }

  /** The same for a shape that has a transform. */
  PaintServer within(Affine transform) {
    return isFlat() ? this : new PaintServer(swatch, transform.inverse().after(frame));
  }

  boolean isFlat() {
    return swatch.kind() == Swatch.PaintKind.FLAT;
  }

  /** The attributes that place a gradient. */
  Map<String, String> geometry() {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("gradientUnits", "userSpaceOnUse");
    BiConsumer<String, Double> put =
        (name, length) -> attributes.put(name, Decimals.fixed(length, FittedShape.DIGITS));
    if (swatch.kind() == Swatch.PaintKind.LINEAR) {
      put.accept("x1", frame.e());
      put.accept("y1", frame.f());
      put.accept("x2", frame.e() + frame.a());
      put.accept("y2", frame.f() + frame.b());
      return attributes;
    }
    Point first = new Point(frame.a(), frame.b());
    String ratio = share(new Point(frame.c(), frame.d()).length() / first.length());
    boolean round = ratio.equals("1");
    put.accept("cx", round ? frame.e() : 0);
    put.accept("cy", round ? frame.f() : 0);
    put.accept("r", first.length());
    if (!round) {
      String angle =
          Decimals.fixed(
              Math.toDegrees(StrictMath.atan2(first.y(), first.x())), FittedShape.DIGITS);
      attributes.put(
          "gradientTransform",
          "translate("
              + Decimals.fixed(frame.e(), FittedShape.DIGITS)
              + " "
              + Decimals.fixed(frame.f(), FittedShape.DIGITS)
              + ")"
              + (angle.equals("0") ? "" : " rotate(" + angle + ")")
              + " scale(1 "
              + ratio
              + ")");
    }
    return attributes;
  }

  /** An offset, an opacity or a factor as it is written. */
  static String share(double value) {
    return Decimals.fixed(value, SHARE_DIGITS);
  }
}
