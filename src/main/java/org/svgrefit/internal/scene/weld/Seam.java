package org.svgrefit.internal.scene.weld;

import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.Lattice;

/**
 * A stretch of one ring, and the way beside it along another.
 *
 * @param ring the ring whose stretch would be replaced
 * @param own that stretch, as it was given
 * @param neighbour the other ring
 * @param way the vertices that would take its place
 */
record Seam(Ring ring, List<Point> own, Ring neighbour, List<Point> way) {
  /** Two sides that cross each other so often leave no gap that could be meant. */
  private static final int FEWEST_CROSSINGS = 3;

  /** Largest difference of one edge that was rounded twice, in steps of the grid. */
  private static final double SAME_EDGE = 1.5;

  /** Least share of edges that are the same, in a border that was rounded twice. */
  private static final double SAME_SHARE = 0.6;

  /** The most vertices by which the two may begin apart. */
  private static final int MOST_SHIFT = 4;

  /** After n relative numbers, three standard deviations of a point are DRIFT · √n steps. */
  private static final double DRIFT = 1.2;

  private static final int PROBES = 7;

  /** Least length of the way between edges on the two sides of a ring, in gaps. */
  private static final double AROUND = 6;

  /**
   * Whether the two are one border: they cross again and again, or have the same edges and are no
   * further apart than rounding puts them.
   */
  boolean isOneBorder(Pairing pairing) {
    if (pairing.crossings() >= FEWEST_CROSSINGS) {
      return true;
    }
    double step = Math.max(step(ring), step(neighbour));
    for (int shift = -MOST_SHIFT; shift <= MOST_SHIFT; shift++) {
      int same = 0;
      double apart = 0;
      for (int i = Math.max(0, -shift); i + 1 < own.size() && i + shift + 1 < way.size(); i++) {
        Point offset = way.get(i + shift).minus(own.get(i));
        if (offset.distance(way.get(i + shift + 1).minus(own.get(i + 1))) <= SAME_EDGE * step) {
          same++;
          apart += offset.length();
        }
      }
      if (same >= Math.max(2, SAME_SHARE * (own.size() - 1))
          && apart / same <= pairing.largest() + step
          && (pairing.crossings() > 0
              || apart / same
                  <= step
                      * (SAME_EDGE + DRIFT * Math.sqrt(relative(ring) + relative(neighbour))))) {
        return true;
      }
    }
    return false;
  }

  private static double step(Ring ring) {
    return Lattice.step(ring.outline.contour.outline())
        * ring.outline.options.figure.placement().stretch();
  }

  private static double relative(Ring ring) {
    Figure figure = ring.outline.options.figure;
    return figure.has(Figure.Restriction.RELATIVE) ? figure.segments() : 0;
  }

  /** Whether both sides of some ring run along most of it, as those of a hairline or a river do. */
  boolean holdsHairline(Rings rings, double gap) {
    return IntStream.rangeClosed(1, PROBES)
            .mapToObj(k -> rings.near(own.get(k * own.size() / (PROBES + 1))))
            .filter(
                feet ->
                    feet.stream()
                        .anyMatch(
                            one -> feet.stream().anyMatch(other -> areOpposite(one, other, gap))))
            .count()
        > PROBES / 2;
  }

  private static boolean areOpposite(Rings.Foot one, Rings.Foot other, double gap) {
    return one.ring().outline.options == other.ring().outline.options
        && (one.ring() != other.ring() || (isFar(one, other, gap) && isFar(other, one, gap)));
  }

  /** Whether the way forward from one edge of a ring to another is long. */
  private static boolean isFar(Rings.Foot from, Rings.Foot to, double gap) {
    Ring ring = from.ring();
    double end = to.place() < from.place() ? to.place() + ring.size : to.place();
    double length = 0;
    for (double place = from.place(), next; place < end && length <= AROUND * gap; place = next) {
      next = Math.min(end, Math.floor(place) + 1);
      length += ring.at(place).distance(ring.at(next));
    }
    return length > AROUND * gap;
  }
}
