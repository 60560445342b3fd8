package org.svgrefit.internal.format.compiled;

import java.util.List;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;

/**
 * One glyph of a compiled font, in font units. Outer contours run anticlockwise, as in CFF.
 *
 * @param contours its own contours
 * @param components the other glyphs that it draws
 * @param hinted whether it has hints or instructions
 */
record CompiledGlyph(List<Outline> contours, List<GlyphReference> components, boolean hinted) {
  /** Another glyph, by its number, and the map by which it is drawn. */
  record GlyphReference(int glyph, Affine map) {}

  CompiledGlyph with(List<Outline> others) {
    return new CompiledGlyph(others, components, hinted);
  }

  /** The number of points in its own contours, on and off the curve. */
  int points() {
    return contours.stream()
        .flatMap(contour -> contour.segments().stream())
        .mapToInt(segment -> segment.points().size() - 1)
        .sum();
  }
}
