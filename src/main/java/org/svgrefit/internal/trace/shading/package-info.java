/** Finds the gradients of a picture, and the pixels that each of them paints. */
@NullMarked
package org.svgrefit.internal.trace.shading;

import org.jspecify.annotations.NullMarked;
