package org.svgrefit.internal.trace;

/** Finds by how much a picture was enlarged. Its own pixels are then no evidence of anything. */
final class Enlargement {
  /**
   * In pixels: a picture with softer edges is traced at a size where they are about half as wide.
   */
  private static final double SOFT = 5;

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

  /** The factor by which a picture with soft edges can be reduced, and lose nothing. */
  static int ofBlur(NoiseAndBlur texture) {
    return Math.max(1, (int) (2 * texture.edgeWidth() / SOFT));
  }
}
