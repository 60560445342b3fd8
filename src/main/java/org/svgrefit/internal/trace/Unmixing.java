package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Labels the pixels between the plateaus. A blend of two far colours often equals a third, so each
 * is explained by the colours of the plateaus near it. Where those do not serve, a thin part lies,
 * which is given the colours that explain it best, or a new one.
 */
final class Unmixing {
  /** In pixels: how far off a plateau may lie, beyond the width of an edge. */
  private static final double REACH = 1;

  /** A plateau's colour costs this squared distance for each squared pixel that it lies off. */
  private static final double PRICE = 2;

  /** In levels: a pixel that no blend comes this near is unexplained. Noise adds to it. */
  private static final double UNEXPLAINED = 10;

  private static final double FOR_NOISE = 4;

  /**
   * A thin part is judged by at most this many of its pixels, and gets at most this many colours.
   */
  private static final int PROBES = 64;

  private static final int MOST_EXTRA = 4;

  /** A new colour needs this many unexplained pixels in one part. */
  private static final int FEWEST = 3;

  /** And the best known colour must leave this share of them so. */
  private static final double LEFT_OPEN = 0.75;

  /** A faint part of this many pixels is a line. */
  private static final int LONG_LINE = 24;

  /** A stroke that covers under this share of a pixel's width is left out. */
  private static final double THINNEST = 0.45;

  private final Labels cores;
  private final Labels labels;
  private final Bitmap bitmap;
  private final Mixture mixture;
  private final int reach;
  private final double price;
  private final double limit2;
  private final double apart;
  private final boolean noisy;

  /** For each pixel between plateaus: its second colour, and that one's share in 127ths. */
  private final byte[] minors;

  private final byte[] shares;

  private Unmixing(Labels cores, NoiseAndBlur texture) {
    this.cores = cores;
    bitmap = cores.bitmap;
    labels = new Labels(bitmap, cores.palette);
    mixture = new Mixture(texture);
    reach = (int) Math.round(REACH + texture.edgeWidth() / 2 + (texture.isNoisy() ? 1 : 0));
    price = PRICE * (1 + texture.noise() * texture.noise() / 2);
    double limit = UNEXPLAINED + FOR_NOISE * texture.noise();
    limit2 = limit * limit;
    apart = PaletteSearch.apart(texture);
    noisy = texture.isNoisy();
    minors = new byte[cores.of.length];
    shares = new byte[cores.of.length];
  }

  /** Labels for all pixels, from those of the plateaus. The palette may have grown. */
  static Labels of(Labels cores, NoiseAndBlur texture) {
    Unmixing unmixing = new Unmixing(cores, texture);
    System.arraycopy(cores.of, 0, unmixing.labels.of, 0, cores.of.length);
    BitSet unexplained = new BitSet();
    for (int i = 0; i < cores.of.length; i++) {
      if (cores.of[i] == Labels.NONE && unmixing.label(i, List.of()) > unmixing.limit2) {
        unexplained.set(i);
      }
    }
    // The strongest part goes first, so that its colour can explain the fainter ones.
    List<int[]> parts = unmixing.parts(unexplained);
    IdentityHashMap<int[], Double> strengths = new IdentityHashMap<>();
    parts.forEach(
        part ->
            strengths.put(
                part, unmixing.residual2(unmixing.strongest(part, List.of()), List.of())));
    parts.sort(Comparator.comparing(strengths::get, Comparator.reverseOrder()));
    parts.forEach(unmixing::explain);
    unmixing.keepThinStrokes();
    return unmixing.labels;
  }

  private double residual2(int pixel, List<Integer> extra) {
    int x = pixel % bitmap.width;
    int y = pixel / bitmap.width;
    mixture.clear();
    for (int k = 0; k < extra.size(); k++) {
      mixture.offer(extra.get(k), labels.color(extra.get(k)), price * (reach * reach + 1));
    }
    for (int row = Math.max(0, y - reach); row <= Math.min(bitmap.height - 1, y + reach); row++) {
      for (int column = Math.max(0, x - reach);
          column <= Math.min(bitmap.width - 1, x + reach);
          column++) {
        int label = cores.of[row * bitmap.width + column];
        if (label != Labels.NONE) {
          mixture.offer(
              label,
              labels.color(label),
              price * ((row - y) * (row - y) + (column - x) * (column - x)));
        }
      }
    }
    mixture.solve(bitmap.pixels[pixel], 3);
    return Math.min(mixture.residual2, Argb.CHANNELS * Argb.FULL * Argb.FULL);
  }

  /** Labels a pixel, if any colour is on offer, and returns what is left unexplained. */
  private double label(int pixel, List<Integer> extra) {
    double left = residual2(pixel, extra);
    if (mixture.offered() > 0) {
      labels.of[pixel] = (byte) mixture.major;
      minors[pixel] = (byte) mixture.minor;
      shares[pixel] = (byte) Math.round(Byte.MAX_VALUE * mixture.minorShare);
    }
    return left;
  }

  /** The groups of pixels that touch, also at their corners. */
  private List<int[]> parts(BitSet pixels) {
    List<int[]> parts = new ArrayList<>();
    for (int first = pixels.nextSetBit(0); first >= 0; first = pixels.nextSetBit(first)) {
      int[] part = {first};
      int size = 1;
      pixels.clear(first);
      for (int done = 0; done < size; done++) {
        for (int k = 0; k < 9; k++) {
          int x = part[done] % bitmap.width + k % 3 - 1;
          int next = part[done] + (k / 3 - 1) * bitmap.width + k % 3 - 1;
          if (x >= 0 && x < bitmap.width && next >= 0 && pixels.get(next)) {
            pixels.clear(next);
            part = size == part.length ? Arrays.copyOf(part, 2 * size) : part;
            part[size++] = next;
          }
        }
      }
      parts.add(Arrays.copyOf(part, size));
    }
    return parts;
  }

  private int strongest(int[] part, List<Integer> extra) {
    int best = part[0];
    double most = 0;
    for (int pixel : part) {
      double own = residual2(pixel, extra);
      best = own > most ? pixel : best;
      most = Math.max(most, own);
    }
    return best;
  }

  private void explain(int[] part) {
    int stride = 1 + part.length / PROBES;
    int[] probes =
        IntStream.range(0, (part.length + stride - 1) / stride)
            .map(k -> part[k * stride])
            .toArray();
    List<Integer> extra = new ArrayList<>();
    while (extra.size() < MOST_EXTRA) {
      int[] open = IntStream.of(probes).filter(pixel -> residual2(pixel, extra) > limit2).toArray();
      if (open.length == 0) {
        break;
      }
      int label = bestKnown(open, extra);
      List<Integer> tried = with(extra, label);
      long left = IntStream.of(open).filter(pixel -> residual2(pixel, tried) > limit2).count();
      if (label == Labels.NONE
          || (extra.isEmpty() && isFaintLine(part, label))
          || (left > LEFT_OPEN * open.length && left * stride >= FEWEST)) {
        int color = bitmap.pixels[strongest(part, extra)];
        label =
            labels.nearest(
                color, labels.palette.size() < Labels.MOST ? apart : Double.POSITIVE_INFINITY);
        if (label == Labels.NONE) {
          label = labels.palette.size();
          labels.palette.add(color);
        }
      }
      extra.add(label);
    }
    for (int pixel : part) {
      for (int next :
          new int[] {pixel, pixel - 1, pixel + 1, pixel - bitmap.width, pixel + bitmap.width}) {
        if (next >= 0
            && next < cores.of.length
            && cores.of[next] == Labels.NONE
            && !extra.isEmpty()) {
          label(next, extra);
        }
      }
    }
  }

  /**
   * Whether a part is a long line on one ground, which a known colour would draw too thin to keep.
   */
  private boolean isFaintLine(int[] part, int label) {
    if (part.length < LONG_LINE || noisy) {
      return false;
    }
    int pixel = strongest(part, List.of());
    boolean oneGround = residual2(pixel, List.of()) > mixture.spread2();
    residual2(pixel, List.of(label));
    return oneGround && mixture.major != label && mixture.minorShare < THINNEST / 2;
  }

  private static List<Integer> with(List<Integer> labels, int more) {
    return more == Labels.NONE ? labels : Stream.concat(labels.stream(), Stream.of(more)).toList();
  }

  /** The colour of the palette that explains some pixels best. Of equals, the nearest to them. */
  private int bestKnown(int[] pixels, List<Integer> extra) {
    int best = Labels.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int label = 0; label < labels.palette.size(); label++) {
      List<Integer> tried = with(extra, label);
      double sum = 0;
      for (int k = 0; k < pixels.length && sum < least; k++) {
        sum +=
            residual2(pixels[k], tried)
                + price
                    * Argb.distance(bitmap.pixels[pixels[k]], labels.color(label))
                    / Math.sqrt(limit2);
      }
      best = sum < least ? label : best;
      least = Math.min(least, sum);
    }
    return best;
  }

  /** Gives a stroke that fills no pixel by half the pixel along its middle. */
  private void keepThinStrokes() {
    BitSet ridges = new BitSet();
    for (int i = 0; i < shares.length; i++) {
      if (labels.of[i] == Labels.NONE) {
        labels.of[i] = (byte) labels.nearest(bitmap.pixels[i], Double.POSITIVE_INFINITY);
      } else if (shares[i] > Byte.MAX_VALUE * THINNEST / 2
          && (isRidge(i, 1, 0) || isRidge(i, 0, 1))) {
        ridges.set(i);
      }
    }
    ridges.stream().forEach(i -> labels.of[i] = minors[i]);
  }

  private boolean isRidge(int pixel, int across, int down) {
    int x = pixel % bitmap.width;
    int y = pixel / bitmap.width;
    int own = labels.of[pixel];
    IntUnaryOperator share =
        steps -> {
          int label = labels.at(x + steps * across, y + steps * down);
          int at = pixel + steps * (across + down * bitmap.width);
          return label == minors[pixel]
              ? Byte.MAX_VALUE
              : label == own && minors[at] == minors[pixel] ? shares[at] : 0;
        };
    int before = share.applyAsInt(-1);
    int after = share.applyAsInt(1);
    // Along an edge, and not across a stroke, the shares stay much the same.
    return shares[pixel] > before
        && shares[pixel] >= after
        && Math.min(share.applyAsInt(-2), share.applyAsInt(2)) < shares[pixel] / 4
        && before + shares[pixel] + after >= Byte.MAX_VALUE * THINNEST;
  }
}
