/**
 * Internal, and not promised. Refits the outlines that lie in one plane, a drawing or a glyph: it
 * chooses what to refit, fits shared borders once, and mends new crossings. It knows no XML. {@link
 * org.svgrefit.plane.Plane} is the way in.
 */
@NullMarked
package org.svgrefit.plane;

import org.jspecify.annotations.NullMarked;
