package org.svgrefit.internal.fit.symmetry;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;

/**
 * The motions that take a shape onto itself, in coordinates where its centre is the origin.
 *
 * @param order how many turns do, counting the one by nothing
 * @param mirrored whether the mirror in the x axis does
 * @param round whether any turn does, as for a circle; the order is then that of its nodes
 */
public record Symmetry(int order, boolean mirrored, boolean round) {
  static final Symmetry NONE = new Symmetry(1, false, false);

  boolean isNone() {
    return order == 1 && !mirrored;
  }

  /** The turns, from the one by nothing on, and then the mirrors. */
  List<Affine> motions() {
    Stream<Affine> turns =
        IntStream.range(0, order)
            .mapToObj(k -> Isometries.turn(Isometries.at(2 * Math.PI * k / order)));
    return Stream.concat(turns, axes().stream().map(Isometries::mirror)).toList();
  }

  /** The directions of its mirrors' axes. */
  List<Point> axes() {
    return IntStream.range(0, mirrored ? order : 0)
        .mapToObj(k -> Isometries.at(Math.PI * k / order))
        .toList();
  }

  /** The angle from the nearest of these to a motion; NaN if it mirrors and none does. */
  double excess(Affine motion) {
    if (Isometries.mirrors(motion) && !mirrored) {
      return Double.NaN;
    }
    return round
        ? 0
        : Math.IEEEremainder(
            Isometries.angle(new Point(motion.a(), motion.b())), 2 * Math.PI / order);
  }

  /** The divisors of a number above 1, the largest first. */
  static List<Integer> divisors(int number) {
    return IntStream.iterate(number, k -> k > 1, k -> k - 1)
        .filter(k -> number % k == 0)
        .boxed()
        .toList();
  }
}
