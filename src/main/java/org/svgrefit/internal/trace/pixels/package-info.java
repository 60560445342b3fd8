/** Colours, bitmaps and the area that a polygon covers of each pixel. */
@NullMarked
package org.svgrefit.internal.trace.pixels;

import org.jspecify.annotations.NullMarked;
