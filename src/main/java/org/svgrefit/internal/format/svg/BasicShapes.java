package org.svgrefit.internal.format.svg;

import java.util.List;
import java.util.Set;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.format.svg.path.Arc;
import org.svgrefit.internal.format.svg.path.PathData;
import org.svgrefit.internal.format.svg.path.Subpath;
import org.w3c.dom.Element;

/**
 * The outlines of {@code line}, {@code rect}, {@code circle} and {@code ellipse}, which others
 * border on.
 */
final class BasicShapes {
  static final Set<String> NAMES = Set.of("line", "rect", "circle", "ellipse");

  /** The digits that their numbers are taken to have, if a line is written again. */
  private static final int DIGITS = 9;

  private BasicShapes() {}

  /** An element's geometry; none where its numbers cannot be worked out. */
  static PathData of(Item item, Viewport viewport) {
    Element element = item.element;
    Outline outline =
        switch (item.name) {
          case "line" ->
              Outline.through(
                  List.of(
                      point(element, viewport, "x1", "y1"), point(element, viewport, "x2", "y2")),
                  false);
          case "rect" ->
              rectangle(
                  point(element, viewport, "x", "y"),
                  point(element, viewport, "width", "height"),
                  radii(element, viewport));
          default -> {
            double radius =
                Viewport.length(
                    element.getAttribute("r"), viewport.size().length() / Math.sqrt(2), 0);
            Point radii =
                item.name.equals("circle") ? new Point(radius, radius) : radii(element, viewport);
            yield rectangle(
                point(element, viewport, "cx", "cy").minus(radii), radii.times(2), radii);
          }
        };
    return Double.isFinite(outline.controlBox().reach())
        ? PathData.of(List.of(Subpath.of(outline)), DIGITS)
        : PathData.NONE;
  }

  /** Whether it is an ellipse, or has corners that are parts of one. */
  static boolean isElliptical(Item item, Viewport viewport) {
    Point radii = radii(item.element, viewport);
    return Set.of("ellipse", "rect").contains(item.name)
        && radii.x() != radii.y()
        && radii.x() * radii.y() > 0;
  }

  private static Point point(Element element, Viewport viewport, String x, String y) {
    return new Point(viewport.across(element, x), viewport.down(element, y));
  }

  private static Point radii(Element element, Viewport viewport) {
    return point(
        element,
        viewport,
        element.hasAttribute("rx") ? "rx" : "ry",
        element.hasAttribute("ry") ? "ry" : "rx");
  }

  private static Outline rectangle(Point origin, Point size, Point wanted) {
    Point radii =
        new Point(
            Math.max(0, Math.min(wanted.x(), size.x() / 2)),
            Math.max(0, Math.min(wanted.y(), size.y() / 2)));
    List<Point> corners =
        List.of(
            origin,
            origin.plus(new Point(size.x(), 0)),
            origin.plus(size),
            origin.plus(new Point(0, size.y())));
    if (radii.x() * radii.y() == 0) {
      return Outline.through(corners, true);
    }
    List<Point> insets =
        List.of(
            new Point(radii.x(), 0),
            new Point(0, radii.y()),
            new Point(-radii.x(), 0),
            new Point(0, -radii.y()));
    Outline.Builder outline = Outline.from(origin.plus(insets.get(0)));
    for (int i = 1; i <= 4; i++) {
      Point from = corners.get(i % 4).minus(insets.get(i - 1));
      new Arc(radii, 0, false, true, 0)
          .between(from, corners.get(i % 4).plus(insets.get(i % 4)))
          .forEach(outline.lineTo(from)::add);
    }
    return outline.build(true);
  }
}
