package org.svgrefit.report;

import java.util.List;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.HalfPlane;

/**
 * Where a report's outlines lie.
 *
 * @param viewport the root viewport in pixels; empty where the drawing has no size
 * @param lines the constraint lines of the drawing, in pixels
 * @param glyphLines the constraint lines and metric lines of its glyphs, in font units
 */
public record Page(Box viewport, List<HalfPlane> lines, List<HalfPlane> glyphLines) {
  /** No viewport and no lines. */
  public static final Page NONE = new Page(Box.EMPTY, List.of(), List.of());

  /** Copies the lists. */
  public Page {
    lines = List.copyOf(lines);
    glyphLines = List.copyOf(glyphLines);
  }
}
