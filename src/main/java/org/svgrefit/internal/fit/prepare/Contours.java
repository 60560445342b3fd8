package org.svgrefit.internal.fit.prepare;

import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;

/**
 * Knows the contours that marching squares draws through a picture. Their level edges show no
 * scatter at all, though their corners are blunted, so it takes their grid to tell their noise.
 */
final class Contours {
  /** So many vertices are asked, and each looks at so many on either side. */
  private static final int PROBES = 200;

  private static final int NEIGHBOURS = 6;

  /** Rounded numbers differ by a pixel to within this share of one. */
  private static final double ROUNDING = 0.002;

  /** This share of the vertices have a neighbour on the next line of the grid. */
  private static final double ON_GRID = 0.8;

  private Contours() {}

  /**
   * The size of the grid's cells, or zero. No edge leaves its cell; some vertices lie on its rows,
   * and others on its columns.
   */
  static double pixel(Track track) {
    Vertices vertices = track.vertices;
    double pixel = 0;
    for (int i = 0; i < track.edges; i++) {
      pixel =
          Math.max(
              pixel,
              Math.max(
                  Math.abs(vertices.inputX[i + 1] - vertices.inputX[i]),
                  Math.abs(vertices.inputY[i + 1] - vertices.inputY[i])));
    }
    int probes = Math.min(PROBES, track.edges);
    int columns = 0;
    int rows = 0;
    int both = 0;
    for (int k = 0; k < probes; k++) {
      int vertex = (int) ((long) k * track.edges / probes);
      boolean column = hasNeighbour(track, vertices.inputX, vertex, pixel);
      boolean row = hasNeighbour(track, vertices.inputY, vertex, pixel);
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

  private static boolean hasNeighbour(Track track, double[] coordinates, int vertex, double pixel) {
    for (int other = vertex - NEIGHBOURS; other <= vertex + NEIGHBOURS; other++) {
      if (Math.abs(Math.abs(coordinates[track.wrap(other)] - coordinates[vertex]) - pixel)
          < ROUNDING * pixel) {
        return true;
      }
    }
    return false;
  }
}
