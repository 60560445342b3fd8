package org.svgrefit.internal.trace.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.pixels.ColorSum;
import org.svgrefit.internal.trace.pixels.PixelList;

/** The colour of the paper under its ink, which varies slowly with the light. */
final class Ground {
  /** The squares along the picture's longer side, and their least side in pixels. */
  private static final int SQUARES = 80;

  private static final int LEAST_SIDE = 6;

  /** The quantile of a square's pixels, from the ink's end, that is first taken for its paper. */
  private static final double PAPER = 0.8;

  /**
   * In levels: the largest step in the paper from one square to the next, besides this share of its
   * room for ink.
   */
  private static final double STEP = 7;

  private static final double STEP_SHARE = 0.08;

  /** In levels: the pixels this near the first estimate are averaged. */
  private static final int NEAR = 35;

  /** The least share of a square that is paper, for that to show the light. */
  private static final double OPEN = 0.7;

  /** The most pixels along a square's side that are looked at. */
  private static final int SAMPLES = 10;

  /** Whether the ink is lighter than the page. */
  final boolean dark;

  /** The share of the squares in which the paper shows. */
  final double shown;

  /** The one colour of the page. */
  final int page;

  private final Bitmap bitmap;
  private final int side;
  private final int columns;
  private final int rows;
  private final int[] colors;

  Ground(Bitmap bitmap) {
    this.bitmap = bitmap;
    side = Math.max(LEAST_SIDE, Math.max(bitmap.width, bitmap.height) / SQUARES);
    columns = (bitmap.width + side - 1) / side;
    rows = (bitmap.height + side - 1) / side;
    int[][] samples =
        IntStream.range(0, columns * rows).mapToObj(this::samples).toArray(int[][]::new);
    int[] levels =
        Stream.of(samples).flatMapToInt(IntStream::of).map(Ground::level).sorted().toArray();
    int median = levels[levels.length / 2];
    dark =
        levels[levels.length - 1 - levels.length / 200] - median
                > median - levels[levels.length / 200]
            && median < Argb.FULL / 2;
    colors = Stream.of(samples).mapToInt(this::paper).toArray();
    PixelList sheet = sheet();
    shown = (double) sheet.size() / colors.length;
    int[] sorted = byLevel(sheet.stream().map(square -> colors[square]).toArray());
    page = sorted[sorted.length / 2];
    // Between close lines, their blur darkens the paper.
    PixelList open = new PixelList();
    sheet.stream()
        .filter(
            square ->
                IntStream.of(samples[square])
                        .filter(color -> Argb.distance2(color, colors[square]) < NEAR * NEAR)
                        .count()
                    > OPEN * samples[square].length)
        .forEach(open::add);
    fillFrom(open.size() > 0 ? open : sheet);
  }

  private static int level(int color) {
    return Density.channelSum(color) / 3;
  }

  private static int[] byLevel(int[] colors) {
    long[] keys = new long[colors.length];
    Arrays.setAll(
        keys, i -> (long) level(colors[i]) << Integer.SIZE | Integer.toUnsignedLong(colors[i]));
    Arrays.sort(keys);
    int[] sorted = new int[keys.length];
    Arrays.setAll(sorted, i -> (int) keys[i]);
    return sorted;
  }

  private int[] samples(int square) {
    int count = Math.min(side, SAMPLES);
    int[] samples = new int[count * count];
    Arrays.setAll(
        samples,
        k ->
            bitmap.at(
                square % columns * side + k % count * side / count,
                square / columns * side + k / count * side / count));
    return samples;
  }

  private int paper(int[] samples) {
    int first = byLevel(samples)[(int) ((dark ? 1 - PAPER : PAPER) * samples.length)];
    ColorSum sum = new ColorSum();
    for (int color : samples) {
      sum.add(color, Argb.distance2(color, first) < NEAR * NEAR ? 1 : 0);
    }
    return sum.mean();
  }

  /**
   * The largest set of squares that small steps join. A step may pass over one square, as over a
   * stroke.
   */
  private PixelList sheet() {
    BitSet seen = new BitSet();
    PixelList largest = new PixelList();
    for (int first = 0; first < colors.length; first = seen.nextClearBit(first)) {
      PixelList found = new PixelList();
      found.add(first);
      seen.set(first);
      for (int done = 0; done < found.size(); done++) {
        int at = found.get(done);
        for (int k = 0; k < 8; k++) {
          int step = (k % 2 * 2 - 1) * (1 + k / 4);
          int x = at % columns + (k % 4 < 2 ? step : 0);
          int y = at / columns + (k % 4 < 2 ? 0 : step);
          if (x >= 0
              && y >= 0
              && x < columns
              && y < rows
              && !seen.get(y * columns + x)
              && Argb.distance(colors[at], colors[y * columns + x])
                  < STEP
                      + STEP_SHARE * (dark ? Argb.FULL - level(colors[at]) : level(colors[at]))) {
            seen.set(y * columns + x);
            found.add(y * columns + x);
          }
        }
      }
      largest = found.size() > largest.size() ? found : largest;
    }
    return largest;
  }

  /** Gives each square under ink the mean of its neighbours, from the paper inward. */
  private void fillFrom(PixelList sheet) {
    BitSet known = new BitSet();
    sheet.stream().forEach(known::set);
    BitSet queued = (BitSet) known.clone();
    ColorSum sum = new ColorSum();
    for (int done = 0; done < sheet.size(); done++) {
      int at = sheet.get(done);
      PixelList.around(
          at,
          columns,
          rows,
          next -> {
            sum.add(colors[next], known.get(next) ? 1 : 0);
            if (!queued.get(next)) {
              queued.set(next);
              sheet.add(next);
            }
          });
      int mean = sum.take();
      colors[at] = known.get(at) ? colors[at] : mean;
      known.set(at);
    }
  }

  /** The picture in even light. Light multiplies a pale page, and glare adds to a dark one. */
  Bitmap evened() {
    int[] pixels = new int[bitmap.pixels.length];
    Bitmap grid = new Bitmap(columns, rows, colors);
    double[][] row = new double[3][columns + 2];
    double[] channels = new double[3];
    for (int y = 0, i = 0; y < bitmap.height; y++) {
      double down = (y + 0.5) / side + 0.5;
      for (int column = 0; column < columns + 2; column++) {
        int color =
            Argb.between(
                grid.at(column - 1, (int) down - 1), grid.at(column - 1, (int) down), down % 1);
        for (int k = 0; k < 3; k++) {
          row[k][column] =
              dark
                  ? Argb.channel(page, k) - Argb.channel(color, k)
                  : Argb.channel(page, k) / (double) Math.max(1, Argb.channel(color, k));
        }
      }
      for (int x = 0; x < bitmap.width; x++, i++) {
        double across = (x + 0.5) / side + 0.5;
        int column = (int) across;
        for (int k = 0; k < 3; k++) {
          double change =
              row[k][column] + (across - column) * (row[k][column + 1] - row[k][column]);
          channels[k] =
              dark
                  ? Argb.channel(bitmap.pixels[i], k) + change
                  : Argb.channel(bitmap.pixels[i], k) * change;
        }
        pixels[i] = Argb.of(channels[0], channels[1], channels[2], Argb.FULL);
      }
    }
    return new Bitmap(bitmap.width, bitmap.height, pixels);
  }
}
