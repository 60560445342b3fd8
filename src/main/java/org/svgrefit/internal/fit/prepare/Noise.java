package org.svgrefit.internal.fit.prepare;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Handles;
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
    EXACT(true, true, 4),
    /** The vertices scatter about the shape. */
    SCATTER(true, true, 2),
    /** The vertices lie where an anti-aliased picture is half grey. */
    CONTOUR(true, false, 10),
    /** The shares of a picture's pixels have placed the vertices, and its corners are sharp. */
    COVERAGE(true, false, 10),
    /** The outline runs along the edges of pixels. */
    STAIRCASE(false, false, 10),
    /** A tracer has drawn smooth curves, which are wrong by a part of its pixel. */
    TRACER(false, false, 10);

    /** Whether the vertices are the data. If not, every point of the outline says as much. */
    public final boolean verticesOnShape;

    /** Whether the edges cut across the shape's curves. If not, the outline is a picture's. */
    public final boolean edgesAreChords;

    /** This many segments in a row, none of them significant, have no structure. */
    public final int chanceRun;

    Source(boolean verticesOnShape, boolean edgesAreChords, int chanceRun) {
      this.verticesOnShape = verticesOnShape;
      this.edgesAreChords = edgesAreChords;
      this.chanceRun = chanceRun;
    }
  }

  /** This many vertices in a row, on one curve, are samples of it. */
  public static final int SAMPLED_RUN = 12;

  /** Vertices that scatter by less than this show single corners. */
  public static final double CLEAN = 0.1;

  /** A misfit of 1 is this many squared sigmas, along one grain. */
  private static final double SIGMAS_PER_NUMBER = 11;

  /** A contour is sharper than its grain suggests, so a length counts this many times. */
  private static final double CONTOUR_SHARPNESS = 2.2;

  private static final double COVERAGE_SHARPNESS = 1.3;

  /** Nearly all of the noise lies within this many sigmas. */
  public static final double BAND = 3;

  /** In pixels: how far the middles of a staircase's edges lie from the true edge. */
  private static final double STAIRCASE = 0.21;

  /** In pixels: how far a contour through an anti-aliased picture lies from the true edge. */
  static final double CONTOUR = 0.056;

  /** In pixels: how far one lies that was placed by the shares of the pixels that it crosses. */
  private static final double COVERAGE = 0.042;

  /** In tolerances, since that is about one of the tracer's pixels. */
  private static final double TRACER = 0.25;

  /** A scan's noise wanders over several pixels. It is read at this rank, below the corners. */
  private static final double NOISE_QUANTILE = 0.3;

  private static final double SIGMA_IN_WANDERS = 2.2;

  /** Rougher scans are more blurred: the grain grows with this power of σ. */
  private static final double GRAIN_GROWTH = 0.25;

  /** No input counts as finer than this: rounding the result would undo the difference. */
  public static final double LEAST = 0.02;

  /** Nor as rougher than this, since what scatters more is detail that the bound must keep. */
  private static final double MOST = 0.4;

  /** The share of the chords' sag that counts as noise. */
  private static final double OF_SAG = 0.4;

  /** This many probes tell enough about an outline, however long it is. */
  public static final int PROBES = 96;

  /** For white noise, the median of {@link #unevenness} is this many standard deviations. */
  private static final double MEDIAN_IN_SIGMAS = 1.41;

  /** With fewer edges, a polygon's shape cannot be told from noise. */
  private static final int MIN_EDGES = 8;

  public boolean isExact() {
    return source == Source.EXACT;
  }

  /** Whether single vertices can be trusted. */
  public boolean isClean() {
    return sigma < CLEAN;
  }

  /** The distance within which nearly all of it lies. */
  public double band() {
    return BAND * sigma;
  }

  /** The weight of one grain's samples. */
  public double grainWeight() {
    return 1 / (SIGMAS_PER_NUMBER * sigma * sigma);
  }

  /** The misfit of a stretch of this length whose samples all lie this far off. */
  public double misfit(double length, double distance) {
    return grainWeight() * grains(length) * distance * distance;
  }

  /** A length in grains. */
  public double grains(double length) {
    return length
        / grain
        * (source == Source.CONTOUR
            ? CONTOUR_SHARPNESS
            : source == Source.COVERAGE ? COVERAGE_SHARPNESS : 1);
  }

  static Noise ofStaircase(double pixel) {
    return new Noise(Source.STAIRCASE, Math.min(MOST, STAIRCASE * pixel), pixel);
  }

  /** The noise that a track's own vertices show. */
  static Noise of(Track track, Provenance origin) {
    if (origin.isTraced()) {
      // A polygon has only long sides, where a tracer errs most.
      return new Noise(Source.TRACER, track.hasCurves() ? TRACER : MOST, 1);
    }
    // In a small outline, most vertices may be corners or beside one.
    boolean small = origin == Provenance.COMPUTED && track.edges < PROBES / 2;
    double edge = ranked(track, 0.5, track::edgeLength);
    double scatter =
        small || repeats(track)
            ? 0
            : ranked(track, 0.5, i -> unevenness(track, i)) / MEDIAN_IN_SIGMAS;
    double sag =
        ranked(
            track,
            small ? 0 : 0.5,
            i ->
                Handles.sagitta(
                    Math.min(track.edgeLength(i - 1), track.edgeLength(i)), track.turn(i)));
    double pixel = MarchingSquares.pixel(track.vertices);
    if (pixel > 0) {
      return ofPicture(Source.CONTOUR, track, pixel, scatter);
    }
    return scatter > Math.max(LEAST, OF_SAG * sag) / 2
        ? new Noise(Source.SCATTER, bounded(Math.max(scatter, OF_SAG * sag)), edge)
        : new Noise(
            Source.EXACT, bounded(OF_SAG * sag), edge > 0 ? edge : track.length / track.edges);
  }

  /** For an outline through pixels, which is off by its scatter at least. */
  static Noise ofPicture(Source source, Track track, double pixel, double scatter) {
    double least = source == Source.CONTOUR ? CONTOUR : COVERAGE;
    double wander = ranked(track, NOISE_QUANTILE, i -> wander(track, track.position(i), 2 * pixel));
    double sigma = Math.max(Math.max(scatter, least * pixel), SIGMA_IN_WANDERS * wander);
    double grain = pixel * StrictMath.pow(Math.max(1, sigma / (CONTOUR * pixel)), GRAIN_GROWTH);
    return new Noise(source, bounded(sigma), grain);
  }

  /** How far the guide lies from a cubic through its points one and two steps either side. */
  static double wander(Track track, double at, double step) {
    Point near = track.guide(at - step).plus(track.guide(at + step));
    Point far = track.guide(at - 2 * step).plus(track.guide(at + 2 * step));
    Point miss = near.times(4).minus(far).times(1.0 / 6).minus(track.guide(at));
    return Math.abs(miss.cross(track.direction(at, 2 * step)));
  }

  /**
   * Whether a ring's edges repeat as a gear's do, which noise never does. Only rounding to a grid
   * repeats, and that after a half or a quarter of the ring.
   */
  private static boolean repeats(Track track) {
    for (int period = 2; track.ring && 3 * period <= track.edges; period++) {
      boolean repeats = track.edges % period == 0 && 4 * period != track.edges;
      for (int i = 0; repeats && i < track.edges; i++) {
        double length = track.edgeLength(i);
        repeats =
            Math.abs(length - track.edgeLength(i + period)) < LEAST
                && Math.abs(track.turn(i) - track.turn(i + period)) * length < 2 * LEAST;
      }
      if (repeats) {
        return true;
      }
    }
    return false;
  }

  private static double bounded(double sigma) {
    return Math.max(LEAST, Math.min(MOST, sigma));
  }

  private static double ranked(Track track, double rank, IntToDoubleFunction ofVertex) {
    if (track.edges < MIN_EDGES) {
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
