package org.svgrefit.internal.format.picture;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.internal.advice.Outcome;
import org.svgrefit.internal.format.svg.path.PathData;
import org.svgrefit.internal.format.svg.path.Subpath;
import org.svgrefit.internal.scene.model.ConstraintLine;
import org.svgrefit.internal.trace.FittedShape;
import org.svgrefit.internal.trace.PicturePlacement;
import org.svgrefit.internal.trace.Tracer;
import org.svgrefit.internal.trace.Tracing;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.primitives.Primitive;
import org.svgrefit.internal.trace.strokes.Nib;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.PictureDifference;
import org.svgrefit.report.PictureReport;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.report.Tally;

/**
 * The shapes that a picture is drawn with, fitted, from the bottom up.
 *
 * @param notes what the user should know about the picture
 * @param lines the constraint lines, in pixels of the page
 * @param grouped whether they lie side by side, and so come colour by colour
 * @param difference how they differ from the picture
 */
public record TracedShapes(
    List<Painted> shapes,
    List<Message> notes,
    List<HalfPlane> lines,
    boolean grouped,
    PictureDifference difference) {
  /**
   * One shape.
   *
   * @param geometry the attributes that place it, in the picture's pixels
   */
  public record Painted(
      String element,
      Map<String, String> geometry,
      PaintServer fill,
      @Nullable Nib nib,
      Tally segments,
      Outcome outcome) {
    /** Its report, under the id and the line of the element that it came from. */
    public ShapeReport report(String id, int line) {
      return new ShapeReport(
          element,
          id,
          line,
          true,
          segments,
          new Tally(0, geometry.values().stream().mapToInt(String::length).sum()),
          outcome.tolerance(),
          outcome.deviation(),
          "",
          outcome.before(),
          outcome.after());
    }
  }

  public PictureReport report() {
    return new PictureReport(
        shapes.stream().map(Painted::fill).distinct().map(PaintServer::swatch).toList(),
        difference);
  }

  /** The shapes of each fill. */
  static Collection<List<Painted>> byFill(List<Painted> shapes) {
    return shapes.stream()
        .collect(Collectors.groupingBy(Painted::fill, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /**
   * Traces a picture that lies on a page by a {@code placement}, within these walls. Elsewhere it
   * may be drawn larger by a {@code magnification}.
   */
  public static TracedShapes of(
      Picture picture,
      Affine placement,
      double magnification,
      List<ConstraintLine> walls,
      RefitOptions given) {
    Tracing tracing =
        Tracer.trace(
            picture.bitmap(),
            picture.coarseColor(),
            new PicturePlacement(placement, magnification, walls),
            given);
    Map<Paint, List<FittedShape>> users =
        tracing.shapes().stream().collect(Collectors.groupingBy(FittedShape::paint));
    Map<Paint, PaintServer> fills = new HashMap<>();
    List<Painted> shapes = new ArrayList<>();
    for (FittedShape shape : tracing.shapes()) {
      List<FittedShape> alike = users.getOrDefault(shape.paint(), List.of());
      PaintServer fill =
          fills.computeIfAbsent(shape.paint(), paint -> PaintServer.of(paint, alike));
      Primitive primitive = shape.primitive();
      // A transform turns the gradient too, which others may share.
      boolean path =
          primitive == null || (primitive.isTurned() && !fill.isFlat() && alike.size() > 1);
      shapes.add(
          path ? path(shape, fill) : element(shape, Objects.requireNonNull(primitive), fill));
    }
    return new TracedShapes(
        given.cutout() ? byFill(shapes).stream().flatMap(List::stream).toList() : shapes,
        notes(picture, tracing),
        tracing.lines(),
        given.cutout(),
        tracing.difference());
  }

  private static Painted element(FittedShape shape, Primitive primitive, PaintServer fill) {
    return new Painted(
        PrimitiveAttributes.element(primitive),
        PrimitiveAttributes.of(primitive, shape.outcome().digits()),
        primitive.isTurned() ? fill.within(primitive.turn()) : fill,
        shape.nib(),
        shape.outcome().segments(),
        shape.outcome());
  }

  private static Painted path(FittedShape shape, PaintServer fill) {
    PathData data =
        PathData.of(
            shape.contours().stream().map(contour -> Subpath.of(contour.outline())).toList(),
            FittedShape.DIGITS);
    Outcome outcome = shape.outcome();
    return new Painted(
        "path",
        Map.of("d", data.rewritten(outcome.contours(), outcome.digits(), false)),
        fill,
        shape.nib(),
        data.segments(outcome.contours()),
        outcome);
  }

  private static List<Message> notes(Picture picture, Tracing tracing) {
    List<Message> notes = new ArrayList<>();
    Consumer<String> hint = text -> notes.add(new Message(Message.Level.HINT, "", 0, "", text));
    if (picture.hasMoreFrames()) {
      hint.accept("it has several frames, of which the first is traced");
    }
    if (tracing.shaded()) {
      hint.accept(
          "it looks like a photograph, and is only drawn roughly; --colors sets the number of colours");
    }
    if (tracing.square()) {
      hint.accept(
          "its edges are hard, so its pixels stay square; --preset trace would smooth them");
    }
    tracing
        .unmended()
        .ifPresent(
            place ->
                notes.add(
                    Message.warning(
                            "unlike the picture",
                            String.format(
                                Locale.ROOT,
                                "the trace is clearly unlike the picture near (%.0f, %.0f); --preview shows each such place",
                                place.x(),
                                place.y()))
                        .at(place)));
    return notes;
  }
}
