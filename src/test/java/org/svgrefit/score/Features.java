package org.svgrefit.score;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.scene.spatial.Envelopes;
import org.svgrefit.testing.Measure;

/** The lines, arcs and corners of some outlines. Lengths are in pixels. */
public final class Features {
  /** Curves are sampled at steps of about this length. A shorter segment is a slip of rounding. */
  private static final double STEP = 0.1;

  /** The samples from one probe to the next. */
  static final int STRIDE = 10;

  /** Largest distance of a point from its line or circle, in pixels. */
  private static final double TRUE = 0.03;

  /** Further distance that a circle allows, in radii. */
  private static final double OF_RADIUS = 0.001;

  /** A node, the turn there in degrees, and the length of the shorter segment beside it. */
  record Join(Point node, double turn, double side) {}

  /** Points all along some segments in a row. */
  record Run(List<Point> points) {
    static Run of(List<Segment> segments) {
      return new Run(segments.stream().flatMap(Features::sampled).toList());
    }

    Point chord() {
      return points.get(points.size() - 1).minus(points.get(0));
    }

    double length() {
      return Outline.through(points, false).chordLength();
    }

    /** Probes along a share of it, about its middle. */
    List<Point> middle(double share) {
      int skipped = (int) (points.size() * (1 - share) / 2);
      return IntStream.iterate(skipped, i -> i < points.size() - skipped, i -> i + STRIDE)
          .mapToObj(points::get)
          .toList();
    }

    boolean isStraight() {
      return chord().length() > 0
          && points.stream()
              .allMatch(
                  point -> Math.abs(chord().unit().cross(point.minus(points.get(0)))) <= TRUE);
    }

    /** The radius of the circle that it lies on; NaN if it is straight, or lies on none. */
    double radius() {
      if (isStraight()) {
        return Double.NaN;
      }
      Coordinate[] three =
          IntStream.of(1, 3, 5)
              .mapToObj(k -> points.get(k * points.size() / 6))
              .map(Envelopes::coordinate)
              .toArray(Coordinate[]::new);
      Coordinate found = Triangle.circumcentre(three[0], three[1], three[2]);
      DoubleSummaryStatistics radii =
          points.stream().mapToDouble(new Point(found.x, found.y)::distance).summaryStatistics();
      return (radii.getMax() - radii.getMin()) / 2
              <= TRUE + OF_RADIUS * Math.min(radii.getMin(), length())
          ? radii.getAverage()
          : Double.NaN;
    }
  }

  private record Sample(Point point, int segment) {}

  final List<Segment> segments = new ArrayList<>();
  final List<Join> joins = new ArrayList<>();
  private final List<List<Segment>> outlines = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();
  private final IndexedFacetDistance edges;
  private final STRtree index = new STRtree();

  public Features(List<Outline> given) {
    for (Outline outline : given) {
      List<Segment> ring = withoutSlips(outline);
      outlines.add(ring);
      for (int i = 0; i < ring.size(); i++) {
        Segment before = ring.get((i + ring.size() - 1) % ring.size());
        Segment after = ring.get(i);
        joins.add(
            new Join(
                after.start(),
                turn(before, after),
                Math.min(
                    before.start().distance(before.end()), after.start().distance(after.end()))));
        sampled(after).forEach(point -> samples.add(new Sample(point, segments.size())));
        segments.add(after);
      }
    }
    samples.forEach(sample -> index.insert(box(sample.point), sample));
    edges =
        new IndexedFacetDistance(
            new GeometryFactory()
                .buildGeometry(
                    given.stream()
                        .map(outline -> Measure.line(outline.flattened(TRUE / 30)))
                        .toList()));
  }

  private static List<Segment> withoutSlips(Outline outline) {
    return outline.segments().stream()
        .filter(segment -> Box.around(segment.points()).diagonal() > STEP)
        .toList();
  }

  private static Stream<Point> sampled(Segment segment) {
    int steps = (int) Math.ceil(Outline.through(segment.points(), false).chordLength() / STEP);
    return IntStream.rangeClosed(0, steps).mapToObj(i -> segment.at((double) i / steps));
  }

  private static double turn(Segment before, Segment after) {
    return Math.toDegrees(Math.abs(before.endDirection().turnTo(after.startDirection())));
  }

  private static Envelope box(Point point) {
    return new Envelope(Envelopes.coordinate(point));
  }

  /** The number of its segments. */
  public int size() {
    return segments.size();
  }

  List<Point> points() {
    return samples.stream().map(Sample::point).toList();
  }

  private Sample nearest(Point point) {
    return (Sample)
        index.nearestNeighbour(
            box(point),
            point,
            (one, other) -> ((Envelope) one.getBounds()).distance((Envelope) other.getBounds()));
  }

  double distance(Point point) {
    return edges.distance(new GeometryFactory().createPoint(Envelopes.coordinate(point)));
  }

  /** The segments that are nearest to some points. */
  Run beside(List<Point> points) {
    return Run.of(
        points.stream()
            .map(point -> nearest(point).segment)
            .distinct()
            .sorted()
            .map(segments::get)
            .toList());
  }

  /** Its longest runs that are one line or one arc, and each of its other segments. */
  List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    for (List<Segment> given : outlines) {
      List<Segment> ring = new ArrayList<>(given);
      for (int k = 0;
          k < ring.size() && isOne(List.of(ring.get(ring.size() - 1), ring.get(0)));
          k++) {
        Collections.rotate(ring, 1);
      }
      for (int first = 0, end; first < ring.size(); first = end) {
        end = first + 1;
        while (end < ring.size() && isOne(ring.subList(first, end + 1))) {
          end++;
        }
        runs.add(Run.of(ring.subList(first, end)));
      }
    }
    return runs;
  }

  private static boolean isOne(List<Segment> row) {
    Run run = Run.of(row);
    return turn(row.get(row.size() - 2), row.get(row.size() - 1)) < 3
        && (run.isStraight()
            || (row.stream().noneMatch(Line.class::isInstance) && run.radius() > 0));
  }
}
