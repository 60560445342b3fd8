package org.svgrefit.internal.format.ufo;

import org.svgrefit.internal.format.font.Metrics;

/**
 * What a font says about one of its glyphs.
 *
 * @param metrics the font's measures
 * @param name its name in {@code contents.plist}, which outranks its own; empty if it has none
 *     there
 * @param magnification the largest scale at which it is used as a component, and at least 1
 */
public record GlyphContext(Metrics metrics, String name, double magnification) {
  /** For a glyph that is in no font. */
  public static GlyphContext alone() {
    return new GlyphContext(Metrics.unknown(), "", 1);
  }
}
