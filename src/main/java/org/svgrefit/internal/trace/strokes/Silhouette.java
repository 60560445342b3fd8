package org.svgrefit.internal.trace.strokes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.spatial.Envelopes;

/** A filled shape as polygons: its outline, and then its holes. */
final class Silhouette {
  static final GeometryFactory FACTORY = new GeometryFactory();

  final List<List<Point>> rings;
  final Polygon polygon;
  private final IndexedPointInAreaLocator locator;
  private final IndexedFacetDistance rim;

  Silhouette(List<List<Point>> rings) {
    this.rings = rings;
    LinearRing[] all =
        rings.stream()
            .map(ring -> FACTORY.createLinearRing(coordinates(ring, true)))
            .toArray(LinearRing[]::new);
    polygon = FACTORY.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
    locator = new IndexedPointInAreaLocator(polygon);
    rim = new IndexedFacetDistance(polygon);
  }

  static Coordinate[] coordinates(List<Point> points, boolean closed) {
    return IntStream.range(0, points.size() + (closed ? 1 : 0))
        .mapToObj(i -> Envelopes.coordinate(points.get(i % points.size())))
        .toArray(Coordinate[]::new);
  }

  /** The rings of an area. Outlines run clockwise on the page, and holes the other way. */
  static List<List<Point>> rings(Geometry area) {
    List<List<Point>> rings = new ArrayList<>();
    for (int k = 0; k < area.getNumGeometries(); k++) {
      if (area.getGeometryN(k) instanceof Polygon part && !part.isEmpty()) {
        Geometry boundary = part.norm().reverse().getBoundary();
        IntStream.range(0, boundary.getNumGeometries())
            .forEach(
                ring ->
                    rings.add(
                        Stream.of(boundary.getGeometryN(ring).getCoordinates())
                            .skip(1)
                            .map(at -> new Point(at.x, at.y))
                            .toList()));
      }
    }
    return rings;
  }

  /** Twice its area over its perimeter, which is the width of a long stroke. */
  double meanWidth() {
    return 2 * polygon.getArea() / polygon.getLength();
  }

  boolean contains(Point point) {
    return locator.locate(Envelopes.coordinate(point)) == Location.INTERIOR;
  }

  /** A point's distance from the rim, negative outside. */
  double depth(Point point) {
    double distance = rim.distance(FACTORY.createPoint(Envelopes.coordinate(point)));
    return contains(point) ? distance : -distance;
  }

  /** How far it goes on from a point in a direction, up to a limit, and to a tenth of a step. */
  double run(Point from, Point direction, double step, double limit) {
    double run = 0;
    for (double stride : new double[] {step, step / 10}) {
      while (run < limit && contains(from.plus(direction.times(run + stride)))) {
        run += stride;
      }
    }
    return run + step / 20;
  }

  /** Points at even steps along all its rings. */
  List<Point> samples(double step) {
    return rings.stream()
        .flatMap(
            ring ->
                resampled(Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList(), step)
                    .stream()
                    .skip(1))
        .toList();
  }

  /** Points at even steps along a polyline, with both ends. */
  static List<Point> resampled(List<Point> points, double step) {
    double length = Outline.through(points, false).chordLength();
    int count = Math.max(1, (int) Math.round(length / step));
    List<Point> even = new ArrayList<>(List.of(points.get(0)));
    double done = 0;
    for (int i = 1; i < points.size(); i++) {
      double edge = points.get(i).distance(points.get(i - 1));
      while (even.size() < count && even.size() * length / count < done + edge) {
        even.add(
            points.get(i - 1).toward(points.get(i), (even.size() * length / count - done) / edge));
      }
      done += edge;
    }
    even.add(points.get(points.size() - 1));
    return even;
  }
}
