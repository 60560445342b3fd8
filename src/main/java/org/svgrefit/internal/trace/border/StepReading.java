package org.svgrefit.internal.trace.border;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.sets.Partition;
import org.svgrefit.internal.trace.segment.Regions;

/**
 * Decides which hard borders are staircases of curves, and which are meant as they are. Borders
 * that meet are read alike, in the way that takes fewer numbers: a corner at each turn, or a few
 * for each digitally straight stretch.
 */
final class StepReading {
  /** The price of a straight stretch, in corners: in a large picture, and more in a tiny one. */
  private static final double STRETCH = 1.5;

  private static final double STRETCH_IN_SPRITE = 2.8;

  /** In pixels: the size of a picture that is halfway between those. */
  private static final double SPRITE = 128;

  /** The price of a curved border, and of a bump of one pixel, which no curve explains. */
  private static final double BORDER = 5;

  private static final double BUMP = 3;

  /** The other borders of the picture count as at most this many turns of each group. */
  private static final double PRIOR = 150;

  /** And as this many for each step that a curve would save, so as none for a QR code's modules. */
  private static final double FOR_STEP = 8;

  private StepReading() {}

  /** Those of some hard borders whose steps are meant. */
  static BitSet square(List<CrackChain> chains, Regions regions) {
    double size = Math.max(regions.width, regions.height) / SPRITE;
    double price = STRETCH + STRETCH_IN_SPRITE / (1 + size * size);
    Partition groups = new Partition(chains.size());
    Map<Point, Integer> atJunction = new HashMap<>();
    for (int k = 0; k < chains.size(); k++) {
      for (int end = 0; end < 2 && !chains.get(k).ring(); end++) {
        groups.join(
            k, Objects.requireNonNullElse(atJunction.put(chains.get(k).end(end == 0), k), k));
      }
    }
    double[] savings = new double[chains.size()];
    double[] steps = new double[chains.size()];
    double allTurns = Precision.TINY;
    for (int k = 0; k < chains.size(); k++) {
      CrackChain chain = chains.get(k);
      int turns = chain.corners().size() - 1;
      int stretches = stretches(chain);
      savings[groups.root(k)] += turns - price * stretches - BORDER - BUMP * bumps(chain);
      steps[groups.root(k)] += turns - STRETCH * stretches;
      allTurns += turns;
    }
    double usual = DoubleStream.of(savings).sum() / allTurns;
    BitSet square = new BitSet();
    for (int k = 0; k < chains.size(); k++) {
      int group = groups.root(k);
      square.set(
          k,
          steps[group] <= 0
              || savings[group] + usual * Math.min(PRIOR, FOR_STEP * steps[group]) <= 0);
    }
    return square;
  }

  private static int bumps(CrackChain chain) {
    int bumps = 0;
    for (int i = 0; i < chain.cracks().size(); i++) {
      bumps += (chain.heading(i - 1) ^ chain.heading(i + 1)) == 2 ? 1 : 0;
    }
    return bumps;
  }

  /** The number of digitally straight stretches, each as long as it can be. */
  static int stretches(CrackChain chain) {
    int count = 0;
    for (int first = 0; first < chain.cracks().size(); first += straightLength(chain, first)) {
      count++;
    }
    return count;
  }

  /**
   * Debled-Rennesson's recognition. After x cracks of which y went sideways, a straight stretch
   * keeps μ ≤ a·x − b·y < μ + b. The points where either bound is met give the next slope.
   */
  private static int straightLength(CrackChain chain, int first) {
    int main = chain.heading(first);
    int side = -1;
    long a = 0;
    long b = 1;
    long mu = 0;
    // The first and the last point on the upper bound, and on the lower, as x and y.
    long[] upper = new long[4];
    long[] lower = new long[4];
    int x = 0;
    for (long y = 0; first + x < chain.cracks().size(); x++) {
      int heading = chain.heading(first + x);
      side = side < 0 && (heading ^ main) % 2 == 1 ? heading : side;
      y += heading == main ? 0 : 1;
      long rest = a * (x + 1) - b * y - mu;
      if ((heading != main && heading != side) || rest < -1 || rest > b) {
        break;
      }
      if (rest == -1 || rest == b) {
        long[] pivot = rest < 0 ? upper : lower;
        long[] other = rest < 0 ? lower : upper;
        System.arraycopy(other, 2, other, 0, 2);
        a = y - pivot[1];
        b = x + 1 - pivot[0];
        mu = a * (x + 1) - b * y - (rest < 0 ? 0 : b - 1);
        rest = a * (x + 1) - b * y - mu;
      }
      for (long[] bound : List.of(upper, lower)) {
        if (rest == (bound == upper ? 0 : b - 1)) {
          bound[2] = x + 1L;
          bound[3] = y;
        }
      }
    }
    return x;
  }
}
