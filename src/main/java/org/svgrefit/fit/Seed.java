package org.svgrefit.fit;

import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;

/**
 * The first estimate of a segment, by linear least squares, for {@link Refinement} to start from.
 */
final class Seed {
  /** The guide is probed at this many equal steps. */
  private static final int STEPS = 7;

  /** Under this length a span has no shape that two free handles could follow. */
  private static final double SHORT_SPAN = 3;

  private Seed() {}

  /**
   * Shapes the segment between two nodes. It keeps the direction of each end that is smooth or
   * held, except that of a {@code looseEnd}, which it chooses.
   */
  static void shape(Track track, Node from, Node to, boolean looseEnd) {
    boolean leaves = !from.isCorner() || from.isOutHeld();
    boolean arrives = !looseEnd && (!to.isCorner() || to.isInHeld());
    Cubic cubic;
    if (leaves && arrives) {
      cubic = TangentFit.between(sums(track, from, to), from.out(), to.in());
    } else if (leaves && to.at() - from.at() < SHORT_SPAN) {
      cubic =
          ThreePointFit.of(
              from.point(), track.guide((from.at() + to.at()) / 2), to.point(), 0.5, from.out());
    } else if (leaves) {
      cubic = TangentFit.leaving(sums(track, from, to), from.out());
    } else if (arrives) {
      cubic = TangentFit.leaving(sums(track, to, from), to.in().times(-1)).reversed();
    } else {
      cubic = FreeFit.solve(sums(track, from, to));
    }
    from.shape(cubic, to);
    if (looseEnd && to.inLength() > 0) {
      to.arriveAlong(cubic.end().minus(cubic.control2()).unit());
    }
  }

  private static Sums sums(Track track, Node from, Node to) {
    Sums sums = new Sums(from.point(), to.point());
    for (int step = 1; step < STEPS; step++) {
      double u = (double) step / STEPS;
      Point probe = track.guide(from.at() + (to.at() - from.at()) * u);
      sums.add(probe.x(), probe.y(), u);
    }
    return sums;
  }
}
