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
 * @param rasterPixel for the outlines of a picture, the size of its pixels; otherwise zero
 * @param tracer the tracer that its file names as its maker, in lower case; or empty. A refit keeps
 *     that word, so it only makes that tracer's own marks count for more.
 */
public record SceneContext(
    double size,
    boolean glyph,
    List<Double> levels,
    List<ConstraintLine> walls,
    FontContext font,
    double rasterPixel,
    String tracer) {
  /** A drawing's resolution: at most in pixels, and as a share of its diagonal. */
  private static final double USUAL_PIXELS = 0.25;

  private static final double USUAL_SHARE = 0.0005;

  /** A glyph's, as a share of the em. */
  private static final double GLYPH_SHARE = 0.001;

  /** The scene of a drawing. */
  public static SceneContext ofDrawing(double size, List<ConstraintLine> walls) {
    return new SceneContext(size, false, List.of(), walls, FontContext.NONE, 0, "");
  }

  /** The same for a picture with pixels of this size. */
  public SceneContext ofPicture(double pixel) {
    return new SceneContext(size, glyph, levels, walls, font, pixel, "");
  }

  /** The same, in a file that names a tracer. */
  public SceneContext madeBy(String name) {
    return new SceneContext(size, glyph, levels, walls, font, rasterPixel, name);
  }

  /** Whether its outlines come from a picture. */
  public boolean isRaster() {
    return rasterPixel > 0;
  }

  /** The least length that shows, which is the default tolerance, once it is {@link #sizedFor}. */
  public double resolution() {
    return glyph ? GLYPH_SHARE * size : Math.min(USUAL_PIXELS, USUAL_SHARE * size);
  }

  /** The same, with the size that these figures give it. */
  public SceneContext sizedFor(List<Figure> figures) {
    double known =
        size > 0
            ? size
            : figures.stream()
                .map(figure -> figure.bounds(figure.placement()))
                .reduce(Box.EMPTY, Box::union)
                .diagonal();
    return new SceneContext(known, glyph, levels, walls, font, rasterPixel, tracer);
  }

  /** The same, in a font that was traced at this pixel, and has such corners, noise and stems. */
  public SceneContext traced(double pixel, boolean angular, boolean wobbly, StemWidths stems) {
    return new SceneContext(
        size,
        glyph,
        levels,
        walls,
        new FontContext(font.master(), font.slant(), font.grid(), pixel, angular, wobbly, stems),
        0,
        tracer);
  }

  /** The same, for what has been refitted, and so shows no trace. */
  public SceneContext untraced() {
    return traced(0, font.angular(), false, StemWidths.NONE);
  }

  /** The constraint lines, then the metric lines. */
  public List<HalfPlane> lines() {
    return Stream.concat(
            walls.stream().map(ConstraintLine::side),
            levels.stream().map(y -> new HalfPlane(0, 1, -y)))
        .toList();
  }
}
