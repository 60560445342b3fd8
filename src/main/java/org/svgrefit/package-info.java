/**
 * Refits sampled outlines as a few smooth Béziers. {@link org.svgrefit.Refit} is the one entry
 * point.
 */
@NullMarked
package org.svgrefit;

import org.jspecify.annotations.NullMarked;
