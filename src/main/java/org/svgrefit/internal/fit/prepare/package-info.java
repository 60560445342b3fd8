/**
 * Turns an outline into a track: drops repeats, finds the shape behind a staircase, lays excursions
 * onto their walls, and estimates the noise.
 */
@NullMarked
package org.svgrefit.internal.fit.prepare;

import org.jspecify.annotations.NullMarked;
