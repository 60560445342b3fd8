package org.svgrefit.internal.trace.shading;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.pixels.Gradient;
import org.svgrefit.internal.trace.pixels.Ramp;

/**
 * Beyond either end, a gradient is padded with one colour. Where that is clear, or is most of the
 * frame's, it is the page into which the gradient fades, and no part of its shape.
 */
final class Pads {
  /** The share of the frame from which a pad is the page. */
  private static final double PAGE = 0.6;

  private final List<Gradient> gradients;
  private final int[] of;
  private final int width;

  private Pads(List<Gradient> gradients, int[] of, int width) {
    this.gradients = gradients;
    this.of = of;
    this.width = width;
  }

  /** Takes their gradients from the pixels of such pads. */
  static void drop(List<Gradient> gradients, int[] of, Bitmap bitmap) {
    Pads pads = new Pads(gradients, of, bitmap.width);
    int[] framed = new int[2 * gradients.size()];
    bitmap.frame().map(pads::padOf).filter(pad -> pad != Blocks.NONE).forEach(pad -> framed[pad]++);
    long frame = bitmap.frame().count();
    BitSet pages = new BitSet();
    IntStream.range(0, framed.length)
        .filter(pad -> framed[pad] > PAGE * frame || pads.isClear(pad))
        .forEach(pages::set);
    for (int pixel = 0; pixel < of.length && !pages.isEmpty(); pixel++) {
      int pad = pads.padOf(pixel);
      of[pixel] = pad != Blocks.NONE && pages.get(pad) ? Blocks.NONE : of[pixel];
    }
  }

  /** The pad that a pixel lies in, if any. Each gradient has two numbers in turn. */
  private int padOf(int pixel) {
    if (of[pixel] == Blocks.NONE) {
      return Blocks.NONE;
    }
    Gradient gradient = gradients.get(of[pixel]);
    double position = gradient.position(pixel % width, pixel / width);
    return position <= gradient.ramp.start()
        ? 2 * of[pixel]
        : position >= gradient.ramp.end() ? 2 * of[pixel] + 1 : Blocks.NONE;
  }

  private boolean isClear(int pad) {
    Ramp ramp = gradients.get(pad / 2).ramp;
    return ramp.at(pad % 2 == 0 ? ramp.start() : ramp.end()) == Argb.CLEAR;
  }
}
