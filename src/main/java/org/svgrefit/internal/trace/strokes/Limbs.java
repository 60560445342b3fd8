package org.svgrefit.internal.trace.strokes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.sets.Partition;

/**
 * Cuts a medial axis into limbs and junctions. The axis bends off the true line wherever its discs
 * swell, as at a fork or a corner, so those stretches are left out.
 */
final class Limbs {
  /** The least span of a disc between sides that count as parallel. */
  private static final double PARALLEL = 0.93;

  /**
   * A disc has swollen if its radius is this many times its stroke's, and that many resolutions
   * more.
   */
  private static final double SWOLLEN = 1.07;

  private static final double NOISE = 0.06;

  /**
   * In its radii: a limb begins at least this far from a fork, and where it has not swollen or at
   * most that far.
   */
  private static final double NEAREST = 0.5;

  private static final double FARTHEST = 4;

  /** In radians: a swelling at which the axis turns by more is a corner. */
  private static final double CORNER = 0.6;

  /**
   * A branch is no stroke if its width varies by this factor, or if it is this much wider than the
   * rest and under that many radii long.
   */
  private static final double UNEVEN = 2.3;

  private static final double WIDER = 1.15;
  private static final double SHORT = 3;

  /**
   * A short end is a stroke's if its radius is within this factor of the usual one. This share of
   * it is taken for sound.
   */
  private static final double BLUNT = 1.4;

  private static final double SPUR = 0.3;

  /** The cosine above which a limb points along a short end. */
  private static final double CONVERGING = 0.6;

  /**
   * The quantile of a stroke's radii that is its own. Where strokes meet or overlap, they only
   * swell.
   */
  private static final double USUAL = 0.33;

  /** In its radii: the longest swollen branch between two forks that is a crossing. */
  private static final double CROSSING = 9;

  /** In its radii: the shortest limb. */
  private static final double SHORTEST = 0.3;

  /** The cosine above which a limb runs on into a short end. */
  private static final double IN_LINE = 0.985;

  final List<Limb> all = new ArrayList<>();
  private final Map<MedialAxis.Disc, Integer> forks = new LinkedHashMap<>();
  private final Map<Limb.Tip, MedialAxis.Disc> tips = new LinkedHashMap<>();

  /** The branches that have no limb. */
  private final List<List<MedialAxis.Disc>> stubs = new ArrayList<>();

  private final double resolution;

  /** The radius of most of the shape's strokes; zero if it has none. */
  final double radius;

  Limbs(List<List<MedialAxis.Disc>> branches, double resolution) {
    this.resolution = resolution;
    radius = radius(branches, USUAL);
    if (radius > 0) {
      branches.forEach(this::cut);
    }
  }

  /** A quantile of the radii between parallel sides, by length; zero if there are none. */
  private static double radius(List<List<MedialAxis.Disc>> branches, double quantile) {
    List<Point> sizes = new ArrayList<>();
    for (List<MedialAxis.Disc> branch : branches) {
      for (int i = 1; i < branch.size(); i++) {
        if (branch.get(i).span > PARALLEL) {
          sizes.add(
              new Point(
                  branch.get(i).radius, branch.get(i).centre.distance(branch.get(i - 1).centre)));
        }
      }
    }
    sizes.sort(Comparator.comparingDouble(Point::x));
    double rest = quantile * sizes.stream().mapToDouble(Point::y).sum();
    for (Point size : sizes) {
      if ((rest -= size.y()) < 0) {
        return size.x();
      }
    }
    return 0;
  }

  private static List<Point> centres(List<MedialAxis.Disc> discs) {
    return discs.stream().map(disc -> disc.centre).toList();
  }

  private void cut(List<MedialAxis.Disc> branch) {
    double own = radius(List.of(branch), USUAL);
    double length = Outline.through(centres(branch), false).chordLength();
    boolean blob = own > WIDER * radius + NOISE * resolution && length < SHORT * own;
    boolean between =
        Math.min(branch.get(0).neighbours.size(), branch.get(branch.size() - 1).neighbours.size())
            > 2;
    // Two lines that cross at a narrow angle run as one wider line between two forks.
    if (own == 0
        || (between && isSwollen(own, radius) && length < CROSSING * own)
        || radius(List.of(branch), 0.9) > UNEVEN * radius(List.of(branch), 0.1) + resolution) {
      stubs.add(branch);
      return;
    }
    // A short branch says too little of its width to differ slightly from the rest.
    boolean usual = Math.abs(own - radius) < (WIDER - 1) * radius && length < CROSSING * own;
    own = blob || usual ? radius : own;
    int from = 0;
    for (int corner : corners(branch, own)) {
      add(branch.subList(from, corner + 1), own, from > 0, true);
      from = corner;
    }
    add(branch.subList(from, branch.size()), own, from > 0, false);
  }

  private boolean isSwollen(double found, double own) {
    return found > SWOLLEN * own + NOISE * resolution;
  }

  /** The largest disc of each swelling at which a branch turns. */
  private List<Integer> corners(List<MedialAxis.Disc> branch, double own) {
    List<Integer> corners = new ArrayList<>();
    for (int i = 1; i + 1 < branch.size(); i++) {
      MedialAxis.Disc disc = branch.get(i);
      if (isSwollen(disc.radius, own)) {
        int from = beyond(branch, i, -1);
        int to = beyond(branch, i, 1);
        if (from >= 0
            && to < branch.size()
            && branch.subList(from, to + 1).stream().allMatch(other -> other.radius <= disc.radius)
            && disc.centre
                    .minus(branch.get(from).centre)
                    .angleTo(branch.get(to).centre.minus(disc.centre))
                > CORNER) {
          corners.add(i);
          i = to;
        }
      }
    }
    return corners;
  }

  /** The first index in a direction whose disc has its centre outside that of another. */
  private static int beyond(List<MedialAxis.Disc> branch, int index, int step) {
    int at = index;
    while (at >= 0
        && at < branch.size()
        && branch.get(at).centre.distance(branch.get(index).centre) < branch.get(index).radius) {
      at += step;
    }
    return at;
  }

  private void add(
      List<MedialAxis.Disc> piece, double own, boolean cornerFirst, boolean cornerLast) {
    MedialAxis.Disc first = piece.get(0);
    MedialAxis.Disc last = piece.get(piece.size() - 1);
    int from = 0;
    int to = piece.size() - 1;
    while (from < to && isSpoilt(piece.get(from), first, own, cornerFirst)) {
      from++;
    }
    while (from < to && isSpoilt(piece.get(to), last, own, cornerLast)) {
      to--;
    }
    List<Point> points = centres(piece.subList(from, to + 1));
    boolean lone = first.neighbours.size() == 1 && last.neighbours.size() == 1;
    if (Outline.through(points, false).chordLength()
        < (lone ? Precision.NEGLIGIBLE : Math.max(resolution, SHORTEST * own))) {
      stubs.add(piece);
      return;
    }
    Limb limb = new Limb(points, own, resolution);
    all.add(limb);
    tips.put(limb.start, first);
    tips.put(limb.end, last);
  }

  /** Whether a disc is off the true line, since it lies near a fork or a corner. */
  private boolean isSpoilt(MedialAxis.Disc disc, MedialAxis.Disc end, double own, boolean corner) {
    double away = disc.centre.distance(end.centre);
    return (corner || end.neighbours.size() > 2 || isSwollen(end.radius, own))
        && (away < NEAREST * end.radius
            || (isSwollen(disc.radius, own) && away < FARTHEST * end.radius));
  }

  /** The places where limbs end. Forks with no limb between them are one. */
  List<Junction> junctions() {
    Stream.concat(
            tips.values().stream(),
            stubs.stream().flatMap(stub -> Stream.of(stub.get(0), stub.get(stub.size() - 1))))
        .forEach(disc -> forks.putIfAbsent(disc, forks.size()));
    Partition joined = new Partition(forks.size());
    stubs.forEach(
        stub ->
            joined.join(
                forks.getOrDefault(stub.get(0), 0),
                forks.getOrDefault(stub.get(stub.size() - 1), 0)));
    Map<Integer, Junction> junctions = new TreeMap<>();
    Function<MedialAxis.Disc, Junction> at =
        disc ->
            junctions.computeIfAbsent(
                joined.root(forks.getOrDefault(disc, 0)), unused -> new Junction());
    forks.keySet().forEach(disc -> at.apply(disc).discs.add(disc));
    tips.forEach((tip, disc) -> at.apply(disc).tips.add(tip));
    List<Junction> found = new ArrayList<>(junctions.values());
    for (List<MedialAxis.Disc> stub : stubs) {
      MedialAxis.Disc first = stub.get(0);
      MedialAxis.Disc last = stub.get(stub.size() - 1);
      if (first.neighbours.size() == 1 != (last.neighbours.size() == 1)) {
        (first.neighbours.size() == 1
                ? spur(at.apply(first), last, first)
                : spur(at.apply(first), first, last))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  /**
   * Makes a limb of a short end that sticks out of a junction, unless it is the tip of a V. Returns
   * the junction at its free end.
   */
  private Optional<Junction> spur(Junction junction, MedialAxis.Disc fork, MedialAxis.Disc end) {
    Point out = end.centre.minus(fork.centre).unit();
    List<Double> along = junction.tips.stream().map(tip -> tip.ray().direction().dot(out)).toList();
    if (along.isEmpty()
        || out.length() == 0
        || end.radius > BLUNT * radius
        || end.radius * BLUNT < radius
        || (along.stream().filter(share -> share > CONVERGING).count() >= 2
            && along.stream().noneMatch(share -> share > IN_LINE))) {
      return Optional.empty();
    }
    Limb limb =
        new Limb(List.of(end.centre.toward(fork.centre, SPUR), end.centre), radius, resolution);
    all.add(limb);
    junction.tips.add(limb.start);
    Junction free = new Junction();
    free.tips.add(limb.end);
    free.discs.add(end);
    return Optional.of(free);
  }
}
