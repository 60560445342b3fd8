package org.svgrefit.internal.trace.shading;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.pixels.PixelList;

/**
 * Moves the borders between zones from the sides of blocks to where the pixels want them. Where the
 * two paints are alike, the votes of the pixels around make a border short and smooth.
 */
final class Seams {
  /** The voters lie up to this many strides off along each axis. */
  private static final int RADIUS = 4;

  /** In squared sigmas: what all votes together are worth. */
  private static final double VOTES = 40;

  /** In sides of a block: how far off they lie, besides one pixel for each stride. */
  private static final double REACH = 1.33;

  /** The most passes for each pixel of that side. A border moves one pixel in each. */
  private static final int ROUNDS = 6;

  /** In levels: a difference that counts as noise even in a clean picture. */
  private static final double UNSEEN = 2;

  private final Observation picture;
  private final int width;
  private final int height;
  private final int[] colors;
  private final List<Paint> paints;
  private final int[] zones;
  private final int stride;

  private Seams(Observation picture, int[] colors, List<Paint> paints, int[] zones, int side) {
    this.picture = picture;
    this.colors = colors;
    this.paints = paints;
    this.zones = zones;
    width = picture.bitmap.width;
    height = picture.bitmap.height;
    stride = (int) Math.ceil(1 + REACH * side / RADIUS);
  }

  /** Changes the zones of pixels, given their smoothed colours and the side of a block. */
  static void settle(Observation picture, int[] colors, List<Paint> paints, int[] zones, int side) {
    Seams seams = new Seams(picture, colors, paints, zones, side);
    BitSet waiting = new BitSet();
    for (int pixel = 0; pixel + seams.width < zones.length; pixel++) {
      if (zones[pixel] != zones[pixel + 1] || zones[pixel] != zones[pixel + seams.width]) {
        waiting.set(pixel, pixel + 2);
        waiting.set(pixel + seams.width);
      }
    }
    for (int round = 0; round < ROUNDS * side && !waiting.isEmpty(); round++) {
      waiting = seams.pass(waiting);
    }
  }

  /** Gives some pixels their best zones, and returns those that may change next. */
  private BitSet pass(BitSet pixels) {
    int[] asked = pixels.stream().filter(pixel -> zones[pixel] != Blocks.NONE).toArray();
    int[] best = IntStream.of(asked).map(this::best).toArray();
    BitSet next = new BitSet();
    for (int k = 0; k < asked.length; k++) {
      if (best[k] != zones[asked[k]]) {
        zones[asked[k]] = best[k];
        PixelList.around(asked[k], width, height, next::set);
      }
    }
    return next;
  }

  private int best(int pixel) {
    int x = pixel % width;
    int y = pixel / width;
    int best = zones[pixel];
    for (int k = 0; k < 4; k++) {
      int rival = at(k < 2 ? x + 2 * k - 1 : x, k < 2 ? y : y + 2 * k - 5);
      best =
          rival != best && rival != Blocks.NONE && cost(x, y, rival) < cost(x, y, best)
              ? rival
              : best;
    }
    return best;
  }

  private int at(int x, int y) {
    return picture.bitmap.contains(x, y) ? zones[y * width + x] : Blocks.NONE;
  }

  private double cost(int x, int y, int zone) {
    int votes = 0;
    int voters = 0;
    for (int row = -RADIUS; row <= RADIUS; row++) {
      for (int column = -RADIUS; column <= RADIUS; column++) {
        int voter = at(x + stride * column, y + stride * row);
        // Only those whose opposite votes too, so that a border meets an edge at any angle.
        if (voter != Blocks.NONE && at(x - stride * column, y - stride * row) != Blocks.NONE) {
          voters++;
          votes += voter == zone ? 1 : 0;
        }
      }
    }
    return Argb.distance2(colors[y * width + x], paints.get(zone).at(x, y))
            / (picture.noise.variance(x, y) + UNSEEN * UNSEEN)
        - VOTES * votes / voters;
  }
}
