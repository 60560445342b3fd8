package org.svgrefit.internal.source;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Probes;
import org.svgrefit.internal.fit.model.Track;

/**
 * Knows the contours that marching squares draws through a picture. Their level edges show no
 * scatter at all, though their corners are blunted, so it takes their grid to tell their noise.
 */
final class MarchingSquares {
  /** Largest distance of a vertex from its row or column, in pixels. */
  private static final double ON_LINE = 0.002;

  /** Largest share of vertices on neither, as where a contour is cut off. */
  private static final double OFF_GRID = 0.1;

  private MarchingSquares() {}

  /** The size of the grid's cells, or zero. Each vertex lies on one of its rows or columns. */
  static double pixel(Track track) {
    // The edge that reaches furthest along an axis crosses a whole cell.
    int widest = 0;
    double pixel = 0;
    for (int i = 0; i < track.edges; i++) {
      Point edge = track.guideVertex(i + 1).minus(track.guideVertex(i));
      double extent = Math.max(Math.abs(edge.x()), Math.abs(edge.y()));
      widest = extent > pixel ? i : widest;
      pixel = Math.max(pixel, extent);
    }
    Point across = Axes.nearest(track.guideVertex(widest + 1).minus(track.guideVertex(widest)));
    int heading = track.ring || 2 * widest < track.edges ? 1 : -1;
    int count = Math.min(4 * Probes.COUNT, track.ring ? track.edges : track.edges / 2);
    // Each vertex is held against the last on such a line, so that rounding does not add up.
    double column = track.guideVertex(widest).dot(across);
    double row = Double.NaN;
    int rows = 0;
    int misses = 0;
    for (int k = 1; k <= count; k++) {
      Point vertex = track.guideVertex(widest + heading * k);
      if (isWhole((vertex.dot(across) - column) / pixel)) {
        column = vertex.dot(across);
      } else if (rows == 0 || isWhole((vertex.cross(across) - row) / pixel)) {
        row = vertex.cross(across);
        rows++;
      } else {
        misses++;
      }
    }
    return track.edges >= PointSurvey.FEWEST_EDGES && rows > 2 && misses <= OFF_GRID * rows
        ? pixel
        : 0;
  }

  private static boolean isWhole(double pixels) {
    return Math.abs(pixels - Math.rint(pixels)) < ON_LINE;
  }
}
