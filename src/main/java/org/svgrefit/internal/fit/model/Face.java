package org.svgrefit.internal.fit.model;

import org.svgrefit.geometry.Point;

/**
 * What a font says about how its glyphs are drawn.
 *
 * @param slant the unit direction of its stems, upward
 */
public record Face(Point slant) {
  /** For stems that lean to the right by so many degrees, with y pointing up. */
  public static Face leaning(double degrees) {
    return new Face(
        new Point(
            StrictMath.sin(Math.toRadians(degrees)), StrictMath.cos(Math.toRadians(degrees))));
  }
}
