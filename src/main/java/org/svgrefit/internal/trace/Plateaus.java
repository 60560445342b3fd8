package org.svgrefit.internal.trace;

/** The pixels that show a colour of their own, as they lie in a square of four that are alike. */
final class Plateaus {
  /** In levels: how far alike pixels may differ in a clean picture, and for each level of noise. */
  private static final double ALIKE = 2.5;

  private static final double FOR_NOISE = 2.4;

  private final Bitmap bitmap;

  /** Whether a pixel is the top left one of such a square. */
  private final boolean[] squares;

  Plateaus(Bitmap bitmap, NoiseAndBlur texture) {
    this.bitmap = bitmap;
    int width = bitmap.width;
    int[] pixels = bitmap.pixels;
    double alike = ALIKE + FOR_NOISE * texture.noise();
    int most = (int) (alike * alike);
    squares = new boolean[pixels.length];
    for (int y = 0; y + 1 < bitmap.height; y++) {
      for (int i = y * width, end = i + width - 1; i < end; i++) {
        int a = pixels[i];
        int b = pixels[i + 1];
        int c = pixels[i + width];
        int d = pixels[i + width + 1];
        squares[i] =
            (a == b && a == c && a == d)
                || (Argb.distance2(a, d) <= most
                    && Argb.distance2(b, c) <= most
                    && Argb.distance2(a, b) <= most);
      }
    }
  }

  /** Whether a pixel lies in any such square. */
  boolean contains(int pixel) {
    int above = pixel - bitmap.width;
    return squares[pixel] || has(pixel - 1) || has(above) || has(above - 1);
  }

  /** Whether all four squares around a pixel are such. */
  boolean surround(int pixel) {
    int above = pixel - bitmap.width;
    return squares[pixel] && has(pixel - 1) && has(above) && has(above - 1);
  }

  private boolean has(int pixel) {
    return pixel >= 0 && squares[pixel];
  }
}
