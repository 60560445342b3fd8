package org.svgrefit.internal.format.picture;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.internal.advice.Outcome;
import org.svgrefit.internal.format.svg.path.PathData;
import org.svgrefit.internal.format.svg.path.Subpath;
import org.svgrefit.internal.format.xml.NewElement;
import org.svgrefit.internal.scene.model.ConstraintLine;
import org.svgrefit.internal.trace.FittedShape;
import org.svgrefit.internal.trace.PicturePlacement;
import org.svgrefit.internal.trace.Tracer;
import org.svgrefit.internal.trace.Tracing;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.PictureDifference;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.report.Summary;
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
   * @param color its fill, as {@link Argb} has it
   * @param data its path data, in the picture's pixels
   */
  public record Painted(int color, String data, Tally segments, Outcome outcome) {
    /** The attributes that give its fill: in one style attribute, or each on its own. */
    Map<String, String> fill(boolean styled) {
      Map<String, String> fill = new LinkedHashMap<>();
      fill.put("fill", String.format(Locale.ROOT, "#%06x", Argb.straight(color)));
      if (!Argb.isOpaque(color)) {
        fill.put("fill-opacity", Summary.format(Argb.alpha(color) / 255.0));
      }
      return styled
          ? new LinkedHashMap<>(
              Map.of(
                  "style",
                  fill.entrySet().stream()
                      .map(each -> each.getKey() + ":" + each.getValue())
                      .collect(Collectors.joining(";"))))
          : fill;
    }

    /** Its report, under the id and the line of the element that it came from. */
    public ShapeReport report(String id, int line) {
      return new ShapeReport(
          "path",
          id,
          line,
          true,
          segments,
          new Tally(0, data.length()),
          outcome.tolerance(),
          outcome.deviation(),
          "",
          outcome.before(),
          outcome.after());
    }
  }

  /** Each colour once, as ARGB that is not premultiplied. */
  public List<Integer> palette() {
    return shapes.stream()
        .map(shape -> Argb.alpha(shape.color) << 24 | Argb.straight(shape.color))
        .distinct()
        .toList();
  }

  /** The shapes as elements. Within a document they are {@code styled}, so that its rules lose. */
  public List<NewElement> elements(boolean styled) {
    Function<Painted, NewElement> path =
        shape -> {
          Map<String, String> attributes =
              grouped && !styled ? new LinkedHashMap<>() : shape.fill(styled);
          attributes.put("d", shape.data);
          return new NewElement("path", attributes, List.of());
        };
    return grouped
        ? byColor(shapes).stream()
            .map(
                group ->
                    new NewElement(
                        "g", group.get(0).fill(styled), group.stream().map(path).toList()))
            .toList()
        : shapes.stream().map(path).toList();
  }

  private static Collection<List<Painted>> byColor(List<Painted> shapes) {
    return shapes.stream()
        .collect(Collectors.groupingBy(Painted::color, LinkedHashMap::new, Collectors.toList()))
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
    List<Painted> shapes = tracing.shapes().stream().map(TracedShapes::written).toList();
    return new TracedShapes(
        given.cutout() ? byColor(shapes).stream().flatMap(List::stream).toList() : shapes,
        notes(picture, tracing),
        tracing.lines(),
        given.cutout(),
        tracing.difference());
  }

  private static Painted written(FittedShape shape) {
    PathData data =
        PathData.of(
            shape.contours().stream().map(contour -> Subpath.of(contour.outline())).toList(),
            FittedShape.DIGITS);
    Outcome outcome = shape.outcome();
    return new Painted(
        shape.paint().mean(),
        data.rewritten(outcome.contours(), outcome.digits(), false),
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
          "it looks like a photograph or has gradients, and is drawn in flat colours; --colors sets how many");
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
