/**
 * Internal, and not promised. Finds the outlines in an SVG DOM, works out where each is drawn and
 * whether it is safe to change, hands them down, and writes them back. {@link
 * org.svgrefit.svg.Drawing} is the way in.
 */
@NullMarked
package org.svgrefit.svg;

import org.jspecify.annotations.NullMarked;
