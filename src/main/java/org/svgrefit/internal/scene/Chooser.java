package org.svgrefit.internal.scene;

import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.source.Finding;
import org.svgrefit.options.RefitOptions;

/** Says which options hold for each figure of a scene. */
public interface Chooser {
  /** A figure as it is to be refitted, and its options. */
  record Chosen(Figure figure, RefitOptions options) {}

  /** The options that hold for the scene as a whole. */
  RefitOptions common();

  /** The choice of a second run, which finds the result finished. */
  default Chooser again() {
    return this;
  }

  /** Whether a figure's curves may be refitted, and so must be measured. */
  default boolean needsCurves() {
    return common().refitCurves();
  }

  /** The choice for a figure that was found to be of some kind. */
  default Chosen choose(Figure figure, Finding finding) {
    return new Chosen(figure, common());
  }
}
