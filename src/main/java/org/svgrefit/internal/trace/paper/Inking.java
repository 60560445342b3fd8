package org.svgrefit.internal.trace.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.pixels.ColorSum;
import org.svgrefit.internal.trace.pixels.PixelList;

/** Which pen each pixel has, and how much of the pixel that covers. */
public final class Inking {
  /**
   * A stroke must reach this share of its pen's density somewhere. Stains and what shows through do
   * not.
   */
  private static final double SURE = 0.48;

  /** It goes on from there while it has this share. */
  private static final double LIGHT = 0.28;

  /**
   * A stroke is wide, and so light rather than thin, as its inner density goes from one share of
   * its peak to another.
   */
  private static final double THIN = 0.3;

  private static final double WIDE = 0.7;

  /**
   * The least density that counts as covering a pixel: as a share of the pen's, of the greatest
   * further off, and of the stroke's peak.
   */
  private static final double FLOOR = 0.45;

  private static final double TAIL = 0.8;
  private static final double PEAK = 0.95;

  /**
   * A pixel is covered if all those around it have this share of the density and it has that share,
   * whatever its grain.
   */
  private static final double SOLID = 0.55;

  private static final double NEARLY = 0.82;

  /**
   * In pixels: a smaller patch of one pen on another's stroke may be that one's, and one under that
   * size is.
   */
  private static final int PATCH = 150;

  private static final int SPECK = 12;

  /** In radians: hues that a light or a dark stretch confuses. */
  private static final double CONFUSED = 0.22;

  /**
   * A patch of more pixels has another ink if all but a share of it is lighter by this many levels.
   */
  private static final int LARGE = 400;

  private static final double LIGHTER = 72;
  private static final double DARK = 0.15;

  /** The most that a stroke has of its pen's density. */
  private static final double DENSEST = 1.3;

  /** In radians of hue: the cost of a stroke that lacks all of it. */
  private static final double FOR_LIGHT = 0.3;

  /** For each pixel, the number of its pen, from 1; or 0 if it has no ink. */
  private final byte[] numbers;

  /** In 127ths. */
  private final byte[] shares;

  private final Density density;
  private final List<Pens.PenInk> pens;

  Inking(Density density, Marks marks, List<Pens.PenInk> found) {
    this.density = density;
    this.pens = new ArrayList<>(found);
    numbers = new byte[density.of.length];
    shares = new byte[numbers.length];
    for (int pixel = 0; pixel < numbers.length; pixel++) {
      numbers[pixel] =
          density.of[pixel] > marks.least ? (byte) nearestPen(pixel, marks.peaks[pixel]) : 0;
    }
    for (int pixel = 0; pixel < numbers.length; pixel++) {
      numbers[pixel] =
          numbers[pixel] > 0 && density.of[pixel] < LIGHT * full(pixel) ? 0 : numbers[pixel];
    }
    patches().stream()
        .filter(patch -> patch.size() < PATCH)
        .sorted(Comparator.comparingInt(PixelList::size))
        .forEachOrdered(this::absorb);
    List<PixelList> patches = patches();
    patches.stream()
        .filter(patch -> patch.stream().allMatch(pixel -> density.of[pixel] < SURE * full(pixel)))
        .forEach(patch -> give(patch, 0));
    splitShades(patches, marks);
    addRims();
    cover(marks);
  }

  public int pen(int pixel) {
    return numbers[pixel];
  }

  public double share(int pixel) {
    return shares[pixel] / (double) Byte.MAX_VALUE;
  }

  private double full(int pixel) {
    return pens.get(numbers[pixel] - 1).density();
  }

  /**
   * The pen that leaves the least of a pixel's colour, at no more than a little over its density.
   */
  private int nearestPen(int pixel, int peak) {
    int best = 0;
    if (pens.size() > 1) {
      Point hue = density.hue(density.colorAround(pixel));
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < pens.size(); k++) {
        double aside =
            hue.distance(pens.get(k).hue())
                + Math.max(0, peak / pens.get(k).density() - DENSEST)
                + FOR_LIGHT * Math.max(0, 1 - peak / pens.get(k).density());
        best = aside < least ? k : best;
        least = Math.min(least, aside);
      }
    }
    return best + 1;
  }

  /** The connected patches of one pen. */
  private List<PixelList> patches() {
    List<PixelList> patches = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int first = 0; first < numbers.length; first++) {
      if (numbers[first] > 0 && !seen.get(first)) {
        int own = numbers[first];
        seen.set(first);
        patches.add(
            PixelList.flood(
                first,
                density.width,
                density.height,
                pixel -> {
                  boolean fresh = numbers[pixel] == own && !seen.get(pixel);
                  if (fresh) {
                    seen.set(pixel);
                  }
                  return fresh;
                }));
      }
    }
    return patches;
  }

  private void give(PixelList patch, int number) {
    patch.stream().forEach(pixel -> numbers[pixel] = (byte) number);
  }

  /**
   * Gives a small patch to the pen along most of its rim. It may be larger if their hues are easily
   * confused.
   */
  private void absorb(PixelList patch) {
    int own = numbers[patch.get(0)];
    int[] beside = new int[pens.size() + 1];
    patch.stream()
        .forEach(
            pixel ->
                PixelList.around(
                    pixel, density.width, density.height, next -> beside[numbers[next]]++));
    beside[0] = 0;
    beside[own] = 0;
    int heir =
        IntStream.range(0, beside.length)
            .reduce((best, pen) -> beside[pen] > beside[best] ? pen : best)
            .orElseThrow();
    if (heir > 0
        && (patch.size() < SPECK
            || beside[heir] > patch.size()
            || (pens.get(heir - 1).hue().distance(pens.get(own - 1).hue()) < CONFUSED
                && pens.get(heir - 1).density() * Pens.DENSER > pens.get(own - 1).density()))) {
      give(patch, heir);
    }
  }

  /**
   * Large patches that are lighter than their pen all over are in another ink, as grey print is
   * beside black.
   */
  private void splitShades(List<PixelList> patches, Marks marks) {
    for (int number = pens.size(); number > 0; number--) {
      int own = number;
      Pens.PenInk pen = pens.get(own - 1);
      List<PixelList> light =
          patches.stream()
              .filter(
                  patch ->
                      numbers[patch.get(0)] == own
                          && patch.size() > LARGE
                          && patch.stream()
                                  .filter(pixel -> marks.peaks[pixel] > pen.density() - LIGHTER)
                                  .count()
                              < DARK * patch.size())
              .toList();
      ColorSum sum = new ColorSum();
      light.stream()
          .flatMapToInt(PixelList::stream)
          .filter(marks::isMiddle)
          .forEach(pixel -> sum.add(density.evened.pixels[pixel], 1));
      if (sum.weight() > LARGE) {
        pens.add(new Pens.PenInk(sum.mean(), Argb.distance(sum.mean(), density.page), pen.hue()));
        light.forEach(patch -> give(patch, pens.size()));
      }
    }
  }

  /** The faint pixels beside a stroke hold a part of it too. */
  private void addRims() {
    byte[] before = numbers.clone();
    for (int pixel = 0; pixel < numbers.length; pixel++) {
      int inked = pixel;
      if (before[pixel] > 0) {
        PixelList.around(
            pixel,
            density.width,
            density.height,
            next -> numbers[next] = numbers[next] == 0 ? before[inked] : numbers[next]);
      }
    }
  }

  /**
   * A wide stroke covers a pixel as far as that has the stroke's own density, and a thin one as far
   * as it has the pen's.
   */
  private void cover(Marks marks) {
    short[] least = density.extreme(density.of, 1, false);
    short[] inner = density.extreme(least, Marks.RADIUS + 1, true);
    for (int pixel = 0; pixel < numbers.length; pixel++) {
      if (numbers[pixel] > 0) {
        // The tail of a blurred stroke lies beyond the radius of its peak.
        double peak =
            Math.max(
                marks.peaks[pixel],
                Math.max(FLOOR * full(pixel), TAIL * Math.min(full(pixel), marks.reach[pixel])));
        double wide = Math.max(0, Math.min(1, (inner[pixel] / peak - THIN) / (WIDE - THIN)));
        double full = Math.max(PEAK * peak, full(pixel) + wide * (peak - full(pixel)));
        shares[pixel] =
            (byte)
                (Byte.MAX_VALUE
                    * (least[pixel] > SOLID * full && density.of[pixel] > NEARLY * full
                        ? 1
                        : Math.min(1, density.of[pixel] / full)));
      }
    }
  }

  /** The page's colour, and then each pen's. */
  public List<Integer> colors() {
    return Stream.concat(Stream.of(density.page), pens.stream().map(Pens.PenInk::color)).toList();
  }

  /** The page in those colours. */
  Bitmap drawn() {
    List<Integer> colors = colors();
    int[] pixels = new int[numbers.length];
    Arrays.setAll(
        pixels,
        pixel ->
            numbers[pixel] == 0
                ? density.page
                : Argb.between(density.page, colors.get(numbers[pixel]), share(pixel)));
    return new Bitmap(density.width, density.height, pixels);
  }
}
