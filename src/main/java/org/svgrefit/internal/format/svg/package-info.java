/**
 * Finds the outlines in an SVG DOM, works out where each is drawn and whether it is safe to change,
 * hands them down, and writes them back. {@code Drawing} is the way in.
 */
@NullMarked
package org.svgrefit.internal.format.svg;

import org.jspecify.annotations.NullMarked;
