package org.svgrefit.internal.scene.masters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Precision;

/**
 * A master's own fit, laid along its input as a pattern. It says where a node for any place of the
 * input should lie, and which way it should face, with the noise gone and the font's rules applied.
 */
final class OwnFit {
  /** Largest distance from the fit of a node that slides along its tangent, in tolerances. */
  private static final double SLIDE = 0.4;

  final MasterContour contour;
  final SampledOutline input;
  private final SampledOutline fit;

  /** For each sample of the fit: its own parameter, and the input's. Both rise. */
  private final double[] own;

  private final double[] places;

  private OwnFit(MasterContour contour, SampledOutline input, SampledOutline fit, double[] places) {
    this.contour = contour;
    this.input = input;
    this.fit = fit;
    this.places = places;
    own = IntStream.range(0, places.length).mapToDouble(fit::parameterOf).toArray();
  }

  /** The pattern for a contour; empty if its fit does not follow its input. */
  static Optional<OwnFit> of(MasterContour contour) {
    double step = Lengths.CLOSE * contour.request().tolerance();
    SampledOutline input = new SampledOutline(contour.input(), step);
    SampledOutline fit = new SampledOutline(contour.drawn(), step);
    if (!contour.isChanged()) {
      double[] same = IntStream.rangeClosed(0, fit.steps()).mapToDouble(fit::parameterOf).toArray();
      return Optional.of(new OwnFit(contour, input, fit, same));
    }
    double reach = contour.limit() + input.step + fit.step;
    return IntStream.range(0, input.outline.isClosed() ? input.steps() : 1)
        .filter(start -> input.sample(start).distance(fit.sample(0)) <= reach)
        .boxed()
        .sorted(Comparator.comparingDouble(start -> input.sample(start).distance(fit.sample(0))))
        .flatMap(start -> follow(input, fit, start, reach, contour.limit()).stream())
        .findFirst()
        .map(places -> new OwnFit(contour, input, fit, places));
  }

  /**
   * Walks along both, as for the Fréchet distance: the input's pointer moves only when it must.
   * From there, each sample of the fit takes the nearest place within reach.
   */
  private static Optional<double[]> follow(
      SampledOutline input, SampledOutline fit, int start, double reach, double limit) {
    boolean ring = input.outline.isClosed();
    int last = start + input.steps();
    int pointer = start;
    while (ring
        && pointer > start - input.steps() / 2
        && input.sample(pointer - 1).distance(fit.sample(0)) <= reach) {
      pointer--;
    }
    double[] places = new double[fit.steps() + 1];
    for (int i = 0; i < places.length; i++) {
      Point point = fit.sample(i);
      while (pointer <= last && input.sample(pointer).distance(point) > reach) {
        pointer++;
      }
      if (pointer > last) {
        return Optional.empty();
      }
      boolean node = fit.parameterOf(i) % 1 == 0;
      places[i] = nearest(input, pointer, last, point, reach, node ? limit : 0);
    }
    places[0] = ring ? places[0] : 0;
    places[fit.steps()] = places[0] + input.size();
    // A node keeps its place, and the samples beside it give way.
    for (int i = 1, node = 0; i < places.length; i++) {
      if (fit.parameterOf(i) % 1 == 0) {
        places[i] = Math.max(places[node], Math.min(places[fit.steps()], places[i]));
        for (int k = node + 1; k < i; k++) {
          places[k] = Math.min(places[i], Math.max(places[k - 1], places[k]));
        }
        node = i;
      }
    }
    return Optional.of(places);
  }

  /**
   * The nearest place among the samples in reach from {@code first} on. A node of the input wins if
   * it is within {@code snap}, and hardly further.
   */
  private static double nearest(
      SampledOutline input, int first, int last, Point point, double reach, double snap) {
    double least = Double.POSITIVE_INFINITY;
    double place = input.parameterOf(first);
    for (int k = first; k <= last && input.sample(k).distance(point) <= reach; k++) {
      double from = input.parameterOf(k);
      double distance = input.sample(k).distance(point);
      double cost = from % 1 == 0 && distance <= snap ? distance - Lengths.CLOSE * snap : distance;
      Point edge = input.sample(k + 1).minus(input.sample(k));
      double share = point.minus(input.sample(k)).dot(edge) / edge.dot(edge);
      if (k < last && share > 0 && share < 1) {
        double beside = input.sample(k).plus(edge.times(share)).distance(point);
        from += beside < cost ? share * (input.parameterOf(k + 1) - from) : 0;
        cost = Math.min(cost, beside);
      }
      place = cost < least ? from : place;
      least = Math.min(least, cost);
    }
    return place;
  }

  /** The number of segments in the fit. */
  int size() {
    return fit.size();
  }

  boolean isRing() {
    return fit.outline.isClosed();
  }

  /** A node of the fit, counted on around a ring. */
  MasterNode node(int index) {
    int own = isRing() ? Math.floorMod(index, size()) : index;
    Point in = fit.segment(index - 1).endDirection();
    Point out = fit.segment(index).startDirection();
    return new MasterNode(
        placeOf(index),
        fit.outline.node(own),
        index == 0 && !isRing() ? out : in,
        index == size() && !isRing() ? in : out,
        own);
  }

  private double placeOf(int node) {
    int sample = Arrays.binarySearch(own, Math.floorMod(node, size()));
    return places[sample] + Math.floorDiv(node, size()) * (double) input.size();
  }

  /** A node, unless it is too far from the very place that it stands for; then that place's. */
  MasterNode within(MasterNode masterNode) {
    return masterNode.point().distance(input.at(masterNode.at())) <= contour.limit()
        ? masterNode
        : at(masterNode.at());
  }

  /** The node for a place of the input: a node of the fit if one is there, or else a new one. */
  MasterNode at(double parameter) {
    double along = SampledOutline.convert(parameter, places, own);
    Point target = input.at(parameter);
    int before =
        isRing() ? (int) Math.floor(along) : Math.max(0, Math.min(size() - 1, (int) along));
    MasterNode near =
        Stream.of(node(before), node(before + 1))
            .min(Comparator.comparingDouble(node -> node.point().distance(target)))
            .orElseThrow();
    if (near.point().distance(target) <= contour.limit()) {
      return near.standingFor(parameter);
    }
    Point direction = near.in().plus(near.out()).unit();
    Point through = near.point();
    double off = Math.abs(fit.at(along).minus(through).cross(direction));
    boolean slides = near.isSmooth() && direction.angleTo(fit.direction(along)) < Joins.CORNER;
    if (!slides || off > SLIDE * contour.limit()) {
      direction = fit.direction(along);
      through = fit.at(along);
    }
    Point foot = through.plus(direction.times(target.minus(through).dot(direction)));
    return new MasterNode(parameter, written(foot, target), direction, direction, MasterNode.NEW);
  }

  /** The grid point nearest to a point that keeps the bound and the walls, if there is one. */
  private Point written(Point point, Point target) {
    return contour.request().grid().around(point, 1).stream()
        .filter(near -> near.distance(target) <= contour.limit())
        .filter(near -> walls(List.of(point)).stream().allMatch(wall -> wall.distance(near) >= 0))
        .min(Comparator.comparingDouble(point::distance))
        .orElse(target);
  }

  /** The fit's own segment between two nodes, if those are its ends. */
  Optional<Segment> segment(MasterNode from, MasterNode to) {
    return from.isOwn() && to.node() == (isRing() ? (from.node() + 1) % size() : from.node() + 1)
        ? Optional.of(fit.segment(from.node()))
        : Optional.empty();
  }

  /** The part of one segment of the fit that lies between two nodes, moved to meet them. */
  Optional<Cubic> part(MasterNode from, MasterNode to) {
    double start = SampledOutline.convert(from.at(), places, own);
    double end = SampledOutline.convert(to.at(), places, own);
    start = from.isOwn() ? Math.rint(start) : start;
    end = to.isOwn() ? Math.rint(end) : end;
    if (end <= start || end > Math.floor(start) + 1) {
      return Optional.empty();
    }
    Cubic part = fit.part(start, end);
    return Optional.of(
        new Cubic(
            from.point(),
            from.point().plus(from.out().times(part.start().distance(part.control1()))),
            to.point().minus(to.in().times(part.end().distance(part.control2()))),
            to.point()));
  }

  /** Whether the fit is a line halfway between two nodes. */
  boolean isLineBetween(MasterNode from, MasterNode to) {
    double middle = (input.lengthAt(from.at()) + input.lengthAt(to.at())) / 2;
    return fit.segment(SampledOutline.convert(input.parameterAt(middle), places, own))
        instanceof Line;
  }

  /** The walls that the fit keeps to between two nodes. A deeper excursion was taken as meant. */
  List<HalfPlane> wallsBetween(MasterNode from, MasterNode to) {
    if (contour.request().walls().isEmpty()) {
      return List.of();
    }
    List<Point> points = new ArrayList<>(List.of(from.point(), to.point()));
    double end = fit.lengthAt(SampledOutline.convert(to.at(), places, own));
    double start = fit.lengthAt(SampledOutline.convert(from.at(), places, own));
    for (int k = 0; start + k * fit.step < end; k++) {
      points.add(fit.at(fit.parameterAt(start + k * fit.step)));
    }
    return walls(points);
  }

  private List<HalfPlane> walls(List<Point> inside) {
    return contour.request().walls().stream()
        .filter(wall -> inside.stream().allMatch(point -> wall.distance(point) > -Precision.SAME))
        .toList();
  }
}
