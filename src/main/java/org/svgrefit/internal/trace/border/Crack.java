package org.svgrefit.internal.trace.border;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.segment.Labels;
import org.svgrefit.internal.trace.segment.Regions;

/**
 * One side of a pixel, from the grid point (x, y) in one of four headings.
 *
 * @param heading 0 to the right, 1 down, 2 to the left, 3 up
 */
record Crack(int x, int y, int heading) {
  static final int[] ACROSS = {1, 0, -1, 0};
  static final int[] DOWN = {0, 1, 0, -1};

  /** The crack from its end, after a number of quarter turns to the right. */
  Crack next(int turns) {
    return new Crack(x + ACROSS[heading], y + DOWN[heading], (heading + turns) & 3);
  }

  Crack reversed() {
    return next(2);
  }

  /** The pixel on its right, as it is seen on the page. */
  int rightX() {
    return heading == 1 || heading == 2 ? x - 1 : x;
  }

  int rightY() {
    return heading >= 2 ? y - 1 : y;
  }

  int rightOf(Regions regions) {
    return regions.at(rightX(), rightY());
  }

  int leftOf(Regions regions) {
    return regions.at(rightX() + DOWN[heading], rightY() - ACROSS[heading]);
  }

  boolean parts(Regions regions) {
    return rightOf(regions) != leftOf(regions);
  }

  /** The paints on its two sides, each as it is at its own pixel. */
  int rightColor(Labels labels) {
    return labels.color(labels.at(rightX(), rightY()), rightX(), rightY());
  }

  int leftColor(Labels labels) {
    return reversed().rightColor(labels);
  }

  boolean isSeam(Labels labels) {
    return labels.isSeam(rightX(), rightY(), rightX() + DOWN[heading], rightY() - ACROSS[heading]);
  }

  Point middle() {
    return new Point(x + ACROSS[heading] / 2.0, y + DOWN[heading] / 2.0);
  }

  Point start() {
    return new Point(x, y);
  }

  /** A number for it, in a picture of some width. */
  long key(int width) {
    return 4 * ((long) y * (width + 1) + x) + heading;
  }
}
