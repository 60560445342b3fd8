package org.svgrefit.internal.trace.segment;

import java.util.BitSet;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.ColorSum;
import org.svgrefit.internal.trace.pixels.Mixture;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.pixels.PixelList;

/**
 * Finds the paints of thin parts, which have no seed. The pixel that is least explained goes first.
 * Its part is all that its colour helps to explain, and takes the cheapest rival: no paint, a known
 * one, or its own.
 */
final class Inks {
  /** Stands for a colour that is on trial. */
  private static final int TRIAL = Integer.MAX_VALUE;

  /** In squared sigmas: what a colour must gain at a pixel of its part. */
  private static final double HELPS = 2;

  /** What it may leave there: as a share of the residual before, or in squared sigmas. */
  private static final double ASIDE = 0.15;

  private static final double NEAR = 2;

  /** A part goes on only from pixels with this share of its colour. */
  private static final double CARRIES = 0.25;

  /** Rivals are judged on this many pixels of a part. */
  private static final int PROBES = 48;

  /** The known paints that are tried: this many of the commonest, and of the latest. */
  private static final int KNOWN = 80;

  /** The share of a part's pixels, from the strongest, whose mean is its own colour. */
  private static final double STRONGEST = 0.04;

  /** In squared sigmas: a pixel this near the strongest is as full. */
  private static final double AS_FULL = 3;

  /** In pixels: the width under which a line was hardly meant. */
  private static final double LEAST_WIDTH = 0.6;

  /** A box's width over its peak coverage, on average, for each pixel of an edge's width. */
  private static final double SPREAD = 1.05;

  private static final double LEAST_SPREAD = 1.6;

  /** The cost of each pixel of a line's length whose width or peak is off by a whole pixel. */
  private static final double FOR_PROFILE = 24;

  /** The most that shows of what lies beneath two shapes that only abut. That is no line. */
  static final double SEAM = 0.33;

  /** The share of its second paint from which a pixel lies on a border. */
  private static final double BLEND = 0.05;

  /** The price of a new colour, in squared sigmas. */
  private static final double PRICE = 70;

  /**
   * How far loss may shift a thin part's colour: in squared sigmas, and as a share of its contrast.
   */
  private static final double SHIFTED = 64;

  private static final double OVERSHOOT = 0.16;

  private final Unmixing unmixing;
  private final Labels labels;
  private final Mixture mixture;

  private final BitSet tried = new BitSet();

  /** For the part in hand: each pixel's share of its colour, in 127ths. */
  private final byte[] shares;

  private final BitSet seen = new BitSet();

  private Inks(Unmixing unmixing) {
    this.unmixing = unmixing;
    labels = unmixing.labels;
    mixture = unmixing.mixture;

    shares = new byte[labels.of.length];
  }

  static void find(Unmixing unmixing) {
    Inks inks = new Inks(unmixing);
    long[] order =
        unmixing
            .pixelsBetween()
            .filter(pixel -> !unmixing.isExplained(pixel))
            .mapToLong(pixel -> (long) -unmixing.residual(pixel) << Integer.SIZE | pixel)
            .sorted()
            .toArray();
    for (long key : order) {
      int pixel = (int) key;
      if (!inks.tried.get(pixel) && !unmixing.isExplained(pixel)) {
        inks.explain(pixel);
      }
    }
  }

  private void explain(int strongest) {
    PixelList reached = new PixelList();
    PixelList part = new PixelList();
    double gain = flood(strongest, reached, part);
    tried.set(strongest);
    if (gain > RegionPruning.price(unmixing.variance(strongest), labels.picture)) {
      int label = cheapest(part, labels.of[strongest]);
      part.stream()
          .filter(pixel -> shares[pixel] >= CARRIES * Byte.MAX_VALUE)
          .forEach(pixel -> unmixing.ink(pixel, label));
      reached.stream().forEach(unmixing::label);
    }
    part.stream().filter(pixel -> shares[pixel] > Byte.MAX_VALUE / 2).forEach(tried::set);
    reached.stream().forEach(pixel -> shares[pixel] = 0);
    reached.stream().forEach(seen::clear);
  }

  /** Gathers the part of a pixel's colour, and returns the squared levels that it explains. */
  private double flood(int first, PixelList reached, PixelList part) {
    int color = labels.picture.bitmap.pixels[first];
    double gain = 0;
    seen.set(first);
    reached.add(first);
    for (int done = 0; done < reached.size(); done++) {
      int pixel = reached.get(done);
      double before = (double) unmixing.residual(pixel) * unmixing.residual(pixel);
      double variance = unmixing.variance(pixel);
      if (before < HELPS * variance) {
        continue;
      }
      unmixing.solve(pixel, TRIAL, color);
      if (before - mixture.residual2 > HELPS * variance
          && mixture.residual2 < Math.max(before * ASIDE * ASIDE, NEAR * variance)) {
        gain += before - mixture.residual2 - variance;
        part.add(pixel);
        shares[pixel] = (byte) (Byte.MAX_VALUE * mixture.shareOf(TRIAL));
        if (mixture.shareOf(TRIAL) >= CARRIES) {
          PixelList.around(
              pixel,
              labels.width,
              labels.height,
              next -> {
                if (unmixing.isBetween(next) && !seen.get(next)) {
                  seen.set(next);
                  reached.add(next);
                }
              });
        }
      }
    }
    return gain;
  }

  /** The label of the best paint for a part that lies on a ground. */
  private int cheapest(PixelList part, int ground) {
    int own = ownColor(part);
    int first = part.get(0);
    int beneath = labels.color(ground, first % labels.width, first / labels.width);
    Profile profile = profile(part);
    int best = Labels.NONE;
    int fresh = own;
    double ofOwn = cost(part, profile, own, own);
    double least = PRICE + ofOwn;
    if (Argb.alpha(own) > Argb.alpha(beneath) && !Argb.isOpaque(own)) {
      int opaque =
          Argb.between(
              beneath,
              own,
              (Argb.FULL - Argb.alpha(beneath)) / (double) (Argb.alpha(own) - Argb.alpha(beneath)));
      double cost = PRICE / 2 + cost(part, profile, opaque, own);
      fresh = cost < least ? opaque : own;
      least = Math.min(least, cost);
    }
    double bias2 = labels.picture.noise.bias2(first % labels.width, first / labels.width);
    double shift2 =
        Math.min(
            SHIFTED * bias2, OVERSHOOT * OVERSHOOT * labels.picture.metric.distance2(own, beneath));
    for (int label = 0; label < labels.paints.size(); label++) {
      if (label < KNOWN || label >= labels.paints.size() - KNOWN) {
        int color = labels.color(label, first % labels.width, first / labels.width);
        unmixing.solve(first, TRIAL, color);
        if (mixture.residual2 < (double) unmixing.residual(first) * unmixing.residual(first) / 2) {
          // Ringing shifts all of a line's colour alike, so its length is no evidence against that.
          double cost =
              Math.min(
                  cost(part, profile, color, own),
                  ofOwn + PRICE * labels.picture.metric.distance2(color, own) / shift2);
          best = cost < least ? label : best;
          least = Math.min(least, cost);
        }
      }
    }
    return best == Labels.NONE
        ? labels.add(new Paint.Solid(Palette.plain(fresh, Math.min(shift2, bias2))))
        : best;
  }

  private int ownColor(PixelList part) {
    ColorSum sum = new ColorSum();
    part.stream()
        .mapToLong(pixel -> (long) -shares[pixel] << Integer.SIZE | pixel)
        .sorted()
        .limit(1 + (int) (STRONGEST * part.size()))
        .forEachOrdered(key -> sum.add(labels.picture.bitmap.pixels[(int) key], 1));
    int peak = sum.take();
    // Noise has lifted the strongest pixels above others that are as full.
    part.stream()
        .filter(
            pixel ->
                labels.picture.metric.distance2(labels.picture.bitmap.pixels[pixel], peak)
                    < AS_FULL
                        * labels.picture.noise.variance(pixel % labels.width, pixel / labels.width))
        .forEachOrdered(pixel -> sum.add(labels.picture.bitmap.pixels[pixel], 1));
    sum.add(peak, 1);
    return sum.mean();
  }

  /**
   * A part as a line of its own colour.
   *
   * @param length in pixels: half the total variation of its shares
   * @param width the sum of its shares for each pixel of that length
   * @param onBorder whether it mostly lies where two other paints meet
   */
  private record Profile(double length, double width, boolean onBorder) {}

  private Profile profile(PixelList part) {
    double area = 0;
    double variation = Precision.TINY;
    for (int k = 0; k < part.size(); k++) {
      int pixel = part.get(k);
      int across = drop(pixel, -1) + drop(pixel, 1);
      int down = drop(pixel, -labels.width) + drop(pixel, labels.width);
      area += shares[pixel];
      variation += Math.sqrt(across * across + down * down);
    }
    return new Profile(
        variation / 2 / Byte.MAX_VALUE,
        2 * area / variation,
        2 * part.stream().filter(pixel -> unmixing.minorShare(pixel) > BLEND).count()
            >= part.size());
  }

  private int drop(int pixel, int step) {
    return pixel + step < 0 || pixel + step >= shares.length
        ? 0
        : Math.max(0, shares[pixel] - shares[pixel + step]);
  }

  /**
   * The misfit of a colour in a part's pixels, and in its profile. A colour of which the part holds
   * only a share must make a line of some width, and one too narrow to fill a pixel.
   */
  private double cost(PixelList part, Profile profile, int color, int own) {
    int stride = 1 + part.size() / PROBES;
    double misfit = 0;
    for (int k = 0; k < part.size(); k += stride) {
      unmixing.solve(part.get(k), TRIAL, color);
      misfit += stride * mixture.residual2 / unmixing.variance(part.get(k));
    }
    unmixing.solve(part.get(0), TRIAL, color);
    double share = color == own ? 1 : mixture.shareOf(TRIAL);
    if (share < SEAM && (profile.onBorder || color == Argb.CLEAR)) {
      return misfit;
    }
    double spread = Math.max(LEAST_SPREAD, SPREAD * labels.picture.edgeWidth);
    double off =
        (1 - share) * Math.max(0, profile.width - spread)
            + Math.max(0, LEAST_WIDTH - share * profile.width);
    return misfit + FOR_PROFILE * profile.length * off * off + (1 - share);
  }
}
