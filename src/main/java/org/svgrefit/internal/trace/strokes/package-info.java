/** Finds the centre lines of filled outlines. */
@NullMarked
package org.svgrefit.internal.trace.strokes;

import org.jspecify.annotations.NullMarked;
