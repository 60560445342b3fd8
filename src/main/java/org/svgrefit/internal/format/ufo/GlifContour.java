package org.svgrefit.internal.format.ufo;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.format.font.PointContour;
import org.svgrefit.internal.format.xml.Elements;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.text.Decimals;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

/** One {@code contour} element of a glyph. */
final class GlifContour extends PointContour {
  private final Markup markup;
  private final List<Element> elements;

  /** Reads a contour that has at least one point. */
  GlifContour(Element contour, Markup markup, String file) throws RefitException {
    super(file);
    this.markup = markup;
    elements = Elements.children(contour, "point");
    for (Element element : elements) {
      int line = markup.line(element);
      Point point =
          new Point(
              number(element.getAttribute("x").strip(), "x", line),
              number(element.getAttribute("y").strip(), "y", line));
      String name = element.hasAttribute("type") ? element.getAttribute("type") : "offcurve";
      Type type =
          Arrays.stream(Type.values())
              .filter(
                  each ->
                      name(each).equals(name) && (each != Type.MOVE || element == elements.get(0)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new RefitException(
                          file, line, "a point cannot have the type \"" + name + "\" here"));
      add(
          new Mark(point, type, false, label(element)),
          markup.isWritten(element) ? markup.source(element).length() : 0);
      if (!markup.isWritten(element)) {
        leave("its points come from an entity");
      }
    }
    trace(i -> markup.line(elements.get(i)));
  }

  private static String name(Type type) {
    return type.name().toLowerCase(Locale.ROOT);
  }

  /** The attributes by which a point is referred to. */
  private static String label(Element point) {
    return Stream.of("name", "identifier")
        .filter(point::hasAttribute)
        .map(name -> " " + name + "=\"" + Markup.escape(point.getAttribute(name)) + "\"")
        .collect(Collectors.joining());
  }

  @Override
  protected int write(List<Mark> points, int places) {
    List<String> texts =
        points.stream()
            .map(
                mark ->
                    "<point x=\""
                        + Decimals.fixed(mark.point().x(), places)
                        + "\" y=\""
                        + Decimals.fixed(mark.point().y(), places)
                        + "\""
                        + (mark.type() == Type.OFFCURVE
                            ? ""
                            : " type=\"" + name(mark.type()) + "\"")
                        + (mark.smooth() ? " smooth=\"yes\"" : "")
                        + mark.label()
                        + "/>")
            .toList();
    markup.replace(elements.get(0), String.join(markup.indent(elements.get(0)), texts));
    elements.stream().skip(1).forEach(markup::remove);
    return texts.stream().mapToInt(String::length).sum();
  }
}
