/**
 * Fits outlines. {@code Fitter.fit} shows the stages in order, and the work of each is in a package
 * below. In all of them, lengths are in tolerances unless a comment says otherwise. The terms are
 * defined in docs/method.md.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Free-form: {@code FreeFormStage}
 *   <li>Glyph: {@code GlyphStage}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.fit;

import org.jspecify.annotations.NullMarked;
