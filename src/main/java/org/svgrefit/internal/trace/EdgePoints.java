package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;

/**
 * Places a border within its pixels. Along a row or a column that crosses it, the shares of one
 * colour add up to the distance that this colour reaches, whatever the edge's slope or blur.
 */
final class EdgePoints {
  /** The shares of this many pixels on either side are summed. */
  private static final int WINDOW = 2;

  /** In pixels: a point this near the last adds nothing. */
  private static final double CROWDED = 0.25;

  private final Labels labels;
  private final Mixture mixture;

  EdgePoints(Labels labels, NoiseAndBlur texture) {
    this.labels = labels;
    mixture = new Mixture(texture);
  }

  /**
   * The points of a border, without its ends: one in each row or column that crosses it steeply.
   */
  List<Point> of(CrackChain chain) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < chain.cracks().size(); i++) {
      if (!isRiser(chain, i)) {
        Point point = on(chain.cracks().get(i));
        int size = points.size();
        if (size == 0 || point.distance(points.get(size - 1)) > CROWDED) {
          points.add(point);
        }
      }
    }
    return points;
  }

  /**
   * Whether a crack is a single step between two flats, so that its own row runs along the edge.
   */
  private static boolean isRiser(CrackChain chain, int index) {
    int size = chain.cracks().size();
    IntUnaryOperator heading =
        offset ->
            chain
                .cracks()
                .get(
                    chain.ring()
                        ? Math.floorMod(index + offset, size)
                        : Math.max(0, Math.min(size - 1, index + offset)))
                .heading();
    int flat = heading.applyAsInt(1);
    return flat != heading.applyAsInt(0)
        && flat == heading.applyAsInt(-1)
        && (flat == heading.applyAsInt(2) || flat == heading.applyAsInt(-2));
  }

  private Point on(Crack crack) {
    int across = -Crack.DOWN[crack.heading()];
    int down = Crack.ACROSS[crack.heading()];
    int x = crack.rightX();
    int y = crack.rightY();
    double offset = reach(x, y, across, down) - reach(x - across, y - down, -across, -down);
    return new Point(x + 0.5 + across * (offset - 0.5), y + 0.5 + down * (offset - 0.5));
  }

  /** How far the colour behind a pixel reaches into it, and into those beyond it. */
  private double reach(int x, int y, int across, int down) {
    int own = labels.at(x, y);
    int behind = labels.at(x - across, y - down);
    int run = 1;
    while (run < 2 * WINDOW && labels.at(x + run * across, y + run * down) == own) {
      run++;
    }
    int beyond = labels.at(x + run * across, y + run * down);
    boolean thin = run < 2 * WINDOW && beyond != Labels.NONE;
    double sum = 0;
    for (int k = 0; k < (thin ? run / 2 : Math.min(run, WINDOW)); k++) {
      sum += share(x + k * across, y + k * down, own, behind);
    }
    if (thin && run % 2 == 1) {
      int middle = run / 2;
      int middleX = x + middle * across;
      int middleY = y + middle * down;
      // The middle pixel of a thin run has lost to both sides, and more to the side that it is not
      // joined to.
      double near = share(middleX - across, middleY - down, own, behind);
      double far = share(middleX + across, middleY + down, own, beyond);
      double part = run == 1 ? weigh(1 - far, 1 - near) : weigh(near, far);
      sum +=
          beyond == behind
              ? part * share(middleX, middleY, own, behind)
              : shareOfThree(middleX, middleY, own, behind, beyond);
    }
    return sum;
  }

  private static double weigh(double one, double other) {
    return (one + Precision.NEGLIGIBLE) / (one + other + 2 * Precision.NEGLIGIBLE);
  }

  /** How much of a pixel has the second of two colours. */
  double share(int x, int y, int from, int to) {
    return mixture.share(labels.bitmap.at(x, y), labels.color(from), labels.color(to));
  }

  private double shareOfThree(int x, int y, int own, int wanted, int third) {
    mixture.clear();
    for (int label : new int[] {own, wanted, third}) {
      mixture.offer(label, labels.color(label), 1);
    }
    mixture.solve(labels.bitmap.at(x, y), 3);
    return mixture.minor == wanted
        ? mixture.minorShare
        : mixture.major == wanted ? 1 - mixture.minorShare : 0;
  }

  /** The contrast across a border's middle. */
  double contrast(CrackChain chain) {
    Crack right = chain.cracks().get(chain.cracks().size() / 2);
    Crack left = right.reversed();
    return mixture.contrast(
        labels.color(labels.at(right.rightX(), right.rightY())),
        labels.color(labels.at(left.rightX(), left.rightY())));
  }
}
