package org.svgrefit.internal.format.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.svgrefit.internal.format.xml.NewElement;
import org.svgrefit.internal.trace.FittedShape;
import org.svgrefit.internal.trace.strokes.Nib;
import org.svgrefit.report.Swatch;

/** Makes the elements of traced shapes, and of their gradients. */
public final class ShapeElements {
  private final boolean styled;
  private final Predicate<String> claim;
  private final List<NewElement> gradients = new ArrayList<>();
  private final Map<PaintServer, String> ids = new HashMap<>();

  private ShapeElements(boolean styled, Predicate<String> claim) {
    this.styled = styled;
    this.claim = claim;
  }

  /** For a file of their own. */
  static List<NewElement> plain(TracedShapes traced) {
    return new ShapeElements(false, new HashSet<String>()::add).of(traced);
  }

  /**
   * For a document, whose style rules must lose.
   *
   * @param claim takes an id if it is free, and says whether it was
   */
  public static List<NewElement> styled(TracedShapes traced, Predicate<String> claim) {
    return new ShapeElements(true, claim).of(traced);
  }

  private List<NewElement> of(TracedShapes traced) {
    List<NewElement> elements = new ArrayList<>();
    if (traced.grouped()) {
      for (List<TracedShapes.Painted> group : TracedShapes.byFill(traced.shapes())) {
        elements.add(
            new NewElement(
                "g",
                fill(group.get(0).fill()),
                group.stream().map(shape -> shape(shape, styled)).toList()));
      }
    } else {
      traced.shapes().forEach(shape -> elements.add(shape(shape, true)));
    }
    if (!gradients.isEmpty()) {
      elements.add(0, new NewElement("defs", Map.of(), gradients));
    }
    return elements;
  }

  private NewElement shape(TracedShapes.Painted shape, boolean filled) {
    Nib nib = shape.nib();
    Map<String, String> attributes =
        nib != null
            ? stroke(shape.fill(), nib)
            : filled ? fill(shape.fill()) : new LinkedHashMap<>();
    attributes.putAll(shape.geometry());
    return new NewElement(shape.element(), attributes, List.of());
  }

  private Map<String, String> fill(PaintServer paint) {
    return properties(paint(paint, "fill"));
  }

  private Map<String, String> stroke(PaintServer paint, Nib nib) {
    Map<String, String> properties = new LinkedHashMap<>(Map.of("fill", "none"));
    properties.putAll(paint(paint, "stroke"));
    properties.putAll(nib.properties(FittedShape.DIGITS));
    if (styled) {
      properties.putIfAbsent("stroke-opacity", "1");
      properties.put("stroke-dasharray", "none");
    }
    return properties(properties);
  }

  private Map<String, String> paint(PaintServer paint, String property) {
    return paint.isFlat()
        ? color(paint.swatch().stops().get(0), property, property + "-opacity")
        : Map.of(property, "url(#" + ids.computeIfAbsent(paint, this::define) + ")");
  }

  private static Map<String, String> color(Swatch.ColorStop stop, String color, String opacity) {
    Map<String, String> properties = new LinkedHashMap<>(Map.of(color, stop.color()));
    if (stop.opacity() < 1) {
      properties.put(opacity, PaintServer.share(stop.opacity()));
    }
    return properties;
  }

  /** Properties as attributes: in one style attribute, or each on its own. */
  private Map<String, String> properties(Map<String, String> properties) {
    return new LinkedHashMap<>(styled ? Map.of("style", NewElement.style(properties)) : properties);
  }

  /**
   * Adds a gradient, and returns its id. That comes from its content, so that two files can share a
   * web page.
   */
  private String define(PaintServer paint) {
    List<NewElement> stops = paint.swatch().stops().stream().map(this::stop).toList();
    String content = new NewElement("", paint.geometry(), stops).markup("", "");
    String id =
        IntStream.iterate(content.hashCode(), hash -> hash + 1)
            .mapToObj(hash -> "gradient-" + HexFormat.of().toHexDigits(hash))
            .filter(claim)
            .findFirst()
            .orElseThrow();
    Map<String, String> attributes = new LinkedHashMap<>(Map.of("id", id));
    attributes.putAll(paint.geometry());
    if (styled) {
      attributes.put("style", "color-interpolation:sRGB");
    }
    gradients.add(
        new NewElement(
            paint.swatch().kind() == Swatch.PaintKind.LINEAR ? "linearGradient" : "radialGradient",
            attributes,
            stops));
    return id;
  }

  private NewElement stop(Swatch.ColorStop stop) {
    Map<String, String> color = color(stop, "stop-color", "stop-opacity");
    if (styled) {
      color.putIfAbsent("stop-opacity", "1");
    }
    Map<String, String> attributes =
        new LinkedHashMap<>(Map.of("offset", PaintServer.share(stop.offset())));
    attributes.putAll(properties(color));
    return new NewElement("stop", attributes, List.of());
  }
}
