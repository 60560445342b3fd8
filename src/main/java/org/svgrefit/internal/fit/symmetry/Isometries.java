package org.svgrefit.internal.fit.symmetry;

import java.util.List;
import java.util.stream.Stream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.Precision;

/** Maps that keep lengths. An angle is given as the unit vector that the x axis turns to. */
final class Isometries {
  static final Point ORIGIN = new Point(0, 0);

  /** The directions of the axes that a square has, the most usual first. */
  static final List<Point> SQUARE_AXES =
      List.of(new Point(0, 1), new Point(1, 0), new Point(1, 1).unit(), new Point(1, -1).unit());

  /** The turns and mirrors of a square about the origin. They keep level lines level or upright. */
  static final List<Affine> SQUARE = new Symmetry(4, true, false).motions();

  private Isometries() {}

  /** The unit vector at an angle in radians; exact along the axes. */
  static Point at(double angle) {
    return Axes.onAxisIfExact(new Point(StrictMath.cos(angle), StrictMath.sin(angle)));
  }

  static double angle(Point direction) {
    return StrictMath.atan2(direction.y(), direction.x());
  }

  /** The turn about the origin. */
  static Affine turn(Point to) {
    return new Affine(to.x(), to.y(), -to.y(), to.x(), 0, 0);
  }

  /** The mirror in a line through the origin. */
  static Affine mirror(Point axis) {
    Point twice = Axes.onAxisIfExact(turn(axis).apply(axis));
    return new Affine(twice.x(), twice.y(), twice.y(), -twice.x(), 0, 0);
  }

  /** The map that turns or mirrors as another does, and takes one point to another. */
  static Affine taking(Affine like, Point from, Point to) {
    Point shift = to.minus(like.linear().apply(from));
    return new Affine(like.a(), like.b(), like.c(), like.d(), shift.x(), shift.y());
  }

  /** The same turn or mirror, about a point. */
  static Affine about(Affine like, Point centre) {
    return taking(like, centre, centre);
  }

  static boolean mirrors(Affine map) {
    return map.determinant() < 0;
  }

  /** Whether a motion takes the points of a grid to such points. */
  static boolean keeps(DecimalGrid grid, Affine map, Point about) {
    return Stream.of(grid.near(about, 0, 0), grid.near(about, 1, 0), grid.near(about, 0, 1))
        .map(map::apply)
        .allMatch(
            image -> grid.near(image, 0, 0).distance(image) < Precision.NEGLIGIBLE * grid.step());
  }

  /** Whether a motion takes axes to axes. */
  static boolean isSquare(Affine map) {
    return Math.abs(map.a() * map.b()) < Precision.TINY;
  }
}
