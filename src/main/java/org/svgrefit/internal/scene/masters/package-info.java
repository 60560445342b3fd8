/**
 * Gives the masters of a glyph the same nodes, once each has been fitted alone, and keeps the
 * instances between them sound.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Run the steps for one contour: {@code JointFit}
 *   <li>Pair: {@code Knots}, {@code OwnFit}, {@code Correspondence}
 *   <li>Fit: {@code StretchFit}, {@code HandleFit}
 *   <li>Prove: {@code CommonParameter}
 *   <li>Tie: {@code Kinks}
 *   <li>Check: {@code Matching}, {@code Flaws}
 *   <li>Even out stems: {@code Stems}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.scene.masters;

import org.jspecify.annotations.NullMarked;
