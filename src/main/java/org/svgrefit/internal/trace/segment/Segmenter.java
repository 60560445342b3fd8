package org.svgrefit.internal.trace.segment;

import java.util.stream.IntStream;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.shading.Shading;

/** From a picture to its regions. */
public final class Segmenter {
  /**
   * The most regions of shading that are traced. A picture with more, as a photograph has, is
   * traced at a smaller size.
   */
  private static final double BUDGET = 1200;

  /** Lone exact pixels are a dither or noise if they are more than this, and this share of all. */
  private static final int MOST_SPECKS = 12_000;

  private static final double DITHERED = 0.1;

  /** In pixels: the side of the squares over which those are averaged. */
  private static final int DITHER_CELL = 6;

  /** This many seeds make one region of shading, on average. */
  private static final double SEEDS_FOR_ONE = 12;

  /** The commonest paints, whose regions are a drawing's however many they are. */
  private static final int COMMON = 8;

  /** In levels: the detail that is given up at a smaller size. */
  private static final double COARSE = 6;

  private Segmenter() {}

  public static Regions regions(Observation picture) {
    Calm calm = new Calm(picture);
    Seeds seeds = new Seeds(picture, calm, Shading.NONE);

    if (!picture.coarsened && seeds.mayBeShaded()) {
      Shading shading = Shading.of(picture, calm.inner(), calm.colors);
      seeds = shading.gradients.isEmpty() ? seeds : new Seeds(picture, calm, shading);
    }
    double specks = seeds.all.stream().filter(seed -> seed.exact && seed.area <= 2).count();
    if (specks > MOST_SPECKS && specks > DITHERED * picture.bitmap.pixels.length) {
      return regions(picture.coarser(DITHER_CELL, COARSE));
    }
    double work = seeds.all.stream().mapToDouble(Seed::shading).sum() / SEEDS_FOR_ONE;
    if (work > BUDGET) {
      return coarser(picture, work);
    }
    Unmixing unmixing = new Unmixing(Palette.of(picture, seeds));
    Inks.find(unmixing);
    Ridges.keep(unmixing);
    Regions regions = RegionPruning.of(unmixing.labels, unmixing::isBetween);
    work = IntStream.range(0, regions.count()).filter(region -> isShading(regions, region)).count();
    return work > BUDGET
        ? coarser(picture, work)
        : picture.coarsened ? regions : ThinGradients.of(regions, unmixing);
  }

  /** Whether a region has a rare paint, and is not one of exact pixels. */
  private static boolean isShading(Regions regions, int region) {
    int first = regions.firsts[region];
    return regions.label(region) >= COMMON
        && !regions.labels.picture.isExact(first % regions.width, first / regions.width);
  }

  private static Regions coarser(Observation picture, double work) {
    return regions(picture.coarser((int) Math.ceil(Math.sqrt(work / BUDGET)), COARSE));
  }
}
