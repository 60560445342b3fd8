/**
 * Finishes the fit of a glyph as a type designer would: few nodes, true stems, and curves that
 * flow.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Glyph: {@code SourceNodes}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.fit.glyph;

import org.jspecify.annotations.NullMarked;
