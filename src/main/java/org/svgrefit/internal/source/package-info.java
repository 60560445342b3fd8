/**
 * Measures how outlines differ from the shapes behind them: pixel, σ, grain and bias. It fits
 * nothing, and knows no options. {@code Survey} is the way in.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Measure: {@code Survey}
 *   <li>Measure a font's stems: {@code StemSurvey}
 *   <li>Measure a font's corners: {@code CornerSurvey}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.source;

import org.jspecify.annotations.NullMarked;
