package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.MapVertex;
import org.svgrefit.internal.trace.border.Edge;
import org.svgrefit.internal.trace.border.PlanarMap;
import org.svgrefit.internal.trace.layers.Painting;

/** Turns the rings of paintings into contours for the scene, with what is known of each vertex. */
final class Contours {

  private static final double PER_PIXEL = 100;

  /**
   * The tolerance that a border needs, in cells: the least, the most, and as a multiple of its σ.
   */
  static final double LEAST_TOLERANCE = 0.5;

  private static final double MOST_TOLERANCE = 1;
  private static final double SIGMAS = 10;

  /**
   * σ of a vertex that is meant where it is, or lies on a curve that touches the frame, in cells.
   */
  private static final double SURE = Edge.Trust.CLEAN;

  /** In sigmas: how closely a fit follows a point, even where the tolerance would allow more. */
  private static final double FOLLOWED = 8.5;

  private static final Edge.Trust MEANT = new Edge.Trust(SURE, 1);

  /** The factor on σ and the tolerance where the picture has refuted a fit. */
  private static final double HELD = 0.35;

  private final Point size;
  private final int cell;
  private final double pixel;
  private final boolean measuredTolerance;
  private final Predicate<Point> held;
  private final IdentityHashMap<Edge, Integer> firstIds = new IdentityHashMap<>();
  private final Map<Point, Integer> junctionIds = new HashMap<>();
  private int ids;

  /**
   * The ring in hand, in the picture's pixels, and whether the edge that ends at each point is
   * meant as it is.
   */
  private final List<Point> points = new ArrayList<>();

  private final List<MapVertex> vertices = new ArrayList<>();
  private final BitSet square = new BitSet();

  /**
   * For a picture of a size whose cells have some pixels, and a length in the scene.
   *
   * @param measuredTolerance whether each border is held to the tolerance that its noise needs
   * @param held the places, in cells, where it is held tighter
   */
  Contours(Point size, int cell, double pixel, boolean measuredTolerance, Predicate<Point> held) {
    this.size = size;
    this.cell = cell;
    this.pixel = pixel;
    this.measuredTolerance = measuredTolerance;
    this.held = held;
  }

  /** The tolerance that leaves room for the noise of an edge, in cells. */
  static double tolerance(Edge edge) {
    return switch (edge.nature) {
      case SQUARE -> LEAST_TOLERANCE;
      case STEPS -> MOST_TOLERANCE;
      case COVERED ->
          Math.max(
              LEAST_TOLERANCE,
              Math.min(MOST_TOLERANCE, SIGMAS * edge.trusts.get(edge.points.size() / 2).sigma()));
    };
  }

  /**
   * A ring as a contour. Its {@code touching} edges may leave the frame for the curve behind them.
   */
  Contour of(List<Painting.RingPart> ring, Predicate<PlanarMap.HalfEdge> touching) {
    points.clear();
    vertices.clear();
    square.clear();
    boolean allSquare =
        ring.stream()
                .map(Painting.RingPart::border)
                .allMatch(border -> border == null || border.edge().nature == Edge.Nature.SQUARE)
            && ring.stream()
                .anyMatch(part -> part.border() != null && !part.border().edge().isFrame());
    for (int k = 0; k < ring.size(); k++) {
      Painting.RingPart part = ring.get(k);
      PlanarMap.HalfEdge border = part.border();
      if (border == null) {
        part.points().forEach(point -> add(point, MapVertex.HIDDEN, allSquare));
      } else if (touching.test(border)) {
        List<Point> curve = new ArrayList<>(border.edge().touching);
        if (border.reversed()) {
          Collections.reverse(curve);
        }
        curve.forEach(
            point -> add(point, vertex(ids++, point, SURE, LEAST_TOLERANCE, false), false));
      } else {
        IntPredicate runsOn =
            step ->
                Optional.ofNullable(ring.get(Math.floorMod(step, ring.size())).border())
                    .filter(touching)
                    .isPresent();
        add(
            border,
            runsOn.test(k - 1) ? 1 : 0,
            part.points().size() - (runsOn.test(k + 1) ? 1 : 0));
      }
    }
    return contour();
  }

  /** Adds the points of a border from one index up to another. */
  private void add(PlanarMap.HalfEdge border, int from, int to) {
    Edge edge = border.edge();
    int last = edge.points.size() - 1;
    int first = firstIds.computeIfAbsent(edge, unused -> (ids += last) - last);
    double tolerance = tolerance(edge);
    for (int k = from; k < to; k++) {
      int i = border.reversed() ? last - k : k;
      Point point = edge.points.get(i);
      Edge.Trust trust = edge.trusts.isEmpty() ? MEANT : edge.trusts.get(i);
      int id =
          i == 0 || i == last ? junctionIds.computeIfAbsent(point, unused -> ids++) : first + i;
      double own =
          edge.nature == Edge.Nature.SQUARE
              ? MOST_TOLERANCE
              : Math.min(
                  tolerance * trust.room(),
                  edge.nature == Edge.Nature.COVERED ? FOLLOWED * trust.sigma() : tolerance);
      add(
          point,
          vertex(id, point, trust.sigma(), own, edge.nature == Edge.Nature.STEPS),
          k > 0 && edge.nature == Edge.Nature.SQUARE);
    }
  }

  private MapVertex vertex(int id, Point point, double sigma, double tolerance, boolean onSteps) {
    double factor = !onSteps && held.test(point) ? HELD * pixel : pixel;
    return new MapVertex(
        id,
        factor * sigma,
        measuredTolerance ? factor * tolerance : Double.POSITIVE_INFINITY,
        onSteps);
  }

  private void add(Point inCells, MapVertex vertex, boolean endsSquareEdge) {
    // A last cell may reach past the picture.
    Point point =
        new Point(written(cell * inCells.x(), size.x()), written(cell * inCells.y(), size.y()));
    int last = points.size() - 1;
    if (last >= 0 && point.equals(points.get(last))) {
      vertices.set(last, vertices.get(last).isHidden() ? vertex : vertices.get(last));
    } else {
      square.set(last + 1, endsSquareEdge);
      points.add(point);
      vertices.add(vertex);
    }
  }

  private static double written(double coordinate, double most) {
    return Math.max(0, Math.min(most, Math.rint(coordinate * PER_PIXEL) / PER_PIXEL));
  }

  /**
   * The ring in hand. Edges that are meant as they are, or hidden along the frame, are not fitted.
   */
  private Contour contour() {
    int count = points.size();
    if (count > 1 && points.get(0).equals(points.get(count - 1))) {
      count--;
      square.set(0, square.get(count));
      vertices.set(0, vertices.get(0).isHidden() ? vertices.get(count) : vertices.get(0));
    }
    List<Point> nodes = new ArrayList<>();
    List<MapVertex> kept = new ArrayList<>();
    BitSet exact = new BitSet();
    for (int i = 0; i < count; i++) {
      int before = (i + count - 1) % count;
      int after = (i + 1) % count;
      Point here = points.get(i);
      Point in = here.minus(points.get(before));
      Point out = points.get(after).minus(here);
      // A border that the frame has stopped may double back along it.
      boolean inLine =
          in.cross(out) == 0 && (in.dot(out) < 0 || (isExact(before, i) && isExact(i, after)));
      if (!inLine || count < 4) {
        exact.set(nodes.size(), isExact(i, after));
        nodes.add(here);
        kept.add(vertices.get(i));
      }
    }
    return nodes.isEmpty()
        ? Contour.of(Outline.through(points, true))
        : new Contour(Outline.through(nodes, true), exact, new BitSet(0), kept);
  }

  private boolean isExact(int from, int to) {
    Point one = points.get(from);
    Point other = points.get(to);
    boolean framed =
        (one.x() == other.x() && one.x() % size.x() == 0)
            || (one.y() == other.y() && one.y() % size.y() == 0);
    return square.get(to)
        || (framed
            && (vertices.get(from).isHidden()
                || vertices.get(to).isHidden()
                || one.distance(other) > 2 * cell));
  }
}
