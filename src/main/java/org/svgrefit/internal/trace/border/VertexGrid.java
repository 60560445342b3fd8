package org.svgrefit.internal.trace.border;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.segment.Regions;

/** Finds the edges of borders that lie near a place. A vertex stays in the cell where it began. */
final class VertexGrid {
  /** In pixels: the side of a cell, and how far an edge reaches from where its start began. */
  private static final int SIDE = 4;

  private static final int REACH = 4;

  private final int columns;
  private final int rows;
  private final List<BorderVertex> vertices = new ArrayList<>();

  /** A linked list for each cell, of indexes plus one. */
  private final int[] heads;

  private final int[] links;

  VertexGrid(List<PlacedBorder> borders, Regions regions) {
    columns = regions.width / SIDE + 1;
    rows = regions.height / SIDE + 1;
    borders.forEach(border -> vertices.addAll(border.vertices()));
    heads = new int[columns * rows];
    links = new int[vertices.size()];
    for (int k = 0; k < links.length; k++) {
      Point point = vertices.get(k).point;
      int cell = cell(point.y(), rows) * columns + cell(point.x(), columns);
      links[k] = heads[cell];
      heads[cell] = k + 1;
    }
  }

  private static int cell(double coordinate, int count) {
    return Math.max(0, Math.min(count - 1, (int) (coordinate / SIDE)));
  }

  /** The starts of the edges whose boxes meet a box. */
  List<BorderVertex> near(Box box) {
    List<BorderVertex> found = new ArrayList<>();
    for (int row = cell(box.minY() - REACH, rows); row <= cell(box.maxY() + REACH, rows); row++) {
      for (int column = cell(box.minX() - REACH, columns);
          column <= cell(box.maxX() + REACH, columns);
          column++) {
        for (int k = heads[row * columns + column]; k > 0; k = links[k - 1]) {
          BorderVertex vertex = vertices.get(k - 1);
          Point from = vertex.point;
          Point to = vertex.next.point;
          if ((from.x() >= box.minX() || to.x() >= box.minX())
              && (from.x() <= box.maxX() || to.x() <= box.maxX())
              && (from.y() >= box.minY() || to.y() >= box.minY())
              && (from.y() <= box.maxY() || to.y() <= box.maxY())
              && !vertex.removed) {
            found.add(vertex);
          }
        }
      }
    }
    return found;
  }

  /** Whether two edges cross, other than at an end. */
  static boolean cross(Point a, Point b, Point c, Point d) {
    return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
  }

  private static double side(Point from, Point to, Point point) {
    return (to.x() - from.x()) * (point.y() - from.y())
        - (to.y() - from.y()) * (point.x() - from.x());
  }
}
