package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.format.font.Metrics;
import org.svgrefit.internal.format.svg.path.Cursor;
import org.svgrefit.internal.scene.model.ConstraintLine;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.options.Clamp;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;

/** Works out the size, the metrics and the constraint lines of each scene in a document. */
final class Spaces {
  private final Walk walk;
  private final RefitOptions options;
  private final Item root;
  private final List<ConstraintLine> guides = new ArrayList<>();
  private final Map<Item, Metrics> fonts = new HashMap<>();

  /** Finds the lines that the options name among these shapes, and marks them as guides. */
  Spaces(Index index, Walk walk, RefitOptions options, List<Shape> shapes) {
    this.walk = walk;
    this.options = options;
    root = index.root();
    for (Clamp clamp : options.clamps()) {
      if (clamp instanceof Clamp.Guide guide) {
        guides.add(guide(guide.id(), index.byId(guide.id()), shapes));
      }
    }
  }

  private static ConstraintLine guide(String id, @Nullable Item item, List<Shape> shapes) {
    if (item == null) {
      throw new Refusal(
          null,
          "the clamp #" + id + " names no element; give the id of a <line> or a two-point path");
    }
    for (Shape shape : shapes) {
      List<Outline> outlines =
          shape.item == item && shape.placing.doubt().isEmpty() ? shape.outlines() : List.of();
      if (outlines.size() == 1
          && outlines.get(0).size() == 1
          && outlines.get(0).segment(0) instanceof Line line
          && line.end().distance(line.start()) > 0
          && Double.isFinite(line.end().dot(line.start()))) {
        shape.standing = Shape.Standing.GUIDE;
        shape.reason = "it is a constraint line";
        return new ConstraintLine(
            HalfPlane.facing(line.start(), line.end().minus(line.start()).perpendicular()),
            true,
            "#" + id);
      }
    }
    throw new Refusal(
        item.element,
        "the clamp #" + id + " is not a <line> or a straight two-point path with a known place");
  }

  /** The scene that an element sets up. */
  SceneContext of(Item scene, String file) throws RefitException {
    if (scene.isGlyph()) {
      return fonts
          .computeIfAbsent(scene.parent == null ? scene : scene.parent, Spaces::metrics)
          .context(options, file);
    }
    List<ConstraintLine> walls = new ArrayList<>();
    if (scene == root && walk.rootMap.isInvertible()) {
      walls.addAll(ConstraintLine.of(options, walk.rootMap, false, file));
      walls.addAll(guides);
    }
    double diagonal =
        walk.page.diagonal() > 0
            ? walk.page.diagonal()
            : Viewport.viewBox(scene.element).diagonal();
    return SceneContext.ofDrawing(Double.isFinite(diagonal) ? diagonal : 0, walls)
        .madeBy(Signature.of(root.element));
  }

  private static Metrics metrics(Item font) {
    return font.children.stream()
        .filter(child -> child.name.equals("font-face"))
        .findFirst()
        .map(
            face ->
                Metrics.of(
                    number(face, "units-per-em"),
                    number(face, "x-height"),
                    number(face, "cap-height"),
                    number(face, "ascent"),
                    number(face, "descent")))
        .orElse(Metrics.unknown());
  }

  private static double number(Item face, String attribute) {
    return new Cursor(face.attribute(attribute).strip()).number();
  }
}
