package org.svgrefit.report;

import java.util.List;
import java.util.Locale;

/**
 * One paint of a traced picture.
 *
 * @param stops one for a flat colour; for a gradient at least two, by rising offset
 */
public record Swatch(PaintKind kind, List<ColorStop> stops) {
  /** A flat colour, or one of SVG's two gradients. */
  public enum PaintKind {
    FLAT,
    LINEAR,
    RADIAL
  }

  /**
   * A colour of a paint.
   *
   * @param offset from 0 to 1; 0 for a flat colour
   * @param argb alpha, red, green and blue, not premultiplied
   */
  public record ColorStop(double offset, int argb) {
    /** Its colour as {@code #rrggbb}. */
    public String color() {
      return String.format(Locale.ROOT, "#%06x", argb & 0xffffff);
    }

    /** Its opacity, from 0 to 1. */
    public double opacity() {
      return (argb >>> 24) / 255.0;
    }
  }

  /** Copies the list. */
  public Swatch {
    stops = List.copyOf(stops);
  }
}
