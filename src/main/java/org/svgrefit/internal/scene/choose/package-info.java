/**
 * Chooses what to refit of each outline, and on what terms.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Choose: {@code FigureOptions}, {@code SceneOutline}, {@code SampledRuns}, {@code
 *       WallCrossing}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.scene.choose;

import org.jspecify.annotations.NullMarked;
