package org.svgrefit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.batik.parser.AWTPathProducer;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;

/** Reads and measures outlines with Batik and JTS, and so with none of the code that is tested. */
public final class Measure {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final Pattern GEOMETRY =
      Pattern.compile("<(\\w+:)?(\\w+)[^>]*?\\s(d|points)=[\"']([^\"']*)");

  private Measure() {}

  /** The subpaths of path data, in floats. */
  public static List<Outline> outlines(String data) {
    try {
      return outlines(AWTPathProducer.createShape(new StringReader(data), 0));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The subpaths of a shape. */
  public static List<Outline> outlines(Shape shape) {
    List<Outline> outlines = new ArrayList<>();
    Outline.Builder open = null;
    double[] v = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int type = path.currentSegment(v);
      List<Point> points = Curves.points(0, 0, v[0], v[1], v[2], v[3], v[4], v[5]);
      if (type == PathIterator.SEG_MOVETO || type == PathIterator.SEG_CLOSE) {
        if (open != null && open.size() > 0) {
          outlines.add(open.build(type == PathIterator.SEG_CLOSE));
        }
        open =
            Outline.from(
                type == PathIterator.SEG_MOVETO || outlines.isEmpty()
                    ? points.get(1)
                    : outlines.get(outlines.size() - 1).node(0));
      } else {
        open.add(Segment.of(points.subList(0, type + 1)));
      }
    }
    if (open != null && open.size() > 0) {
      outlines.add(open.build(false));
    }
    return outlines.stream().map(Measure::withoutSlivers).toList();
  }

  /** Floats drift, so a ring may close with a line that the data does not have. */
  private static Outline withoutSlivers(Outline outline) {
    int last = outline.size() - 1;
    if (!outline.isClosed() || last < 1 || outline.node(last).distance(outline.node(0)) > 5e-4) {
      return outline;
    }
    Outline.Builder builder = Outline.from(outline.node(0));
    outline.segments().subList(0, last - 1).forEach(builder::add);
    return builder.add(outline.segment(last - 1).endingAt(outline.node(0))).build(true);
  }

  /** The subpaths of every shape in a document, untransformed. */
  public static List<Outline> outlinesIn(String svg) {
    return GEOMETRY
        .matcher(svg)
        .results()
        .flatMap(
            shape ->
                outlines(
                    shape.group(3).equals("d")
                        ? shape.group(4)
                        : "M" + shape.group(4) + (shape.group(2).equals("polygon") ? "Z" : ""))
                    .stream())
        .toList();
  }

  /** An outline as a polyline that is good to about a thousandth. */
  public static LineString line(Outline outline) {
    List<Coordinate> coordinates =
        new ArrayList<>(List.of(new Coordinate(outline.node(0).x(), outline.node(0).y())));
    for (Segment segment : outline.segments()) {
      int steps = segment instanceof Line ? 1 : 400;
      IntStream.rangeClosed(1, steps)
          .mapToObj(i -> i == steps ? segment.end() : segment.at((double) i / steps))
          .forEach(point -> coordinates.add(new Coordinate(point.x(), point.y())));
    }
    return FACTORY.createLineString(coordinates.toArray(Coordinate[]::new));
  }

  public static Geometry area(Outline ring) {
    return FACTORY.createPolygon(line(ring).getCoordinates());
  }

  /** The largest distance from a point of either to the other. */
  public static double distance(Outline one, Outline other) {
    return Math.max(farthest(dense(one), other), farthest(dense(other), one));
  }

  /**
   * Whether two outlines can be walked side by side, neither going back, and never further apart
   * than this: their Fréchet distance. A ring may start anywhere.
   */
  public static boolean isInOrderWithin(Outline one, Outline other, double distance) {
    double step = Math.max(distance / 8, line(one).getLength() / 20_000);
    List<Point> first = evenly(one, step);
    List<Point> second = evenly(other, step);
    double reach = distance + step;
    return IntStream.range(0, one.isClosed() ? second.size() : 1)
        .filter(start -> second.get(start).distance(first.get(0)) <= reach)
        .anyMatch(start -> walks(first, second, start, one.isClosed(), reach));
  }

  private static List<Point> evenly(Outline outline, double step) {
    // JTS makes nothing of a line with no length.
    return line(outline).getLength() == 0
        ? List.of(outline.node(0))
        : Arrays.stream(Densifier.densify(line(outline), step).getCoordinates())
            .map(c -> new Point(c.x, c.y))
            .toList();
  }

  /** Keeps the set of places on the second that can be reached with each place on the first. */
  private static boolean walks(
      List<Point> first, List<Point> second, int start, boolean ring, double reach) {
    int last = second.size() - (ring ? 0 : 1);
    BitSet reached = new BitSet();
    reached.set(0);
    for (Point point : first) {
      BitSet next = new BitSet();
      for (int j = Math.max(0, reached.nextSetBit(0));
          j <= last && j <= Math.max(reached.length(), next.length());
          j++) {
        boolean led = reached.get(j) || (j > 0 && (reached.get(j - 1) || next.get(j - 1)));
        next.set(j, led && second.get((start + j) % second.size()).distance(point) <= reach);
      }
      reached = next;
    }
    return reached.get(last);
  }

  private static List<Point> dense(Outline outline) {
    return evenly(outline, line(outline).getLength() / 1500 + 1e-9);
  }

  /** The largest distance from one of the points to the outline. */
  public static double farthest(List<Point> points, Outline outline) {
    IndexedFacetDistance index = new IndexedFacetDistance(line(outline));
    return points.stream()
        .mapToDouble(
            point -> index.distance(FACTORY.createPoint(new Coordinate(point.x(), point.y()))))
        .max()
        .orElseThrow();
  }

  /** The nodes at which an outline turns by more than a degree and a half. */
  public static List<Point> corners(Outline outline) {
    return IntStream.range(outline.isClosed() ? 0 : 1, outline.size())
        .filter(
            i ->
                outline
                        .segment((i + outline.size() - 1) % outline.size())
                        .endDirection()
                        .dot(outline.segment(i).startDirection())
                    < Math.cos(Math.toRadians(1.5)))
        .mapToObj(outline::node)
        .toList();
  }

  public static long lines(Outline outline) {
    return IntStream.range(0, outline.size()).filter(outline::isLine).count();
  }

  /** The least signed distance of an outline from a line. */
  public static double clearance(Outline outline, HalfPlane side) {
    return Arrays.stream(line(outline).getCoordinates())
        .mapToDouble(c -> side.a() * c.x + side.b() * c.y + side.c())
        .min()
        .orElseThrow();
  }

  public static void assertNear(Point found, double x, double y, double within) {
    assertThat(found.distance(new Point(x, y)))
        .as("distance of %s from (%s, %s)", found, x, y)
        .isLessThanOrEqualTo(within);
  }

  /** A document without its geometry and the names that a refit may change. */
  public static String rest(String svg) {
    return svg.replaceAll("\\s(d|points)=\"[^\"]*\"", " d").replaceAll("poly(line|gon)", "path");
  }
}
