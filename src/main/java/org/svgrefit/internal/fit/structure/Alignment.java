package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.joint.Circular;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.model.Frame;

/**
 * Gives one direction to lines that are parallel or square, one line to those that are collinear,
 * and one radius or centre to arcs, among all the sketches of a drawing. Each saves a number, and
 * so may add about as much misfit. Values are compared in the outlines' own units.
 */
final class Alignment {
  /** The misfit that a saved number is worth. */
  private static final double WORTH = 0.5;

  /** What lies on a wall or a metric line has this many times the say. */
  private static final double LAID_SAY = 1e6;

  /** An arc that turns by less than this, in radians, has no radius to speak of. */
  private static final double LEAST_SWEEP = 0.6;

  /**
   * Of the change in an arc's height, this share remains as mean square once its neighbours have
   * given way.
   */
  private static final double BETWEEN_TANGENTS = 0.6;

  private static final double BETWEEN_CORNERS = 0.1;

  /** A line or an arc of some sketch. */
  private record Primitive(Revision revision, Sketch.Slot slot) {
    Circular form() {
      return (Circular) slot.piece.form();
    }

    Frame frame() {
      return revision.input().frame();
    }

    double span() {
      return revision.sketch().track.span(slot.piece.at(), slot.next.piece.at());
    }

    double sweep() {
      return Math.abs(form().curvature()) * span();
    }

    /** What a squared shift across it costs. */
    double weight() {
      double own =
          PointMoments.of(revision.samples(), slot.piece.at(), slot.piece.at() + span()).weight();
      return own
          / (frame().unit() * frame().unit())
          * (form().unknowns() == Circular.LAID ? LAID_SAY : 1);
    }

    /** What a squared change of an arc's radius, or a shift of its centre, costs. */
    double roundWeight() {
      double height = 1 - StrictMath.cos(Math.min(Math.PI, sweep()) / 2);
      return weight()
          * height
          * height
          * (slot.piece.smooth() && slot.next.piece.smooth() ? BETWEEN_TANGENTS : BETWEEN_CORNERS);
    }

    void redraw(Circular form) {
      if (form().unknowns() > form.unknowns()) {
        revision.redraw(slot, form, 2 * WORTH);
      }
    }
  }

  private Alignment() {}

  static void of(List<Revision> revisions) {
    List<Primitive> parts =
        revisions.stream()
            .flatMap(
                revision ->
                    revision.sketch().slots().stream()
                        .filter(slot -> slot.piece.form() instanceof Circular)
                        .map(slot -> new Primitive(revision, slot)))
            .toList();
    List<Primitive> lines = parts.stream().filter(part -> part.form().kind() == Kind.LINE).toList();
    List<Primitive> arcs = parts.stream().filter(part -> part.sweep() >= LEAST_SWEEP).toList();
    parallel(lines.stream().filter(line -> line.form().unknowns() == Circular.STRAIGHT).toList());
    equalRadii(arcs);
    collinear(lines.stream().filter(line -> line.form().unknowns() < Circular.STRAIGHT).toList());
    concentric(arcs);
  }

  private static List<Clusters.Cluster<Primitive>> clusters(
      List<Primitive> parts,
      ToDoubleFunction<Primitive> value,
      ToDoubleFunction<Primitive> weight) {
    return Clusters.of(
        parts.stream()
            .map(
                part ->
                    Clusters.Cluster.of(
                        part, value.applyAsDouble(part), weight.applyAsDouble(part)))
            .toList(),
        WORTH);
  }

  /** A line's angle, up to quarter turns. */
  private static double lean(Primitive line) {
    double angle = StrictMath.atan2(line.form().tangent().y(), line.form().tangent().x());
    return angle - Math.floor(angle / (Math.PI / 2)) * Math.PI / 2;
  }

  private static void parallel(List<Primitive> lines) {
    for (Clusters.Cluster<Primitive> cluster :
        clusters(
            lines,
            Alignment::lean,
            line -> line.weight() * StrictMath.pow(line.span() * line.frame().unit(), 2) / 12)) {
      Point first = new Point(StrictMath.cos(cluster.value()), StrictMath.sin(cluster.value()));
      for (Primitive line : cluster.members()) {
        Point own = line.form().tangent();
        Point along =
            Math.abs(own.dot(first)) > Math.abs(own.cross(first)) ? first : first.perpendicular();
        line.redraw(
            new Circular(
                line.form().anchor(), along.times(Math.signum(along.dot(own))), 0, Circular.RULED));
      }
    }
  }

  private static void collinear(List<Primitive> lines) {
    Map<Point, List<Primitive>> byNormal = new LinkedHashMap<>();
    for (Primitive line : lines) {
      Point normal = line.form().tangent().perpendicular();
      Point one =
          normal.times(normal.x() + Math.PI * normal.y() < 0 ? -1 : 1).plus(new Point(0, 0));
      byNormal.computeIfAbsent(one, unused -> new ArrayList<>()).add(line);
    }
    byNormal.forEach(
        (normal, parallel) -> {
          ToDoubleFunction<Primitive> offset =
              line -> line.frame().outward(line.form().anchor()).dot(normal);
          for (Clusters.Cluster<Primitive> cluster :
              clusters(parallel, offset, Primitive::weight)) {
            for (Primitive line : cluster.members()) {
              Point shift =
                  normal.times(
                      (cluster.value() - offset.applyAsDouble(line)) / line.frame().unit());
              line.redraw(
                  new Circular(
                      line.form().anchor().plus(shift), line.form().tangent(), 0, Circular.LAID));
            }
          }
        });
  }

  private static void equalRadii(List<Primitive> arcs) {
    for (Clusters.Cluster<Primitive> cluster :
        clusters(
            arcs,
            arc -> arc.frame().unit() / Math.abs(arc.form().curvature()),
            Primitive::roundWeight)) {
      for (Primitive arc : cluster.members()) {
        Circular form = arc.form();
        arc.redraw(
            new Circular(
                form.anchor(),
                form.tangent(),
                Math.copySign(arc.frame().unit() / cluster.value(), form.curvature()),
                Circular.STRAIGHT));
      }
    }
  }

  private static void concentric(List<Primitive> arcs) {
    Function<Primitive, Point> centre = arc -> arc.frame().outward(arc.form().centre());
    for (Clusters.Cluster<Primitive> column :
        clusters(arcs, arc -> centre.apply(arc).x(), Primitive::roundWeight)) {
      for (Clusters.Cluster<Primitive> cluster :
          clusters(column.members(), arc -> centre.apply(arc).y(), Primitive::roundWeight)) {
        Point mean =
            cluster.members().stream()
                .map(arc -> centre.apply(arc).times(arc.roundWeight() / cluster.weight()))
                .reduce(new Point(0, 0), Point::plus);
        cluster.members().forEach(arc -> arc.redraw(about(arc, arc.frame().inward().apply(mean))));
      }
    }
  }

  /**
   * An arc about another centre: with its radius if others share that, or else through its middle.
   */
  private static Circular about(Primitive arc, Point centre) {
    Circular form = arc.form();
    Point radial = form.anchor().minus(centre);
    double radius =
        form.unknowns() == Circular.ROUND && arc.sweep() < Math.PI
            ? radial.length()
            : 1 / Math.abs(form.curvature());
    double turn = Math.signum(form.curvature());
    return new Circular(
        centre.plus(radial.unit().times(radius)),
        radial.unit().perpendicular().times(turn),
        turn / radius,
        Circular.LAID);
  }
}
