package org.svgrefit.internal.fit.prepare;

import java.util.Arrays;
import org.svgrefit.internal.fit.model.Track;

/** Estimates how far a track's vertices scatter about the shape that they were taken from. */
public final class Noise {
  /** Below this noise, data is clean: a corner's vertex is trusted as it is. */
  public static final double CLEAN = 0.03;

  /** The median of this many vertices is steady enough. */
  private static final int PROBES = 96;

  /** For white noise, the median residual below is this many standard deviations. */
  private static final double MEDIAN_IN_SIGMAS = 1.41;

  /** With fewer edges, a polygon's shape cannot be told from noise. */
  private static final int FEWEST_EDGES = 8;

  private Noise() {}

  /** The standard deviation, from how much each vertex bends unlike its two neighbours. */
  static double of(Track track) {
    if (track.edges < FEWEST_EDGES) {
      return 0;
    }
    int first = track.ring ? 0 : 2;
    int range = track.ring ? track.edges : track.edges - 3;
    double[] residuals = new double[Math.min(PROBES, range)];
    for (int k = 0; k < residuals.length; k++) {
      int i = first + (int) ((long) k * range / residuals.length);
      double unlike = curvature(track, i) - (curvature(track, i - 1) + curvature(track, i + 1)) / 2;
      residuals[k] = Math.abs(unlike) * track.edgeLength(i - 1) * track.edgeLength(i) / 2;
    }
    Arrays.sort(residuals);
    return residuals[residuals.length / 2] / MEDIAN_IN_SIGMAS;
  }

  private static double curvature(Track track, int vertex) {
    return 2 * track.turn(vertex) / (track.edgeLength(vertex - 1) + track.edgeLength(vertex));
  }
}
