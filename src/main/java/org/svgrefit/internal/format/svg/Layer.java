package org.svgrefit.internal.format.svg;

import java.util.List;
import org.svgrefit.internal.scene.Chooser;
import org.svgrefit.internal.scene.Scene;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneContext;

/** The shapes of one scene. */
record Layer(SceneContext context, List<Shape> shapes) {
  List<Figure> figures() {
    return shapes.stream().map(Shape::figure).toList();
  }

  /**
   * The same without the shapes that cannot bear on its fit, of which there may be a million: those
   * that gave their pieces away, and scenery where nothing is fitted or clamped.
   */
  Layer involved(Chooser chooser) {
    SceneContext sized = context.size() > 0 ? context : context.sizedFor(figures());
    List<Shape> drawn =
        shapes.stream()
            .filter(shape -> !(shape.isRestructured() && shape.data.subpaths().isEmpty()))
            .toList();
    Layer paths =
        new Layer(
            sized,
            drawn.stream().filter(shape -> shape.standing != Shape.Standing.SCENERY).toList());
    return paths.shapes.size() < drawn.size()
            && context.walls().isEmpty()
            && !Scene.hasWork(paths.figures(), sized, chooser)
        ? paths
        : new Layer(sized, drawn);
  }
}
