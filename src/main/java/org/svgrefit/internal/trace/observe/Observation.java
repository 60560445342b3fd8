package org.svgrefit.internal.trace.observe;

import org.svgrefit.internal.trace.pixels.Argb;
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

  /** In levels: among hard edges, a greater step from one pixel to the next is an edge. */
  private static final int HARD_STEP = 7;

  /** In squared levels: how far rounding takes a pixel from the mean of two on a slope. */
  private static final int EVEN = 3;

  /** The pixels, in cells. */
  public final Bitmap bitmap;

  /**
   * What a result is compared with. For a page of ink, it still has the stains and shades that the
   * bitmap has lost.
   */
  public final Bitmap evidence;

  /** Whether it is such a page, whose paints are settled. */
  public final boolean inked;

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

    bitmap = given;
    evidence = given;
    inked = false;
  }

  private Observation(Observation measured, Bitmap drawn) {
    bitmap = drawn;
    evidence = measured.bitmap;
    inked = true;
    cell = measured.cell;
    blocky = false;
    coarsened = false;
    noise = measured.noise;
    metric = measured.metric;
    edgeWidth = measured.edgeWidth;
    softness = measured.softness;
    hardEdges = measured.hardEdges;
  }

  /**
   * A page as it was drawn, with the noise of the evened picture that shows it, in cells of some
   * pixels.
   */
  public static Observation ofPage(Bitmap drawn, Bitmap evened, int cell) {
    return new Observation(
        new Observation(evened, cell, false, true, 0, new EdgeWidths(evened)), drawn);
  }

  /** How many pixels a step from one colour to another takes in a picture. */
  public static double edgeWidth(Bitmap bitmap) {
    return new EdgeWidths(bitmap).usual();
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

  /** Whether an edge with no anti-aliasing parts two pixels side by side. */
  public boolean isHardStep(int pixel, int next) {
    int one = bitmap.pixels[pixel];
    int other = bitmap.pixels[next];
    if (one == other || Argb.distance2(one, other) <= HARD_STEP * HARD_STEP) {
      return false;
    }
    int x = pixel % bitmap.width;
    int y = pixel / bitmap.width;
    int across = next % bitmap.width - x;
    int down = next / bitmap.width - y;
    return (isExact(x, y) || isExact(x + across, y + down))
        && !goesOn(
            one,
            other,
            bitmap.at(x + 2 * across, y + 2 * down),
            bitmap.at(x + 3 * across, y + 3 * down))
        && !goesOn(
            other, one, bitmap.at(x - across, y - down), bitmap.at(x - 2 * across, y - 2 * down));
  }

  /** Whether four colours in a row are an even slope, but for rounding. */
  private static boolean goesOn(int first, int second, int third, int fourth) {
    return Argb.distance2(second, Argb.between(first, third, 0.5)) <= EVEN
        && Argb.distance2(third, Argb.between(second, fourth, 0.5)) <= EVEN;
  }
}
