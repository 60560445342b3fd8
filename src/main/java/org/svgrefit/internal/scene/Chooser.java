package org.svgrefit.internal.scene;

import java.util.List;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.options.RefitOptions;

/** Says which options hold for each figure of a scene. */
public interface Chooser {
  /** A figure as it is to be refitted, and its options. */
  record Chosen(Figure figure, RefitOptions options) {}

  /** The options that hold for the scene as a whole. */
  RefitOptions common();

  /** One choice for each figure, in their order. */
  default List<Chosen> choose(List<Figure> figures, SceneContext context) {
    return figures.stream().map(figure -> new Chosen(figure, common())).toList();
  }
}
