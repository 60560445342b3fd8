/**
 * Turns an outline into a track: drops repeats, finds the shape behind a staircase, lays excursions
 * onto their walls, and estimates the noise.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Prepare: {@code Preparation}, {@code Staircase}, {@code CurveBias}, {@code
 *       InterpolationBias}, {@code Excursions}, {@code Noise}
 *   <li>Draw a fair curve through measurements: {@code PointSpline}
 *   <li>Weight what turns much: {@code Winding}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.fit.prepare;

import org.jspecify.annotations.NullMarked;
