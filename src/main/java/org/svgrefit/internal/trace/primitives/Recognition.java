package org.svgrefit.internal.trace.primitives;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.spatial.Envelopes;

/**
 * Says which primitive a ring is, if any. The fit may have drawn one already. Otherwise the part
 * that shows may be one, whose rest lies hidden.
 */
public final class Recognition {
  /** In pixels: how near a fitted outline must be to a primitive, to be that one. */
  private static final double SAME = 0.1;

  /** The least share of a primitive's outline that shows. */
  private static final double SHOWN = 0.3;

  /** The fewest points that show. A primitive has up to six numbers. */
  private static final int FEWEST = 7;

  /** In pixels: how far a rim may bend inward between points that lie this share of it apart. */
  private static final double DENT = 1.2;

  private static final double APART = 0.1;

  private final List<RimPoints.RimPoint> rim;
  private final List<Point> shown;
  private final double tolerance;

  /**
   * For a traced ring, in a scene where a pixel has some length and a cell some pixels, and with a
   * tolerance in pixels.
   */
  public Recognition(Contour contour, double pixel, int cell, double tolerance) {
    rim = RimPoints.of(contour, pixel, cell);
    shown = rim.stream().filter(point -> !point.hidden()).map(RimPoints.RimPoint::point).toList();
    this.tolerance = tolerance;
  }

  /** What a primitive must pass besides. */
  public interface Obstacles {
    boolean allow(Primitive primitive);

    /**
     * Whether it may take the ring's place, given the stretches of its outline that the ring does
     * not show.
     */
    boolean hide(Primitive primitive, List<List<Point>> stretches);
  }

  /** The primitive, written with some digits, given the outline that the ring was fitted with. */
  public Optional<Primitive> primitive(Outline fitted, int digits, Obstacles obstacles) {
    if (!isConvexWhereShown()) {
      return Optional.empty();
    }
    Predicate<Primitive> allowed =
        primitive -> deviation(primitive).distance() <= tolerance && obstacles.allow(primitive);
    return PrimitiveFit.of(
            RimPoints.of(fitted, SAME), digits, allowed.and(primitive -> spans(primitive, fitted)))
        .or(
            () ->
                shown.size() < SHOWN * rim.size() || shown.size() < FEWEST
                    ? Optional.empty()
                    : PrimitiveFit.of(
                        rim,
                        digits,
                        allowed.and(primitive -> isShownOrHidden(primitive, obstacles))));
  }

  /** Whether an outline that lies along a primitive goes all round it. */
  private static boolean spans(Primitive primitive, Outline fitted) {
    Outline own = Outline.through(RimPoints.along(primitive.outline()), true);
    return Math.abs(own.chordArea() - Outline.through(RimPoints.along(fitted), true).chordArea())
        < SAME * own.chordLength();
  }

  /** How far it lies from the points that show, in pixels. */
  public Deviation deviation(Primitive primitive) {
    Deviation most = Deviation.NONE;
    for (Point point : shown) {
      most = most.max(new Deviation(Math.abs(primitive.distance(point)), point));
    }
    return most;
  }

  private boolean isConvexWhereShown() {
    int stride = 1 + (int) (APART * shown.size());
    for (int i = 0; i < shown.size(); i++) {
      Point before = shown.get((i + shown.size() - stride) % shown.size());
      if (shown
              .get((i + stride) % shown.size())
              .minus(before)
              .unit()
              .cross(shown.get(i).minus(before))
          > DENT + tolerance) {
        return false;
      }
    }
    return true;
  }

  /** Whether each point of its outline is near the part of the ring that shows, or else hidden. */
  private boolean isShownOrHidden(Primitive primitive, Obstacles obstacles) {
    List<LineString> edges = new ArrayList<>();
    GeometryFactory factory = new GeometryFactory();
    for (int i = 0; i < rim.size(); i++) {
      RimPoints.RimPoint next = rim.get((i + 1) % rim.size());
      if (!rim.get(i).hidden() && !next.hidden()) {
        edges.add(
            factory.createLineString(
                new Coordinate[] {
                  Envelopes.coordinate(rim.get(i).point()), Envelopes.coordinate(next.point())
                }));
      }
    }
    if (edges.isEmpty()) {
      return false;
    }
    IndexedFacetDistance ring = new IndexedFacetDistance(factory.buildGeometry(edges));
    List<Point> points = RimPoints.along(primitive.outline());
    BitSet near = new BitSet();
    IntStream.range(0, points.size())
        .filter(
            i ->
                ring.isWithinDistance(
                    factory.createPoint(Envelopes.coordinate(points.get(i))), tolerance))
        .forEach(near::set);
    return shown.size() == rim.size()
        ? near.cardinality() == points.size()
        : near.cardinality() >= SHOWN * points.size()
            && obstacles.hide(primitive, stretches(points, near));
  }

  /** The runs of a ring's points that are not marked. */
  private static List<List<Point>> stretches(List<Point> ring, BitSet marked) {
    List<List<Point>> stretches = new ArrayList<>();
    for (int from = marked.nextSetBit(0); from >= 0; from = marked.nextSetBit(from + 1)) {
      int next = marked.nextSetBit(from + 1);
      int to = next < 0 ? marked.nextSetBit(0) + ring.size() : next;
      if (to > from + 1) {
        stretches.add(
            IntStream.range(from + 1, to).mapToObj(i -> ring.get(i % ring.size())).toList());
      }
    }
    return stretches;
  }
}
