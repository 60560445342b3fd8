package org.svgrefit.internal.trace.pixels;

import java.util.Arrays;
import java.util.List;
import org.svgrefit.geometry.Point;

/**
 * The exact area that closed polygons cover of each pixel. It is positive where they run clockwise
 * on the page. Work and memory go by the length of their edges. It is reused.
 */
public final class AreaSweep {
  /** Less coverage than this is the noise of floats. */
  private static final double NONE = 1e-4;

  /** What is done with some pixels of a row, from one column up to another. */
  @FunctionalInterface
  public interface SpanVisitor {
    void cover(int y, int from, int to, double area);
  }

  private final int width;
  private final int height;
  private final PixelWalk walk = new PixelWalk();

  /** Each change of coverage along a row: the pixel's index, and then the bits of a float. */
  private long[] changes = new long[64];

  private int size;

  /** For a picture of this size. The polygons may reach a little beyond it. */
  public AreaSweep(int width, int height) {
    this.width = width;
    this.height = height;
  }

  public void addEdge(double x0, double y0, double x1, double y1) {
    if (y0 != y1) {
      walk.start(x0, y0, x1, y1);
      while (walk.next()) {
        if (walk.y >= 0 && walk.y < height && walk.x < width) {
          double area = walk.area();
          change(walk.x, -area);
          change(walk.x + 1, area - walk.descent());
        }
      }
    }
  }

  public void addEdges(List<Point> points) {
    for (int i = 1; i < points.size(); i++) {
      addEdge(points.get(i - 1).x(), points.get(i - 1).y(), points.get(i).x(), points.get(i).y());
    }
  }

  private void change(int x, double by) {
    if (by != 0 && x < width) {
      changes = size < changes.length ? changes : Arrays.copyOf(changes, 2 * size);
      long pixel = (long) walk.y * width + (x < 0 ? 0 : x);
      changes[size++] =
          pixel << Integer.SIZE | Integer.toUnsignedLong(Float.floatToRawIntBits((float) by));
    }
  }

  /** Visits what is covered, row by row, and starts afresh. */
  public void sweep(SpanVisitor span) {
    Arrays.sort(changes, 0, size);
    double area = 0;
    for (int k = 0; k < size; k++) {
      int pixel = (int) (changes[k] >> Integer.SIZE);
      int y = pixel / width;
      int next = k + 1 < size ? (int) (changes[k + 1] >> Integer.SIZE) - y * width : width;
      area += Float.intBitsToFloat((int) changes[k]);
      if (next > pixel - y * width && (area > NONE || area < -NONE)) {
        span.cover(y, pixel - y * width, next < width ? next : width, area);
      }
      area = next < width ? area : 0;
    }
    size = 0;
  }
}
