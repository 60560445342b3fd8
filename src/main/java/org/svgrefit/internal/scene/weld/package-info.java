/**
 * Makes one border of two that all but coincide, as neighbours on a map do when each was rounded
 * alone.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Weld: {@code Welding}, {@code Pairing}, {@code Seam}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.scene.weld;

import org.jspecify.annotations.NullMarked;
