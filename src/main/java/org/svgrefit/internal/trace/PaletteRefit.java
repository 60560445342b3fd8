package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes each colour anew from the pixels that were given it, and merges those that noise has split.
 */
final class PaletteRefit {
  /** A pixel this deep within its region shows its colour as well as any. */
  private static final int DEEP = 3;

  /** Each step nearer to the border makes a pixel count this many times less. */
  private static final double FOR_DEPTH = 12;

  /** In levels: how far off the colour of a part that is one pixel deep may be. */
  private static final double THIN_ERROR = 30;

  /** The mean depth of a colour's best pixels is taken over this many. */
  private static final int ENOUGH = 12;

  private PaletteRefit() {}

  /**
   * The colours that are in use, the surest first. The first {@code found} were taken from
   * plateaus, and stay as they are. So do those of blurred thin parts, whose mean falls short of
   * their colour.
   */
  static List<Integer> of(Labels labels, int found, NoiseAndBlur texture) {
    int count = labels.palette.size();
    List<ColorSum> sums = Stream.generate(ColorSum::new).limit(count).toList();
    int[][] depths = new int[count][DEEP + 1];
    double[] weights =
        IntStream.rangeClosed(0, DEEP)
            .mapToDouble(depth -> StrictMath.pow(FOR_DEPTH, depth))
            .toArray();
    byte[] depth = depths(labels);
    for (int i = 0; i < depth.length; i++) {
      sums.get(labels.of[i]).add(labels.bitmap.pixels[i], weights[depth[i]]);
      depths[labels.of[i]][depth[i]]++;
    }
    List<Integer> colors = new ArrayList<>();
    for (int label :
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -sums.get(k).weight()))
            .toList()) {
      double deepest = deepest(depths[label]);
      int color =
          label < found || 2 * deepest + 1 < texture.edgeWidth()
              ? labels.color(label)
              : sums.get(label).mean();
      double error = deepest >= DEEP ? 0 : THIN_ERROR / (1 + deepest * deepest);
      double apart = Math.max(PaletteSearch.apart(texture) * 0.8, error);
      if (sums.get(label).weight() > 0
          && colors.stream().allMatch(known -> Argb.distance(known, color) > apart)) {
        colors.add(color);
      }
    }
    return colors;
  }

  private static double deepest(int[] counts) {
    double sum = 0;
    int taken = 0;
    for (int depth = DEEP; depth >= 0; depth--) {
      int more = Math.min(ENOUGH - taken, counts[depth]);
      sum += more * depth;
      taken += more;
    }
    return sum / ENOUGH;
  }

  /** How many steps each pixel lies from the rim of its region, up to {@link #DEEP}. */
  private static byte[] depths(Labels labels) {
    int width = labels.bitmap.width;
    byte[] of = labels.of;
    byte[] depth = new byte[of.length];
    Arrays.fill(depth, (byte) DEEP);
    for (int step = 1; step >= -1; step -= 2) {
      for (int i = step > 0 ? 0 : of.length - 1; i >= 0 && i < of.length; i += step) {
        int least = depth[i];
        int beside = i - step;
        int above = i - step * width;
        if (beside >= 0 && beside < of.length) {
          least = Math.min(least, of[beside] == of[i] ? depth[beside] + 1 : 0);
        }
        if (above >= 0 && above < of.length) {
          least = Math.min(least, of[above] == of[i] ? depth[above] + 1 : 0);
        }
        depth[i] = (byte) least;
      }
    }
    return depth;
  }
}
