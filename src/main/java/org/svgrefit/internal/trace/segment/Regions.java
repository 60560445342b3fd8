package org.svgrefit.internal.trace.segment;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.svgrefit.internal.trace.pixels.Paint;

/** The connected areas of one label, numbered in the order of the rows. */
public final class Regions {
  /** The region beyond the picture's frame. */
  public static final int OUTSIDE = -1;

  public final Labels labels;
  public final int width;
  public final int height;

  /** Each pixel's region. */
  public final int[] of;

  /** For each region: its first pixel, and its number of pixels. */
  public final int[] firsts;

  public final int[] areas;

  public Regions(Labels labels) {
    this.labels = labels;
    width = labels.width;
    height = labels.height;
    of = new int[labels.of.length];
    // Union-find over the runs of each row. A run's first pixel points at an earlier run of its
    // region.
    IntStream.Builder starts = IntStream.builder();
    for (int y = 0; y < height; y++) {
      for (int run = y * width, end; run < (y + 1) * width; run = end) {
        end = run + 1;
        while (end < (y + 1) * width && labels.of[end] == labels.of[run]) {
          end++;
        }
        starts.add(run);
        Arrays.fill(of, run, end, run);
        if (y > 0) {
          joinAbove(run, end, y);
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

  private void joinAbove(int run, int end, int y) {
    int[] own = labels.of;
    int from = run - width - (labels.diagonal(run - y * width, y) > 0 ? 1 : 0);
    int to = end - width + (labels.diagonal(end - y * width, y) < 0 ? 1 : 0);
    for (int above = from, last = -1; above < to; above++) {
      if (own[above] == own[run] && of[above] != last) {
        last = of[above];
        int one = root(run);
        int other = root(above);
        of[Math.max(one, other)] = Math.min(one, other);
      }
    }
  }

  private int root(int pixel) {
    int at = pixel;
    while (of[at] != at) {
      of[at] = of[of[at]];
      at = of[at];
    }
    return at;
  }

  public int count() {
    return firsts.length;
  }

  public int at(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? OUTSIDE : of[y * width + x];
  }

  public int label(int region) {
    return labels.of[firsts[region]];
  }

  public Paint paint(int region) {
    return labels.paints.get(label(region));
  }
}
