package org.svgrefit.internal.scene.spatial;

import org.svgrefit.geometry.Point;

/** Numbers points, and gives the same number to those that all but coincide. */
public final class PointIndex {
  /**
   * The distance within which points of a scene coincide, in tolerances. It comes out of the bound.
   */
  public static final double COINCIDENT = 0.002;

  /** Width of a cell, in radii. Most searches stay within one. */
  private static final int CELL = 16;

  private final double radius;
  private final double perCell;
  private final double[] xs;
  private final double[] ys;

  /** An open-addressed table of numbers plus one, by cell. */
  private int[] table;

  private int size;

  /** An index for a known number of points, which are one where they are within {@code radius}. */
  public PointIndex(int capacity, double radius) {
    this.radius = radius;
    perCell = 1 / (CELL * radius);
    xs = new double[capacity];
    ys = new double[capacity];
    table = new int[Integer.highestOneBit(capacity + capacity / 2 + 1) * 2];
  }

  /** The number of a point that was added near this one, or else a new number. */
  public int add(Point point) {
    double x = point.x();
    double y = point.y();
    for (long column = cell(x - radius), right = cell(x + radius); column <= right; column++) {
      for (long row = cell(y - radius), bottom = cell(y + radius); row <= bottom; row++) {
        for (int slot = slot(column, row);
            table[slot] != 0;
            slot = (slot + 1) & (table.length - 1)) {
          int id = table[slot] - 1;
          if ((xs[id] - x) * (xs[id] - x) + (ys[id] - y) * (ys[id] - y) <= radius * radius) {
            return id;
          }
        }
      }
    }
    int slot = slot(cell(x), cell(y));
    while (table[slot] != 0) {
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = size + 1;
    return addApart(point);
  }

  /** A new number for a point, which no other point will get. */
  public int addApart(Point point) {
    xs[size] = point.x();
    ys[size] = point.y();
    return size++;
  }

  /** Far cells share a number, so that counting them cannot overflow. */
  private long cell(double coordinate) {
    return (long) Math.floor(coordinate * perCell) % (1L << 62);
  }

  private int slot(long column, long row) {
    long mixed = (column * 0x9E3779B97F4A7C15L + row) * 0xC2B2AE3D27D4EB4FL;
    return (int) (mixed >>> 33) & (table.length - 1);
  }

  /** The first point that was given this number. */
  public Point point(int id) {
    return new Point(xs[id], ys[id]);
  }

  public double x(int id) {
    return xs[id];
  }

  public double y(int id) {
    return ys[id];
  }

  /** How many numbers have been given. */
  public int size() {
    return size;
  }

  /** Frees the room for searching, once all points are added. */
  public void close() {
    table = new int[0];
  }
}
