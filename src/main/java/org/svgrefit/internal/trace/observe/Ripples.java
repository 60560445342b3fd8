package org.svgrefit.internal.trace.observe;

import java.util.stream.IntStream;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;

/**
 * What the pixels of each tile show beside their neighbours. A pixel that differs from both of its
 * neighbours along an axis in the same way is a ripple, as high as the lesser difference.
 */
final class Ripples {
  /** In levels: a step that is higher than those of any usual dither or grain. */
  private static final int STEEP = 110;

  /** Ringing is at most this share of the contrast that causes it. */
  private static final double RINGING = 0.25;

  /** Ringing dies away into a flat, which has at least this many strides. */
  private static final int FLAT = 3;

  /** In levels: a peak this high is more likely a dither's than chance, and counts as several. */
  private static final int DITHER = 30;

  private static final float HIGH = 3f;

  /** How much the pixels of a tile of one colour count. */
  private static final float BLANK = 0.3f;

  /** A lone dot speaks for grain as this many peaks do, since no line or letter is made of them. */
  private static final int DOT = 5;

  /** In pixels: the width of an edge that was never enlarged. */
  private static final double SHARP_EDGE = 1.8;

  /** The largest difference across an edge's width, in levels. */
  final Tiles contrast;

  /** The pixels with no steep step to a neighbour, and the ripples along both axes among them. */
  final Tiles gentle;

  final Tiles peaks;

  /** The sum of those peaks' squared heights. */
  final Tiles peakEnergy;

  private final Bitmap bitmap;

  /** In pixels: how far off the neighbours lie that show an edge's contrast and its ringing. */
  private final int stride;

  /** How many times as wide its edges are as those of a sharp picture; at least 1. */
  final double softness;

  /** For a picture whose edges have a width, in pixels. */
  Ripples(Bitmap bitmap, double edgeWidth) {
    softness = Math.max(1, edgeWidth / SHARP_EDGE);
    stride = (int) Math.round(softness);
    this.bitmap = bitmap;
    contrast = new Tiles(bitmap);
    gentle = contrast.with(tile -> Tiles.PIXELS);
    peaks = new Tiles(bitmap);
    peakEnergy = new Tiles(bitmap);
    bitmap.forEachUneven(this::measure);
    // A clean page says little about the narrow shapes on it.
    IntStream.range(0, gentle.values.length)
        .filter(tile -> contrast.values[tile] == 0)
        .forEach(tile -> gentle.values[tile] *= BLANK);
  }

  private void measure(int x, int y) {
    int own = bitmap.at(x, y);
    int left = bitmap.at(x - 1, y);
    int right = bitmap.at(x + 1, y);
    int up = bitmap.at(x, y - 1);
    int down = bitmap.at(x, y + 1);
    int tile = contrast.of(x, y);
    int step = Math.max(step2(own, left, right), step2(own, up, down));
    int span =
        Math.max(
            Argb.distance2(bitmap.at(x - stride, y), bitmap.at(x + stride, y)),
            Argb.distance2(bitmap.at(x, y - stride), bitmap.at(x, y + stride)));
    contrast.values[tile] =
        Math.max(contrast.values[tile], (float) Math.sqrt(Math.max(step, span)));
    int height = Math.min(height2(own, left, right), height2(own, up, down));
    if (step > STEEP * STEEP) {
      gentle.values[tile]--;
    } else if (height > 0) {
      peaks.values[tile] += isDot(x, y) ? DOT : height > DITHER * DITHER ? HIGH : 1;
      peakEnergy.values[tile] += height;
    }
  }

  /** Whether a pixel stands alone on a ground of one colour. */
  private boolean isDot(int x, int y) {
    int ground = bitmap.at(x - 1, y - 1);
    for (int k = 1; k < 9; k++) {
      if ((bitmap.at(x - 1 + k % 3, y - 1 + k / 3) == ground) == (k == 4)) {
        return false;
      }
    }
    return true;
  }

  private static int step2(int own, int one, int other) {
    return Math.max(Argb.distance2(own, one), Argb.distance2(own, other));
  }

  /** The squared height of a ripple between two pixels, or zero. */
  private static int height2(int own, int one, int other) {
    int first = Argb.distance2(own, one);
    int second = Argb.distance2(own, other);
    return Argb.distance2(one, other) < first + second ? Math.min(first, second) : 0;
  }

  /**
   * For each tile, the sum of the squared heights of ripples that are low beside the contrast near.
   * Only a pixel's steeper axis counts, since the coverage of a thin line ripples along the line.
   */
  Tiles ringEnergy(Tiles near) {
    Tiles energy = new Tiles(bitmap);
    bitmap.forEachUneven(
        (x, y) -> {
          int own = bitmap.at(x, y);
          int across =
              step2(own, bitmap.at(x - stride, y), bitmap.at(x + stride, y))
                      > step2(own, bitmap.at(x, y - stride), bitmap.at(x, y + stride))
                  ? stride
                  : 0;
          int down = stride - across;
          int before = bitmap.at(x - across, y - down);
          int after = bitmap.at(x + across, y + down);
          int height = height2(own, before, after);
          // The two pixels that a thin line straddles differ little too, but no flat lies beyond.
          int side = Argb.distance2(own, before) == height ? -1 : 1;
          double most = RINGING * near.at(x, y);
          boolean ringing = height > 0 && height < most * most;
          for (int k = 2; k <= FLAT && ringing; k++) {
            ringing =
                Argb.distance2(own, bitmap.at(x + k * side * across, y + k * side * down))
                    < most * most;
          }
          if (ringing) {
            energy.values[energy.of(x, y)] += height;
          }
        });
    return energy;
  }
}
