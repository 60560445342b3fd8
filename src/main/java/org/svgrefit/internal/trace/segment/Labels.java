package org.svgrefit.internal.trace.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Gradient;
import org.svgrefit.internal.trace.pixels.Paint;

/** Which paint each pixel mostly has. A label is the index of a paint. */
public final class Labels {
  /** The label of a pixel that has none yet, or lies beyond the frame. */
  public static final int NONE = -1;

  /** Of sixteen pixels, how many more the picture's rarer paint may have, and still be the line. */
  private static final int RARER = 5;

  public final Observation picture;
  public final int width;
  public final int height;
  public final List<Paint> paints;
  public final int[] of;

  /** Whether a pixel lies inside some region, and not on an edge. */
  private final IntPredicate inner;

  /** Takes the list and the array over. */
  public Labels(Observation picture, List<Paint> paints, int[] of, IntPredicate inner) {
    this.inner = inner;
    this.picture = picture;
    this.paints = paints;
    this.of = of;
    width = picture.bitmap.width;
    height = picture.bitmap.height;
  }

  public boolean hasGradients() {
    return paints.stream().anyMatch(Gradient.class::isInstance);
  }

  /** The same, to be changed. */
  public Labels copy() {
    return new Labels(picture, new ArrayList<>(paints), of.clone(), inner);
  }

  /**
   * Whether two pixels side by side have a gradient between them, and no edge that could place a
   * border.
   */
  public boolean isSeam(int x, int y, int otherX, int otherY) {
    Paint one = paints.get(at(x, y));
    Paint other = paints.get(at(otherX, otherY));
    if (!(one instanceof Gradient || other instanceof Gradient)) {
      return false;
    }
    int pixel = y * width + x;
    int next = otherY * width + otherX;
    return (inner.test(pixel) && inner.test(next) && !picture.isHardStep(pixel, next))
        || Argb.distance2(one.at(x, y), other.at(x, y)) < picture.noise.blendVariance(x, y);
  }

  public int at(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? NONE : of[y * width + x];
  }

  /** The colour that a paint has at a pixel. */
  public int color(int label, int x, int y) {
    return paints.get(label).at(x, y);
  }

  /** Adds a paint, and returns its label. */
  public int add(Paint paint) {
    paints.add(paint);
    return paints.size() - 1;
  }

  /**
   * Which two of the four pixels around a grid point are joined across it, as those of a thin
   * slanting line are. Of two pairs, that whose paint is rarer nearby, unless they are the corners
   * of a checkerboard.
   *
   * @return 1 for the upper left and lower right, −1 for the other two, and 0 for none
   */
  public int diagonal(int x, int y) {
    int upperLeft = at(x - 1, y - 1);
    int upperRight = at(x, y - 1);
    int lowerLeft = at(x - 1, y);
    int lowerRight = at(x, y);
    if (upperLeft == upperRight
        || upperLeft == lowerLeft
        || lowerRight == upperRight
        || lowerRight == lowerLeft) {
      return 0;
    }
    if (upperLeft != lowerRight || upperRight != lowerLeft) {
      return upperLeft == lowerRight ? 1 : upperRight == lowerLeft ? -1 : 0;
    }
    int excess = 0;
    int odd = 0;
    for (int k = 0; k < 16; k++) {
      int label = at(x - 2 + k % 4, y - 2 + k / 4);
      odd += label == ((k % 4 < 2) == (k / 4 < 2) ? upperLeft : upperRight) ? 0 : 1;
      excess += label == upperLeft ? 1 : label == upperRight ? -1 : 0;
    }
    // Paints are numbered from the commonest.
    return odd <= 1 ? 0 : excess < (upperLeft > upperRight ? RARER : -RARER) ? 1 : -1;
  }
}
