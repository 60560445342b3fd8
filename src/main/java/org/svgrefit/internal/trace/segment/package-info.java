/** Finds the paints of a picture, and the regions that have them. */
@NullMarked
package org.svgrefit.internal.trace.segment;

import org.jspecify.annotations.NullMarked;
