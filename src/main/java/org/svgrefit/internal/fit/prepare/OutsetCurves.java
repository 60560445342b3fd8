package org.svgrefit.internal.fit.prepare;

import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;

/**
 * Undoes the bias of VTracer, which draws each ring through the outer corners of its pixels. So a
 * ring is too large, be it ink or a hole, except along a whole row or column of them.
 */
public final class OutsetCurves {
  /** In pixels: the outset, and how far the curves cut inside a tight bend all the same. */
  private static final double OUTSET = 0.4;

  private static final double BEND_INSET = 0.14;

  /** VTracer puts the handles of a straight curve at 0.33 and 0.66 of it, and not at thirds. */
  private static final double THIRD = 0.33;

  private OutsetCurves() {}

  /** Whether a cubic is a line spelled as VTracer spells one. */
  public static boolean isMarked(Cubic cubic) {
    double near = Precision.NEGLIGIBLE * cubic.start().distance(cubic.end());
    return cubic.start().toward(cubic.end(), THIRD).distance(cubic.control1()) < near
        && cubic.start().toward(cubic.end(), 2 * THIRD).distance(cubic.control2()) < near;
  }

  /** Whether an outline has such a line. */
  public static boolean areIn(Outline trace) {
    return trace.segments().stream()
        .anyMatch(each -> each instanceof Cubic cubic && isMarked(cubic));
  }

  /** The vertices of a ring, with a guide that is moved inward, for pixels of a given size. */
  static Vertices narrowed(Vertices traced, Outline ring, double pixel) {
    Track track = new Track(traced, 1);
    double inward = Math.signum(ring.flattened(Lengths.CLOSE).chordArea());
    return traced.guidedBy(
        i -> {
          Point here = traced.input(i);
          double at = track.position(i);
          Point in = here.minus(track.point(at - 1));
          Point out = track.point(at + 1).minus(here);
          if (Axes.isOnAxis(in) || Axes.isOnAxis(out)) {
            return here;
          }
          double bend = Math.max(-1, Math.min(1, track.turnOver(at, Lengths.BEND) / Joins.FACET));
          // The normal shortens at a sharp corner, so that the guide does not loop there.
          Point normal = in.toward(out, 0.5).perpendicular();
          return here.plus(normal.times(pixel * (inward * OUTSET - BEND_INSET * bend)));
        });
  }
}
