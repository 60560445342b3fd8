package org.svgrefit.internal.fit.model;

/** Finds a place among rising positions at once, from a table of where each equal step begins. */
public final class ArcLengthIndex {
  private final double[] positions;
  private final int count;
  private final double perLength;

  /** For each step, how many positions lie in the steps before it. */
  private final int[] before;

  /** For the first {@code count} of some positions, which must not change. */
  public ArcLengthIndex(double[] positions, int count) {
    this.positions = positions;
    this.count = count;
    perLength = count > 0 && positions[count - 1] > 0 ? count / positions[count - 1] : 0;
    before = new int[count + 2];
    for (int i = 0; i < count; i++) {
      before[step(positions[i]) + 1]++;
    }
    for (int step = 1; step < before.length; step++) {
      before[step] += before[step - 1];
    }
  }

  private int step(double position) {
    return Math.max(0, Math.min(count, (int) (position * perLength)));
  }

  /** How many of the positions are at or before one. */
  public int upTo(double position) {
    int step = step(position);
    int low = before[step];
    for (int high = before[step + 1]; low < high; ) {
      int middle = (low + high) >>> 1;
      if (positions[middle] <= position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
