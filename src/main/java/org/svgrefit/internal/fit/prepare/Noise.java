package org.svgrefit.internal.fit.prepare;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.svgrefit.internal.fit.model.Provenance;
import org.svgrefit.internal.fit.model.Track;

/**
 * How the input differs from the shape that it was taken from.
 *
 * @param source where the differences come from
 * @param sigma how large they are, as a standard deviation
 * @param grain the length along the outline over which they are alike
 */
public record Noise(Source source, double sigma, double grain) {
  /** Where the differences come from. */
  public enum Source {
    /** The vertices lie on the shape, and the edges between are its chords. */
    EXACT,
    /** The vertices scatter about the shape. */
    SCATTER,
    /** The vertices lie where an anti-aliased picture is half grey. */
    CONTOUR,
    /** The outline runs along the edges of pixels. */
    STAIRCASE,
    /** A tracer has drawn smooth curves, which are wrong by a part of its pixel. */
    TRACER
  }

  /** In pixels: how far the middles of a staircase's edges lie from the true edge. */
  private static final double STAIRCASE = 0.21;

  /** In pixels: how far a contour through an anti-aliased picture lies from the true edge. */
  private static final double CONTOUR = 0.052;

  /** In tolerances, since that is about one of the tracer's pixels. */
  private static final double TRACER = 0.32;

  /** No input counts as finer than this: rounding the result would undo the difference. */
  public static final double LEAST = 0.02;

  /** Nor as rougher than this, since what scatters more is detail that the bound must keep. */
  private static final double MOST = 0.4;

  /** The share of the chords' sag that counts as noise. */
  private static final double OF_SAG = 0.4;

  /** The median of this many vertices is steady enough. */
  private static final int PROBES = 96;

  /** For white noise, the median of {@link #unevenness} is this many standard deviations. */
  private static final double MEDIAN_IN_SIGMAS = 1.41;

  /** With fewer edges, a polygon's shape cannot be told from noise. */
  private static final int FEWEST_EDGES = 8;

  /** With fewer, computed samples are taken as exact, with the sag of their calmest vertex. */
  private static final int SMALL = 48;

  static Noise ofStaircase(double pixel) {
    return new Noise(Source.STAIRCASE, Math.min(MOST, STAIRCASE * pixel), pixel);
  }

  /** The noise that a track's own vertices show. */
  static Noise of(Track track, Provenance origin) {
    if (origin == Provenance.TRACED) {
      return new Noise(Source.TRACER, TRACER, 1);
    }
    // In a small outline, most vertices may be corners or beside one.
    boolean small = origin == Provenance.COMPUTED && track.edges < SMALL;
    double edge = ranked(track, 0.5, track::edgeLength);
    double scatter = small ? 0 : ranked(track, 0.5, i -> unevenness(track, i)) / MEDIAN_IN_SIGMAS;
    double sag =
        ranked(
            track,
            small ? 0 : 0.5,
            i ->
                Math.min(track.edgeLength(i - 1), track.edgeLength(i))
                    * Math.abs(track.turn(i))
                    / 8);
    double pixel = MarchingSquares.pixel(track);
    if (pixel > 0) {
      return new Noise(Source.CONTOUR, bounded(Math.max(scatter, CONTOUR * pixel)), pixel);
    }
    return scatter > Math.max(LEAST, OF_SAG * sag) * 0.5
        ? new Noise(Source.SCATTER, bounded(Math.max(scatter, OF_SAG * sag)), edge)
        : new Noise(
            Source.EXACT, bounded(OF_SAG * sag), edge > 0 ? edge : track.length / track.edges);
  }

  private static double bounded(double sigma) {
    return Math.max(LEAST, Math.min(MOST, sigma));
  }

  private static double ranked(Track track, double rank, IntToDoubleFunction ofVertex) {
    if (track.edges < FEWEST_EDGES) {
      return 0;
    }
    int first = track.ring ? 0 : 2;
    int range = track.ring ? track.edges : track.edges - 3;
    double[] values = new double[Math.min(PROBES, range)];
    Arrays.setAll(
        values, k -> ofVertex.applyAsDouble(first + (int) ((long) k * range / values.length)));
    Arrays.sort(values);
    return values[(int) (rank * values.length)];
  }

  /** How far a vertex lies from where it would if it bent like its two neighbours. */
  private static double unevenness(Track track, int i) {
    double unlike = curvature(track, i) - (curvature(track, i - 1) + curvature(track, i + 1)) / 2;
    return Math.abs(unlike) * track.edgeLength(i - 1) * track.edgeLength(i) / 2;
  }

  private static double curvature(Track track, int vertex) {
    return 2 * track.turn(vertex) / (track.edgeLength(vertex - 1) + track.edgeLength(vertex));
  }
}
