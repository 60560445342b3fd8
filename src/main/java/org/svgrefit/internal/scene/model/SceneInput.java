package org.svgrefit.internal.scene.model;

import java.util.List;

/** The figures of one drawing or glyph, and what they have in common. */
public record SceneInput(SceneContext context, List<Figure> figures) {
  /** The number of its segments. */
  public long segments() {
    return figures.stream().mapToLong(Figure::segments).sum();
  }
}
