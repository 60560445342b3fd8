package org.svgrefit.internal.trace;

/** A picture's pixels, row by row from the top, as {@link Argb} colours. Nobody changes them. */
public final class Bitmap {
  public final int width;
  public final int height;
  final int[] pixels;

  /** Takes the array over. */
  public Bitmap(int width, int height, int[] pixels) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  /** A pixel; past an edge, the nearest one. */
  public int at(int x, int y) {
    return pixels[
        Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
  }

  /** The picture with each square of {@code factor} pixels a side as their mean. */
  Bitmap reduced(int factor) {
    if (factor == 1) {
      return this;
    }
    int columns = (width + factor - 1) / factor;
    int[] means = new int[columns * ((height + factor - 1) / factor)];
    ColorSum sum = new ColorSum();
    for (int i = 0; i < means.length; i++) {
      for (int k = 0; k < factor * factor; k++) {
        sum.add(at(i % columns * factor + k % factor, i / columns * factor + k / factor), 1);
      }
      means[i] = sum.take();
    }
    return new Bitmap(columns, means.length / columns, means);
  }

  /** The step between the rows that stand for it in a survey of about this many pixels. */
  int rowStep(int wanted) {
    return 1 + pixels.length / wanted;
  }
}
