package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/**
 * The regions of a picture, and the borders between them, in pixels. Each border stands once.
 *
 * @param regions each with its colour, in the order of their first pixels
 * @param size the picture's width and height
 * @param regionAt the region of the pixel in a column and a row; −1 beyond the frame
 */
public record PlanarMap(List<Region> regions, Point size, IntBinaryOperator regionAt) {
  /**
   * A border from junction to junction, or all round; then its last point is its first.
   *
   * @param right the region on its right as it is seen on the page, or −1 beyond the frame
   */
  public record Edge(List<Point> points, int right, int left) {
    public boolean isFrame() {
      return Math.min(right, left) < 0;
    }
  }

  /** A border as one of its two regions runs along it, which has its inside on the right. */
  public record HalfEdge(Edge edge, boolean reversed) {
    public List<Point> points() {
      List<Point> points = new ArrayList<>(edge.points);
      if (reversed) {
        Collections.reverse(points);
      }
      return points;
    }

    /** The region on the other side. */
    public int other() {
      return reversed ? edge.right : edge.left;
    }
  }

  /**
   * An area of one colour.
   *
   * @param color as {@link Argb} has it
   * @param rings its outline, and then its holes
   * @param pixel the middle of its first pixel
   */
  public record Region(int color, List<List<HalfEdge>> rings, Point pixel) {}

  /** Links the borders of each region into rings. The points are those of the chains, in order. */
  static PlanarMap of(
      Regions regions, List<CrackChain> chains, List<List<Point>> points, IntUnaryOperator colors) {
    record Link(HalfEdge half, Crack last) {}
    Map<Long, Link> byFirst = new TreeMap<>();
    for (int k = 0; k < chains.size(); k++) {
      CrackChain chain = chains.get(k);
      Edge edge = new Edge(points.get(k), chain.right(), chain.left());
      byFirst.put(
          chain.first().key(regions.width), new Link(new HalfEdge(edge, false), chain.last()));
      byFirst.put(
          chain.last().reversed().key(regions.width),
          new Link(new HalfEdge(edge, true), chain.first().reversed()));
    }
    List<Region> all = new ArrayList<>();
    for (int first : regions.firsts) {
      int row = first / regions.width;
      all.add(
          new Region(
              colors.applyAsInt(all.size()),
              new ArrayList<>(),
              new Point(first % regions.width + 0.5, row + 0.5)));
    }
    for (Long key : List.copyOf(byFirst.keySet())) {
      List<HalfEdge> ring = new ArrayList<>();
      int region = Regions.OUTSIDE;
      for (Link link = byFirst.remove(key); link != null; ) {
        ring.add(link.half);
        region = link.last.rightOf(regions);
        // The sharpest turn toward the region keeps to its own pixels.
        Crack next = link.last.next(1);
        for (int turns = 0; !next.parts(regions); turns--) {
          next = link.last.next(turns);
        }
        link = byFirst.remove(next.key(regions.width));
      }
      if (region != Regions.OUTSIDE) {
        List<List<HalfEdge>> rings = all.get(region).rings;
        rings.add(outline(ring).chordArea() > 0 ? 0 : rings.size(), ring);
      }
    }
    return new PlanarMap(all, new Point(regions.width, regions.height), regions::at);
  }

  /** The polygon of a ring. */
  public static Outline outline(List<HalfEdge> ring) {
    Outline.Builder builder = Outline.from(ring.get(0).points().get(0));
    ring.forEach(half -> half.points().stream().skip(1).forEach(builder::lineTo));
    return builder.build(true);
  }
}
