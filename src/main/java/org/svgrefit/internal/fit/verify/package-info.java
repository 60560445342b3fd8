/**
 * Proves that a segment keeps the bound, the walls and the rule for extrema.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Verify: {@code Bound}, {@code Walls}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.fit.verify;

import org.jspecify.annotations.NullMarked;
