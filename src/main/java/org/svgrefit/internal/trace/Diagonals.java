package org.svgrefit.internal.trace;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Joins up thin slanting strokes, whose pixels touch only at their corners. */
final class Diagonals {
  private Diagonals() {}

  /**
   * Where two pixels of the locally rarer label meet at a corner, gives it one of the other two.
   */
  static void join(Labels labels, NoiseAndBlur texture) {
    Mixture mixture = new Mixture(texture);
    int width = labels.bitmap.width;
    byte[] of = labels.of;
    for (int y = 0; y + 1 < labels.bitmap.height; y++) {
      for (int x = 0, i = y * width; x + 1 < width; x++, i++) {
        if (of[i] == of[i + 1]
            || of[i] == of[i + width]
            || of[i + width + 1] == of[i + 1]
            || of[i + width + 1] == of[i + width]) {
          continue;
        }
        boolean falls = of[i] == of[i + width + 1];
        boolean rises = of[i + 1] == of[i + width];
        if (falls && (!rises || count(labels, x, y, of[i]) <= count(labels, x, y, of[i + 1]))) {
          give(labels, mixture, of[i], i + 1, i + width);
        } else if (rises) {
          give(labels, mixture, of[i + 1], i, i + width + 1);
        }
      }
    }
  }

  private static long count(Labels labels, int x, int y, int label) {
    return IntStream.range(0, 16)
        .filter(k -> labels.at(x - 1 + k % 4, y - 1 + k / 4) == label)
        .count();
  }

  /** Relabels the one of two pixels that has more of a colour, if it has any. */
  private static void give(Labels labels, Mixture mixture, byte label, int one, int other) {
    IntToDoubleFunction share =
        pixel ->
            mixture.share(
                labels.bitmap.pixels[pixel], labels.color(labels.of[pixel]), labels.color(label));
    int pixel = share.applyAsDouble(one) >= share.applyAsDouble(other) ? one : other;
    if (share.applyAsDouble(pixel) > 0) {
      labels.of[pixel] = label;
    }
  }
}
