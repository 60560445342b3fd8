package org.svgrefit.internal.trace;

import java.util.List;
import org.svgrefit.geometry.Affine;
import org.svgrefit.internal.scene.model.ConstraintLine;

/**
 * Where a picture lies.
 *
 * @param map from its pixels to the page
 * @param magnification how much larger than that it is drawn elsewhere; at least 1
 * @param walls the constraint lines, on the page
 */
public record PicturePlacement(Affine map, double magnification, List<ConstraintLine> walls) {}
