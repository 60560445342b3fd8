package org.svgrefit.internal.scene.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;
import org.svgrefit.internal.scene.model.StrokeStyle;
import org.svgrefit.internal.scene.spatial.Envelopes;

/**
 * What a stroke along an outline paints, by the nonzero rule. Each edge sweeps a rectangle, and
 * each join adds a wedge on its outer side. Within a curve, the wedge on the inner side counts
 * negative, so a curve that is tighter than the stroke can cancel its own ink. Lengths are in
 * tolerances.
 */
final class Ink {
  /** The number of directions around a place that are probed, and of points along each. */
  private static final int RAYS = 16;

  private static final int DEPTHS = 4;

  private final Track track;
  private final StrokeStyle stroke;
  private final double reach;
  private final HPRtree edges = new HPRtree();

  /** For each edge, its unit direction, and the {@link #jut} of the join at its start. */
  private final Point[] headings;

  private final double[] juts;

  /** How many edges have been asked about a point, which measures the work so far. */
  long visits;

  /** For an outline, and a stroke whose {@code reach} is in its units. */
  Ink(Outline outline, StrokeStyle stroke, double reach) {
    // A curve's first and last chords must run along its tangents, which the miters follow.
    double end = Precision.NEGLIGIBLE;
    List<Segment> parts =
        outline.segments().stream()
            .flatMap(
                each ->
                    each instanceof Line
                        ? Stream.of(each)
                        : Stream.<Segment>of(
                            each.toCubic().part(0, end),
                            each.toCubic().part(end, 1 - end),
                            each.toCubic().part(1 - end, 1)))
            .toList();
    track = new Track(Vertices.of(Outline.of(parts, outline.isClosed())), 1);
    this.stroke = stroke;
    this.reach = reach;
    headings =
        IntStream.range(0, track.edges)
            .mapToObj(i -> track.guideVertex(i + 1).minus(track.guideVertex(i)).unit())
            .toArray(Point[]::new);
    juts = IntStream.rangeClosed(0, track.edges).mapToDouble(this::jut).toArray();

    for (int i = 0; i < track.edges; i++) {
      edges.insert(
          Envelopes.around(
              List.of(
                  track.guideVertex(i), track.guideVertex(i + 1), alongMiter(i, juts[i] - reach)),
              reach),
          i);
    }
  }

  private Point heading(int edge) {
    return headings[Math.min(track.edges - 1, track.wrap(edge))];
  }

  private boolean isEnd(int vertex) {
    return !track.ring && vertex % track.edges == 0;
  }

  /**
   * How far a join that is not round reaches along its bisector: 1/cos(θ/2) or cos(θ/2) reaches.
   */
  private double jut(int vertex) {
    double cosine = heading(vertex - 1).plus(heading(vertex)).length() / 2;
    return cosine * stroke.miterLimit() >= 1 ? reach / cosine : reach * cosine;
  }

  private Point alongMiter(int vertex, double distance) {
    return track
        .guideVertex(vertex)
        .plus(heading(vertex - 1).minus(heading(vertex)).unit().times(distance));
  }

  /** A vertex, and points about it where a lump or a hole would show. */
  record Place(Point vertex, List<Point> probes) {}

  /** The places where the ink departs from a round pen's by more than a margin. */
  Stream<Place> places(double margin) {
    boolean round = stroke.roundJoins() && !stroke.flat();
    Stream.Builder<Place> places = Stream.builder();
    double lastFold = Double.NEGATIVE_INFINITY;
    for (int i = 0; !round && i < track.edges + (track.ring ? 0 : 1); i++) {
      Point vertex = track.guideVertex(i);
      if (isEnd(i)
          ? stroke.flat()
          : !track.vertices.isSmooth(i)
              && !stroke.roundJoins()
              && Math.abs(juts[i] - reach) > margin) {
        places.add(new Place(vertex, tips(i, margin)));
        if (juts[i] < reach) {
          places.add(new Place(vertex, disc(vertex, margin)));
        }
      } else if (track.vertices.isSmooth(i)
          && track.edgeLength(i) < (reach - margin) * Math.abs(track.turn(i))
          && track.position(i) > lastFold + margin) {
        places.add(new Place(vertex, disc(vertex, margin)));
        lastFold = track.position(i);
      }
    }
    return places.build();
  }

  /** Points at the outer corners of a join or an end, and along its miter, a margin inside them. */
  private List<Point> tips(int vertex, double margin) {
    Point node = track.guideVertex(vertex);
    List<Point> probes = new ArrayList<>();
    for (Point along : List.of(heading(vertex), heading(vertex - 1))) {
      for (int k = 0; k < 4; k++) {
        probes.add(
            node.plus(along.times(k < 2 ? margin : -margin))
                .plus(along.perpendicular().times(k % 2 == 0 ? reach - margin : margin - reach)));
      }
    }

    for (double far = reach;
        far < juts[vertex];
        far += Math.max(margin, (juts[vertex] - reach) / RAYS)) {
      probes.add(alongMiter(vertex, far));
    }
    return probes;
  }

  /** Points all over the pen's disc about a place, where a hole would show. */
  private List<Point> disc(Point place, double margin) {
    List<Point> probes = new ArrayList<>();
    for (int ray = 0; ray < RAYS; ray++) {
      Point way = Axes.rotated(new Point(reach - margin, 0), 2 * Math.PI * ray / RAYS);
      IntStream.rangeClosed(1, DEPTHS)
          .forEach(k -> probes.add(place.plus(way.times((double) k / DEPTHS))));
    }
    return probes;
  }

  boolean covers(Point point) {

    int[] winding = {0};
    edges.query(
        Envelopes.around(List.of(point), 0), edge -> winding[0] += winding((Integer) edge, point));
    return winding[0] != 0;
  }

  /** What an edge adds to a point's winding number, with its first join and any cap. */
  private int winding(int edge, Point point) {
    visits++;
    Point offset = point.minus(track.guideVertex(edge));
    Point out = heading(edge);
    Point in = heading(edge - 1);
    double along = offset.dot(out);
    boolean near = offset.length() < reach;
    int sum =
        along >= 0 && along < track.edgeLength(edge) && Math.abs(out.cross(offset)) < reach ? 1 : 0;
    if (isEnd(edge + 1)
        && !stroke.flat()
        && along >= track.edgeLength(edge)
        && point.distance(track.guideVertex(edge + 1)) < reach) {
      sum++;
    }
    if (isEnd(edge)) {
      return sum + (!stroke.flat() && along < 0 && near ? 1 : 0);
    }
    boolean smooth = track.vertices.isSmooth(edge);
    if (along < 0 && offset.dot(in) >= 0) {
      boolean joined =
          (smooth || stroke.roundJoins())
              ? near
              : Math.max(Math.abs(in.cross(offset)), Math.abs(out.cross(offset))) < reach
                  && offset.dot(in.minus(out).unit()) < juts[edge];
      return sum + (joined ? 1 : 0);
    }
    return sum - (smooth && near && along >= 0 && offset.dot(in) < 0 ? 1 : 0);
  }
}
