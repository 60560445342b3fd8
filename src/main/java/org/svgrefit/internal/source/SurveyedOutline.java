package org.svgrefit.internal.source;

import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneContext;

/**
 * One outline that may be refitted, in its figure's own units.
 *
 * @param figure the shape that it is part of
 * @param context that shape's scene
 */
record SurveyedOutline(Contour contour, Figure figure, SceneContext context) {

  Outline outline() {
    return contour.outline();
  }

  /** The pixels or font units that one of its own units is drawn as, at most. */
  double scale() {
    return figure.placement().stretch() * figure.magnification();
  }

  /** Whether it ends where it began, with or without a command that closes it. */
  boolean isRing() {
    return outline().node(0).distance(outline().node(outline().size()))
        <= 1e-9 * outline().controlBox().diagonal();
  }

  /** Its outline in the scene. */
  Outline placed() {
    return figure.placement().apply(outline());
  }

  /** The least length that shows, in pixels or font units: the default tolerance. */
  double resolution() {
    return context.resolution();
  }
}
