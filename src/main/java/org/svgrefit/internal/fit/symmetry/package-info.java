/**
 * Finds the outlines that are symmetric or copies of each other, so that each shape is fitted once.
 */
@NullMarked
package org.svgrefit.internal.fit.symmetry;

import org.jspecify.annotations.NullMarked;
