package org.svgrefit.internal.format.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.advice.Outcome;
import org.svgrefit.internal.advice.Outcomes;
import org.svgrefit.internal.format.svg.path.PathData;
import org.svgrefit.internal.format.svg.path.Subpath;
import org.svgrefit.internal.format.xml.NewElement;
import org.svgrefit.internal.scene.model.ConstraintLine;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.trace.Argb;
import org.svgrefit.internal.trace.Bitmap;
import org.svgrefit.internal.trace.Tracer;
import org.svgrefit.internal.trace.Tracing;
import org.svgrefit.internal.trace.layers.Painting;
import org.svgrefit.options.Colors;
import org.svgrefit.options.Length;
import org.svgrefit.options.Mode;
import org.svgrefit.options.Preset;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.report.Summary;
import org.svgrefit.report.Tally;

/**
 * The shapes that a picture is drawn with, fitted, from the bottom up.
 *
 * @param notes what the user should know about the picture
 * @param lines the constraint lines, in pixels of the page
 * @param grouped whether they lie side by side, and so come colour by colour
 */
public record TracedShapes(
    List<Painted> shapes, List<String> notes, List<HalfPlane> lines, boolean grouped) {
  /** The usual tolerance in the picture's pixels: for a clean one, and for a rough one. */
  private static final double CLEAN_TOLERANCE = 0.5;

  private static final double ROUGH_TOLERANCE = 0.8;

  /** In the picture's pixels: how far a shape reaches under the next, besides the tolerance. */
  private static final double OVERLAP = 0.5;

  /**
   * Outlines are taken to the hundredth of a pixel, which is finer than any picture places them.
   */
  private static final int DIGITS = 2;

  private static final double PER_PIXEL = 100;

  /** In square pixels: a smaller ring paints nothing. */
  private static final double LEAST_AREA = 0.05;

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
    Bitmap bitmap = picture.bitmap();
    Tracing tracing = Tracer.trace(bitmap, picture.coarseColor(), options(given));
    Tracing.Style style = tracing.style();
    double pixel = tracing.cell() * placement.stretch();
    RefitOptions options = options(given, style, pixel);
    Point far =
        placement
            .apply(new Point(bitmap.width, bitmap.height))
            .minus(placement.apply(new Point(0, 0)));
    // Both the upper outline and the hidden one may move by the tolerance, though they seldom do.
    double overlap =
        style == Tracing.Style.PIXEL_ART
            ? 0
            : OVERLAP + options.tolerance().orElseThrow().resolve(far.length()) / pixel;
    List<Painting> sheets =
        given.cutout()
            ? Painting.sideBySide(tracing.map())
            : Painting.stacked(tracing.map(), overlap);
    Affine cells = Affine.scaleAndShift(tracing.cell(), tracing.cell(), 0, 0);
    List<Figure> figures = new ArrayList<>();
    List<Integer> colors = new ArrayList<>();
    for (Painting sheet : sheets) {
      List<Contour> contours =
          sheet.rings().stream()
              .map(ring -> contour(ring, cells, bitmap))
              .filter(ring -> Math.abs(ring.outline().chordArea()) > LEAST_AREA)
              .toList();
      if (!contours.isEmpty()) {
        colors.add(sheet.color());
        figures.add(
            new Figure(
                contours,
                DIGITS,
                placement,
                given.tolerance().isPresent() ? magnification : 1,
                style == Tracing.Style.PIXEL_ART ? Set.of(Figure.Restriction.FROZEN) : Set.of()));
      }
    }
    SceneContext context = SceneContext.ofDrawing(far.length(), walls).ofPicture(pixel);
    List<Outcome> outcomes = Outcomes.of(figures, context, () -> options);
    List<Painted> shapes = new ArrayList<>();
    for (int k = 0; k < figures.size(); k++) {
      PathData data =
          PathData.of(
              figures.get(k).contours().stream()
                  .map(contour -> Subpath.of(contour.outline()))
                  .toList(),
              DIGITS);
      Outcome outcome = outcomes.get(k);
      shapes.add(
          new Painted(
              colors.get(k),
              data.rewritten(outcome.contours(), outcome.digits(), false),
              data.segments(outcome.contours()),
              outcome));
    }
    return new TracedShapes(
        given.cutout() ? byColor(shapes).stream().flatMap(List::stream).toList() : shapes,
        notes(picture, tracing),
        context.lines(),
        given.cutout());
  }

  /** A ring in the picture's pixels. What runs along the frame is one line, and is not fitted. */
  private static Contour contour(Outline ring, Affine cells, Bitmap bitmap) {
    // A last cell may reach past the picture.
    List<Point> all =
        IntStream.range(0, ring.size())
            .mapToObj(i -> cells.apply(ring.node(i)))
            .map(
                point ->
                    new Point(written(point.x(), bitmap.width), written(point.y(), bitmap.height)))
            .toList();
    BiPredicate<Point, Point> framed =
        (one, other) ->
            (one.x() == other.x() && one.x() % bitmap.width == 0)
                || (one.y() == other.y() && one.y() % bitmap.height == 0);
    List<Point> points = new ArrayList<>();
    for (int i = 0, size = all.size(); i < size; i++) {
      Point before = all.get((i + size - 1) % size);
      Point after = all.get((i + 1) % size);
      boolean inLine =
          (before.x() == after.x() && before.x() == all.get(i).x())
              || (before.y() == after.y() && before.y() == all.get(i).y());
      if ((!inLine || !framed.test(before, after)) && !all.get(i).equals(before)) {
        points.add(all.get(i));
      }
    }
    Outline outline = Outline.through(points.isEmpty() ? all : points, true);
    BitSet fixed = new BitSet();
    IntStream.range(0, outline.size())
        .filter(i -> framed.test(outline.node(i), outline.node(i + 1)))
        .forEach(fixed::set);
    return new Contour(outline, fixed, new BitSet(0));
  }

  private static double written(double coordinate, int most) {
    return Math.max(0, Math.min(most, Math.rint(coordinate * PER_PIXEL) / PER_PIXEL));
  }

  private static Tracer.TraceOptions options(RefitOptions options) {
    Optional<Colors> colors = options.colors();
    return new Tracer.TraceOptions(
        colors.filter(some -> some.listed().isEmpty()).map(Colors::count).orElse(Integer.MAX_VALUE),
        colors.stream()
            .flatMap(some -> some.listed().stream())
            .map(rgb -> rgb | 0xff000000)
            .toList(),
        options.speckle().map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        options.dropBackground(),
        options.preset().equals(Optional.of(Preset.TRACE)));
  }

  /** The options of the fit. The picture says what its outlines are, so no preset has a say. */
  private static RefitOptions options(RefitOptions given, Tracing.Style style, double pixel) {
    double usual =
        pixel
            * (style == Tracing.Style.CLEAN
                ? CLEAN_TOLERANCE
                : style == Tracing.Style.NOISY ? ROUGH_TOLERANCE : 1);
    return given.toBuilder()
        .tolerance(given.tolerance().orElse(Length.parse(Summary.format(usual))))
        .preset(style == Tracing.Style.STEPPED ? Preset.TRACE : Preset.AUTO)
        .mode(Mode.OUTLINE)
        .refitCurves(false)
        .build();
  }

  private static List<String> notes(Picture picture, Tracing tracing) {
    List<String> notes = new ArrayList<>();
    if (picture.hasMoreFrames()) {
      notes.add("it has several frames, of which the first is traced");
    }
    if (tracing.shaded()) {
      notes.add(
          "it looks like a photograph or has gradients, and is drawn in flat colours; --colors sets how many");
    }
    if (tracing.style() == Tracing.Style.PIXEL_ART && tracing.map().regions().size() > 1) {
      notes.add("its edges are hard, so its pixels stay square; --preset trace would smooth them");
    }
    return notes;
  }
}
