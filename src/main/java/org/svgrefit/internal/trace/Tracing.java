package org.svgrefit.internal.trace;

/**
 * What a picture was found to show.
 *
 * @param map its regions, in cells
 * @param cell how many of the picture's pixels a cell is wide
 * @param style how its borders were drawn
 * @param shaded whether it has gradients, which its flat colours cut into bands
 */
public record Tracing(PlanarMap map, int cell, Style style, boolean shaded) {
  /** What kind of picture it is. */
  public enum Style {
    /** Anti-aliased and clean. */
    CLEAN,
    /** Anti-aliased, with the noise of a scanner or of compression. */
    NOISY,
    /** Hard edges, whose steps are taken for curves. */
    STEPPED,
    /** Hard edges, whose steps are meant. */
    PIXEL_ART,
    /** No flat colours. */
    PHOTOGRAPH
  }
}
