package org.svgrefit.internal.scene.model;

/**
 * A vertex of the planar map of a picture, with what its pixels say about it. Lengths are the
 * scene's.
 *
 * @param id the same in each contour that passes it; negative if it lies beneath another shape
 * @param sigma its standard deviation across the border
 * @param tolerance how far a fit may lie from it, if that is less than the options allow
 * @param onSteps whether it is the corner of a pixel, with a curve behind it
 */
public record MapVertex(int id, double sigma, double tolerance, boolean onSteps) {
  /** A vertex that no pixel shows. It is held to the bound, but is no data. */
  public static final MapVertex HIDDEN =
      new MapVertex(-1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false);

  public boolean isHidden() {
    return id < 0;
  }
}
