package org.svgrefit.internal.trace.observe;

import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.pixels.ColorMetric;

/**
 * A picture with what was measured of it. It is kept to the end, as the evidence for each choice.
 */
public final class Observation {

  /** The weight of hue where the loss is great, and the loss at which it is halfway there. */
  private static final double LEAST_HUE = 0.8;

  private static final double HALF_HUE_LOSS = 0.02;

  /** In squared levels: the most noise under which a pixel is exactly what was drawn. */
  private static final double EXACT = 2;

  /** The pixels, in cells. */
  public final Bitmap bitmap;

  /** How many of the picture's pixels a cell is wide. */
  public final int cell;

  /** Whether it was enlarged by repeating its pixels, which shows that they are meant. */
  public final boolean blocky;

  /** Whether detail was given up, since it has more than a drawing does. */
  public final boolean coarsened;

  public final NoiseMap noise;
  public final ColorMetric metric;

  /** How many cells a step from one colour to another takes. */
  public final double edgeWidth;

  /** How many times as wide that is as in a sharp picture; at least 1. */
  public final double softness;

  private final HardEdges hardEdges;

  private Observation(
      Bitmap given,
      int cell,
      boolean blocky,
      boolean coarseColor,
      double floor,
      EdgeWidths widths) {
    this.cell = cell;
    this.blocky = blocky;
    coarsened = floor > 0;
    edgeWidth = widths.usual();
    Ripples ripples = new Ripples(given, edgeWidth);
    softness = ripples.softness;
    Tiles grain = NoiseMap.grain(ripples);
    hardEdges = new HardEdges(given, grain);
    noise = NoiseMap.of(ripples, hardEdges.withoutTextures(grain), hardEdges, coarseColor, floor);
    metric = new ColorMetric(LEAST_HUE + (1 - LEAST_HUE) / (1 + noise.loss / HALF_HUE_LOSS));

    // A drawing's own gradient is clean, and is never evened out.
    bitmap = noise.loss > 0 ? Lighting.evened(given) : given;
  }

  /**
   * Measures a picture. {@code coarseColor} says that its colour was stored at half the resolution.
   */
  public static Observation of(Bitmap given, boolean coarseColor) {
    int blocks = Enlargement.ofBlocks(given);
    Bitmap bitmap =
        coarseColor ? Restoration.withSharpColor(given).reduced(blocks) : given.reduced(blocks);
    EdgeWidths widths = new EdgeWidths(bitmap);
    int blur = Enlargement.ofBlur(bitmap, widths);
    bitmap = bitmap.reduced(blur);
    return new Observation(
        bitmap,
        blocks * blur,
        blocks > 1,
        coarseColor,
        0,
        blur > 1 ? new EdgeWidths(bitmap) : widths);
  }

  /**
   * The same picture at a smaller size, with differences under a number of levels taken for noise.
   */
  public Observation coarser(int factor, double floor) {
    Bitmap smaller = bitmap.reduced(factor);
    return new Observation(smaller, cell * factor, false, false, floor, new EdgeWidths(smaller));
  }

  /** Whether a pixel is neither a blend nor noisy, and so has the colour of its paint. */
  public boolean isExact(int x, int y) {
    return hardEdges.areAt(x, y)
        && noise.variance(x, y) < EXACT
        && (blocky || !HardEdges.isBlendOfFlats(bitmap, x, y));
  }
}
