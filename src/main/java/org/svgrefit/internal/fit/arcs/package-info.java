/**
 * Redraws the curves of a fit as circular arcs that join smoothly.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Arcs: {@code Arcs}, {@code Biarcs}, {@code ArcRemoval}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.fit.arcs;

import org.jspecify.annotations.NullMarked;
