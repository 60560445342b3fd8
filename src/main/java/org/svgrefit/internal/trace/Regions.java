package org.svgrefit.internal.trace;

import java.util.stream.IntStream;

/** The areas of one label whose pixels touch along their sides, numbered in the order of the rows. */
final class Regions {
  /** The region beyond the picture's frame. */
  static final int OUTSIDE = -1;

  final int width;
  final int height;

  /** Each pixel's region. */
  final int[] of;

  /** For each region: its first pixel, and its number of pixels. */
  final int[] firsts;

  final int[] areas;

  /** {@code classes} says for each label which ones count as the same. */
  Regions(Labels labels, int[] classes) {
    width = labels.bitmap.width;
    height = labels.bitmap.height;
    of = new int[labels.of.length];
    byte[] own = labels.of;
    // Union-find over runs of a row, in which a pixel points at an earlier one of its region.
    for (int i = 0, run = 0; i < of.length; i++) {
      int kind = classes[own[i]];
      boolean begins = i == 0 || classes[own[i - 1]] != kind || i % width == 0;
      run = begins ? i : run;
      of[i] = run;
      if (i >= width && classes[own[i - width]] == kind && (begins || classes[own[i - width - 1]] != kind)) {
        int one = root(run);
        int other = root(i - width);
        of[Math.max(one, other)] = Math.min(one, other);
      }
    }
    IntStream.Builder roots = IntStream.builder();
    for (int i = 0, count = 0; i < of.length; i++) {
      if (of[i] == i) {
        roots.add(i);
        of[i] = count++;
      } else {
        of[i] = of[of[i]];
      }
    }
    firsts = roots.build().toArray();
    areas = new int[firsts.length];
    for (int region : of) {
      areas[region]++;
    }
  }

  /** With each label as a class of its own. */
  Regions(Labels labels) {
    this(labels, IntStream.range(0, labels.palette.size()).toArray());
  }

  private int root(int pixel) {
    int at = pixel;
    while (of[at] != at) {
      of[at] = of[of[at]];
      at = of[at];
    }
    return at;
  }

  int count() {
    return firsts.length;
  }

  int at(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? OUTSIDE : of[y * width + x];
  }
}
