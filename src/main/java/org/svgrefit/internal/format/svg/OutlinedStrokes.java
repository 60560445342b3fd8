package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.format.svg.path.PathData;
import org.svgrefit.internal.format.svg.path.Subpath;
import org.svgrefit.internal.format.xml.Elements;
import org.svgrefit.internal.format.xml.NewElement;
import org.svgrefit.internal.text.Decimals;
import org.svgrefit.internal.trace.strokes.CentreLine;
import org.svgrefit.internal.trace.strokes.CentreLines;
import org.svgrefit.internal.trace.strokes.FilledArea;
import org.svgrefit.internal.trace.strokes.Nib;
import org.svgrefit.internal.trace.strokes.Widths;

/**
 * Turns the filled outlines of strokes into their centre lines. An element takes the strokes of one
 * nib if nothing else is left of it, and the others are added before it.
 */
final class OutlinedStrokes {
  /** In mean widths: the least length that is taken for detail. */
  private static final double DETAIL = 0.2;

  /** As a share of that length: how far a number may lie from its value. */
  private static final double ROUNDING = 0.02;

  /** As a share of that length: how sure a centre line is. */
  private static final double STRAIGHT = 0.12;

  private final Shape shape;
  private final List<Outline> outlines;
  private final FilledArea area;
  private final double resolution;

  private OutlinedStrokes(Shape shape, double tolerance) {
    this.shape = shape;
    outlines = shape.data.subpaths().stream().map(Subpath::outline).toList();
    double own = tolerance / shape.placing.map().stretch();
    area =
        new FilledArea(
            outlines.stream()
                .filter(outline -> outline.size() > 0)
                .map(outline -> outline.flattened(own * DETAIL))
                .toList(),
            shape.item.inherited("fill-rule", "nonzero").equals("evenodd"));
    resolution = Math.max(own, DETAIL * area.meanWidth());
  }

  /**
   * Converts a free shape, given the tolerance in its plane, and returns the shapes to add. One
   * that is no stroke stays.
   */
  static List<Shape> convert(Shape shape, double tolerance) {
    if (shape.standing != Shape.Standing.FREE
        || ChainPaint.isUnfilled(shape.item)
        || shape.placing.plane().isGlyph()
        || !(tolerance > 0)) {
      return List.of();
    }
    shape.leave(Shape.Standing.HAZARD, obstacle(shape));
    return shape.standing == Shape.Standing.FREE
        ? new OutlinedStrokes(shape, tolerance).converted()
        : List.of();
  }

  private static String obstacle(Shape shape) {
    if (!shape.placing.strokes().isEmpty() || !shape.placing.decorations().isEmpty()) {
      return "it has a stroke or markers besides its fill, and so gets no centre line";
    }
    boolean doubtful =
        Stream.iterate(shape.item, Objects::nonNull, item -> item.parent)
            .anyMatch(
                item ->
                    item.name.equals("clipPath")
                        || item.values("fill").stream().distinct().count() > 1
                        || item.mayBeStyled("fill")
                        || item.mayBeStyled("stroke")
                        || item.attribute("style").contains("!"));
    return doubtful || shape.item.isStored() || shape.placing.boxed()
        ? "its paint depends on a style sheet, on its box or on where it is used, and so it gets no centre line"
        : "";
  }

  private List<Shape> converted() {
    List<Optional<CentreLines>> found =
        area.shapes.stream()
            .map(
                rings ->
                    CentreLines.of(rings, resolution).filter(lines -> lines.solids().isEmpty()))
            .toList();
    Widths widths = new Widths(found.stream().flatMap(Optional::stream).toList(), resolution);
    List<Optional<CentreLines>> strokes =
        found.stream().map(lines -> lines.flatMap(widths::of)).toList();
    Map<Nib, List<Subpath>> byNib = new LinkedHashMap<>();
    int digits = Math.max(0, (int) Math.ceil(-StrictMath.log10(ROUNDING * resolution)) + 1);
    strokes.stream()
        .flatMap(Optional::stream)
        .flatMap(lines -> lines.lines().stream())
        .forEach(
            line ->
                byNib
                    .computeIfAbsent(line.nib(), unused -> new ArrayList<>())
                    .add(Subpath.of(outline(line).map(point -> rounded(point, digits)))));
    if (byNib.isEmpty()) {
      shape.leave(
          Shape.Standing.NO_STROKE, "it is no stroke of an even width, and so has no centre line");
      return List.of();
    }
    List<Subpath> rest =
        outlines.stream()
            .filter(
                outline ->
                    outline.size() > 0
                        && area.around(outline.node(0), resolution).flatMap(strokes::get).isEmpty())
            .map(Subpath::of)
            .toList();
    List<Shape> added = new ArrayList<>();
    shape.centred = true;
    shape.data = PathData.of(rest, shape.data.digits());
    byNib.forEach(
        (nib, lines) -> {
          Map<String, String> style = Map.of("style", style(nib, digits));
          if (shape.data.subpaths().isEmpty()) {
            shape.data = PathData.of(lines, digits);
            shape.restyled = style;
          } else {
            Map<String, String> attributes =
                new LinkedHashMap<>(Elements.attributes(shape.item.element));
            attributes
                .keySet()
                .removeIf(
                    name -> List.of("id", "d", "points").contains(name) || name.contains(":"));
            attributes.putAll(style);
            added.add(new Shape(shape.item, shape.placing, PathData.of(lines, digits), attributes));
          }
        });
    return added;
  }

  /** A line's polyline; or its chord, if that is as near as the line is sure. */
  private Outline outline(CentreLine line) {
    Line chord = new Line(line.points().get(0), line.points().get(line.points().size() - 1));
    boolean straight =
        !line.closed()
            && line.points().stream()
                .allMatch(point -> chord.distance(point) < STRAIGHT * resolution);
    return Outline.through(straight ? levelled(chord) : line.points(), line.closed());
  }

  /** The ends of a line, which is level or upright if it nearly is. */
  private List<Point> levelled(Line line) {
    Point half = line.end().minus(line.start()).times(0.5);
    Point middle = line.start().plus(half);
    double sure = STRAIGHT * resolution;
    Point along =
        new Point(
            Math.abs(half.x()) < sure ? 0 : half.x(), Math.abs(half.y()) < sure ? 0 : half.y());
    return List.of(middle.minus(along), middle.plus(along));
  }

  private static Point rounded(Point point, int digits) {
    return new Point(Decimals.asFixed(point.x(), digits), Decimals.asFixed(point.y(), digits));
  }

  /** The element's own style, and after it a stroke in the paint of its fill. */
  private String style(Nib nib, int digits) {
    Map<String, String> properties = new LinkedHashMap<>();
    properties.put("fill", "none");
    properties.put("stroke", shape.item.inherited("fill", "#000"));
    properties.put("stroke-opacity", shape.item.inherited("fill-opacity", "1"));
    properties.putAll(nib.properties(Math.max(0, digits - 1)));
    String own = shape.item.attribute("style").strip();
    return (own.isEmpty() || own.endsWith(";") ? own : own + ";") + NewElement.style(properties);
  }
}
