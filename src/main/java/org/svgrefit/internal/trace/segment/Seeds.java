package org.svgrefit.internal.trace.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.PixelList;

/** The calm pixels of a picture in patches of nearly one colour. There are too many of them. */
final class Seeds {
  /** How far a pixel may be from the mean of its patch: in levels, and in sigmas of its noise. */
  private static final double ALIKE = 2.5;

  private static final double SIGMAS = 0.8;

  /** In pixels: how far a patch reaches along a slope. */
  private static final double WIDTH = 2;

  final List<Seed> all = new ArrayList<>();

  /** Each pixel's seed, or {@link Labels#NONE}. */
  final int[] of;

  final Calm calm;
  private final Observation picture;
  private final int width;

  Seeds(Observation picture) {
    this.picture = picture;
    width = picture.bitmap.width;
    calm = new Calm(picture);
    of = new int[calm.colors.length];
    Arrays.fill(of, Labels.NONE);
    for (int pixel = 0; pixel < of.length; pixel++) {
      if (of[pixel] == Labels.NONE && calm.contains(pixel)) {
        grow(pixel);
      }
    }
    for (int pixel = 0; pixel < of.length; pixel++) {
      int left =
          pixel > 0 && of[pixel] != of[pixel - 1] && pixel % width > 0 ? of[pixel - 1] : of[pixel];
      int up = pixel >= width ? of[pixel - width] : of[pixel];
      meet(of[pixel], left);
      meet(of[pixel], up);
    }
  }

  /** Counts a side between two pixels for the rims of their seeds. */
  private void meet(int one, int other) {
    if (one != other && one != Labels.NONE) {
      all.get(one).addRim(other != Labels.NONE);
    }
    if (one != other && other != Labels.NONE) {
      all.get(other).addRim(one != Labels.NONE);
    }
  }

  /** Fills runs along the rows, and goes on from each into the rows above and below. */
  private void grow(int first) {
    Seed seed = new Seed(picture.isExact(first % width, first / width));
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
    take(seed, x, y);
    for (int step = -1; step <= 1; step += 2) {
      int end = x;
      while (end + step >= 0
          && end + step < width
          && of[y * width + end + step] == Labels.NONE
          && fits(seed, end + step, y)) {
        end += step;
        take(seed, end, y);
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

  private void take(Seed seed, int x, int y) {
    int pixel = y * width + x;
    of[pixel] = all.size() - 1;
    seed.add(
        calm.colors[pixel],
        calm.variance(pixel),
        calm.slope(pixel),
        picture.noise.bias2(x, y),
        picture.noise.grain(x, y));
  }
}
