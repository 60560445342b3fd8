/**
 * Finishes the fit of a glyph as a type designer would: few nodes, true stems, and curves that
 * flow.
 */
@NullMarked
package org.svgrefit.internal.fit.glyph;

import org.jspecify.annotations.NullMarked;
