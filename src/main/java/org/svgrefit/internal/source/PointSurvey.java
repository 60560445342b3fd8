package org.svgrefit.internal.source;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Probes;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;
import org.svgrefit.internal.fit.prepare.InterpolationBias;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.scene.choose.SampledRuns;

/** Measures the noise in a figure's runs of lines. Lengths here are in resolutions. */
final class PointSurvey {
  /** The most runs that are probed: the longest. */
  private static final int MAX_RUNS = 8;

  /** The fewest edges in which noise can be told from a design. */
  static final int FEWEST_EDGES = 16;

  /** The median of {@link #unevenness} for white noise, in sigmas. */
  private static final double MEDIAN_IN_SIGMAS = 1.41;

  /** σ of rounding, in steps: that of a uniform distribution. */
  private static final double ROUNDING_SIGMA = 1 / Math.sqrt(12);

  /** The quantile of the wander that shows a scan's noise and no corner, and σ as its multiple. */
  private static final double NOISE_QUANTILE = 0.3;

  private static final double SIGMA_IN_WANDERS = 2.1;

  /** Largest {@link #roughness} of a contour with no noise. */
  private static final double MAX_ROUGHNESS = 0.6;

  /** Factor by which a blurred contour gets rougher if a bias that it lacks is taken out. */
  private static final double ROUGHER = 1.3;

  /**
   * Factor on the scatter at twice the spacing: the most for noise, the least for a smooth curve.
   */
  private static final double WHITE_GROWTH = 1.6;

  private static final double SMOOTH_GROWTH = 12;

  /** Largest σ of noise, as a share of the spacing. Points that scatter more are a tangle. */
  private static final double MAX_SCATTER = 0.25;

  /** Relative difference under which curvatures are even, and the least share of such samples. */
  private static final double EVEN = 0.2;

  /** The most edges in a tooth of a pattern that repeats. */
  private static final int MAX_PERIOD = 200;

  final List<Track> tracks;
  final int edges;

  /** A resolution in the scene's units. */
  final double unit;

  /** The median length of an edge, and σ as single vertices show it. */
  final double spacing;

  final double scatter;

  /** For outlines in a scene, with a resolution in its units. */
  PointSurvey(List<Outline> outlines, double resolution) {
    unit = resolution;
    Affine inward = Affine.scaleAndShift(1 / unit, 1 / unit, 0, 0);
    tracks =
        outlines.stream()
            .flatMap(outline -> SampledRuns.runsOfLines(outline).stream())
            .filter(run -> run.size() >= Probes.MIN_EDGES && Fitter.accepts(run, unit))
            .sorted(Comparator.comparingInt(run -> -run.size()))
            .limit(MAX_RUNS)
            .map(run -> new Track(Vertices.of(inward.apply(run)), 1))
            .filter(track -> track.edges >= Probes.MIN_EDGES)
            .toList();
    edges = tracks.stream().mapToInt(track -> track.edges).sum();
    spacing = median(Track::edgeLength);
    scatter = scatterAt(1);
  }

  double median(Probes.Measure measure) {
    return Probes.quantile(tracks, 0.5, measure);
  }

  private double scatterAt(int stride) {
    return median((track, i) -> unevenness(track, i, stride)) / MEDIAN_IN_SIGMAS;
  }

  /** How far a vertex lies from where it would if it bent like its neighbours, a stride away. */
  private static double unevenness(Track track, int i, int stride) {
    double around =
        (curvature(track, i - stride, stride) + curvature(track, i + stride, stride)) / 2;
    Point here = track.guideVertex(i);
    return Math.abs(curvature(track, i, stride) - around)
        * here.distance(track.guideVertex(i - stride))
        * here.distance(track.guideVertex(i + stride))
        / 2;
  }

  private static double curvature(Track track, int i, int stride) {
    Point before = track.guideVertex(i).minus(track.guideVertex(i - stride));
    Point after = track.guideVertex(i + stride).minus(track.guideVertex(i));
    return 2 * before.turnTo(after) / (before.length() + after.length() + Precision.TINY);
  }

  /** Whether a good share of the vertices turn as their neighbours do. In noise, 1% do. */
  boolean turnsEvenly() {
    return edges > 0
        && Probes.quantile(
                tracks,
                EVEN,
                (track, i) -> {
                  double own = curvature(track, i, 1);
                  return Math.max(
                              Math.abs(curvature(track, i - 1, 1) - own),
                              Math.abs(curvature(track, i + 1, 1) - own))
                          < EVEN * Math.abs(own)
                      ? 0
                      : 1;
                })
            == 0;
  }

  /** The scatter that exact samples show, since they are spaced unevenly. */
  double sagNoise() {
    return Noise.OF_SAG * median(Track::sagitta) / 2;
  }

  /** Whether its vertices lie on the shape. */
  boolean isExact() {
    // In a small outline, most vertices may be corners or beside one.
    return scatter <= Math.max(Noise.LEAST / 2, sagNoise())
        || scatterAt(2) > SMOOTH_GROWTH * scatter
        || (tracks.get(0).edges < Probes.COUNT / 2 && turnsEvenly());
  }

  /**
   * Whether most of it repeats, as a gear's teeth do, far more closely than it scatters. Noise
   * never does, unless it comes from rounding to a {@code step}.
   */
  boolean repeats(double step) {
    Track track = tracks.get(0);
    for (int period = 2;
        scatter > 2 * step && period <= Math.min(MAX_PERIOD, track.edges / 3);
        period++) {
      int misses = 0;
      for (int k = 0; k < FEWEST_EDGES && 3 * misses < FEWEST_EDGES; k++) {
        int i = 1 + (int) ((long) k * (track.edges - period - 1) / FEWEST_EDGES);
        double length = track.edgeLength(i);
        double apart =
            Math.abs(length - track.edgeLength(i + period))
                + Math.abs(track.turn(i) - track.turn(i + period)) * length;
        misses += apart < scatter / 2 ? 0 : 1;
      }
      if (3 * misses < FEWEST_EDGES) {
        return true;
      }
    }
    return false;
  }

  /** Whether the scatter is the same at twice the spacing, as noise is and no shape's detail. */
  boolean isWhite() {
    return edges >= Probes.COUNT / 2
        && scatter < MAX_SCATTER * spacing
        && scatterAt(2) < WHITE_GROWTH * scatter;
  }

  /** The model of points that came through no pixels. */
  SourceModel scattered(SourceModel.Form form, SourceModel.Bias bias) {
    return new SourceModel(form, 0, scatter * unit, spacing * unit, bias);
  }

  /** The model of dense points that were rounded to a step. */
  SourceModel rounded(double step) {
    return new SourceModel(
        SourceModel.Form.POINTS,
        step * unit,
        ROUNDING_SIGMA * step * unit,
        Math.max(step, spacing) * unit,
        SourceModel.Bias.NONE);
  }

  /** The model of points where a picture is half grey. */
  SourceModel contour(double pixel) {
    List<Track> corrected =
        tracks.stream()
            .map(track -> new Track(InterpolationBias.removed(track.vertices, pixel), 1))
            .toList();
    double roughness = roughness(corrected, pixel);
    boolean interpolated =
        roughness < MAX_ROUGHNESS && roughness <= ROUGHER * roughness(tracks, pixel);
    double least = Math.max(SourceModel.CONTOUR_SIGMA * pixel, interpolated ? 0 : scatter);
    return throughPixels(
        interpolated ? corrected : tracks,
        pixel,
        least,
        interpolated ? SourceModel.Bias.INTERPOLATED : SourceModel.Bias.BLUNT);
  }

  private SourceModel throughPixels(
      List<Track> guides, double pixel, double least, SourceModel.Bias bias) {
    double wander =
        Probes.quantile(guides, NOISE_QUANTILE, (track, i) -> track.wander(i, 2 * pixel));
    double sigma = Math.max(least, SIGMA_IN_WANDERS * wander);
    double grain = SourceModel.contourGrain(pixel, sigma);
    return new SourceModel(SourceModel.Form.POINTS, pixel * unit, sigma * unit, grain * unit, bias);
  }

  /** From 0 to 1: the mean wander, in which a corner counts no more than noise does. */
  private static double roughness(List<Track> guides, double pixel) {
    return guides.stream()
        .flatMapToDouble(
            track ->
                IntStream.iterate(
                        0, i -> i < track.edges, i -> i + 1 + track.edges / (4 * Probes.COUNT))
                    .mapToDouble(
                        i ->
                            Math.min(
                                1,
                                2 * track.wander(i, pixel) / (SourceModel.CONTOUR_SIGMA * pixel))))
        .average()
        .orElseThrow();
  }
}
