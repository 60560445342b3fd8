package org.svgrefit.internal.trace.border;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.segment.Regions;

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

  /** Its start or its end, on the grid. */
  Point end(boolean atStart) {
    return (atStart ? first() : last().reversed()).start();
  }

  /** The heading of a crack; beyond the ends of an open chain, that of the nearest. */
  int heading(int index) {
    int size = cracks.size();
    return cracks
        .get(ring ? Math.floorMod(index, size) : Math.max(0, Math.min(size - 1, index)))
        .heading();
  }

  boolean isFrame() {
    return right == Regions.OUTSIDE || left == Regions.OUTSIDE;
  }

  /** Its ends and turns. A ring's last point is its first. */
  List<Point> corners() {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < cracks.size(); i++) {
      if (heading(i) != heading(i - 1) || (i == 0 && !ring)) {
        points.add(cracks.get(i).start());
      }
    }
    points.add(ring ? points.get(0) : end(false));
    return points;
  }

  /** Each border of some regions, once. The frame's corners count as junctions. */
  static List<CrackChain> all(Regions regions) {
    BitSet done = new BitSet();
    List<CrackChain> chains = new ArrayList<>();
    Consumer<Crack> follow =
        seed -> {
          if (!done.get(index(seed, regions))) {
            CrackChain chain = through(seed, regions);
            chain.cracks.forEach(crack -> done.set(index(crack, regions)));
            chains.add(chain);
          }
        };
    for (int y = 0; y <= regions.height; y++) {
      boolean inner = y > 0 && y < regions.height;
      for (int x = 0, i = y * regions.width; x < regions.width; x++, i++) {
        if (!inner || regions.of[i] != regions.of[i - regions.width]) {
          follow.accept(new Crack(x, y, 0));
        }
        if (y < regions.height && (x == 0 || regions.of[i] != regions.of[i - 1])) {
          follow.accept(new Crack(x, y, 1));
        }
      }
      if (y < regions.height) {
        follow.accept(new Crack(regions.width, y, 1));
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
    Crack ahead = crack.next(0);
    int diagonal = regions.labels.diagonal(ahead.x(), ahead.y());
    if (diagonal != 0) {
      // It turns round the pixel that is not joined across the grid point.
      boolean rightIsJoined = (diagonal > 0) == (crack.heading() % 2 == 1);
      return crack.next(rightIsJoined ? -1 : 1);
    }
    Crack found = null;
    for (int turns = -1; turns <= 1; turns++) {
      Crack next = turns == 0 ? ahead : crack.next(turns);
      if (next.parts(regions)) {
        if (found != null) {
          return null;
        }
        found = next;
      }
    }
    return ahead.x() % regions.width == 0 && ahead.y() % regions.height == 0 ? null : found;
  }
}
