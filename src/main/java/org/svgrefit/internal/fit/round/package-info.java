/**
 * Puts a spline on the grid of numbers that can be written.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Round: {@code Rounding}, {@code ArcRounding}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.fit.round;

import org.jspecify.annotations.NullMarked;
