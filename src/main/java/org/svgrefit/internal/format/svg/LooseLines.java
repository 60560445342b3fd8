package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.format.svg.path.PathData;
import org.svgrefit.internal.format.svg.path.Subpath;
import org.svgrefit.internal.format.xml.Editor;
import org.svgrefit.internal.scene.model.Figure;
import org.w3c.dom.NamedNodeMap;

/** Joins {@code line} elements and two-point subpaths of one style and parent into polylines. */
final class LooseLines {
  static final List<String> ENDS = List.of("x1", "y1", "x2", "y2");

  /** What is added to a {@code style} whose fill is turned off. */
  private static final String NO_FILL = ";fill:none";

  private static final String IMPORTANT = "!important";

  /** So many in a row are worth a hint. */
  private static final int MANY = 16;

  /** The attributes that pieces of one style may differ in. */
  private static final Set<String> OWN =
      Set.of("x1", "y1", "x2", "y2", "d", "points", "id", "fill");

  private record Style(@Nullable Item parent, Map<String, String> attributes) {}

  private record Piece(Shape shape, Subpath subpath) {}

  private final Index index;
  private final Editor editor;
  private final double tolerance;

  LooseLines(Index index, Editor editor, double tolerance) {
    this.index = index;
    this.editor = editor;
    this.tolerance = tolerance;
  }

  /** Whether many pieces, one after the other, meet end to end. */
  static boolean areMany(List<Shape> shapes) {
    int inRow = 0;
    List<Point> last = List.of();
    for (Shape shape : shapes) {
      for (Subpath subpath : shape.given.subpaths()) {
        List<Point> ends =
            subpath.outline().size() == 1 && subpath.outline().isLine(0)
                ? subpath.outline().segment(0).points()
                : List.of();
        inRow = Collections.disjoint(ends, last) ? 0 : inRow + 1;
        last = ends;
        if (inRow == MANY) {
          return true;
        }
      }
    }
    return false;
  }

  /** Gives each chain to the element of its first piece, and takes the pieces from the others. */
  void join(List<Shape> selected) {
    Map<Style, List<Shape>> groups = new LinkedHashMap<>();
    for (Shape shape : selected) {
      if (isJoinable(shape)) {
        groups.computeIfAbsent(style(shape.item), unused -> new ArrayList<>()).add(shape);
      }
    }
    groups.values().forEach(this::joinGroup);
  }

  private boolean isJoinable(Shape shape) {
    Item item = shape.item;
    boolean sound =
        item.name.equals("line")
            ? shape.standing == Shape.Standing.SCENERY
                && Hazards.reason(item, shape.placing, index).isEmpty()
                && editor.written(item.element, "x1").isPresent()
                && !item.element.hasAttribute("d")
                && !index.sheet.mentions("line")
                && !index.sheet.mentions("path")
                && !index.sheet.external
            : shape.standing == Shape.Standing.FREE && !item.isGlyph();
    // Dashes and markers restart with each piece, and what others refer to must not go.
    return sound
        && !shape.placing.plane.name.equals("clipPath")
        && shape.placing.strokes.isEmpty()
        && item.children.isEmpty()
        && index.referrers(item).isEmpty()
        && !index.sheet.byPlace
        && !index.sheet.mentions("#" + item.attribute("id"))
        && !item.element.hasAttribute("pathLength")
        && (isUnfilled(item)
            || shape.data.subpaths().stream()
                .allMatch(
                    subpath -> subpath.outline().size() <= 1 && subpath.outline().isPolyline()));
  }

  /**
   * Whether an element is certain to have no fill. A rule that only may reach it proves nothing.
   */
  private static boolean isUnfilled(Item item) {
    for (Item each = item;
        each != null && each.values("fill").stream().allMatch("none"::equals);
        each = each.parent) {
      if (each.declares("fill")) {
        return true;
      }
    }
    return false;
  }

  /** The attribute that keeps a chain, which now encloses an area, from being filled. */
  private Map<String, String> unfilling(Shape shape) {
    Item item = shape.item;
    if (isUnfilled(item) && !item.isStored()) {
      return Map.of();
    }
    if (item.styled("fill").isEmpty()) {
      return Map.of("fill", "none");
    }
    boolean contested =
        !index.sheet.values(item.element, "fill").isEmpty()
            || item.attribute("style").contains("!");
    return item.attribute("style").endsWith(NO_FILL + IMPORTANT)
        ? Map.of()
        : Map.of("style", item.attribute("style") + NO_FILL + (contested ? IMPORTANT : ""));
  }

  private static Style style(Item item) {
    Map<String, String> attributes = new HashMap<>();
    NamedNodeMap all = item.element.getAttributes();
    for (int i = 0; i < all.getLength(); i++) {
      String value =
          all.item(i).getNodeValue().replace(NO_FILL + IMPORTANT, "").replace(NO_FILL, "");
      if (!OWN.contains(all.item(i).getNodeName()) && !value.isEmpty()) {
        attributes.put(all.item(i).getNodeName(), value);
      }
    }
    return new Style(item.parent, attributes);
  }

  private void joinGroup(List<Shape> group) {
    List<Piece> pieces = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    List<Point> stops = new ArrayList<>();
    for (Shape shape : group) {
      for (Subpath subpath : shape.data.subpaths()) {
        Outline outline = subpath.outline();
        if (outline.size() == 1 && outline.segment(0) instanceof Line line) {
          pieces.add(new Piece(shape, subpath));
          lines.add(line);
        } else if (outline.size() > 0) {
          stops.addAll(List.of(outline.node(0), outline.node(outline.size())));
        }
      }
    }
    Placing placing = group.get(0).placing;
    IdentityHashMap<Subpath, List<Subpath>> replaced = new IdentityHashMap<>();
    for (LineMerger.Chain chain :
        new LineMerger(
                lines,
                stops,
                Figure.GAP * tolerance / placing.map.stretch() / placing.magnification)
            .all()) {
      chain.pieces().forEach(piece -> replaced.put(pieces.get(piece).subpath, List.of()));
      Piece first = pieces.get(chain.pieces().get(0));
      replaced.put(first.subpath, List.of(Subpath.of(chain.outline())));
      first.shape.restyled = unfilling(first.shape);
    }
    int digits = group.stream().mapToInt(shape -> shape.data.digits()).max().orElse(0);
    for (Shape shape : group) {
      if (shape.data.subpaths().stream().anyMatch(replaced::containsKey)) {
        shape.data =
            PathData.of(
                shape.data.subpaths().stream()
                    .flatMap(subpath -> replaced.getOrDefault(subpath, List.of(subpath)).stream())
                    .toList(),
                digits);
        shape.bytes += ENDS.stream().mapToInt(end -> shape.item.attribute(end).length()).sum();
        shape.standing = Shape.Standing.FREE;
        shape.care.add(Figure.Care.JOINED);
      }
    }
  }
}
