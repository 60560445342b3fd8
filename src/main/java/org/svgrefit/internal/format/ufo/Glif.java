package org.svgrefit.internal.format.ufo;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.svgrefit.geometry.Affine;
import org.svgrefit.internal.format.font.CodePoints;
import org.svgrefit.internal.format.font.Components;
import org.svgrefit.internal.format.font.GlyphContour;
import org.svgrefit.internal.format.font.GlyphLayer;
import org.svgrefit.internal.format.font.PointContour;
import org.svgrefit.internal.format.xml.Elements;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

/** Reads one glyph in GLIF format 1 or 2. */
public final class Glif {
  private Glif() {}

  /** Whether this is the root of a {@code .glif}. */
  public static boolean isGlyph(Element root) {
    return root.getTagName().equals("glyph") && root.hasAttribute("format");
  }

  /** The glyph, whose contours are changed through its markup. */
  public static GlyphLayer read(Markup markup, GlyphContext context, String file)
      throws RefitException {
    Element glyph = markup.document().getDocumentElement();
    if (!isGlyph(glyph)) {
      throw new RefitException(
          file,
          markup.line(glyph),
          "its root is <" + glyph.getTagName() + ">, not a <glyph> with a format");
    }
    List<GlyphContour> contours = new ArrayList<>();
    Set<Integer> numbered = GlyphLib.of(glyph, file).numberedContours();
    for (Element outline : Elements.children(glyph, "outline")) {
      List<Element> shapes = Elements.children(outline);
      for (int i = 0; i < shapes.size(); i++) {
        if (Elements.name(shapes.get(i)).equals("contour")
            && !Elements.children(shapes.get(i), "point").isEmpty()) {
          PointContour contour = new GlifContour(shapes.get(i), markup, file);
          // Readers differ on whether components count in a contour's number.
          if (numbered.contains(i) || numbered.contains(contours.size())) {
            contour.leave(PointContour.NUMBERED);
          }
          contours.add(contour);
        }
      }
    }
    return new GlyphLayer(
        file,
        markup.line(glyph),
        name(glyph, context),
        context.metrics(),
        context.magnification(),
        contours);
  }

  private static String name(Element glyph, GlyphContext context) {
    String name = context.name().isEmpty() ? glyph.getAttribute("name") : context.name();
    return name.isEmpty()
        ? CodePoints.of(
            Elements.children(glyph, "unicode").stream()
                .map(unicode -> unicode.getAttribute("hex"))
                .filter(hex -> hex.matches("\\p{XDigit}{1,6}"))
                .limit(1)
                .mapToInt(hex -> Integer.parseInt(hex, 16)))
        : name;
  }

  /** Notes the components of a glyph. A number that cannot be read counts as the default. */
  static void addComponents(String name, Element glyph, Components components) {
    try {
      GlyphLib.of(glyph, name).addCorners(name, components);
    } catch (RefitException expected) {
      // The glyph's own refit reports its lib. Its outline's components still count.
    }
    for (Element outline : Elements.children(glyph, "outline")) {
      for (Element each : Elements.children(outline, "component")) {
        components.add(
            name,
            each.getAttribute("base"),
            new Affine(
                number(each, "xScale", 1),
                number(each, "xyScale", 0),
                number(each, "yxScale", 0),
                number(each, "yScale", 1),
                0,
                0));
      }
    }
  }

  private static double number(Element component, String attribute, double usual) {
    return number(component.getAttribute(attribute), usual);
  }

  /** The finite number in a text, or else {@code usual}. */
  static double number(String text, double usual) {
    try {
      double value = Double.parseDouble(text);
      return Double.isFinite(value) ? value : usual;
    } catch (NumberFormatException e) {
      return usual;
    }
  }
}
