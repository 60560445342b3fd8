package org.svgrefit.internal.fit.prepare;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Vertices;

/**
 * Knows the contours that marching squares draws through a picture. Their level edges show no
 * scatter at all, though their corners are blunted, so it takes their grid to tell their noise.
 */
public final class MarchingSquares {
  /** Each probed vertex looks at this many on either side. */
  private static final int NEIGHBOURS = 6;

  /** This share of the vertices have a neighbour on the next line of the grid. */
  private static final double ON_GRID = 0.8;

  private MarchingSquares() {}

  /** The size of the grid's cells, or zero. Each vertex lies on one of its rows or columns. */
  static double pixel(Vertices vertices) {
    int edges = vertices.count() - 1;
    IntUnaryOperator index = i -> wrap(i, edges, vertices.ring);
    return pixel(
        edges,
        i -> vertices.input.x(index.applyAsInt(i)),
        i -> vertices.input.y(index.applyAsInt(i)));
  }

  /** The same for a polyline. */
  public static double pixel(Outline polyline) {
    int size = polyline.size();
    IntFunction<Point> node = i -> polyline.node(wrap(i, size, polyline.isClosed()));
    return pixel(size, i -> node.apply(i).x(), i -> node.apply(i).y());
  }

  private static int wrap(int vertex, int edges, boolean ring) {
    return ring ? Math.floorMod(vertex, edges) : Math.max(0, Math.min(edges, vertex));
  }

  private static double pixel(int edges, IntToDoubleFunction x, IntToDoubleFunction y) {
    double pixel = 0;
    for (int i = 0; i < edges; i++) {
      pixel = Math.max(pixel, Math.abs(x.applyAsDouble(i + 1) - x.applyAsDouble(i)));
      pixel = Math.max(pixel, Math.abs(y.applyAsDouble(i + 1) - y.applyAsDouble(i)));
    }
    int probes = Math.min(Noise.PROBES, edges);
    int columns = 0;
    int rows = 0;
    int both = 0;
    for (int k = 0; k < probes && k - columns - rows - both <= (1 - ON_GRID) * probes; k++) {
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
    double own = coordinate.applyAsDouble(vertex);
    for (int other = vertex - NEIGHBOURS; other <= vertex + NEIGHBOURS; other++) {
      if (Math.abs(Math.abs(coordinate.applyAsDouble(other) - own) - pixel)
          < Handles.TRUE_TO_FORM * pixel) {
        return true;
      }
    }
    return false;
  }
}
