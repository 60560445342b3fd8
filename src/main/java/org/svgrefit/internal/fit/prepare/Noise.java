package org.svgrefit.internal.fit.prepare;

import java.util.List;
import org.svgrefit.internal.fit.model.Probes;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.fit.model.Track;

/**
 * The source's error as one track is weighted by it, in tolerances.
 *
 * @param source the model that it comes from
 * @param sigma the standard deviation, with the sag of the chords
 * @param grain the length along the outline over which errors are alike
 */
public record Noise(SourceModel source, double sigma, double grain) {
  /** The fewest vertices in a row, on one curve, that are samples of it. */
  public static final int SAMPLED_RUN = 12;

  /** The largest σ at which single vertices can be trusted. */
  public static final double CLEAN = 0.1;

  /** The distance within which nearly all of the noise lies, in sigmas. */
  public static final double BAND = 3;

  /** The least σ that is weighted by: rounding the result would undo a finer fit. */
  public static final double LEAST = 0.02;

  /** The largest: the bound must follow what scatters more. */
  private static final double MOST = 0.4;

  /** The share of the chords' sag that counts as noise. */
  public static final double OF_SAG = 0.4;

  /** The squared sigmas, along one grain, that are a misfit of 1. */
  private static final double SIGMAS_PER_NUMBER = 11;

  /** Factor on a length of points through pixels, which are sharper than their grain suggests. */
  private static final double SHARPNESS = 2.2;

  /** The noise of a track, in a frame with this unit. */
  static Noise of(Track track, SourceModel source, double unit) {
    List<Track> all = List.of(track);
    // In a small outline, most vertices may be corners or beside one.
    double sag =
        source.isRaster()
            ? 0
            : Probes.quantile(all, track.edges < Probes.COUNT / 2 ? 0 : 0.5, Track::sagitta);
    double grain =
        source.grain() > 0 ? source.grain() / unit : Probes.quantile(all, 0.5, Track::edgeLength);
    return new Noise(
        source,
        Math.max(LEAST, Math.min(MOST, Math.max(source.sigma() / unit, OF_SAG * sag))),
        grain > 0 ? grain : track.length / track.edges);
  }

  public boolean isExact() {
    return source.sigma() == 0;
  }

  public boolean has(SourceModel.Form form) {
    return source.form() == form;
  }

  /** Whether single vertices can be trusted. */
  public boolean isClean() {
    return sigma < CLEAN;
  }

  /**
   * Whether the shape's own detail takes up much of the tolerance, so that only long lines and arcs
   * show.
   */
  public boolean isRagged() {
    return has(SourceModel.Form.RAGGED) && !isClean();
  }

  /** The distance within which nearly all of it lies. */
  public double band() {
    return BAND * sigma;
  }

  /** The weight of one grain's samples. */
  public double grainWeight() {
    return 1 / (SIGMAS_PER_NUMBER * sigma * sigma);
  }

  /** The misfit of a stretch whose samples all lie at one distance. */
  public double misfit(double length, double distance) {
    return grainWeight() * grains(length) * distance * distance;
  }

  /** A length in grains. */
  public double grains(double length) {
    return length / grain * (source.isRaster() && source.hasPoints() ? SHARPNESS : 1);
  }
}
