package org.svgrefit.internal.trace;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Knows a picture that has no anti-aliasing, so that each pixel is one of its colours. */
final class HardEdges {
  private HardEdges() {}

  /**
   * The labels of such a picture. Under a {@code share} of its edges' pixels may look like blends.
   */
  static Optional<Labels> labels(Bitmap bitmap, double share) {
    Set<Integer> colors = new LinkedHashSet<>();
    for (int i = 0; i < bitmap.pixels.length; i++) {
      if ((i == 0 || bitmap.pixels[i] != bitmap.pixels[i - 1])
          && colors.add(bitmap.pixels[i])
          && colors.size() > Labels.MOST) {
        return Optional.empty();
      }
    }
    Mixture mixture = new Mixture(new NoiseAndBlur(0, 1));
    long steps = 0;
    long blends = 0;
    for (int down = 0; down < 2 && colors.size() > 2; down++) {
      for (int i = 0; i < bitmap.pixels.length; i++) {
        int x = i % bitmap.width;
        int y = i / bitmap.width;
        int before = bitmap.at(x - 1 + down, y - down);
        int own = bitmap.pixels[i];
        if (before != own) {
          int after = bitmap.at(x + 1 - down, y + down);
          steps++;
          blends += after != own && isBetween(mixture, own, before, after) ? 1 : 0;
        }
      }
    }
    if (blends > share * steps * (colors.size() <= 16 ? 5 : 1)) {
      return Optional.empty();
    }
    Labels labels = new Labels(bitmap, List.copyOf(colors));
    labels.assign(pixel -> true, 0);
    return Optional.of(labels);
  }

  private static boolean isBetween(Mixture mixture, int color, int one, int other) {
    mixture.clear();
    mixture.offer(0, one, 0);
    mixture.offer(1, other, 0);
    mixture.solve(color, 2);
    return mixture.residual2 < Argb.CHANNELS * 2;
  }
}
