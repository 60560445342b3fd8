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
 * @param font for a glyph, what its font adds
 * @param cell for the outlines of a picture, the size of its pixels; otherwise zero
 */
public record SceneContext(
    double size,
    boolean glyph,
    List<Double> levels,
    List<ConstraintLine> walls,
    FontContext font,
    double cell) {
  /** The scene of a drawing. */
  public static SceneContext ofDrawing(double size, List<ConstraintLine> walls) {
    return new SceneContext(size, false, List.of(), walls, FontContext.NONE, 0);
  }

  /** The same for a picture with pixels of this size. */
  public SceneContext ofPicture(double pixel) {
    return new SceneContext(size, glyph, levels, walls, font, pixel);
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
  public SceneContext sizedFor(List<Figure> figures) {
    return new SceneContext(sizeFor(figures), glyph, levels, walls, font, cell);
  }

  /** The same, in a font that was traced at this pixel, and has such corners and stems. */
  public SceneContext traced(double pixel, boolean angular, StemWidths stems) {
    return new SceneContext(
        size,
        glyph,
        levels,
        walls,
        new FontContext(font.master(), font.slant(), font.grid(), pixel, angular, stems),
        0);
  }

  /** The same, for what has been refitted, and so shows no trace. */
  public SceneContext untraced() {
    return traced(0, font.angular(), StemWidths.NONE);
  }

  /** The constraint lines, then the metric lines. */
  public List<HalfPlane> lines() {
    return Stream.concat(
            walls.stream().map(ConstraintLine::side),
            levels.stream().map(y -> new HalfPlane(0, 1, -y)))
        .toList();
  }
}
