/** Points, Béziers, lines and outlines, as immutable values. Depends on nothing. */
@NullMarked
package org.svgrefit.geometry;

import org.jspecify.annotations.NullMarked;
