package org.svgrefit.internal.trace.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.solve.NormalEquations;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;

/** Evens out the light on a page that was scanned or photographed. */
final class Lighting {
  /** Samples along each side of the picture. */
  private static final int GRID = 48;

  /** Degree of the polynomial in x and y that models the light. */
  private static final int DEGREE = 4;

  private static final int TERMS = (DEGREE + 1) * (DEGREE + 2) / 2;

  /** Largest step between neighbouring samples of one page, in levels, besides the noise. */
  private static final double SMOOTH = 6;

  /** Least share of the samples that lie on the page. */
  private static final double PAGE = 0.4;

  /** In levels: the noise of a scanner, and the furthest that paper is from a grey. */
  private static final double NOISE = 4;

  private static final double TINT = 40;

  /**
   * From a sample to its neighbours, and over a stroke, so that the page within a letter counts.
   */
  private static final int[][] MOVES = {
    {1, 0}, {0, 1}, {-1, 0}, {0, -1}, {2, 0}, {0, 2}, {-2, 0}, {0, -2}
  };

  private Lighting() {}

  /** The picture with its page at one brightness; the picture itself if it is, or has no page. */
  static Bitmap evened(Bitmap bitmap) {
    int[] colors = new int[GRID * GRID];
    Arrays.setAll(
        colors,
        k ->
            bitmap.at(
                (int) ((k % GRID + 0.5) * bitmap.width / GRID),
                (int) ((Math.floorDiv(k, GRID) + 0.5) * bitmap.height / GRID)));

    int[] page = page(colors, SMOOTH + 2 * NOISE);
    if (page.length < PAGE * colors.length
        || !IntStream.of(page).allMatch(k -> isPaper(colors[k]))) {
      return bitmap;
    }
    double[] levels = IntStream.of(page).mapToDouble(k -> Argb.luma(colors[k])).toArray();
    double[] sorted = DoubleStream.of(levels).sorted().toArray();
    double range = sorted[sorted.length * 19 / 20] - sorted[sorted.length / 20];
    double middle = sorted[sorted.length / 20] + range / 2;
    // Two pale colours side by side have no levels between them.
    if (range < SMOOTH + NOISE
        || DoubleStream.of(levels).filter(level -> Math.abs(level - middle) < range / 6).count()
            < levels.length / 8) {
      return bitmap;
    }
    double[] surface = surface(page, levels);
    double squares = 0;
    for (int k = 0; k < page.length; k++) {
      double miss =
          levels[k] - value(row(surface, place(page[k] / GRID, GRID)), place(page[k] % GRID, GRID));
      squares += miss * miss;
    }

    return Math.sqrt(squares / page.length) > Math.max(range / 20, NOISE / 2)
        ? bitmap
        : divided(bitmap, surface, sorted);
  }

  private static boolean isPaper(int color) {
    int grey = (int) Argb.luma(color);
    return Argb.distance(color, Argb.of(grey, grey, grey, Argb.FULL)) < TINT;
  }

  private static double place(int index, int count) {
    return (2.0 * index + 1) / count - 1;
  }

  /** The largest set of samples that are joined by small steps. */
  private static int[] page(int[] colors, double step) {
    BitSet seen = new BitSet();
    List<Integer> largest = List.of();
    for (int first = 0; first < colors.length; first = seen.nextClearBit(first)) {
      List<Integer> found = new ArrayList<>(List.of(first));
      seen.set(first);
      for (int done = 0; done < found.size(); done++) {
        int at = found.get(done);

        for (int[] move : MOVES) {
          int x = at % GRID + move[0];
          int y = at / GRID + move[1];
          if (Math.min(x, y) >= 0
              && Math.max(x, y) < GRID
              && !seen.get(y * GRID + x)
              && Argb.distance(colors[at], colors[y * GRID + x]) < step) {
            seen.set(y * GRID + x);
            found.add(y * GRID + x);
          }
        }
      }
      largest = found.size() > largest.size() ? found : largest;
    }
    return largest.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The least-squares polynomial through the page's brightness. Its terms go by x, then by y. */
  private static double[] surface(int[] page, double[] levels) {
    NormalEquations equations = new NormalEquations(TERMS);
    equations.clear(TERMS);
    for (int k = 0; k < page.length; k++) {
      int term = 0;
      for (int i = 0; i <= DEGREE; i++) {
        for (int j = 0; i + j <= DEGREE; j++) {
          equations.term(
              term++,
              StrictMath.pow(place(page[k] % GRID, GRID), i)
                  * StrictMath.pow(place(page[k] / GRID, GRID), j));
        }
      }
      equations.endRow(-levels[k], 1);
    }
    IntStream.range(1, TERMS).forEach(term -> equations.addDiagonal(term, Precision.NEGLIGIBLE));
    return equations.solve();
  }

  /** The surface along one row, as a polynomial in x. */
  private static double[] row(double[] surface, double y) {
    double[] row = new double[DEGREE + 1];
    for (int i = 0, term = 0; i <= DEGREE; term += DEGREE + 1 - i++) {
      row[i] = value(Arrays.copyOfRange(surface, term, term + DEGREE + 1 - i), y);
    }
    return row;
  }

  private static double value(double[] polynomial, double x) {
    double sum = 0;
    for (int i = polynomial.length - 1; i >= 0; i--) {
      sum = sum * x + polynomial[i];
    }
    return sum;
  }

  private static Bitmap divided(Bitmap bitmap, double[] surface, double[] sorted) {
    int[] pixels = new int[bitmap.pixels.length];
    for (int y = 0, i = 0; y < bitmap.height; y++) {
      double[] row = row(surface, place(y, bitmap.height));
      for (int x = 0; x < bitmap.width; x++, i++) {
        double light =
            Math.max(
                Math.max(1, sorted[0]),
                Math.min(sorted[sorted.length - 1], value(row, place(x, bitmap.width))));
        pixels[i] = Argb.scaled(bitmap.pixels[i], sorted[sorted.length / 2] / light);
      }
    }
    return new Bitmap(bitmap.width, bitmap.height, pixels);
  }
}
