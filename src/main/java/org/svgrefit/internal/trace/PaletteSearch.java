package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the colours of a picture's flat areas, as the peaks of their histogram. */
final class PaletteSearch {
  /** With more colours than this, a picture is no flat drawing. */
  static final int MOST_COLORS = 64;

  /** In levels: colours nearer than this are one in a clean picture, and in a noisy one. */
  private static final double APART = 4;

  private static final double NOISY_APART = 11;

  /** A colour needs this many pixels on plateaus. */
  private static final int FEWEST = 4;

  /** Noise makes small plateaus by chance, so there it needs this many well within one. */
  private static final int FEWEST_INNER = 3;

  /**
   * A tail reaches this many times as far as colours are apart, and holds this share of the pixels.
   */
  private static final double SHOULDER = 1.5;

  private static final double TAIL = 0.15;

  /** A colour that has this share of its pixels well within plateaus is no tail. */
  private static final double INNER_SHARE = 0.6;

  /** The histogram of a noisy picture drops the last two bits of each channel. */
  private static final int COARSE = 0xfcfcfcfc;

  /** Pixels of nearly one colour, and how many of them lie well within a plateau. */
  private static final class Bin {
    final ColorSum sum = new ColorSum();
    int color;
    int inner;
  }

  private PaletteSearch() {}

  static double apart(NoiseAndBlur texture) {
    return texture.isNoisy() ? NOISY_APART : APART;
  }

  /**
   * The colours, the commonest first, and then those that {@code thin} parts are known to have. It
   * stops at {@link #MOST_COLORS}.
   */
  static List<Integer> of(
      Bitmap bitmap, Plateaus plateaus, NoiseAndBlur texture, List<Integer> thin) {
    List<Bin> left = histogram(bitmap, plateaus, texture.isNoisy() ? COARSE : -1);
    double apart = apart(texture);
    List<Bin> peaks = new ArrayList<>();
    while (!left.isEmpty() && peaks.size() < MOST_COLORS) {
      int seed = left.get(0).color;
      int centre = texture.isNoisy() ? gathered(left, seed, apart / 2).color : seed;
      Bin peak = gathered(left, centre, apart);
      peak.color = centre;
      left.removeIf(bin -> bin.color == seed || Argb.distance(bin.color, centre) <= apart);
      if ((texture.isNoisy()
          ? peak.inner >= FEWEST_INNER && !isShoulder(peak, peaks)
          : peak.sum.weight() >= FEWEST)) {
        peaks.add(peak);
      }
    }
    List<Bin> kept = new ArrayList<>(peaks);
    for (int color : thin) {
      kept.add(new Bin());
      kept.get(kept.size() - 1).color = color;
    }
    for (int k = peaks.size() - 1; k >= 0 && peaks.size() < MOST_COLORS; k--) {
      if (isBlend(peaks.get(k), kept, texture)) {
        kept.remove(k);
      }
    }
    return kept.stream().map(peak -> peak.color).toList();
  }

  /** Whether a peak is only the tail of the noise about a far commoner colour. */
  private static boolean isShoulder(Bin peak, List<Bin> commoner) {
    return peak.inner < INNER_SHARE * peak.sum.weight()
        && commoner.stream()
            .anyMatch(
                other ->
                    Argb.distance(other.color, peak.color) < SHOULDER * NOISY_APART
                        && peak.sum.weight() < TAIL * other.sum.weight());
  }

  private static List<Bin> histogram(Bitmap bitmap, Plateaus plateaus, int mask) {
    Map<Integer, Bin> bins = new TreeMap<>();
    Bin bin = new Bin();
    int last = 0;
    int[] pixels = bitmap.pixels;
    for (int i = 0, end; i < pixels.length; i = end) {
      int count = 0;
      int inner = 0;
      for (end = i; end < pixels.length && pixels[end] == pixels[i]; end++) {
        boolean within = plateaus.surround(end);
        inner += within ? 1 : 0;
        count += within || plateaus.contains(end) ? 1 : 0;
      }
      if (count > 0) {
        if (bins.isEmpty() || (pixels[i] & mask) != last) {
          last = pixels[i] & mask;
          bin = bins.computeIfAbsent(last, unused -> new Bin());
        }
        bin.sum.add(pixels[i], count);
        bin.inner += inner;
      }
    }
    List<Bin> sorted = new ArrayList<>(bins.values());
    sorted.forEach(each -> each.color = each.sum.mean());
    sorted.sort(Comparator.comparingDouble(each -> -each.sum.weight()));
    return sorted;
  }

  private static Bin gathered(List<Bin> bins, int centre, double radius) {
    Bin all = new Bin();
    for (Bin bin : bins) {
      if (Argb.distance2(bin.color, centre) <= radius * radius) {
        all.sum.add(bin.color, bin.sum.weight());
        all.inner += bin.inner;
      }
    }
    all.color = all.sum.mean();
    return all;
  }

  /** Whether a colour has no inside, and lies between two others: a thin stroke's, or an edge's. */
  private static boolean isBlend(Bin peak, List<Bin> all, NoiseAndBlur texture) {
    // Where two thin strokes cross, they make an inside of a pixel or so.
    if (peak.inner > peak.sum.weight() / FEWEST / FEWEST) {
      return false;
    }
    Mixture mixture = new Mixture(texture);
    for (Bin one : all) {
      for (Bin other : all) {
        if (one != peak && other != peak) {
          mixture.clear();
          mixture.offer(0, one.color, 0);
          mixture.offer(1, other.color, 0);
          mixture.solve(peak.color, 2);
          if (Math.sqrt(mixture.residual2) < apart(texture) / 2) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
