package org.svgrefit.geometry;

import java.util.List;

/** An upright rectangle. It is empty where a minimum exceeds its maximum. */
public record Box(double minX, double minY, double maxX, double maxY) {
  /** The box that holds nothing. */
  public static final Box EMPTY =
      new Box(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  /** The least box that holds these points. */
  public static Box around(List<Point> points) {
    Box box = EMPTY;
    for (Point point : points) {
      box = box.union(new Box(point.x(), point.y(), point.x(), point.y()));
    }
    return box;
  }

  /** The least box that holds both. */
  public Box union(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  /** Its extent along x and y. */
  public Point size() {
    return new Point(maxX - minX, maxY - minY);
  }

  /** The length of the diagonal; zero for an empty box. */
  public double diagonal() {
    return minX > maxX ? 0 : new Point(maxX - minX, maxY - minY).length();
  }

  /** The largest coordinate, without its sign; NaN if any is. */
  public double reach() {
    return Math.max(
        Math.max(Math.abs(minX), Math.abs(maxX)), Math.max(Math.abs(minY), Math.abs(maxY)));
  }

  /** The point in its middle. */
  public Point centre() {
    return new Point((minX + maxX) / 2, (minY + maxY) / 2);
  }
}
