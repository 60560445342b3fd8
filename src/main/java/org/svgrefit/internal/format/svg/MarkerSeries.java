package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.format.svg.path.PathData;
import org.svgrefit.options.Selector;
import org.svgrefit.report.Summary;
import org.w3c.dom.Element;

/** Makes the path through the centres of a series of circles or {@code use} marks. */
final class MarkerSeries {
  /** The attribute that marks such a path with its selector, so that a second run adds none. */
  private static final String MARK = "data-refit-dots";

  private final Index index;
  private final Walk walk;

  MarkerSeries(Index index, Walk walk) {
    this.index = index;
    this.walk = walk;
  }

  boolean isDone(Selector selector) {
    return index.items.stream().anyMatch(item -> item.attribute(MARK).equals(selector.toString()));
  }

  /**
   * The path for the marks that a selector picks among these elements; none for under two places.
   */
  Optional<Shape> path(Selector selector, List<Item> items) {
    Item first = null;
    ShapePlacement home = null;
    List<Point> centres = new ArrayList<>();
    for (Item item : items) {
      ShapePlacement placing = walk.placing(item);
      boolean mark =
          item.name.equals("use") || item.name.equals("circle") || item.name.equals("ellipse");
      if (mark
          && placing != null
          && placing.drawn() == 1
          && placing.doubt().isEmpty()
          && !item.isStored()
          && item.isPicked(List.of(selector))) {
        first = first == null ? item : first;
        home = home == null ? parentOf(item, placing) : home;
        centres.add(
            home.map().inverse().after(placing.map()).apply(centre(item, placing.viewport())));
      }
    }
    centres.removeIf(centre -> !Double.isFinite(centre.length()));
    return first == null || home == null || Box.around(centres).diagonal() == 0
        ? Optional.empty()
        : Optional.of(
            new Shape(
                first, home, Outline.through(centres, false), attributes(selector, first, home)));
  }

  /** Where a sibling of a mark would be drawn. */
  private static ShapePlacement parentOf(Item mark, ShapePlacement placing) {
    Affine own = Transforms.parse(mark.attribute("transform")).orElse(Affine.IDENTITY);
    if (mark.name.equals("use")) {
      own =
          own.after(
              Transforms.shift(
                  placing.viewport().across(mark.element, "x"),
                  placing.viewport().down(mark.element, "y")));
    }
    return new ShapePlacement(
        placing.plane(), placing.map().after(own.inverse()), placing.viewport());
  }

  /** A mark's centre in its own coordinates: that of the box around what it draws. */
  private Point centre(Item mark, Viewport viewport) {
    Item drawn = mark.name.equals("use") ? index.byId(mark.target()) : mark;
    if (drawn != null
        && drawn.name.equals("symbol")
        && Viewport.viewBox(drawn.element).diagonal() > 0) {
      Element sized = mark.element.hasAttribute("width") ? mark.element : drawn.element;
      return new Point(viewport.across(sized, "width") / 2, viewport.down(sized, "height") / 2);
    }
    if (drawn == null) {
      return new Point(Double.NaN, Double.NaN);
    }
    Box box = drawn == mark ? bounds(mark, viewport) : placedBounds(drawn, viewport);
    Point middle = new Point(box.minX() + box.maxX(), box.minY() + box.maxY()).times(0.5);
    // A plotter's triangle or star is drawn about the origin, which is not the middle of its box.
    boolean aboutOrigin = drawn != mark && middle.length() < box.diagonal() / 5;
    return box.minX() > box.maxX() || aboutOrigin ? new Point(0, 0) : middle;
  }

  private static Box placedBounds(Item item, Viewport viewport) {
    Box box =
        item.children.stream()
            .map(child -> bounds(child, viewport))
            .reduce(bounds(item, viewport), Box::union);
    Affine own = Transforms.parse(item.attribute("transform")).orElse(Affine.IDENTITY);
    return box.minX() > box.maxX()
        ? box
        : Box.around(
            List.of(
                own.apply(new Point(box.minX(), box.minY())),
                own.apply(new Point(box.maxX(), box.maxY()))));
  }

  private static Box bounds(Item item, Viewport viewport) {
    if (item.name.equals("circle") || item.name.equals("ellipse")) {
      return Box.around(
          List.of(
              new Point(viewport.across(item.element, "cx"), viewport.down(item.element, "cy"))));
    }
    PathData data =
        BasicShapes.NAMES.contains(item.name)
            ? BasicShapes.of(item, viewport)
            : item.readGeometry(item.attribute(item.geometryAttribute()));
    return data.subpaths().stream()
        .map(subpath -> subpath.outline().controlBox())
        .reduce(Box.EMPTY, Box::union);
  }

  private Map<String, String> attributes(Selector selector, Item first, ShapePlacement home) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put(MARK, selector.toString());
    attributes.put("fill", "none");
    attributes.put("stroke", colour(first));
    attributes.put("stroke-width", Summary.format(1 / home.map().stretch()));
    if (index.sheet.sets("fill") || index.sheet.sets("stroke")) {
      attributes.put("style", "fill:none;stroke:" + colour(first));
    }
    return attributes;
  }

  /** The fill that a mark was given, or else its stroke, or else black. */
  private String colour(Item mark) {
    Item drawn = mark.name.equals("use") ? index.byId(mark.target()) : null;
    for (String property : List.of("fill", "stroke")) {
      List<String> own = drawn == null ? List.of() : drawn.values(property);
      String paint = own.isEmpty() ? mark.inherited(property, "none") : own.get(own.size() - 1);
      if (!paint.equals("none")) {
        return paint.equalsIgnoreCase("currentColor") ? mark.inherited("color", paint) : paint;
      }
    }
    return "#000";
  }
}
