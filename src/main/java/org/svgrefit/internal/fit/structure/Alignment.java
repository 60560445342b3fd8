package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Frame;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;

/**
 * Gives one direction to lines that are parallel or square, one line to those that are collinear,
 * and one radius or centre to arcs, among all the outlines of a drawing. Each saves a number, and
 * so may add some misfit. Values are compared in the outlines' own units.
 */
final class Alignment {
  /** The misfit that a saved number is worth. */
  static final double SAVED_NUMBER = 0.5;

  /** An arc that turns by less than this, in radians, has no radius to speak of. */
  private static final double LEAST_SWEEP = 0.6;

  /**
   * The mean squared residual that a unit change of an arc's height leaves once its neighbours have
   * given way: between smooth joins, and otherwise.
   */
  private static final double BETWEEN_TANGENTS = 0.6;

  private static final double BETWEEN_CORNERS = 0.1;

  /** The line or arc after a node of some outline. */
  private record Member(CarrierRefit refit, Node node) {
    Carrier carrier() {
      return node.carrier();
    }

    Frame frame() {
      return refit.input().frame();
    }

    double span() {
      return refit.spline().span(node);
    }

    double sweep() {
      return Math.abs(carrier().curvature()) * span();
    }

    /** What a squared shift across it costs. */
    double weight() {
      double own = PointMoments.of(refit.samples(), node.at(), node.at() + span()).weight();
      return own
          / (frame().unit() * frame().unit())
          * (carrier().unknowns() == 0 ? Precision.DOMINANT : 1);
    }

    /** What a squared change of an arc's radius, or a shift of its centre, costs. */
    double roundWeight() {
      double height = 1 - StrictMath.cos(Math.min(Math.PI, sweep()) / 2);
      boolean smooth = !node.isCorner() && !node.next().isCorner();
      return weight() * height * height * (smooth ? BETWEEN_TANGENTS : BETWEEN_CORNERS);
    }

    void redraw(Carrier other) {
      if (carrier().unknowns() > other.unknowns()) {
        refit.lay(node, other, 2 * SAVED_NUMBER);
      }
    }
  }

  private Alignment() {}

  static void apply(List<CarrierRefit> refits) {
    List<Member> parts = new ArrayList<>();
    for (CarrierRefit refit : refits) {
      refit.spline().starts().stream()
          .filter(Node::hasCarrier)
          .forEach(node -> parts.add(new Member(refit, node)));
    }
    List<Member> lines = parts.stream().filter(part -> part.carrier().isLine()).toList();
    List<Member> arcs = parts.stream().filter(part -> part.sweep() >= LEAST_SWEEP).toList();
    parallel(
        lines.stream().filter(line -> line.carrier().unknowns() == Carrier.DIRECTION).toList());
    equalRadii(arcs);
    collinear(
        lines.stream().filter(line -> line.carrier().unknowns() < Carrier.DIRECTION).toList());
    concentric(arcs);
  }

  private static List<Clusters.Cluster<Member>> clusters(
      List<Member> parts, ToDoubleFunction<Member> value, ToDoubleFunction<Member> weight) {
    return Clusters.of(
        parts.stream()
            .map(
                part ->
                    Clusters.Cluster.of(
                        part, value.applyAsDouble(part), weight.applyAsDouble(part)))
            .toList(),
        SAVED_NUMBER);
  }

  /** A line's angle, up to quarter turns. */
  private static double lean(Member line) {
    double angle = StrictMath.atan2(line.carrier().tangent().y(), line.carrier().tangent().x());
    return angle - Math.floor(angle / (Math.PI / 2)) * Math.PI / 2;
  }

  private static void parallel(List<Member> lines) {
    for (Clusters.Cluster<Member> cluster :
        clusters(
            lines,
            Alignment::lean,
            line -> line.weight() * StrictMath.pow(line.span() * line.frame().unit(), 2) / 12)) {
      Point first = new Point(StrictMath.cos(cluster.value()), StrictMath.sin(cluster.value()));
      for (Member line : cluster.members()) {
        Point own = line.carrier().tangent();
        Point along =
            Math.abs(own.dot(first)) > Math.abs(own.cross(first)) ? first : first.perpendicular();
        line.redraw(
            new Carrier(
                line.carrier().anchor(),
                along.times(Math.signum(along.dot(own))),
                0,
                Carrier.OFFSET));
      }
    }
  }

  private static void collinear(List<Member> lines) {
    Map<Point, List<Member>> byNormal = new LinkedHashMap<>();
    for (Member line : lines) {
      Point normal = line.carrier().tangent().perpendicular();
      // One of the two signs, and no −0, so that parallel lines have one key.
      Point one =
          normal.times(normal.x() + Math.PI * normal.y() < 0 ? -1 : 1).plus(new Point(0, 0));
      byNormal.computeIfAbsent(one, unused -> new ArrayList<>()).add(line);
    }
    byNormal.forEach(
        (normal, parallel) -> {
          ToDoubleFunction<Member> offset =
              line -> line.frame().outward(line.carrier().anchor()).dot(normal);
          for (Clusters.Cluster<Member> cluster : clusters(parallel, offset, Member::weight)) {
            for (Member line : cluster.members()) {
              Point shift =
                  normal.times(
                      (cluster.value() - offset.applyAsDouble(line)) / line.frame().unit());
              line.redraw(
                  new Carrier(line.carrier().anchor().plus(shift), line.carrier().tangent(), 0, 0));
            }
          }
        });
  }

  private static void equalRadii(List<Member> arcs) {
    for (Clusters.Cluster<Member> cluster :
        clusters(
            arcs,
            arc -> arc.frame().unit() / Math.abs(arc.carrier().curvature()),
            Member::roundWeight)) {
      for (Member arc : cluster.members()) {
        Carrier carrier = arc.carrier();
        arc.redraw(
            new Carrier(
                carrier.anchor(),
                carrier.tangent(),
                Math.copySign(arc.frame().unit() / cluster.value(), carrier.curvature()),
                Carrier.DIRECTION));
      }
    }
  }

  private static void concentric(List<Member> arcs) {
    Function<Member, Point> centre = arc -> arc.frame().outward(arc.carrier().centre());
    for (Clusters.Cluster<Member> column :
        clusters(arcs, arc -> centre.apply(arc).x(), Member::roundWeight)) {
      for (Clusters.Cluster<Member> cluster :
          clusters(column.members(), arc -> centre.apply(arc).y(), Member::roundWeight)) {
        Point mean =
            cluster.members().stream()
                .map(arc -> centre.apply(arc).times(arc.roundWeight() / cluster.weight()))
                .reduce(new Point(0, 0), Point::plus);
        cluster.members().forEach(arc -> arc.redraw(about(arc, arc.frame().inward().apply(mean))));
      }
    }
  }

  /** An arc about another centre: with its radius if others share that, else by its middle. */
  private static Carrier about(Member arc, Point centre) {
    Carrier carrier = arc.carrier();
    Point radial = carrier.anchor().minus(centre);
    double radius =
        carrier.unknowns() == Carrier.CURVATURE && arc.sweep() < Math.PI
            ? radial.length()
            : 1 / Math.abs(carrier.curvature());
    double turn = Math.signum(carrier.curvature());
    return new Carrier(
        centre.plus(radial.unit().times(radius)),
        radial.unit().perpendicular().times(turn),
        turn / radius,
        0);
  }
}
