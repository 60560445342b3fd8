package org.svgrefit.internal.trace.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.PixelList;
import org.svgrefit.internal.trace.shading.Shading;

/** The calm pixels of a picture in patches of nearly one colour. There are too many of them. */
final class Seeds {
  /** How far a pixel may be from the mean of its patch: in levels, and in sigmas of its noise. */
  private static final double ALIKE = 2.5;

  private static final double SIGMAS = 0.8;

  /** In pixels: how far a patch reaches along a slope. */
  private static final double WIDTH = 2;

  /**
   * A gradient is sought where more than a few pixels lie in seeds whose variation is over this.
   */
  private static final double VARIES = 0.3;

  private static final int FEWEST_SHADED = 12;

  final List<Seed> all = new ArrayList<>();

  /** Each pixel's seed, or {@link Labels#NONE}. */
  final int[] of;

  final Calm calm;
  private final Observation picture;
  private final int width;

  /** Each gradient's pixels are one seed. */
  Seeds(Observation picture, Calm calm, Shading shading) {
    this.picture = picture;
    this.calm = calm;
    width = picture.bitmap.width;
    of = new int[calm.colors.length];
    Arrays.fill(of, Labels.NONE);
    int[] seeds = new int[shading.gradients.size()];
    Arrays.fill(seeds, Labels.NONE);
    shading.forEachPixel(
        (pixel, gradient) -> {
          if (seeds[gradient] == Labels.NONE) {
            seeds[gradient] = all.size();
            all.add(new Seed(false, shading.gradients.get(gradient)));
          }
          take(seeds[gradient], pixel % width, pixel / width);
        });
    for (int pixel = 0; pixel < of.length; pixel++) {
      if (of[pixel] == Labels.NONE && calm.contains(pixel)) {
        grow(pixel);
      }
    }
    for (int pixel = 0; pixel < of.length; pixel++) {
      if (pixel > 0 && of[pixel] != of[pixel - 1] && pixel % width > 0) {
        meet(pixel, pixel - 1);
      }
      if (pixel >= width && of[pixel] != of[pixel - width]) {
        meet(pixel, pixel - width);
      }
    }
  }

  /** Counts a side between pixels of two seeds for their rims. */
  private void meet(int pixel, int next) {
    boolean seamless =
        of[pixel] != Labels.NONE && of[next] != Labels.NONE && !picture.isHardStep(pixel, next);
    if (of[pixel] != Labels.NONE) {
      all.get(of[pixel]).addRim(seamless);
    }
    if (of[next] != Labels.NONE) {
      all.get(of[next]).addRim(seamless);
    }
  }

  /** Whether any seeds vary, or run into each other with no edge, as those of a gradient do. */
  boolean mayBeShaded() {
    return all.stream().mapToInt(seed -> seed.variation() > VARIES ? seed.area : 0).sum()
        > FEWEST_SHADED;
  }

  /** Fills runs along the rows, and goes on from each into the rows above and below. */
  private void grow(int first) {
    Seed seed = new Seed(picture.isExact(first % width, first / width), null);
    all.add(seed);
    PixelList runs = new PixelList();
    fillRun(seed, first % width, first / width, runs);
    for (int done = 0; done < runs.size(); done += 2) {
      int y = runs.get(done) / width;
      for (int row = y - 1; row <= y + 1; row += 2) {
        for (int x = runs.get(done) - y * width; x <= runs.get(done + 1) - y * width; x++) {
          if (row >= 0
              && row < picture.bitmap.height
              && of[row * width + x] == Labels.NONE
              && fits(seed, x, row)) {
            fillRun(seed, x, row, runs);
          }
        }
      }
    }
  }

  private void fillRun(Seed seed, int x, int y, PixelList runs) {
    take(all.size() - 1, x, y);
    for (int step = -1; step <= 1; step += 2) {
      int end = x;
      while (end + step >= 0
          && end + step < width
          && of[y * width + end + step] == Labels.NONE
          && fits(seed, end + step, y)) {
        end += step;
        take(all.size() - 1, end, y);
      }
      runs.add(y * width + end);
    }
  }

  private boolean fits(Seed seed, int x, int y) {
    int pixel = y * width + x;
    if (!calm.contains(pixel)) {
      return false;
    }
    double distance2 = seed.color.distance2(calm.colors[pixel]);
    if (distance2 < 1) {
      return true;
    }
    double alike =
        ALIKE + WIDTH * calm.slope(pixel) + SIGMAS * Math.sqrt(picture.noise.variance(x, y));
    return distance2 <= alike * alike;
  }

  private void take(int seed, int x, int y) {
    int pixel = y * width + x;
    of[pixel] = seed;
    all.get(seed)
        .add(
            calm.colors[pixel],
            calm.variance(pixel),
            calm.slope(pixel),
            picture.noise.bias2(x, y),
            picture.noise.grain(x, y));
  }
}
