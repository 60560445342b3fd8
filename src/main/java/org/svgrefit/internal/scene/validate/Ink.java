package org.svgrefit.internal.scene.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;
import org.svgrefit.internal.scene.model.StrokeStyle;
import org.svgrefit.internal.scene.spatial.EdgeIndex;
import org.svgrefit.internal.scene.spatial.Envelopes;

/**
 * What a stroke along an outline paints, by the nonzero rule. Each edge sweeps a rectangle, and
 * each join adds a wedge on its outer side. Within a curve, the wedge on the inner side counts
 * negative, so a curve that is tighter than the stroke can cancel its own ink. Lengths are in
 * tolerances.
 */
final class Ink {
  /** The directions around a place that are probed. */
  private static final int RAYS = 16;

  final Track track;
  private final StrokeStyle stroke;
  private final double reach;
  private final EdgeIndex edges;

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
    edges =
        new EdgeIndex(
            Outline.through(
                IntStream.rangeClosed(0, track.edges).mapToObj(track::guideVertex).toList(), false),
            reach * stroke.miterLimit());
  }

  private Point heading(int edge) {
    int own = track.ring ? edge : Math.max(0, Math.min(track.edges - 1, edge));
    return track.guideVertex(own + 1).minus(track.guideVertex(own)).unit();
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

  /** The vertices where the ink departs from a round pen's by more than a depth. */
  int[] irregular(double depth) {
    return IntStream.range(0, track.edges + (track.ring ? 0 : 1))
        .filter(
            i ->
                isEnd(i)
                    ? stroke.flat()
                    : track.vertices.isSmooth(i)
                        ? !(stroke.roundJoins() && !stroke.flat())
                            && track.edgeLength(i) < (reach - depth) * Math.abs(track.turn(i))
                        : !stroke.roundJoins() && Math.abs(jut(i) - reach) > depth)
        .toArray();
  }

  /** Points about a vertex where a lump or a hole would show, each a margin inside any edge. */
  List<Point> probes(int vertex, double margin) {
    Point node = track.guideVertex(vertex);
    List<Point> probes = new ArrayList<>();
    for (int ray = 0; ray < RAYS; ray++) {
      Point way = Axes.rotated(heading(vertex), 2 * Math.PI * (ray + 0.5) / RAYS);
      IntStream.rangeClosed(1, 4)
          .forEach(k -> probes.add(node.plus(way.times((reach - margin) * k / 4))));
    }
    for (Point along : List.of(heading(vertex), heading(vertex - 1))) {
      for (int k = 0; k < 4; k++) {
        probes.add(
            node.plus(along.times(k < 2 ? margin : -margin))
                .plus(along.perpendicular().times(k % 2 == 0 ? reach - margin : margin - reach)));
      }
    }
    Point outward = heading(vertex - 1).minus(heading(vertex)).unit();
    for (double far = reach; far < jut(vertex); far += Math.max(margin, reach / RAYS)) {
      probes.add(node.plus(outward.times(far)));
    }
    return probes;
  }

  boolean covers(Point point) {

    int[] winding = {0};
    edges.forEachNear(
        Envelopes.around(List.of(point), 0), edge -> winding[0] += winding(edge, point));
    return winding[0] != 0;
  }

  /** What an edge adds to a point's winding number, with its first join and any cap. */
  private int winding(int edge, Point point) {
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
          smooth || stroke.roundJoins()
              ? near
              : Math.max(Math.abs(in.cross(offset)), Math.abs(out.cross(offset))) < reach
                  && offset.dot(in.minus(out).unit()) < jut(edge);
      return sum + (joined ? 1 : 0);
    }
    return sum - (smooth && near && along >= 0 && offset.dot(in) < 0 ? 1 : 0);
  }
}
