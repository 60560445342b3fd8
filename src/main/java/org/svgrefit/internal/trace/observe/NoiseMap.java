package org.svgrefit.internal.trace.observe;

import java.util.stream.IntStream;

/**
 * How far each pixel may be from what was drawn there, in levels. Grain, as of a scan or a dither,
 * averages out. Loss, as of JPEG or of resizing, is a share of the contrast nearby, and does not.
 */
public final class NoiseMap {
  /** The error of rounding to whole levels. */
  public static final double ROUNDING = 0.6;

  /** Grain is measured within this many tiles. */
  private static final int GRAIN_RADIUS = 2;

  /** The share of peaks among the pixels from which there is grain. White noise has a third. */
  private static final double GRAINY = 0.14;

  /** The fewest gentle pixels that are assumed, so that a few peaks in small text are no grain. */
  private static final int FEWEST = 60;

  /** The variance of white noise, as a multiple of its peaks' mean energy. */
  private static final double PEAK_TO_VARIANCE = 3;

  /** The contrast that grain alone shows in a tile, in sigmas. */
  private static final double GRAIN_SPAN = 3;

  /** The share of an edge's loss that is left one tile further off. */
  private static final float DECAY = 0.6f;

  /** In levels: the least contrast of a tile in which loss is measured. */
  private static final double EDGE = 40;

  /**
   * This many tiles with no loss are assumed, since the outlines of a small icon look like ringing.
   */
  private static final int FEW_EDGES = 40;

  /** The loss as a multiple of the ripples that it leaves. Much of it is smooth. */
  private static final double RIPPLE_TO_LOSS = 2.8;

  /**
   * The least loss and the least error in levels, where colour was stored at half the resolution.
   */
  private static final double COARSE_LOSS = 0.05;

  private static final double COARSE_FLOOR = 1.8;

  /**
   * The least loss of a picture with soft edges. Enlarging rings, and that is clipped or too wide
   * to show.
   */
  private static final double RESAMPLED = 0.07;

  /** The share of grain that does not average out. */
  private static final double GRAIN_BIAS = 0.1;

  /** The error of anti-aliasing, as a share of the contrast. */
  private static final double BLENDING = 0.022;

  /** The error as a share of the contrast, beside an edge. */
  public final double loss;

  private final Tiles grain;
  private final Tiles bias2;
  private final Tiles contrast;

  private NoiseMap(Tiles grain, Tiles contrast, double loss, double floor) {
    this.grain = grain;
    this.contrast = contrast;
    this.loss = loss;
    bias2 =
        grain.with(
            i ->
                square(floor)
                    + square(GRAIN_BIAS * grain.values[i])
                    + square(loss * contrast.values[i]));
  }

  /** Measures a picture, given its grain and the least error that is to be assumed. */
  static NoiseMap of(
      Ripples ripples, Tiles grain, HardEdges hard, boolean coarseColor, double floor) {
    Tiles edges =
        grain.with(i -> Math.max(0, ripples.contrast.values[i] - GRAIN_SPAN * grain.values[i]));
    Tiles contrast = edges.spread(DECAY);
    Tiles energy = ripples.ringEnergy(contrast).summed(1);
    double[] ratios =
        IntStream.range(0, edges.values.length)
            .filter(i -> edges.values[i] > EDGE && !hard.areIn(i))
            .mapToDouble(i -> Math.sqrt(energy.values[i] / (9 * Tiles.PIXELS)) / edges.values[i])
            .sorted()
            .toArray();
    double loss =
        Math.max(
            ratios.length <= FEW_EDGES
                ? 0
                : RIPPLE_TO_LOSS * ratios[(ratios.length - FEW_EDGES) / 2],
            RESAMPLED * Math.min(1, ripples.softness - 1));
    return new NoiseMap(
        grain,
        contrast,
        Math.max(loss, coarseColor ? COARSE_LOSS : 0),
        Math.max(
            floor,
            coarseColor
                ? COARSE_FLOOR
                : ROUNDING + COARSE_FLOOR * Math.min(1, loss / COARSE_LOSS)));
  }

  /** σ of the grain in each tile. */
  static Tiles grain(Ripples ripples) {
    Tiles gentle = ripples.gentle.summed(GRAIN_RADIUS);
    Tiles peaks = ripples.peaks.summed(GRAIN_RADIUS);
    Tiles energy = ripples.peakEnergy.summed(GRAIN_RADIUS);
    return gentle.with(
        i -> {
          double pixels = gentle.values[i] + FEWEST;
          double belief = Math.max(0, Math.min(1, 2 * peaks.values[i] / (GRAINY * pixels) - 1));
          return belief * Math.sqrt(PEAK_TO_VARIANCE * energy.values[i] / pixels);
        });
  }

  private static double square(double value) {
    return value * value;
  }

  /** σ of the error that averages out. */
  public double grain(int x, int y) {
    return grain.at(x, y);
  }

  /** The variance of the error that neighbouring pixels share. */
  public double bias2(int x, int y) {
    return bias2.at(x, y);
  }

  /** The variance of a pixel inside a region. */
  public double variance(int x, int y) {
    int tile = grain.of(x, y);
    return bias2.values[tile] + square(grain.values[tile]);
  }

  /** The variance of a pixel that is a blend. */
  public double blendVariance(int x, int y) {
    return variance(x, y) + square(BLENDING * contrast.at(x, y));
  }
}
