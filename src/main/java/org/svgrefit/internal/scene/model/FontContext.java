package org.svgrefit.internal.scene.model;

/**
 * What a font's master says about each of its glyphs, and what its glyphs show together.
 *
 * @param master the master's name; empty in a font that has only one
 * @param slant how far its stems lean to the right, in degrees
 * @param grid the step of its coordinates; zero where any number will do
 * @param pixel the pixel that it was traced at, or zero
 * @param angular whether its glyphs mostly have sharp corners
 * @param wobbly whether all its outlines wobble, whatever segments they are made of
 * @param stems the widths that the stems of a traced font share
 */
public record FontContext(
    String master,
    double slant,
    double grid,
    double pixel,
    boolean angular,
    boolean wobbly,
    StemWidths stems) {
  /** For a drawing. */
  public static final FontContext NONE =
      new FontContext("", 0, 0, 0, false, false, StemWidths.NONE);

  /** Whether its glyphs together show that they were traced, as a single one may not. */
  public boolean isTraced() {
    return stems.noise() > 0;
  }
}
