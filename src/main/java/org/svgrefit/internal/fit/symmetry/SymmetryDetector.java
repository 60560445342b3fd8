package org.svgrefit.internal.fit.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;

/**
 * The symmetry of one outline, and where it lies.
 *
 * @param symmetry the motions that take it onto itself
 * @param pose the motion from that symmetry's coordinates to the outline's
 */
record SymmetryDetector(Symmetry symmetry, Affine pose) {
  /** Only a circle keeps a turn by the golden angle, in radians. */
  private static final double GOLDEN = 2.4;

  /** The most symmetry that an outline shows. It has none that would take it off a wall. */
  static SymmetryDetector of(ShapeDescriptor shape) {
    boolean ring = shape.input.track().ring;
    boolean free = shape.input.rules().walls.all().isEmpty();
    Optional<Point> round = ring && free ? centre(shape, GOLDEN) : Optional.empty();
    if (round.isPresent()) {
      return at(new Symmetry(4, true, true), round.get(), Isometries.SQUARE_AXES.get(0));
    }
    for (int order : free ? orders(shape) : List.<Integer>of()) {
      // The widest turn fixes the centre best.
      Optional<Point> centre =
          centre(shape, 2 * Math.PI * Math.floorDiv(order, 2) / order)
              .filter(
                  point ->
                      order < 4
                          || Registration.agree(
                              shape,
                              shape,
                              Isometries.about(
                                  Isometries.turn(Isometries.at(2 * Math.PI / order)), point)));
      if (centre.isPresent()) {
        return (ring ? mirrored(shape, order, centre.get()) : Optional.<SymmetryDetector>empty())
            .orElseGet(() -> at(new Symmetry(order, false, false), centre.get(), new Point(1, 0)));
      }
    }
    return mirrored(shape, 1, shape.centre)
        .orElseGet(() -> at(Symmetry.NONE, shape.centre, new Point(1, 0)));
  }

  private static SymmetryDetector at(Symmetry symmetry, Point centre, Point axis) {
    return new SymmetryDetector(
        symmetry, Isometries.taking(Isometries.turn(axis), Isometries.ORIGIN, centre));
  }

  private static List<Integer> orders(ShapeDescriptor shape) {
    return !shape.input.track().ring
        ? List.of(2)
        : Stream.concat(Symmetry.divisors(shape.strongest()).stream(), Stream.of(4, 2))
            .filter(order -> 4 % order == 0 || !shape.input.request().extrema())
            .distinct()
            .toList();
  }

  /** The point about which a turn takes the shape onto itself. */
  private static Optional<Point> centre(ShapeDescriptor shape, double angle) {
    return Registration.of(shape, shape, Isometries.turn(Isometries.at(angle)), false)
        .map(
            turn ->
                new Affine(1 - turn.a(), -turn.b(), -turn.c(), 1 - turn.d(), 0, 0)
                    .inverse()
                    .apply(new Point(turn.e(), turn.f())));
  }

  /** The symmetry with a mirror, if it has one. With turns, the axis is through their centre. */
  private static Optional<SymmetryDetector> mirrored(
      ShapeDescriptor shape, int order, Point centre) {
    List<Affine> mirrors =
        new ArrayList<>(Isometries.SQUARE_AXES.stream().map(Isometries::mirror).toList());
    if (!shape.input.request().extrema()) {
      mirrors.addAll(
          shape.motionsOnto(shape, true).subList(0, Math.max(1, shape.strongest() / order)));
    }
    for (int k = 0; k < mirrors.size(); k++) {
      Affine found =
          Registration.near(shape, shape, mirrors.get(k), k >= Isometries.SQUARE_AXES.size())
              .orElse(null);
      if (found != null) {
        Point axis = Isometries.at(Isometries.angle(new Point(found.a(), found.b())) / 2);
        Point across = axis.perpendicular();
        Point through =
            order > 1
                ? centre
                : centre.plus(across.times(found.apply(centre).minus(centre).dot(across) / 2));
        if (shape.input.rules().walls.all().stream()
                .allMatch(wall -> Math.abs(wall.normal().cross(axis)) < Precision.EXACT)
            && Registration.agree(
                shape, shape, Isometries.about(Isometries.mirror(axis), through))) {
          return Optional.of(at(new Symmetry(order, true, false), through, axis));
        }
      }
    }
    return Optional.empty();
  }
}
