/**
 * Refits all the outlines of one drawing or glyph, with regard to each other. It knows no XML.
 * {@code Scene} has the pipeline.
 */
@NullMarked
package org.svgrefit.internal.scene;

import org.jspecify.annotations.NullMarked;
