package org.svgrefit.internal.format.font;

import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.scene.model.Contour;

/** One contour of a glyph as its file stores it, which can be given a new outline. */
public interface GlyphContour {
  /** Its outline. */
  Contour contour();

  /** The most digits after the point in its numbers. */
  int digits();

  /** Its length in the file. */
  int bytes();

  /** Has it stay as it is. */
  void leave(String because);

  /** Why it must stay as it is; empty if it need not. */
  String reason();

  /**
   * Takes a new outline with at most {@code places} digits after the point, and returns its length
   * in the file.
   */
  int rewrite(Outline fresh, int places);
}
