package org.svgrefit.internal.fit.solve;

import org.svgrefit.geometry.Cubic;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Track;

/**
 * The first estimate of a segment, by linear least squares, for {@link Refinement} to start from.
 */
public final class InitialGuess {

  /** Under this length a span has no shape that two free handles could follow. */
  private static final double SHORT_SPAN = 3;

  private InitialGuess() {}

  /**
   * Shapes the segment between two nodes. It keeps the direction of each end that is smooth or
   * held, except that of a {@code looseEnd}, which it chooses.
   */
  public static void shape(Track track, Node from, Node to, boolean looseEnd) {
    boolean leaves = !from.isCorner() || from.isOutHeld();
    boolean arrives = !looseEnd && (!to.isCorner() || to.isInHeld());
    Cubic cubic;
    if (leaves && arrives) {
      cubic = LinearFit.between(sums(track, from, to), from.out(), to.in());
    } else if (leaves && to.at() - from.at() < SHORT_SPAN) {
      cubic =
          LinearFit.throughThree(
              from.point(), track.guide((from.at() + to.at()) / 2), to.point(), 0.5, from.out());
    } else if (leaves) {
      cubic = LinearFit.leaving(sums(track, from, to), from.out());
    } else if (arrives) {
      cubic = LinearFit.leaving(sums(track, to, from), to.in().times(-1)).reversed();
    } else {
      cubic = LinearFit.free(sums(track, from, to));
    }
    from.shape(cubic, to);
    if (looseEnd && to.inLength() > 0) {
      to.arriveAlong(cubic.end().minus(cubic.control2()).unit());
    }
  }

  private static BernsteinSums sums(Track track, Node from, Node to) {
    return BernsteinSums.along(track, from.point(), from.at(), to.point(), to.at());
  }
}
