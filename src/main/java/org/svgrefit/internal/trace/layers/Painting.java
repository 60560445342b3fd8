package org.svgrefit.internal.trace.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.trace.border.Edge;
import org.svgrefit.internal.trace.border.PlanarMap;
import org.svgrefit.internal.trace.border.PlanarMap.HalfEdge;
import org.svgrefit.internal.trace.pixels.Paint;

/**
 * One shape to paint.
 *
 * @param rings its outline and its holes, which run opposite ways
 * @param cover what it goes on beneath; null if it is drawn as it shows
 */
public record Painting(Paint paint, List<List<RingPart>> rings, @Nullable Cover cover) {
  /**
   * A stretch of a ring.
   *
   * @param border the border of the map that it is; null where it lies beneath another shape
   */
  public record RingPart(List<Point> points, @Nullable HalfEdge border) {
    static RingPart of(HalfEdge border) {
      return new RingPart(border.points(), border);
    }
  }

  /** Its rings as polygons. */
  public List<Outline> outlines() {
    return rings.stream()
        .map(
            ring ->
                Outline.through(ring.stream().flatMap(part -> part.points.stream()).toList(), true))
        .toList();
  }

  /** A region as it is. */
  public static Painting of(PlanarMap.Region region) {
    return new Painting(
        region.paint(),
        region.rings().stream().map(ring -> ring.stream().map(RingPart::of).toList()).toList(),
        null);
  }

  /**
   * Whether its one ring may give way to a convex one, and look the same.
   *
   * @param stretches the parts of that ring that this one does not show
   * @param distance a point's distance from that ring, negative inside
   */
  public boolean mayBecome(
      List<Point> ring, List<List<Point>> stretches, ToDoubleFunction<Point> distance) {
    return cover != null
        && stretches.stream().allMatch(way -> cover.hides(way, way.get(0), way.get(way.size() - 1)))
        && cover.hidesInside(ring)
        && cover
            .shownBy(rings.get(0))
            .allMatch(
                point -> distance.applyAsDouble(point) < cover.clearance / 2 + Precision.SAME);
  }

  /** Each region as it is, so that they share their borders and never overlap. */
  public static List<Painting> sideBySide(PlanarMap map) {
    return map.regions().stream()
        .filter(region -> !region.paint().isClear())
        .map(Painting::of)
        .toList();
  }

  /**
   * The shapes from the bottom up. Each reaches {@code overlap} pixels under those above it, where
   * they are wide enough. Square pixels only go on by their own lines.
   */
  public static List<Painting> stacked(PlanarMap map, double overlap) {
    List<List<Integer>> layers = PaintOrder.of(map);
    int[] ranks = new int[map.regions().size()];
    Arrays.fill(ranks, -1);
    for (int rank = 0; rank < layers.size(); rank++) {
      for (int region : layers.get(rank)) {
        ranks[region] = rank;
      }
    }
    List<Painting> shapes = new ArrayList<>();
    for (int rank = 0; rank < layers.size(); rank++) {
      List<Integer> layer = layers.get(rank);
      if (rank == 0 && map.regions().stream().allMatch(region -> region.paint().isOpaque())) {
        shapes.add(wholePage(map, map.regions().get(layer.get(0)).paint()));
      } else {
        boolean square = layer.stream().allMatch(region -> isSquare(map.regions().get(region)));
        shapes.addAll(Completion.of(map, layer, new Cover(map, ranks, rank, square ? 0 : overlap)));
      }
    }
    return shapes;
  }

  private static Painting wholePage(PlanarMap map, Paint paint) {
    Point size = map.size();
    List<Point> frame =
        List.of(new Point(0, 0), new Point(size.x(), 0), size, new Point(0, size.y()));
    return new Painting(paint, List.of(List.of(new RingPart(frame, null))), null);
  }

  private static boolean isSquare(PlanarMap.Region region) {
    return region.rings().stream()
        .flatMap(List::stream)
        .allMatch(half -> half.edge().nature == Edge.Nature.SQUARE);
  }
}
