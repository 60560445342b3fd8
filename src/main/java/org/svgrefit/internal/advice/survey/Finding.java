package org.svgrefit.internal.advice.survey;

/**
 * What some outlines are.
 *
 * @param kind what made them
 * @param tolerance the tolerance that suits them, in pixels or font units; zero for that of the
 *     kind's own options
 * @param segments how many segments show it
 */
public record Finding(Category kind, double tolerance, long segments) {
  /** What makes outlines. */
  public enum Category {
    FINISHED("finished outlines"),
    CROWDED("finished curves, though many of them are small"),
    GRID("a design on a grid, such as pixel art or a QR code"),
    EXACT("curves drawn as short lines"),
    ROUNDED("short lines with coarsely rounded numbers"),
    CONTOURS("contours through a picture"),
    STAIRCASES("pixel staircases"),
    TRACER("a tracer's curves"),
    POLYGONS("a tracer's polygons"),
    SMALL_CURVES("many small curves"),
    PEN("pen strokes");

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
