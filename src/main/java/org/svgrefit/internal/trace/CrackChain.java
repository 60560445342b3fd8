package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A border on the pixel grid: the cracks from one junction to the next, or all round.
 *
 * @param right the region on its right, as it is seen on the page
 * @param ring whether it has no junction
 */
record CrackChain(List<Crack> cracks, int right, int left, boolean ring) {
  Crack first() {
    return cracks.get(0);
  }

  Crack last() {
    return cracks.get(cracks.size() - 1);
  }

  boolean isFrame() {
    return right == Regions.OUTSIDE || left == Regions.OUTSIDE;
  }

  /** Each border of some regions, once. The frame's corners count as junctions. */
  static List<CrackChain> all(Regions regions) {
    List<Crack> seeds = new ArrayList<>();
    for (int y = 0; y <= regions.height; y++) {
      boolean inner = y > 0 && y < regions.height;
      for (int x = 0, i = y * regions.width; x < regions.width; x++, i++) {
        if (!inner || regions.of[i] != regions.of[i - regions.width]) {
          seeds.add(new Crack(x, y, 0));
        }
        if (y < regions.height && (x == 0 || regions.of[i] != regions.of[i - 1])) {
          seeds.add(new Crack(x, y, 1));
        }
      }
      if (y < regions.height) {
        seeds.add(new Crack(regions.width, y, 1));
      }
    }
    BitSet done = new BitSet();
    List<CrackChain> chains = new ArrayList<>();
    for (Crack seed : seeds) {
      if (!done.get(index(seed, regions))) {
        CrackChain chain = through(seed, regions);
        chain.cracks.forEach(crack -> done.set(index(crack, regions)));
        chains.add(chain);
      }
    }
    return chains;
  }

  /** A number that a crack shares with its reverse. */
  private static int index(Crack crack, Regions regions) {
    Crack forward = crack.heading() < 2 ? crack : crack.reversed();
    return 2 * (forward.y() * (regions.width + 1) + forward.x()) + forward.heading();
  }

  private static CrackChain through(Crack seed, Regions regions) {
    List<Crack> ahead = follow(seed, regions);
    boolean ring = onward(ahead.get(ahead.size() - 1), regions) != null;
    List<Crack> cracks = new ArrayList<>();
    List<Crack> behind = ring ? List.of() : follow(seed.reversed(), regions);
    for (int k = behind.size() - 1; k > 0; k--) {
      cracks.add(behind.get(k).reversed());
    }
    cracks.addAll(ahead);
    return new CrackChain(cracks, seed.rightOf(regions), seed.leftOf(regions), ring);
  }

  private static List<Crack> follow(Crack first, Regions regions) {
    List<Crack> cracks = new ArrayList<>(List.of(first));
    for (Crack next = onward(first, regions);
        next != null
            && !(next.x() == first.x()
                && next.y() == first.y()
                && next.heading() == first.heading());
        next = onward(next, regions)) {
      cracks.add(next);
    }
    return cracks;
  }

  /** The only crack that a border goes on in; null at a junction. */
  private static @Nullable Crack onward(Crack crack, Regions regions) {
    Crack found = null;
    for (int turns = -1; turns <= 1; turns++) {
      Crack next = crack.next(turns);
      if (next.parts(regions)) {
        if (found != null) {
          return null;
        }
        found = next;
      }
    }
    boolean corner =
        found != null && found.x() % regions.width == 0 && found.y() % regions.height == 0;
    return corner ? null : found;
  }
}
