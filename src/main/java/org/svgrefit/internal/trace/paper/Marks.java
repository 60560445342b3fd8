package org.svgrefit.internal.trace.paper;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.svgrefit.internal.trace.observe.NoiseMap;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.PixelList;

/** What lies on an evened page, before it is known which pens drew it. */
final class Marks {
  /** In pixels: a pixel's stroke has its peak within this radius. */
  static final int RADIUS = 2;

  /** In levels: a mark is at least this dense, and this many sigmas of the paper's grain. */
  private static final double VISIBLE = 30;

  private static final double SIGMAS = 4;

  /**
   * A stroke's middle is within this share of its peak, and has this share of the strongest ink's
   * density.
   */
  private static final double MIDDLE = 0.9;

  private static final double FAINTEST = 0.3;

  /** Around the sheet, one pixel of this many counts as a middle. */
  private static final int SOLID_STRIDE = 17;

  /** In pixels: paper this far from any mark has none of its ringing. */
  private static final int CLEAR = 5;

  /** In levels: a pixel that is this far from the mean of two neighbours has grain. */
  private static final double BENT = 2;

  /** The share of such pixels from which paper has a grain, and ink. */
  private static final double GRAINY_PAPER = 0.15;

  private static final double GRAINY_INK = 0.5;

  /** That share is of at most about this many pixels, and this many more with no grain. */
  private static final int SURVEYED = 100_000;

  private static final int FEWEST = 300;

  /** The pixels from which a picture may be a whole page. */
  private static final int LARGE = 900_000;

  /**
   * An area is wide if it goes on this far inward, in pixels, or else for this fraction of the
   * picture's size; twice that on grainy paper.
   */
  private static final int DEEPEST = 8;

  private static final int DEPTHS_IN_SIZE = 200;

  /**
   * An area is no solid ink if it has under this share of the strongest density, or lies this many
   * radians from grey.
   */
  private static final double PALE = 0.7;

  private static final double GREY = 0.1;

  /** The share of the marks that may be no ink. */
  private static final double FEW = 0.02;

  /** Each pixel's greatest density within the radius. */
  final short[] peaks;

  /** The same within the distance from which paper is clear. */
  final short[] reach;

  /** The least density of a mark, and that of the strongest ink. */
  final double least;

  final double strongest;

  private final Density density;
  private final double grain;
  private final BitSet around = new BitSet();

  /** Each pixel's least density within a little more than the radius. */
  private final short[] inner;

  Marks(Density density) {
    this.density = density;
    peaks = density.extreme(density.of, RADIUS, true);
    inner = density.extreme(density.of, RADIUS + 1, false);
    int[] counts = new int[2 * Argb.FULL];
    for (short own : density.of) {
      counts[own]++;
    }
    strongest = quantile(counts, (int) (2 * VISIBLE), 0.9);
    reach = density.extreme(peaks, CLEAR - RADIUS, true);
    double squares = 0;
    double count = 1;
    for (int pixel = 0; pixel < reach.length; pixel++) {
      if (reach[pixel] < FAINTEST * strongest) {
        squares += Argb.distance2(density.evened.pixels[pixel], density.page);
        count++;
      }
    }
    grain = Math.sqrt(squares / count);
    least = Math.min(FAINTEST * strongest, Math.max(VISIBLE, SIGMAS * grain));
  }

  /** A quantile of the densities from one up, given their counts. */
  private static int quantile(int[] counts, int from, double share) {
    double rest = share * IntStream.of(counts).skip(from).sum();
    int level = from;
    while ((rest -= counts[level]) > 0) {
      level++;
    }
    return level;
  }

  boolean isMiddle(int pixel) {
    return density.of[pixel] >= MIDDLE * peaks[pixel];
  }

  /**
   * The pixels along the middles of the strokes that are not faint. A coloured one may be fainter
   * than a grey one, since no stain is.
   */
  int[] middles() {
    return IntStream.range(0, peaks.length)
        .filter(
            pixel ->
                isMiddle(pixel)
                    && (!around.get(pixel) || pixel % SOLID_STRIDE == 0)
                    && density.of[pixel] > reach[pixel] / 2
                    && density.of[pixel] > least
                    && density.of[pixel]
                        > FAINTEST
                            * strongest
                            * (1 - density.hue(density.evened.pixels[pixel]).length()))
        .toArray();
  }

  /**
   * Whether they are strokes, which a scanner or a camera has seen. Unless that is {@code
   * suspected} and all are thin, the paper or else the ink alone must have a grain, or it must be a
   * whole page that was wiped clean. A wide area must be full black or white, or lie around the
   * sheet.
   */
  boolean areInkOnPaper(boolean suspected) {
    long marked = count(pixel -> density.of[pixel] > least);
    boolean grainy = restless(pixel -> reach[pixel] < FAINTEST * strongest) > GRAINY_PAPER;
    boolean scanned =
        (suspected && count(pixel -> inner[pixel] > least) < FEW * marked)
            || grainy
            || (grain < BENT / 2 && restless(pixel -> inner[pixel] > least) > GRAINY_INK)
            || (density.of.length > LARGE && grain > NoiseMap.ROUNDING / 2);
    if (!scanned || 2 * marked > inner.length) {
      return false;
    }
    int size = Math.max(density.width, density.height);
    short[] cores =
        density.extreme(inner, Math.min(DEEPEST, size / DEPTHS_IN_SIZE * (grainy ? 2 : 1)), false);
    findAroundSheet(cores);
    // Nothing is whiter than paper. Clean paper shows nothing from its back, so a faint mark on it
    // was meant.
    return count(
            pixel ->
                (cores[pixel] > least
                        && !around.get(pixel)
                        && (reach[pixel] < PALE * strongest
                            || density.hue(density.evened.pixels[pixel]).length() > GREY))
                    || (density.of[pixel] == 0
                        && Argb.distance2(density.evened.pixels[pixel], density.page)
                            > VISIBLE * VISIBLE + SIGMAS * SIGMAS * grain * grain
                        && reach[pixel] < least)
                    || (!grainy && density.of[pixel] > least && reach[pixel] < strongest / 2))
        < FEW * marked;
  }

  /** Finds the wide areas along the frame, if they are most of it, as a table around a sheet is. */
  private void findAroundSheet(short[] cores) {
    IntPredicate enters =
        pixel -> {
          boolean fresh = cores[pixel] > least && !around.get(pixel);
          if (fresh) {
            around.set(pixel);
          }
          return fresh;
        };
    if (density.evened.frame().map(pixel -> cores[pixel] > least ? 1 : -1).sum() > 0) {
      density
          .evened
          .frame()
          .filter(enters)
          .forEach(pixel -> PixelList.flood(pixel, density.width, density.height, enters));
    }
  }

  private long count(IntPredicate test) {
    return IntStream.range(0, peaks.length).filter(test).count();
  }

  /** The share of some pixels that bend away from their neighbours along both axes. */
  private double restless(IntPredicate among) {
    int[] pixels = density.evened.pixels;
    int row = 2 * density.width;
    double restless = 0;
    double count = FEWEST;
    for (int pixel = row; pixel + row < pixels.length; pixel += 1 + pixels.length / SURVEYED) {
      if (among.test(pixel)) {
        count++;
        restless +=
            Math.min(
                        Argb.distance2(
                            pixels[pixel], Argb.between(pixels[pixel - 2], pixels[pixel + 2], 0.5)),
                        Argb.distance2(
                            pixels[pixel],
                            Argb.between(pixels[pixel - row], pixels[pixel + row], 0.5)))
                    > BENT * BENT
                ? 1
                : 0;
      }
    }
    return restless / count;
  }
}
