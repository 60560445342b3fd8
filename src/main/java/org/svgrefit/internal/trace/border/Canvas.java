package org.svgrefit.internal.trace.border;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.pixels.AreaSweep;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.segment.Regions;

/**
 * The picture that the borders draw as they now lie, with no blur. It keeps what they add to each
 * pixel's own paint, and so only the tiles that a border passes.
 */
final class Canvas {
  private static final int SHIFT = 3;
  private static final int SIDE = 1 << SHIFT;

  private final Regions regions;
  private final int columns;

  /** A tile that no border has passed is empty. */
  private final float[][] tiles;

  private final AreaSweep sweep;

  /** With each border on the pixel grid. */
  Canvas(Regions regions) {
    this.regions = regions;
    columns = (regions.width + SIDE - 1) >> SHIFT;
    tiles = new float[columns * ((regions.height + SIDE - 1) >> SHIFT)][];
    Arrays.fill(tiles, new float[0]);
    sweep = new AreaSweep(regions.width, regions.height);
  }

  /** Takes a stretch of a border from one polyline to another. */
  void move(CrackChain chain, List<Point> from, List<Point> to) {
    List<Point> loop = new ArrayList<>(from);
    Collections.reverse(loop);
    loop.addAll(to);
    loop.add(loop.get(0));
    sweep.addEdges(loop);
    Paint right = regions.paint(chain.right());
    Paint left = regions.paint(chain.left());
    sweep.sweep(
        (y, first, end, area) -> {
          for (int x = first; x < end; x++) {
            add(x, y, right.at(x, y), left.at(x, y), area);
          }
        });
  }

  private void add(int x, int y, int color, int lost, double area) {
    int index = (y >> SHIFT) * columns + (x >> SHIFT);
    float[] tile = tiles[index];
    if (tile.length == 0) {
      tile = new float[SIDE * SIDE * Argb.CHANNELS];
      tiles[index] = tile;
    }
    for (int k = 0, at = place(x, y); k < Argb.CHANNELS; k++) {
      tile[at + k] += (float) (area * (Argb.channel(color, k) - Argb.channel(lost, k)));
    }
  }

  private static int place(int x, int y) {
    return Argb.CHANNELS * (((y & (SIDE - 1)) << SHIFT) + (x & (SIDE - 1)));
  }

  /** The weighted sum of a pixel's channels. */
  double project(int x, int y, double[] weights) {
    double sum =
        Argb.project(regions.labels.color(regions.labels.of[y * regions.width + x], x, y), weights);
    float[] tile = tiles[(y >> SHIFT) * columns + (x >> SHIFT)];
    int at = place(x, y);
    return tile.length == 0
        ? sum
        : sum
            + weights[0] * tile[at]
            + weights[1] * tile[at + 1]
            + weights[2] * tile[at + 2]
            + weights[3] * tile[at + 3];
  }
}
