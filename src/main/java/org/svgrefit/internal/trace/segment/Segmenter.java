package org.svgrefit.internal.trace.segment;

import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.paper.InkPage;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.pixels.Paint;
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

  /**
   * The fewest paints among which a pen's shades are suspected; twice as many if there is a
   * gradient.
   */
  private static final int FEWEST_SHADED = 5;

  private Segmenter() {}

  /**
   * The regions of a picture. It is read as ink on paper if it shows that, or if its drawing would
   * need more paints than it has pens.
   *
   * @param coarseColor whether its colour was stored at half the resolution
   */
  public static Regions regions(Bitmap given, boolean coarseColor) {
    return InkPage.of(given, false)
        .map(Segmenter::regions)
        .orElseGet(
            () -> {
              Regions drawn = regions(Observation.of(given, coarseColor));
              long paints = IntStream.range(0, drawn.count()).map(drawn::label).distinct().count();
              return drawn.labels.picture.noise.loss == 0
                      || paints < FEWEST_SHADED
                      || (drawn.labels.hasGradients() && paints < 2 * FEWEST_SHADED)
                  ? drawn
                  : InkPage.of(given, true)
                      .filter(page -> page.inking().colors().size() < paints)
                      .map(Segmenter::regions)
                      .orElse(drawn);
            });
  }

  private static Regions regions(InkPage page) {
    List<Paint> paints = page.inking().colors().stream().<Paint>map(Paint.Solid::new).toList();
    Unmixing unmixing =
        new Unmixing(
            new Labels(
                page.picture(),
                paints,
                new int[page.picture().bitmap.pixels.length],
                pixel -> false),
            page.inking());
    Ridges.keep(unmixing);
    return RegionPruning.of(unmixing.labels, unmixing::isBetween);
  }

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
