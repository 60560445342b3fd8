package org.svgrefit.report;

import java.util.List;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;

/**
 * What happened to one shape or glyph. Lengths and outlines are in pixels of the root viewport, or
 * for a glyph in font units.
 *
 * @param element the element's name in the input; {@code glyph} for any glyph
 * @param id its id or glyph name; empty where it has none
 * @param line its line, counted from 1; 0 in a live document
 * @param changed whether its geometry was rewritten
 * @param segments its segments; in a glyph, those between on-curve points, so as many as its nodes
 * @param bytes the length of its geometry's text
 * @param tolerance the tolerance that held for it
 * @param deviation the measured largest distance between input and output
 * @param reason why it was left alone; empty if it changed
 * @param before its outlines in the input
 * @param after its outlines in the output
 * @param file the file that a glyph of a font source stands in; empty for any other shape
 * @param master the name of a glyph's master, in a font that has several; otherwise empty
 */
public record ShapeReport(
    String element,
    String id,
    int line,
    boolean changed,
    Tally segments,
    Tally bytes,
    double tolerance,
    Deviation deviation,
    String reason,
    List<Outline> before,
    List<Outline> after,
    String file,
    String master) {
  /** Copies the lists. */
  public ShapeReport {
    before = List.copyOf(before);
    after = List.copyOf(after);
  }

  /** A shape that stands in the input itself, and has no master. */
  public ShapeReport(
      String element,
      String id,
      int line,
      boolean changed,
      Tally segments,
      Tally bytes,
      double tolerance,
      Deviation deviation,
      String reason,
      List<Outline> before,
      List<Outline> after) {
    this(
        element, id, line, changed, segments, bytes, tolerance, deviation, reason, before, after,
        "", "");
  }

  /** Whether this is a glyph, so that y points up. */
  public boolean isGlyph() {
    return element.equals("glyph");
  }
}
