/** Puts a spline on the grid of numbers that can be written. */
@NullMarked
package org.svgrefit.internal.fit.round;

import org.jspecify.annotations.NullMarked;
