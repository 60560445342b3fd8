package org.svgrefit.internal.trace;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The areas of one label whose pixels touch along their sides, numbered in the order of the rows.
 */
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
    // Union-find over the runs of each row. A run's first pixel points at an earlier run of its
    // region.
    IntStream.Builder starts = IntStream.builder();
    for (int row = 0; row < of.length; row += width) {
      for (int run = row, end; run < row + width; run = end) {
        int kind = classes[own[run]];
        end = run + 1;
        while (end < row + width && classes[own[end]] == kind) {
          end++;
        }
        starts.add(run);
        Arrays.fill(of, run, end, run);
        for (int above = run - width, last = -1; row > 0 && above < end - width; above++) {
          if (classes[own[above]] == kind && of[above] != last) {
            last = of[above];
            int one = root(run);
            int other = root(above);
            of[Math.max(one, other)] = Math.min(one, other);
          }
        }
      }
    }
    int[] runs = starts.add(of.length).build().toArray();
    firsts = IntStream.of(runs).filter(run -> run < of.length && of[run] == run).toArray();
    areas = new int[firsts.length];
    for (int k = 0, count = 0; k + 1 < runs.length; k++) {
      int region = of[runs[k]] == runs[k] ? count++ : of[of[runs[k]]];
      Arrays.fill(of, runs[k], runs[k + 1], region);
      areas[region] += runs[k + 1] - runs[k];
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
