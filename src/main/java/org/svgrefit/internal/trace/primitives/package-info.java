/** Finds the traced shapes that are circles, ellipses or rectangles. */
@NullMarked
package org.svgrefit.internal.trace.primitives;

import org.jspecify.annotations.NullMarked;
