package org.svgrefit.internal.trace.pixels;

import java.util.stream.IntStream;

/** A picture's pixels, row by row from the top, as {@link Argb} colours. Nobody changes them. */
public final class Bitmap {
  public final int width;
  public final int height;
  public final int[] pixels;

  /** Takes the array over. */
  public Bitmap(int width, int height, int[] pixels) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  public boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  /** A pixel; past an edge, the nearest one. */
  public int at(int x, int y) {
    return pixels[
        Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
  }

  /** The picture with each square of {@code factor} pixels a side as their mean. */
  public Bitmap reduced(int factor) {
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

  /** The picture on a ground of one colour. */
  public Bitmap on(int ground) {
    return ground == Argb.CLEAR
        ? this
        : new Bitmap(
            width,
            height,
            IntStream.of(pixels)
                .map(
                    color -> Argb.sum(color, 1, ground, 1 - Argb.alpha(color) / (double) Argb.FULL))
                .toArray());
  }

  /** The pixels along the four sides of the frame. */
  public IntStream frame() {
    return IntStream.concat(
        IntStream.range(0, width).flatMap(x -> IntStream.of(x, pixels.length - width + x)),
        IntStream.range(0, height).flatMap(y -> IntStream.of(y * width, y * width + width - 1)));
  }

  /** The step between the rows that stand for it in a survey of about this many pixels. */
  public int rowStep(int wanted) {
    return 1 + pixels.length / wanted;
  }

  /** Something that is done at a pixel. */
  @FunctionalInterface
  public interface PixelVisitor {
    void visit(int x, int y);
  }

  /** Visits each pixel that differs from one of the four beside it. */
  public void forEachUneven(PixelVisitor visitor) {
    for (int y = 0, i = 0; y < height; y++) {
      int up = y > 0 ? width : 0;
      int down = y + 1 < height ? width : 0;
      for (int x = 0; x < width; x++, i++) {
        int own = pixels[i];
        if (own != pixels[i - up]
            || own != pixels[i + down]
            || (x > 0 && own != pixels[i - 1])
            || (x + 1 < width && own != pixels[i + 1])) {
          visitor.visit(x, y);
        }
      }
    }
  }
}
