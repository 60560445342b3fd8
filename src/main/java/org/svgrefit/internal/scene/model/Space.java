package org.svgrefit.internal.scene.model;

import java.util.List;
import java.util.stream.Stream;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.HalfPlane;

/**
 * What the figures of one scene have in common.
 *
 * @param size what a percentage is of: the diagonal or the em; zero for the figures' own bounds
 * @param glyph whether this is a glyph, in font units
 * @param levels the heights of a font's metric lines
 * @param walls the constraint lines
 * @param slant how far a font's stems lean to the right, in degrees
 * @param pixel the pixel that a font as a whole was traced at, or zero
 */
public record Space(
    double size,
    boolean glyph,
    List<Double> levels,
    List<ConstraintLine> walls,
    double slant,
    double pixel) {
  /** The plane of a drawing. */
  public static Space ofDrawing(double size, List<ConstraintLine> walls) {
    return new Space(size, false, List.of(), walls, 0, 0);
  }

  /** What a percentage is of, in a scene of these figures. */
  public double sizeFor(List<Figure> figures) {
    if (size > 0) {
      return size;
    }
    Box bounds = Box.EMPTY;
    for (Figure figure : figures) {
      for (Contour contour : figure.contours()) {
        Box box = figure.placement().apply(contour.outline()).controlBox();
        bounds = Double.isFinite(box.diagonal()) ? bounds.union(box) : bounds;
      }
    }
    return bounds.diagonal();
  }

  /** The same, with the size that these figures give it. */
  public Space sizedFor(List<Figure> figures) {
    return new Space(sizeFor(figures), glyph, levels, walls, slant, pixel);
  }

  /** The same, in a font that was traced at this pixel. */
  public Space tracedAt(double other) {
    return new Space(size, glyph, levels, walls, slant, other);
  }

  /** The name of its unit of length. */
  public String unit() {
    return glyph ? "units" : "px";
  }

  /** The constraint lines, then the metric lines. */
  public List<HalfPlane> lines() {
    return Stream.concat(
            walls.stream().map(ConstraintLine::side),
            levels.stream().map(y -> new HalfPlane(0, 1, -y)))
        .toList();
  }
}
