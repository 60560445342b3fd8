/**
 * From pixels to a planar map: regions of one colour, and the borders between them, placed to a
 * fraction of a pixel by how much of each pixel either colour covers.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Fit: {@code ShapeFit}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.trace;

import org.jspecify.annotations.NullMarked;
