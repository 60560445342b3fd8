package org.svgrefit.internal.trace.pixels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A growing list of pixels, by their indexes in a bitmap. */
public final class PixelList {
  private int[] pixels = new int[16];
  private int size;

  public void add(int pixel) {
    if (size == pixels.length) {
      pixels = Arrays.copyOf(pixels, 2 * size);
    }
    pixels[size++] = pixel;
  }

  public int get(int index) {
    return pixels[index];
  }

  public int size() {
    return size;
  }

  public IntStream stream() {
    return Arrays.stream(pixels, 0, size);
  }

  /**
   * The pixels that are reached from one, across sides and corners. {@code enters} is asked for
   * each neighbour of each, and must take a pixel only once.
   */
  public static PixelList flood(int first, int width, int height, IntPredicate enters) {
    PixelList found = new PixelList();
    found.add(first);
    for (int done = 0; done < found.size; done++) {
      around(
          found.get(done),
          width,
          height,
          next -> {
            if (enters.test(next)) {
              found.add(next);
            }
          });
    }
    return found;
  }

  /** The groups that some pixels form across sides and corners, in the order of their first. */
  public static List<PixelList> groups(IntStream pixels, int width, int height) {
    BitSet left = new BitSet();
    pixels.forEach(left::set);
    IntPredicate enters =
        pixel -> {
          boolean fresh = left.get(pixel);
          left.clear(pixel);
          return fresh;
        };
    List<PixelList> groups = new ArrayList<>();
    for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
      left.clear(first);
      groups.add(flood(first, width, height, enters));
    }
    return groups;
  }

  /** Visits the eight neighbours of a pixel, but for those beyond the frame. */
  public static void around(int pixel, int width, int height, IntConsumer visit) {
    int x = pixel % width;
    int y = pixel / width;
    for (int row = y > 0 ? y - 1 : y; row <= y + 1 && row < height; row++) {
      for (int column = x > 0 ? x - 1 : x; column <= x + 1 && column < width; column++) {
        if (row != y || column != x) {
          visit.accept(row * width + column);
        }
      }
    }
  }
}
