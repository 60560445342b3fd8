package org.svgrefit.internal.fit.model;

import org.svgrefit.geometry.Point;

/**
 * What a font says about how its glyphs are drawn.
 *
 * @param slant the unit direction of its stems, upward
 * @param angular whether its glyphs mostly have sharp corners
 */
public record Typeface(Point slant, boolean angular) {
  /** For stems that lean to the right by an angle in {@code degrees}, with y pointing up. */
  public static Typeface leaning(double degrees, boolean angular) {
    return new Typeface(
        new Point(StrictMath.sin(Math.toRadians(degrees)), StrictMath.cos(Math.toRadians(degrees))),
        angular);
  }
}
