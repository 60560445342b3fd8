package org.svgrefit.internal.trace.observe;

import java.util.stream.IntStream;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.pixels.PixelList;

/**
 * Knows where a picture has no anti-aliasing, so that each pixel is one of its paints. Only a place
 * where an edge turns on the grid can tell: anti-aliasing leaves a blend there.
 */
final class HardEdges {
  /** Turns are counted within this many tiles. */
  private static final int RADIUS = 3;

  /** The whole picture counts as this many turns at each place. */
  private static final double PRIOR = 150;

  /** The share of turns with a blend under which edges are hard. Shaded pixel art has a third. */
  private static final double BLENDED = 0.55;

  /** In levels: the least step that is an edge. */
  private static final int STEP = 16;

  /** A blend lies off the line between its neighbours by at most this share of their distance. */
  private static final double OFF_LINE = 0.12;

  /** The same among hard edges, where a shade that was drawn is seldom as near. */
  private static final double ON_LINE = 0.01;

  /** The fewest tiles of a dither. A smaller patch among hard edges is a texture that was drawn. */
  private static final int LEAST_DITHER = 100;

  /** In levels: grain under this hides no hard edge. */
  private static final double FAINT = 2;

  private final Tiles blended;

  /** Measures a picture, where it has no grain. */
  HardEdges(Bitmap bitmap, Tiles grain) {
    Tiles turns = new Tiles(bitmap);
    Tiles blends = new Tiles(bitmap);
    bitmap.forEachUneven(
        (x, y) -> {
          if (isTurn(bitmap, x, y, STEP + 3 * grain.at(x, y))) {
            turns.values[turns.of(x, y)]++;
            blends.values[turns.of(x, y)] += hasBlend(bitmap, x, y) ? 1 : 0;
          }
        });
    // With no turn to tell, edges are taken for anti-aliased.
    double overall = (blends.total() + 1) / (turns.total() + 1);
    Tiles nearTurns = turns.summed(RADIUS);
    Tiles nearBlends = blends.summed(RADIUS);
    blended =
        turns.with(i -> (nearBlends.values[i] + PRIOR * overall) / (nearTurns.values[i] + PRIOR));
  }

  /** Whether the square of four pixels from this one has steps along both axes. */
  private static boolean isTurn(Bitmap bitmap, int x, int y, double step) {
    int own = bitmap.at(x, y);
    int right = bitmap.at(x + 1, y);
    int down = bitmap.at(x, y + 1);
    int far = bitmap.at(x + 1, y + 1);
    return Math.max(Argb.distance2(own, right), Argb.distance2(down, far)) > step * step
        && Math.max(Argb.distance2(own, down), Argb.distance2(right, far)) > step * step;
  }

  private static boolean hasBlend(Bitmap bitmap, int x, int y) {
    for (int k = 0; k < 4; k++) {
      int column = x + k % 2;
      int row = y + k / 2;
      int own = bitmap.at(column, row);
      if (isBetween(own, bitmap.at(column - 1, row), bitmap.at(column + 1, row), OFF_LINE)
          || isBetween(own, bitmap.at(column, row - 1), bitmap.at(column, row + 1), OFF_LINE)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a pixel is just a blend of two flats beside it, as along a level edge between rows. */
  static boolean isBlendOfFlats(Bitmap bitmap, int x, int y) {
    for (int down = 0; down < 2; down++) {
      int across = 1 - down;
      int before = bitmap.at(x - across, y - down);
      int after = bitmap.at(x + across, y + down);
      if (before == bitmap.at(x - 2 * across, y - 2 * down)
          && after == bitmap.at(x + 2 * across, y + 2 * down)
          && isBetween(bitmap.at(x, y), before, after, ON_LINE)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isBetween(int color, int one, int other, double off) {
    double span = Argb.distance2(one, other);
    double along = Argb.product(color, other, one);
    return color != one
        && color != other
        && along > 0
        && along < span
        && Argb.distance2(color, one) - along * along / span < off * off * span;
  }

  /** The grain without the patches among hard edges that are too small for a dither. */
  Tiles withoutTextures(Tiles grain) {
    Tiles kept = grain.with(i -> grain.values[i]);
    IntStream grainy = IntStream.range(0, grain.values.length).filter(i -> grain.values[i] > FAINT);
    for (PixelList patch : PixelList.groups(grainy, grain.columns, grain.rows)) {
      if (patch.size() < LEAST_DITHER) {
        patch.stream().filter(this::areIn).forEach(tile -> kept.values[tile] = 0);
      }
    }
    return kept;
  }

  /** Whether the edges around a pixel are hard. */
  boolean areAt(int x, int y) {
    return areIn(blended.of(x, y));
  }

  boolean areIn(int tile) {
    return blended.values[tile] < BLENDED;
  }
}
