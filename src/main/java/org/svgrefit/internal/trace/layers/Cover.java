package org.svgrefit.internal.trace.layers;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.trace.border.PlanarMap;

/** What hides one layer: the opaque regions that are painted after it. */
public final class Cover {
  /** In pixels: the step along a way at which it is probed. */
  private static final double STEP = 0.7;

  /** From its ends, a way must gain this share of its length in clearance, until it has enough. */
  private static final double RAMP = 0.22;

  /** How far a hidden outline keeps from the rim of what hides it, in pixels. */
  final double clearance;

  private final PlanarMap map;
  private final int[] ranks;
  private final int rank;

  /** For the layer of one rank, given each region's. */
  Cover(PlanarMap map, int[] ranks, int rank, double clearance) {
    this.map = map;
    this.ranks = ranks;
    this.rank = rank;
    this.clearance = clearance;
  }

  /** Whether a region hides the layer. */
  boolean includes(int region) {
    return region >= 0 && ranks[region] > rank && map.regions().get(region).paint().isOpaque();
  }

  /** Whether the layer cannot be seen at a point, as it cannot beyond the frame. */
  boolean hides(double x, double y) {
    int region = map.regionAt().applyAsInt((int) Math.floor(x), (int) Math.floor(y));
    return region < 0 || includes(region);
  }

  /** The nearest point within the frame. */
  Point framed(Point point) {
    return new Point(
        Math.max(0, Math.min(map.size().x(), point.x())),
        Math.max(0, Math.min(map.size().y(), point.y())));
  }

  /** Whether a way stays hidden with room to spare. Its ends may lie on the rim of the cover. */
  boolean hides(List<Point> way, Point start, Point end) {
    for (int i = 1; i < way.size(); i++) {
      Point from = way.get(i - 1);
      Point to = way.get(i);
      if (framed(to).distance(to) > Precision.SAME) {
        return false;
      }
      int steps = 1 + (int) (from.distance(to) / STEP);
      for (int k = 0; k < steps; k++) {
        Point at = from.toward(to, (k + 0.5) / steps);
        double near = Math.min(at.distance(start), at.distance(end));
        // Pixels place a rim only to within one.
        if (near > 1 + STEP && !hidesAround(at, Math.min(clearance, RAMP * near))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hidesAround(Point at, double radius) {
    double reach = Math.max(radius, Precision.NEGLIGIBLE);
    double slant = reach * Math.sqrt(0.5);
    double x = at.x();
    double y = at.y();
    return hides(x, y)
        && hides(x + reach, y)
        && hides(x - reach, y)
        && hides(x, y + reach)
        && hides(x, y - reach)
        && hides(x + slant, y + slant)
        && hides(x - slant, y + slant)
        && hides(x + slant, y - slant)
        && hides(x - slant, y - slant);
  }

  /** Whether a ring, whose way is hidden, goes round nothing that the layer would paint over. */
  boolean hidesInside(List<Point> ring) {
    return regionsNear(Box.around(ring))
        .noneMatch(
            region ->
                ranks[region] != rank
                    && !includes(region)
                    && winding(ring, map.regions().get(region).pixel()) != 0);
  }

  /** The regions whose first pixels lie in a box. They come in the order of those, from the top. */
  private IntStream regionsNear(Box box) {
    List<PlanarMap.Region> regions = map.regions();
    int low = 0;
    for (int high = regions.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      boolean above = regions.get(middle).pixel().y() < box.minY();
      low = above ? middle + 1 : low;
      high = above ? high : middle;
    }
    IntStream.Builder found = IntStream.builder();
    for (int region = low;
        region < regions.size() && regions.get(region).pixel().y() <= box.maxY();
        region++) {
      double x = regions.get(region).pixel().x();
      if (x > box.minX() && x < box.maxX()) {
        found.add(region);
      }
    }
    return found.build();
  }

  /** The points of the borders of the layer's regions that a ring draws. */
  Stream<Point> shownBy(List<Painting.RingPart> parts) {
    List<Point> ring = parts.stream().flatMap(part -> part.points().stream()).toList();
    Set<PlanarMap.HalfEdge> borders =
        parts.stream()
            .map(Painting.RingPart::border)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    return IntStream.range(0, ranks.length)
        .filter(region -> ranks[region] == rank)
        .mapToObj(map.regions()::get)
        .filter(
            region ->
                region.rings().get(0).stream().anyMatch(borders::contains)
                    || winding(ring, region.pixel()) != 0)
        .flatMap(region -> region.rings().get(0).stream())
        .flatMap(half -> half.edge().points.stream());
  }

  static int winding(List<Point> ring, Point point) {
    int winding = 0;
    Point from = ring.get(ring.size() - 1);
    for (Point to : ring) {
      if (from.y() <= point.y() != to.y() <= point.y()) {
        double side = to.minus(from).cross(point.minus(from));
        winding += to.y() > from.y() ? (side > 0 ? 1 : 0) : (side < 0 ? -1 : 0);
      }
      from = to;
    }
    return winding;
  }
}
