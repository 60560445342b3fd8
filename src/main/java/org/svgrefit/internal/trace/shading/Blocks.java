package org.svgrefit.internal.trace.shading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.svgrefit.internal.trace.observe.NoiseMap;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;

/** The inner pixels of a picture as a graph of blocks. Their number hardly depends on its size. */
final class Blocks {
  /** A pixel in no block. */
  static final int NONE = -1;

  /** About this many squares cover a picture. */
  private static final double SQUARES = 7000;

  /**
   * In sides of a square: how far off a block's colour may lie on a slope, at a kink or by a fault
   * of the geometry.
   */
  private static final double SLIP = 0.06;

  /**
   * The share of its pixels' variance that the mean of a block keeps, as measured on JPEGs of
   * gradients.
   */
  static final double AVERAGED = 0.45;

  final List<Block> all = new ArrayList<>();

  /** Each pixel's block. */
  final int[] of;

  /** The side of a square, in pixels. */
  final int side;

  private final Observation picture;
  private final Bitmap bitmap;
  private final IntPredicate inner;

  Blocks(Observation picture, IntPredicate inner) {
    this.picture = picture;
    this.inner = inner;
    bitmap = picture.bitmap;
    side = Math.max(2, (int) Math.round(Math.sqrt(bitmap.pixels.length / SQUARES)));
    of = new int[bitmap.pixels.length];
    Arrays.fill(of, NONE);
    int[] queue = new int[side * side];
    for (int pixel = 0; pixel < of.length; pixel++) {
      if (of[pixel] == NONE && inner.test(pixel)) {
        all.add(gather(pixel, queue));
      }
    }
    all.forEach(Blocks::measureSlope);
    all.forEach(
        block -> block.variance += SLIP * SLIP * side * side * block.slope.dot(block.slope));
  }

  /** Makes the block of a pixel, and links it to those that were made before. */
  private Block gather(int first, int[] queue) {
    Block block = new Block(all.size());
    int left = first % bitmap.width / side * side;
    int top = first / bitmap.width / side * side;
    of[first] = block.index;
    queue[0] = first;
    for (int size = 1; block.area < size; ) {
      int pixel = queue[block.area];
      int x = pixel % bitmap.width;
      int y = pixel / bitmap.width;
      block.add(x, y, bitmap.pixels[pixel], picture.noise.bias2(x, y), picture.noise.grain(x, y));
      for (int k = 0; k < 4; k++) {
        int column = k < 2 ? x + 2 * k - 1 : x;
        int row = k < 2 ? y : y + 2 * k - 5;
        int next = row * bitmap.width + column;
        if (bitmap.contains(column, row)
            && of[next] != block.index
            && inner.test(next)
            && !picture.isHardStep(pixel, next)) {
          if (of[next] != NONE) {
            link(block, all.get(of[next]));
          } else if (column >= left && column < left + side && row >= top && row < top + side) {
            of[next] = block.index;
            queue[size++] = next;
          }
        }
      }
    }
    block.variance =
        Math.max(
            NoiseMap.ROUNDING * NoiseMap.ROUNDING,
            AVERAGED * (block.variance + block.grain2 / block.area));
    return block;
  }

  private static void link(Block one, Block other) {
    if (!one.neighbours.contains(other)) {
      one.neighbours.add(other);
      other.neighbours.add(one);
    }
  }

  /** Fits a plane to each channel of the neighbours, and takes the main axis of their slopes. */
  private static void measureSlope(Block block) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double[] across = new double[Argb.CHANNELS];
    double[] down = new double[Argb.CHANNELS];
    for (Block other : block.neighbours) {
      double dx = other.x - block.x;
      double dy = other.y - block.y;
      xx += dx * dx;
      xy += dx * dy;
      yy += dy * dy;
      for (int k = 0; k < Argb.CHANNELS; k++) {
        across[k] += dx * (other.color[k] - block.color[k]);
        down[k] += dy * (other.color[k] - block.color[k]);
      }
    }
    // Where the neighbours lie in a row, the damping leaves no slope across it.
    double determinant = (xx + 1) * (yy + 1) - xy * xy;
    SlopeSum sum = new SlopeSum();
    for (int k = 0; k < Argb.CHANNELS; k++) {
      sum.add(
          ((yy + 1) * across[k] - xy * down[k]) / determinant,
          ((xx + 1) * down[k] - xy * across[k]) / determinant,
          1);
    }
    block.slope = sum.main();
  }
}
