package org.svgrefit.internal.trace.strokes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import org.svgrefit.geometry.Point;

/**
 * The centres of the discs that touch a shape's rim twice, as a graph. They are the circumcentres
 * of the Delaunay triangles within it. A twig is cut off unless it reaches well beyond the disc
 * that it grows from.
 */
final class MedialAxis {
  /**
   * A twig must reach beyond that disc by this share of its radius, and by that many resolutions. A
   * square corner reaches 0.41 to 0.49.
   */
  private static final double REACH = 0.52;

  private static final double NOISE = 0.4;

  /**
   * As shares of the samples' spacing: nearer ones are one, and each is shaken so that no four lie
   * on a circle.
   */
  private static final double SNAP = 1e-3;

  private static final double SHAKE = 1e-4;

  /** A disc within the shape. */
  static final class Disc {
    final Point centre;
    final double radius;

    /**
     * The longest chord between its points of contact, in diameters. It is 1 between parallel
     * sides.
     */
    final double span;

    final List<Disc> neighbours = new ArrayList<>(3);

    /** The length of the longest twig that has been cut from it, up to the rim. */
    private double reach;

    private Disc(Coordinate[] corners, double spacing) {
      Coordinate middle = Triangle.circumcentre(corners[0], corners[1], corners[2]);
      double far = middle.distance(corners[0]);
      centre = new Point(middle.x, middle.y);
      // The rim passes nearer than its samples do.
      radius = Math.sqrt(Math.max(far * far / 4, far * far - spacing * spacing / 6));
      span = Triangle.longestSideLength(corners[0], corners[1], corners[2]) / (2 * far);
      reach = radius;
    }
  }

  private MedialAxis() {}

  /**
   * The runs of discs from one fork or end to the next. A loop with neither has its first disc
   * twice.
   */
  static List<List<Disc>> branches(Silhouette shape, double spacing, double resolution) {
    List<Disc> discs = discs(shape, spacing);
    prune(discs, resolution);
    List<List<Disc>> branches = new ArrayList<>();
    Set<List<Disc>> walked = new HashSet<>();
    for (boolean loops : new boolean[] {false, true}) {
      for (Disc first : discs) {
        for (Disc second :
            (first.neighbours.size() == 2) == loops ? first.neighbours : List.<Disc>of()) {
          if (!walked.contains(List.of(first, second))) {
            branches.add(walk(first, second, walked));
          }
        }
      }
    }
    return branches;
  }

  private static List<Disc> walk(Disc first, Disc second, Set<List<Disc>> walked) {
    List<Disc> branch = new ArrayList<>(List.of(first));
    for (Disc from = first, at = second; ; ) {
      branch.add(at);
      walked.add(List.of(from, at));
      walked.add(List.of(at, from));
      if (at.equals(first) || at.neighbours.size() != 2) {
        return branch;
      }
      Disc next = at.neighbours.get(at.neighbours.get(0).equals(from) ? 1 : 0);
      from = at;
      at = next;
    }
  }

  private static List<Disc> discs(Silhouette shape, double spacing) {
    Random random = new Random(1);
    List<Coordinate> samples = new ArrayList<>();
    for (Point at : shape.samples(spacing)) {
      samples.add(
          new Coordinate(
              at.x() + SHAKE * spacing * random.nextDouble(),
              at.y() + SHAKE * spacing * random.nextDouble(),
              samples.size()));
    }
    // They go in from coarse to fine along the rim, so that each is found at once and changes
    // little.
    QuadEdgeSubdivision mesh =
        new QuadEdgeSubdivision(shape.polygon.getEnvelopeInternal(), SNAP * spacing);
    IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(mesh);
    triangulator.forceConvex(false);
    for (int stride = Integer.highestOneBit(samples.size()); stride > 0; stride /= 2) {
      for (int i = stride - 1; i < samples.size(); i += 2 * stride) {
        triangulator.insertSite(new Vertex(samples.get(i)));
      }
    }
    List<Disc> discs = new ArrayList<>();
    Map<Long, Disc> bySide = new HashMap<>();
    mesh.visitTriangles(
        sides -> {
          Coordinate[] corners = {
            sides[0].orig().getCoordinate(),
            sides[1].orig().getCoordinate(),
            sides[2].orig().getCoordinate()
          };
          Coordinate centroid = Triangle.centroid(corners[0], corners[1], corners[2]);
          Disc disc = new Disc(corners, spacing);
          if (shape.contains(new Point(centroid.x, centroid.y)) && shape.contains(disc.centre)) {
            discs.add(disc);
            for (int k = 0; k < corners.length; k++) {
              long one = (long) corners[k].getZ();
              long other = (long) corners[(k + 1) % corners.length].getZ();
              Disc beside =
                  bySide.put(Math.min(one, other) * samples.size() + Math.max(one, other), disc);
              if (beside != null) {
                beside.neighbours.add(disc);
                disc.neighbours.add(beside);
              }
            }
          }
        },
        false);
    return discs;
  }

  /**
   * Burns the twigs inward, the shortest first, for as long as they add little to the disc in hand.
   */
  private static void prune(List<Disc> discs, double resolution) {
    PriorityQueue<Disc> ends = new PriorityQueue<>(Comparator.comparingDouble(disc -> disc.reach));
    discs.stream().filter(disc -> disc.neighbours.size() == 1).forEach(ends::add);
    while (!ends.isEmpty()) {
      Disc end = ends.remove();
      if (end.neighbours.size() == 1) {
        Disc next = end.neighbours.get(0);
        double reach = end.reach + end.centre.distance(next.centre);
        if (reach - next.radius < REACH * next.radius + NOISE * resolution) {
          end.neighbours.clear();
          next.neighbours.remove(end);
          next.reach = next.neighbours.isEmpty() ? next.reach : Math.max(next.reach, reach);
          if (next.neighbours.size() == 1) {
            ends.add(next);
          }
        }
      }
    }
  }
}
