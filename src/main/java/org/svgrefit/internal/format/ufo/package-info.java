/** Reads a UFO's default layer, and refits its {@code .glif} files. */
@NullMarked
package org.svgrefit.internal.format.ufo;

import org.jspecify.annotations.NullMarked;
