package org.svgrefit.internal.trace.border;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.sets.Partition;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.segment.Regions;

/**
 * The painted regions of a picture, and the borders between them, in pixels. Each border stands
 * once.
 *
 * @param regions in the order of their first pixels
 * @param size the picture's width and height
 * @param regionAt the region of the pixel in a column and a row; −1 beyond the frame
 */
public record PlanarMap(List<Region> regions, Point size, IntBinaryOperator regionAt) {
  /**
   * A border as one of its two regions runs along it, which has its inside on the right.
   *
   * @param other the region on the other side, or −1 beyond the frame
   */
  public record HalfEdge(Edge edge, boolean reversed, int other) {
    public List<Point> points() {
      List<Point> points = new ArrayList<>(edge.points);
      if (reversed) {
        Collections.reverse(points);
      }
      return points;
    }
  }

  /**
   * An area of one paint.
   *
   * @param rings its outline, and then its holes
   * @param pixel the middle of its first pixel
   */
  public record Region(Paint paint, List<List<HalfEdge>> rings, Point pixel) {}

  /** The map in which each region has a fill. Neighbours with the same one become one region. */
  public static PlanarMap of(Regions regions, List<Edge> edges, List<Paint> fills) {
    Partition alike = new Partition(regions.count());
    edges.stream()
        .filter(edge -> !edge.isFrame() && fills.get(edge.right()).equals(fills.get(edge.left())))
        .forEach(
            edge -> {
              int one = alike.root(edge.right());
              int other = alike.root(edge.left());
              alike.join(Math.max(one, other), Math.min(one, other));
            });
    List<Region> all = new ArrayList<>();
    int[] numbers = new int[regions.count()];
    for (int region = 0; region < numbers.length; region++) {
      numbers[region] = alike.root(region) == region ? all.size() : numbers[alike.root(region)];
      if (alike.root(region) == region) {
        int row = regions.firsts[region] / regions.width;
        all.add(
            new Region(
                fills.get(region),
                new ArrayList<>(),
                new Point(regions.firsts[region] % regions.width + 0.5, row + 0.5)));
      }
    }
    IntUnaryOperator number = region -> region == Regions.OUTSIDE ? region : numbers[region];
    link(edges, number, regions.width, all);
    return new PlanarMap(
        all,
        new Point(regions.width, regions.height),
        (x, y) -> number.applyAsInt(regions.at(x, y)));
  }

  /** Links the borders of each region into rings. */
  private static void link(List<Edge> edges, IntUnaryOperator number, int width, List<Region> all) {
    record Link(HalfEdge half, int region, Crack last) {}
    Map<Long, Link> byFirst = new TreeMap<>();
    for (Edge edge : edges) {
      CrackChain chain = edge.chain;
      int right = number.applyAsInt(edge.right());
      int left = number.applyAsInt(edge.left());
      if (right != left) {
        byFirst.put(
            chain.first().key(width),
            new Link(new HalfEdge(edge, false, left), right, chain.last()));
        byFirst.put(
            chain.last().reversed().key(width),
            new Link(new HalfEdge(edge, true, right), left, chain.first().reversed()));
      }
    }
    Set<Link> done = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Link first : byFirst.values()) {
      List<HalfEdge> ring = new ArrayList<>();
      for (Link link = first; link != null && first.region != Regions.OUTSIDE && done.add(link); ) {
        ring.add(link.half);
        Crack last = link.last;
        // The sharpest turn toward the region keeps to its own pixels.
        link = link.half.edge.chain.ring() ? link : null;
        for (int turns = 1; link == null && turns >= -1; turns--) {
          link = byFirst.get(last.next(turns).key(width));
        }
      }
      if (!ring.isEmpty()) {
        List<List<HalfEdge>> rings = all.get(first.region).rings;
        rings.add(isOutline(ring) ? 0 : rings.size(), ring);
      }
    }
  }

  /** Whether a ring runs clockwise on the pixel grid, as no hole does. */
  private static boolean isOutline(List<HalfEdge> ring) {
    long area = 0;
    for (HalfEdge half : ring) {
      for (Crack crack : half.edge.chain.cracks()) {
        area += (half.reversed ? -1L : 1L) * crack.x() * Crack.DOWN[crack.heading()];
      }
    }
    return area > 0;
  }

  /** The polygon of a ring. */
  public static Outline outline(List<HalfEdge> ring) {
    Outline.Builder builder = Outline.from(ring.get(0).points().get(0));
    ring.forEach(half -> half.points().stream().skip(1).forEach(builder::lineTo));
    return builder.build(true);
  }

  /** The paint at a point within the frame. */
  public Paint paintAt(Point point) {
    return regions.get(regionAt.applyAsInt((int) point.x(), (int) point.y())).paint;
  }

  /** The paint that most of the frame has. */
  public Paint page() {
    Map<Paint, Integer> lengths = new LinkedHashMap<>();
    for (Region region : regions) {
      for (HalfEdge half : region.rings.get(0)) {
        if (half.edge.isFrame()) {
          lengths.merge(region.paint, half.edge.cracks(), Integer::sum);
        }
      }
    }
    return Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
