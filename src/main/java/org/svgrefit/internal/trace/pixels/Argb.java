package org.svgrefit.internal.trace.pixels;

/** Colours as one int: alpha, red, green and blue, the last three premultiplied by alpha. */
public final class Argb {
  public static final int CLEAR = 0;
  public static final int CHANNELS = 4;
  public static final int FULL = 255;

  /** An alpha within this many levels of none or of full is that, but for noise. */
  public static final int NEARLY = 4;

  private Argb() {}

  /** One channel: 0 is blue, 1 green, 2 red and 3 alpha. */
  public static int channel(int color, int index) {
    return (color >>> (Byte.SIZE * index)) & FULL;
  }

  public static int alpha(int color) {
    return color >>> 24;
  }

  public static boolean isOpaque(int color) {
    return alpha(color) == FULL;
  }

  /** The nearest colour to these channels. */
  public static int of(double blue, double green, double red, double alpha) {
    int most = level(alpha, FULL);
    return (most << 24) | (level(red, most) << 16) | (level(green, most) << 8) | level(blue, most);
  }

  private static int level(double value, int most) {
    return value <= 0 ? 0 : Math.min(most, (int) (value + 0.5));
  }

  public static int premultiplied(int straight) {
    double share = alpha(straight) / (double) FULL;
    return share == 1 ? straight : scaled(straight, share);
  }

  /** Red, green and blue alone, as they are before alpha is applied. */
  public static int straight(int color) {
    double factor = FULL / Math.max(1.0, alpha(color));
    return scaled(color | (FULL << 24), factor) & 0xffffff;
  }

  /** The colour with red, green and blue multiplied by a factor. */
  public static int scaled(int color, double factor) {
    return of(
        channel(color, 0) * factor,
        channel(color, 1) * factor,
        channel(color, 2) * factor,
        alpha(color));
  }

  /** The squared distance, in levels. */
  public static int distance2(int one, int other) {
    int blue = (one & FULL) - (other & FULL);
    int green = ((one >> 8) & FULL) - ((other >> 8) & FULL);
    int red = ((one >> 16) & FULL) - ((other >> 16) & FULL);
    int alpha = (one >>> 24) - (other >>> 24);
    return blue * blue + green * green + red * red + alpha * alpha;
  }

  public static double distance(int one, int other) {
    return Math.sqrt(distance2(one, other));
  }

  public static double luma(int color) {
    return luma((color >> 16) & FULL, (color >> 8) & FULL, color & FULL);
  }

  /** Brightness as JPEG has it: 0.299 R + 0.587 G + 0.114 B. */
  public static double luma(double red, double green, double blue) {
    return 0.299 * red + 0.587 * green + 0.114 * blue;
  }

  /** The scalar product of two colours, each taken from an origin. */
  public static int product(int one, int other, int origin) {
    return (distance2(one, origin) + distance2(other, origin) - distance2(one, other)) / 2;
  }

  /** The same colour with no transparency. */
  public static int opaque(int color) {
    return straight(color) | (FULL << 24);
  }

  /** The colour a share of the way from one to another. Beyond them, it stops at the gamut. */
  public static int between(int from, int to, double share) {
    return sum(from, 1 - share, to, share);
  }

  /** The sum of two colours, each times its weight. */
  public static int sum(int one, double weight, int other, double otherWeight) {
    return of(
        weight * (one & FULL) + otherWeight * (other & FULL),
        weight * ((one >> 8) & FULL) + otherWeight * ((other >> 8) & FULL),
        weight * ((one >> 16) & FULL) + otherWeight * ((other >> 16) & FULL),
        weight * (one >>> 24) + otherWeight * (other >>> 24));
  }

  /** The weighted sum of a colour's channels. */
  public static double project(int color, double[] weights) {
    return weights[0] * (color & FULL)
        + weights[1] * ((color >> 8) & FULL)
        + weights[2] * ((color >> 16) & FULL)
        + weights[3] * (color >>> 24);
  }
}
