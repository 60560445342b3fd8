package org.svgrefit.internal.format.svg;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.format.svg.path.PathData;
import org.svgrefit.internal.format.svg.path.Subpath;
import org.svgrefit.internal.format.xml.Editor;
import org.svgrefit.internal.scene.model.Figure;

/** One element with geometry, on its way through a refit. */
final class Shape {
  /** What a refit may do with a shape. */
  enum Standing {
    FREE,
    /** It is not safe to change, which the user is told. */
    HAZARD,
    /** Its data cannot be read. */
    BROKEN,
    /** Centre lines were asked for, and it has none. */
    NO_STROKE,
    /** The user has not selected it. */
    UNSELECTED,
    /** It is a basic shape, there only for others to keep to. */
    SCENERY,
    /** It is a constraint line. */
    GUIDE
  }

  final Item item;
  final ShapePlacement placing;

  /** The geometry as it was read, and as it is to be fitted. They differ once lines are joined. */
  final PathData given;

  PathData data;
  Standing standing = Standing.FREE;
  String reason = "";

  /** The length of its geometry's text. */
  int bytes;

  /** The attributes to set along with its new geometry. */
  Map<String, String> restyled = Map.of();

  final Set<Figure.Restriction> restrictions;

  /** Whether its elliptical arcs stay, as they do unless circular ones are asked for. */
  boolean keepsEllipses = true;

  /** How far its ends have moved to close gaps, in its plane. */
  double moved;

  /** Whether its strokes have been taken out, or have taken its place as centre lines. */
  boolean centred;

  /** For a path that is to be added before the element: its attributes. */
  Map<String, String> added = Map.of();

  Shape(Item item, ShapePlacement placing, Index index, Editor editor) {
    this.item = item;
    this.placing = placing;
    restrictions = RenderingGuards.restrictions(item, placing, index);
    if (BasicShapes.NAMES.contains(item.name)) {
      given = BasicShapes.of(item, placing.viewport());
      standing = Standing.SCENERY;
    } else {
      given = read(editor);
      leave(Standing.HAZARD, RenderingGuards.reason(item, placing, index));
    }
    data = given;
  }

  /** A new path, to stand before an element. */
  Shape(Item before, ShapePlacement placing, PathData data, Map<String, String> attributes) {
    item = before;
    this.placing = placing;
    this.data = data;
    restrictions = EnumSet.noneOf(Figure.Restriction.class);
    given = PathData.NONE;
    added = attributes;
  }

  /** The same through measurements. */
  Shape(Item before, ShapePlacement placing, Outline measurements, Map<String, String> attributes) {
    this(before, placing, PathData.of(List.of(Subpath.of(measurements)), 0), attributes);
    restrictions.add(Figure.Restriction.MEASUREMENTS);
  }

  private PathData read(Editor editor) {
    String attribute = item.geometryAttribute();
    Optional<String> written = editor.written(item.element, attribute);
    String text = written.orElseGet(() -> item.attribute(attribute));
    bytes = text.length();
    PathData read = item.readGeometry(text);
    leave(
        Standing.BROKEN,
        read.fault().isEmpty() ? "" : "its " + attribute + " attribute is broken: " + read.fault());
    leave(Standing.HAZARD, written.isEmpty() ? "its geometry comes from an entity" : "");
    return read;
  }

  /** Leaves a free shape alone, if there is a reason. */
  void leave(Standing why, String because) {
    if (standing == Standing.FREE && !because.isEmpty()) {
      standing = why;
      reason = because;
    }
  }

  /** Whether it has a place in its plane that others can be held against. */
  boolean isPlaced() {
    return placing.map().isInvertible()
        && Double.isFinite(placing.magnification())
        && standing != Standing.GUIDE;
  }

  boolean hasMarkers() {
    return restrictions.contains(Figure.Restriction.END_DIRECTIONS);
  }

  boolean isRestructured() {
    return restrictions.contains(Figure.Restriction.JOINED) || centred || !added.isEmpty();
  }

  Figure figure() {
    return new Figure(
        data.subpaths().stream()
            .map(subpath -> subpath.contour(hasMarkers(), keepsEllipses))
            .toList(),
        data.digits(),
        placing.map(),
        placing.magnification(),
        standing == Standing.FREE ? restrictions : Set.of(Figure.Restriction.FROZEN),
        placing.strokes(),
        moved);
  }

  /** Its outlines as they were read, in its plane. */
  List<Outline> outlines() {
    return given.subpaths().stream()
        .map(subpath -> placing.map().apply(subpath.outline()))
        .toList();
  }

  /** Puts new path data into the document; with none, the element goes. */
  void write(String path, Editor editor) {
    if (!added.isEmpty()) {
      Map<String, String> attributes = new LinkedHashMap<>(added);
      attributes.put("d", path);
      editor.addPathBefore(item.element, attributes);
      return;
    }
    if (!path.isEmpty()) {
      restyled.forEach((name, value) -> editor.set(item.element, name, value));
      Inkscape.renewNodeTypes(item, path, editor);
    }
    if (path.isEmpty()) {
      editor.remove(item.element);
    } else if (item.name.equals("path") || item.isGlyph()) {
      editor.setWritten(item.element, "d", path);
    } else {
      editor.becomePath(
          item.element, item.name.equals("line") ? LooseLines.ENDS : List.of("points"), path);
    }
  }
}
