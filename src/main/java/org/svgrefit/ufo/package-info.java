/**
 * Internal, and not promised. Refits the glyphs of a UFO's default layer, and single {@code .glif}
 * files.
 */
@NullMarked
package org.svgrefit.ufo;

import org.jspecify.annotations.NullMarked;
