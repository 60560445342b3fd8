package org.svgrefit.internal.trace;

import java.util.List;
import java.util.Optional;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.advice.Outcome;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.internal.trace.layers.Painting;
import org.svgrefit.internal.trace.primitives.Primitive;
import org.svgrefit.internal.trace.primitives.Recognition;
import org.svgrefit.internal.trace.primitives.RimPoints;

/** Makes a circle, an ellipse or a rectangle of each fitted shape that is one. */
final class PrimitiveShapes {
  private final PicturePlacement placement;
  private final List<HalfPlane> lines;
  private final int cell;
  private final int digits;

  /**
   * For a picture whose cells have some pixels, within lines on the page, and for some digits after
   * the point.
   */
  PrimitiveShapes(PicturePlacement placement, List<HalfPlane> lines, int cell, int digits) {
    this.placement = placement;
    this.lines = lines;
    this.cell = cell;
    this.digits = digits;
  }

  /** The shape of a painting as a primitive, or else as it is. */
  FittedShape recognised(FittedShape shape, Painting painting) {
    if (shape.contours().size() != 1
        || !shape.contours().get(0).outline().isClosed()
        || shape.contours().get(0).outline().chordArea() <= 0) {
      return shape;
    }
    double pixel = placement.map().stretch();
    Recognition recognition =
        new Recognition(shape.contours().get(0), pixel, cell, shape.outcome().tolerance() / pixel);
    return recognition
        .primitive(shape.outlines().get(0), digits, new Neighbours(painting))
        .map(primitive -> as(shape, primitive, recognition.deviation(primitive)))
        .orElse(shape);
  }

  private FittedShape as(FittedShape shape, Primitive primitive, Deviation inPixels) {
    Outcome old = shape.outcome();
    Deviation deviation =
        new Deviation(
            inPixels.distance() * placement.map().stretch(),
            placement.map().apply(inPixels.where()));
    return new FittedShape(
        shape.paint(),
        shape.nib(),
        shape.contours(),
        new Outcome(
            List.of(Optional.of(Redrawn.anew(primitive.outline(), deviation))),
            digits,
            old.before(),
            List.of(placement.map().apply(primitive.outline())),
            old.tolerance(),
            deviation,
            "",
            old.warnings(),
            old.hints()),
        primitive);
  }

  /** The constraint lines, and the shapes above a painting. */
  private final class Neighbours implements Recognition.Obstacles {
    private final Painting painting;

    Neighbours(Painting painting) {
      this.painting = painting;
    }

    @Override
    public boolean allow(Primitive primitive) {
      return lines.stream()
          .allMatch(
              line ->
                  placement.map().apply(primitive.outline()).segments().stream()
                      .flatMap(segment -> segment.points().stream())
                      .allMatch(point -> line.distance(point) > -Precision.SAME));
    }

    @Override
    public boolean hide(Primitive primitive, List<List<Point>> stretches) {
      return painting.mayBecome(
          inCells(RimPoints.along(primitive.outline())),
          stretches.stream().map(this::inCells).toList(),
          point -> primitive.distance(point.times(cell)) / cell);
    }

    private List<Point> inCells(List<Point> points) {
      return points.stream().map(point -> point.times(1.0 / cell)).toList();
    }
  }
}
