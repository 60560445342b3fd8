package org.svgrefit.internal.fit.prepare;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Track;

/**
 * Knows the contours that marching squares draws through a picture. Their level edges show no
 * scatter at all, though their corners are blunted, so it takes their grid to tell their noise.
 */
public final class MarchingSquares {
  /** So many vertices are asked, and each looks at so many on either side. */
  private static final int PROBES = 200;

  private static final int NEIGHBOURS = 6;

  /** Rounded numbers differ by a pixel to within this share of one. */
  private static final double ROUNDING = 0.002;

  /** This share of the vertices have a neighbour on the next line of the grid. */
  private static final double ON_GRID = 0.8;

  private MarchingSquares() {}

  /**
   * The size of the grid's cells, or zero. No edge leaves its cell; some vertices lie on its rows,
   * and others on its columns.
   */
  static double pixel(Track track) {
    return pixel(
        track.edges,
        i -> track.vertices.inputX[track.wrap(i)],
        i -> track.vertices.inputY[track.wrap(i)]);
  }

  /** The same for a polyline. */
  public static double pixel(Outline polyline) {
    int size = polyline.size();
    IntFunction<Point> node =
        i ->
            polyline.node(
                polyline.isClosed() ? Math.floorMod(i, size) : Math.max(0, Math.min(size, i)));
    return pixel(size, i -> node.apply(i).x(), i -> node.apply(i).y());
  }

  private static double pixel(int edges, IntToDoubleFunction x, IntToDoubleFunction y) {
    double pixel = 0;
    for (int i = 0; i < edges; i++) {
      pixel =
          Math.max(
              pixel,
              Math.max(
                  Math.abs(x.applyAsDouble(i + 1) - x.applyAsDouble(i)),
                  Math.abs(y.applyAsDouble(i + 1) - y.applyAsDouble(i))));
    }
    int probes = Math.min(PROBES, edges);
    int columns = 0;
    int rows = 0;
    int both = 0;
    for (int k = 0; k < probes; k++) {
      int vertex = (int) ((long) k * edges / probes);
      boolean column = hasNeighbour(x, vertex, pixel);
      boolean row = hasNeighbour(y, vertex, pixel);
      columns += column && !row ? 1 : 0;
      rows += row && !column ? 1 : 0;
      both += row && column ? 1 : 0;
    }
    return probes > 2 * NEIGHBOURS
            && Math.min(columns, rows) >= 2
            && columns + rows + both >= ON_GRID * probes
        ? pixel
        : 0;
  }

  private static boolean hasNeighbour(IntToDoubleFunction coordinate, int vertex, double pixel) {
    for (int other = vertex - NEIGHBOURS; other <= vertex + NEIGHBOURS; other++) {
      if (Math.abs(
              Math.abs(coordinate.applyAsDouble(other) - coordinate.applyAsDouble(vertex)) - pixel)
          < ROUNDING * pixel) {
        return true;
      }
    }
    return false;
  }
}
