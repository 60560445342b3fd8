package org.svgrefit.internal.trace.strokes;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.spatial.Envelopes;

/** Takes the area that some outlines fill apart, into its connected shapes. */
public final class FilledArea {
  /** The shapes, each as its outline and then its holes. */
  public final List<List<List<Point>>> shapes = new ArrayList<>();

  private final STRtree places = new STRtree();

  /** For some polygons, under the even-odd rule or else the nonzero one. */
  public FilledArea(List<Outline> polygons, boolean evenOdd) {
    Path2D path = new Path2D.Double(evenOdd ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
    for (Outline polygon : polygons) {
      path.moveTo(polygon.node(0).x(), polygon.node(0).y());
      IntStream.rangeClosed(1, polygon.size())
          .forEach(i -> path.lineTo(polygon.node(i).x(), polygon.node(i).y()));
      path.closePath();
    }
    List<List<Point>> rings = rings(new Area(path).getPathIterator(null));
    // Area's outlines run counterclockwise on the page.
    Map<Boolean, List<List<Point>>> byHole =
        rings.stream()
            .collect(
                Collectors.partitioningBy(ring -> Outline.through(ring, true).chordArea() > 0));
    for (List<Point> outline : byHole.getOrDefault(false, List.of())) {
      places.insert(Envelopes.around(outline, 0), shapes.size());
      shapes.add(new ArrayList<>(List.of(outline)));
    }
    byHole
        .getOrDefault(true, List.of())
        .forEach(hole -> around(hole.get(0), 0).ifPresent(shape -> shapes.get(shape).add(hole)));
  }

  private static List<List<Point>> rings(PathIterator path) {
    List<List<Point>> rings = new ArrayList<>();
    for (double[] at = new double[6]; !path.isDone(); path.next()) {
      int kind = path.currentSegment(at);
      if (kind == PathIterator.SEG_MOVETO) {
        rings.add(new ArrayList<>());
      }
      if (kind != PathIterator.SEG_CLOSE) {
        rings.get(rings.size() - 1).add(new Point(at[0], at[1]));
      }
    }
    return rings.stream().filter(ring -> ring.size() >= 3).toList();
  }

  /** The smallest shape whose outline goes round a point, or passes within a distance of it. */
  public Optional<Integer> around(Point point, double within) {
    List<?> near = places.query(Envelopes.around(List.of(point), within));
    Function<Integer, Polygon> filled =
        shape ->
            Silhouette.FACTORY.createPolygon(
                Silhouette.coordinates(shapes.get(shape).get(0), true));
    return near.stream()
        .map(Integer.class::cast)
        .filter(
            shape ->
                filled
                    .apply(shape)
                    .isWithinDistance(
                        Silhouette.FACTORY.createPoint(Envelopes.coordinate(point)), within))
        .min(Comparator.comparingDouble(shape -> filled.apply(shape).getArea()));
  }

  /** Twice its area over its perimeter, which is the width of long strokes. */
  public double meanWidth() {
    List<Outline> rings =
        shapes.stream().flatMap(List::stream).map(ring -> Outline.through(ring, true)).toList();
    return -2
        * rings.stream().mapToDouble(Outline::chordArea).sum()
        / rings.stream().mapToDouble(Outline::chordLength).sum();
  }
}
