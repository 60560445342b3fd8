package org.svgrefit.internal.format.svg;

import java.util.List;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.Space;

/** The shapes of one plane. */
record Layer(Space space, List<Shape> shapes) {
  List<Figure> figures() {
    return shapes.stream().map(Shape::figure).toList();
  }
}
