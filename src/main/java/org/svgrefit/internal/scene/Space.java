package org.svgrefit.internal.scene;

import java.util.List;
import java.util.stream.Stream;
import org.svgrefit.geometry.HalfPlane;

/**
 * What the figures of one plane have in common.
 *
 * @param whole what a percentage is of: the diagonal or the em; zero for the figures' own bounds
 * @param glyph whether this is a glyph, in font units
 * @param levels the heights of a font's metric lines
 * @param walls the constraint lines
 */
public record Space(double whole, boolean glyph, List<Double> levels, List<Wall> walls) {
  /** The name of its unit of length. */
  public String unit() {
    return glyph ? "units" : "px";
  }

  /** The constraint lines, then the metric lines. */
  public List<HalfPlane> lines() {
    return Stream.concat(
            walls.stream().map(Wall::side), levels.stream().map(y -> new HalfPlane(0, 1, -y)))
        .toList();
  }
}
