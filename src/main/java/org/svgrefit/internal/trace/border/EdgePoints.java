package org.svgrefit.internal.trace.border;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.trace.pixels.Mixture;
import org.svgrefit.internal.trace.pixels.PixelList;
import org.svgrefit.internal.trace.segment.Labels;

/**
 * Places a border within its pixels. Along a row or a column that crosses it, the shares of one
 * paint add up to the distance that this paint reaches, whatever the edge's slope or blur.
 */
final class EdgePoints {
  /**
   * The shares of this many pixels on either side are summed, and of a soft edge up to that many.
   */
  private static final int WINDOW = 2;

  private static final int WIDEST = 8;

  /** The share from which the next pixel is part of a soft edge too. */
  private static final double SOFT = 0.1;

  /** In pixels: a point this near the last adds nothing. */
  private static final double CROWDED = 0.25;

  /** Σ s(1 − s) over the shares across an edge, for a blur whose σ is 1. */
  private static final double SPREAD_IN_SIGMAS = 0.57;

  /** The variance that pixels themselves add along a row, on average over the slopes. */
  private static final double PIXEL_VARIANCE = 0.13;

  /** The points, without the border's ends, and the crack of each. */
  final List<Point> points = new ArrayList<>();

  final List<Crack> cracks = new ArrayList<>();

  /** The points where the picture has no edge, which are the middles of their cracks. */
  final BitSet seams = new BitSet();

  /** The number of points with a wide region on both sides, and the sum of their spreads. */
  int wide;

  double spread;

  /** The number of points beside a region that is one pixel wide. */
  int thin;

  /** For each point: 1 if only its right side is such a region, −1 if only its left, or else 0. */
  final PixelList thinSides = new PixelList();

  /** For each point, the width in pixels of the thinner region beside it, if that is thin. */
  final PixelList runs = new PixelList();

  private final Labels labels;
  private final Mixture mixture;

  /** Of the point in hand: Σ s(1 − s), and the shorter of the two runs. */
  private double ownSpread;

  private int shortestRun;

  /** Whether the frame has cut its window short. */
  private boolean cutOff;

  /** Measures a border in each row or column that crosses it steeply. */
  EdgePoints(CrackChain chain, Labels labels, Mixture mixture) {
    this.labels = labels;
    this.mixture = mixture;
    for (int i = 0; i < chain.cracks().size(); i++) {
      if (!isRiser(chain, i)) {
        add(chain.cracks().get(i));
      }
    }
  }

  /** The variance of the blur that a mean spread shows, beyond that of the pixels. */
  static double blur(double spread) {
    double sigma = spread / SPREAD_IN_SIGMAS;
    return Math.max(0, sigma * sigma - PIXEL_VARIANCE);
  }

  /**
   * Whether a crack is a single step between two flats, so that its own row runs along the edge.
   */
  private static boolean isRiser(CrackChain chain, int index) {
    int flat = chain.heading(index + 1);
    return flat != chain.heading(index)
        && flat == chain.heading(index - 1)
        && (flat == chain.heading(index + 2) || flat == chain.heading(index - 2));
  }

  private void add(Crack crack) {
    int across = -Crack.DOWN[crack.heading()];
    int down = Crack.ACROSS[crack.heading()];
    int x = crack.rightX();
    int y = crack.rightY();
    ownSpread = 0;
    cutOff = false;
    shortestRun = Integer.MAX_VALUE;
    double offset = reach(x, y, across, down);
    int rightRun = shortestRun;
    shortestRun = Integer.MAX_VALUE;
    offset -= reach(x - across, y - down, -across, -down);
    int thinSide = (rightRun == 1 ? 1 : 0) - (shortestRun == 1 ? 1 : 0);
    shortestRun = Math.min(shortestRun, rightRun);
    if (cutOff && labels.picture.softness > 1) {
      // The frame hides one tail of a soft edge, so it is put where the shares pass a half.
      int right = labels.at(x, y);
      int left = labels.at(x - across, y - down);
      double before = share(x - across, y - down, left, right);
      double after = share(x, y, left, right);
      offset =
          after > before ? Math.max(0, Math.min(1, (0.5 - before) / (after - before))) - 0.5 : 0;
    }
    boolean seam = crack.isSeam(labels);
    Point point =
        seam
            ? crack.middle()
            : new Point(x + 0.5 + across * (offset - 0.5), y + 0.5 + down * (offset - 0.5));
    if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > CROWDED) {
      seams.set(points.size(), seam);
      points.add(point);
      cracks.add(crack);
      thinSides.add(thinSide);
      runs.add(shortestRun);
      thin += shortestRun == 1 ? 1 : 0;
      if (shortestRun >= 2 * WINDOW && !seam) {
        wide++;
        spread += ownSpread;
      }
    }
  }

  /** How far the paint behind a pixel reaches into it, and into those beyond it. */
  private double reach(int x, int y, int across, int down) {
    int own = labels.at(x, y);
    int behind = labels.at(x - across, y - down);
    double sum = 0;
    double last = 1;
    int run = 1;
    for (int k = 0; k < WINDOW || (k < WIDEST && last > SOFT); k++) {
      while (run < 2 * k + 2 && labels.at(x + run * across, y + run * down) == own) {
        run++;
      }
      int beyond = labels.at(x + run * across, y + run * down);
      if (beyond == Labels.NONE ? k >= run : run < 2 * k + 2) {
        cutOff |= beyond == Labels.NONE;
        shortestRun = beyond == Labels.NONE ? shortestRun : Math.min(shortestRun, run);
        return beyond == Labels.NONE || run == 2 * k
            ? sum
            : sum + middle(x + k * across, y + k * down, across, down, run, behind, beyond);
      }
      double share = share(x + k * across, y + k * down, own, behind);
      if (k >= WINDOW && share >= last) {
        break;
      }
      last = share;
      sum += share;
      ownSpread += share * (1 - share);
    }
    return sum;
  }

  /**
   * The middle pixel of a thin run has lost to both sides, and more to that which it is not joined
   * to.
   */
  private double middle(int x, int y, int across, int down, int run, int behind, int beyond) {
    int own = labels.at(x, y);
    if (beyond != behind) {
      mixture.clear();
      for (int label : new int[] {own, behind, beyond}) {
        mixture.offer(label, labels.color(label, x, y), 1);
      }
      mixture.solve(labels.picture.bitmap.at(x, y), 3);
      return mixture.shareOf(behind);
    }
    double near = share(x - across, y - down, own, behind);
    double far = share(x + across, y + down, own, beyond);
    return (run == 1 ? weigh(1 - far, 1 - near) : weigh(near, far)) * share(x, y, own, behind);
  }

  private static double weigh(double one, double other) {
    return (one + Precision.NEGLIGIBLE) / (one + other + 2 * Precision.NEGLIGIBLE);
  }

  /** How much of a pixel has the second of two paints. */
  private double share(int x, int y, int from, int to) {
    return labels.picture.metric.share(
        labels.picture.bitmap.at(x, y), labels.color(from, x, y), labels.color(to, x, y));
  }
}
