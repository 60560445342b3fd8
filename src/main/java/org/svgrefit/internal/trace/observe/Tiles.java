package org.svgrefit.internal.trace.observe;

import java.util.function.IntToDoubleFunction;
import org.svgrefit.internal.trace.pixels.Bitmap;

/** One number for each square of a few pixels. */
final class Tiles {
  /** The side of a tile is 2 to this power, in pixels. */
  private static final int SHIFT = 2;

  static final int SIDE = 1 << SHIFT;
  static final int PIXELS = SIDE * SIDE;

  final int columns;
  final int rows;
  final float[] values;

  /** Zero for each tile of a picture. */
  Tiles(Bitmap bitmap) {
    this((bitmap.width + SIDE - 1) >> SHIFT, (bitmap.height + SIDE - 1) >> SHIFT);
  }

  private Tiles(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    values = new float[columns * rows];
  }

  /** The tile that a pixel lies in. */
  int of(int x, int y) {
    return (y >> SHIFT) * columns + (x >> SHIFT);
  }

  float at(int x, int y) {
    return values[of(x, y)];
  }

  /** Tiles like these, with a value for each index. */
  Tiles with(IntToDoubleFunction value) {
    Tiles other = new Tiles(columns, rows);
    for (int i = 0; i < values.length; i++) {
      other.values[i] = (float) value.applyAsDouble(i);
    }
    return other;
  }

  double total() {
    double total = 0;
    for (float value : values) {
      total += value;
    }
    return total;
  }

  /** For each tile, the sum of those within a number of tiles along each axis. */
  Tiles summed(int radius) {
    return summedAndTransposed(radius).summedAndTransposed(radius);
  }

  private Tiles summedAndTransposed(int radius) {
    Tiles sums = new Tiles(rows, columns);
    for (int row = 0; row < rows; row++) {
      double sum = 0;
      for (int column = -radius; column < columns; column++) {
        sum += column + radius < columns ? values[row * columns + column + radius] : 0;
        sum -= column > radius ? values[row * columns + column - radius - 1] : 0;
        if (column >= 0) {
          sums.values[column * rows + row] = sum > 0 ? (float) sum : 0;
        }
      }
    }
    return sums;
  }

  /**
   * For each tile, the largest of all values, each less a factor for every tile that it lies off.
   */
  Tiles spread(float factor) {
    Tiles spread = with(i -> values[i]);
    float[] own = spread.values;
    for (int step = 1; step >= -1; step -= 2) {
      for (int k = 0; k < rows; k++) {
        int row = step > 0 ? k : rows - 1 - k;
        for (int m = 0; m < columns; m++) {
          int i = row * columns + (step > 0 ? m : columns - 1 - m);
          float beside = m > 0 ? own[i - step] : 0;
          float above = k > 0 ? own[i - step * columns] : 0;
          float reached = factor * (beside > above ? beside : above);
          own[i] = reached > own[i] ? reached : own[i];
        }
      }
    }
    return spread;
  }
}
