package org.svgrefit.internal.source;

import org.svgrefit.internal.scene.model.Source;

/**
 * What some outlines are.
 *
 * @param kind what they look like, for the user's words and the choice of a preset
 * @param tolerance the tolerance that suits them, in pixels or font units; zero for that of the
 *     kind's own options
 * @param segments how many segments show it
 * @param source what the fit is told
 */
public record Finding(Category kind, double tolerance, long segments, Source source) {
  /** A kind that was not measured, or is exact. */
  public Finding(Category kind, long segments) {
    this(kind, 0, segments, Source.EXACT);
  }

  Finding with(Source other) {
    return new Finding(kind, tolerance, segments, other);
  }

  Finding shownBy(long count) {
    return new Finding(kind, tolerance, count, source);
  }

  /** What makes outlines. */
  public enum Category {
    FINISHED("finished outlines"),
    CROWDED("finished curves, though many of them are small"),
    GRID("a design on a grid, such as pixel art or a QR code"),
    EXACT("curves drawn as short lines"),
    ROUNDED("short lines with coarsely rounded numbers"),
    SCATTERED("points that scatter about their outline"),
    CONTOURS("contours through a picture"),
    STAIRCASES("pixel staircases"),
    TRACER("a tracer's curves"),
    POLYGONS("a tracer's polygons"),
    SMALL_CURVES("many small curves"),
    PEN("pen strokes"),
    WOBBLY("glyphs whose outlines wobble"),
    CELLS("glyphs on a grid, with a node at each cell");

    private final String words;

    Category(String words) {
      this.words = words;
    }

    /** It in a user's words. */
    public String words() {
      return words;
    }
  }
}
