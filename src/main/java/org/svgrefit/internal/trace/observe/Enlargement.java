package org.svgrefit.internal.trace.observe;

import org.svgrefit.internal.trace.pixels.Bitmap;

/** Finds by how much a picture was enlarged. Its own pixels are then no evidence of anything. */
final class Enlargement {
  /** In pixels: a picture is traced at a size where its sharpest edges are at least this wide. */
  private static final double SHARP = 2;

  /** Least length of the longer side once blur is scaled away, in pixels. */
  private static final int LEAST_SIZE = 24;

  private Enlargement() {}

  /** The side of the squares of one colour that the whole picture is made of. */
  static int ofBlocks(Bitmap bitmap) {
    int side = gcd(bitmap.width, bitmap.height);
    for (int y = 0, i = 0; y < bitmap.height && side > 1; y++) {
      for (int x = 0; x < bitmap.width; x++, i++) {
        side = x > 0 && bitmap.pixels[i] != bitmap.pixels[i - 1] ? gcd(side, x) : side;
        side = y > 0 && bitmap.pixels[i] != bitmap.pixels[i - bitmap.width] ? gcd(side, y) : side;
      }
    }
    return side;
  }

  private static int gcd(int one, int other) {
    return other == 0 ? one : gcd(other, one % other);
  }

  /**
   * The factor by which a picture can be reduced and lose nothing, since all its edges are soft.
   */
  static int ofBlur(Bitmap bitmap, EdgeWidths widths) {
    int most = Math.max(bitmap.width, bitmap.height) / LEAST_SIZE;
    return Math.max(1, Math.min(most, (int) (widths.sharpest() / SHARP)));
  }
}
