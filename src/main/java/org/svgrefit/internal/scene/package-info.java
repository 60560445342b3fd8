/**
 * Refits all the outlines of one drawing or glyph, with regard to each other. It knows no XML.
 * {@code Scene} has the pipeline.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Choose: {@code Chooser}
 *   <li>Seal what a second run would change: {@code Idempotence}
 *   <li>Fit the masters of a glyph: {@code Masters}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.scene;

import org.jspecify.annotations.NullMarked;
