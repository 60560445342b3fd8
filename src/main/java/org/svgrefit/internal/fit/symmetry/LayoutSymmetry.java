package org.svgrefit.internal.fit.symmetry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;

/**
 * Moves whole outlines, by no more than their noise, so that those that are symmetric together are
 * exactly so: a hole on its shape's axis, two eyes at one height, a ring of spokes.
 */
final class LayoutSymmetry {

  /** A member of a group, and where it lies by now. */
  private static final class Placement {
    final ShapeGroup group;
    final ShapeInstance member;
    Affine pose;

    Placement(ShapeGroup group, ShapeInstance member) {
      this.group = group;
      this.member = member;
      pose = member.pose();
    }

    Point centre() {
      return pose.apply(Isometries.ORIGIN);
    }

    double play() {
      return member.descriptor().play();
    }

    double reach() {
      return member.descriptor().reach;
    }
  }

  /** The placement that a motion takes another to, but for an {@code excess} in radians. */
  private record Image(Placement placement, double excess) {}

  private final List<Placement> placements = new ArrayList<>();
  private final HPRtree index = new HPRtree();

  private LayoutSymmetry() {}

  /** The groups, with their members arranged. Outlines with one {@code owner} belong together. */
  static List<ShapeGroup> of(List<ShapeGroup> groups, IntFunction<Object> owner) {
    LayoutSymmetry layout = new LayoutSymmetry();
    for (ShapeGroup group : groups) {
      group.members().forEach(member -> layout.placements.add(new Placement(group, member)));
    }
    if (layout.placements.size() < 2) {
      return groups;
    }
    layout.run(owner);
    Iterator<Placement> placements = layout.placements.iterator();
    return groups.stream()
        .map(
            group ->
                group.with(
                    group.members().stream()
                        .map(member -> member.posed(placements.next().pose))
                        .toList()))
        .toList();
  }

  private void run(IntFunction<Object> owner) {
    placements.forEach(
        placement -> index.insert(around(placement.centre(), placement.play()), placement));
    Map<Object, List<Placement>> owned = new LinkedHashMap<>();
    placements.forEach(
        placement ->
            owned
                .computeIfAbsent(owner.apply(placement.member.index()), unused -> new ArrayList<>())
                .add(placement));
    // Whole sets come first, since each of their outlines gives way. A guest alone gives way to its
    // host.
    owned.values().stream()
        .filter(set -> set.size() > 1 && set.size() < placements.size())
        .forEach(this::symmetrise);
    symmetrise(placements);
    guests().forEach((host, guests) -> average(guests, placed(host.group.symmetry(), host.pose)));
  }

  private static Envelope around(Point point, double reach) {
    return new Envelope(point.x() - reach, point.x() + reach, point.y() - reach, point.y() + reach);
  }

  private List<Placement> near(Point point, double reach) {
    List<Placement> near = new ArrayList<>();
    index.query(around(point, reach), item -> near.add((Placement) item));
    return near;
  }

  /** For each symmetric ring, the largest first, the outlines within it and no smaller one. */
  private Map<Placement, List<Placement>> guests() {
    List<Placement> hosts =
        placements.stream()
            .filter(
                placement ->
                    !placement.group.symmetry().isNone() && placement.member.input().track().ring)
            .sorted(Comparator.comparingDouble(placement -> -placement.reach()))
            .toList();
    Map<Placement, Placement> hostOf = new HashMap<>();
    Map<Placement, List<Placement>> guests = new LinkedHashMap<>();
    for (Placement host : hosts) {
      guests.put(host, new ArrayList<>());
      for (Placement guest : near(host.centre(), host.reach())) {
        if (guest.centre().distance(host.centre()) + guest.reach() + guest.play() < host.reach()) {
          hostOf.put(guest, host);
        }
      }
    }
    for (Placement placement : placements) {
      Optional.ofNullable(hostOf.get(placement))
          .map(guests::get)
          .ifPresent(list -> list.add(placement));
    }
    guests.values().removeIf(List::isEmpty);
    return guests;
  }

  private static List<Affine> placed(Symmetry symmetry, Affine pose) {
    return symmetry.motions().stream()
        .map(motion -> pose.after(motion).after(pose.inverse()))
        .toList();
  }

  /** Makes exact the most symmetry that a whole set has. */
  private void symmetrise(List<Placement> set) {
    double total =
        set.stream().mapToDouble(placement -> placement.group.lead().descriptor().length()).sum();
    Point centre =
        set.stream()
            .map(
                placement ->
                    placement.centre().times(placement.group.lead().descriptor().length() / total))
            .reduce(Isometries.ORIGIN, Point::plus);
    // Each symmetry takes the outermost outline to one of its copies, which leaves few to try.
    Placement pivot =
        Collections.max(
            set,
            Comparator.comparingDouble(
                placement ->
                    placement.centre().distance(centre) > placement.play()
                        ? placement.centre().distance(centre)
                        : -1 / placement.reach() - (placement.group.symmetry().round() ? 1 : 0)));
    double radius = pivot.centre().distance(centre);
    List<Placement> peers =
        set.stream()
            .filter(
                placement ->
                    placement.group.equals(pivot.group)
                        && Math.abs(placement.centre().distance(centre) - radius) <= pivot.play())
            .toList();
    Predicate<Affine> holds =
        like ->
            set.stream()
                .allMatch(
                    placement -> image(placement, Isometries.about(like, centre)).isPresent());
    int order =
        Symmetry.divisors(radius > pivot.play() ? peers.size() : pivot.group.symmetry().order())
            .stream()
            .filter(each -> holds.test(Isometries.turn(Isometries.at(2 * Math.PI / each))))
            .findFirst()
            .orElse(1);
    Optional<Point> axis =
        Stream.of(
                Isometries.SQUARE_AXES.stream(),
                pivot.group.symmetry().axes().stream().map(own -> pivot.pose.linear().apply(own)),
                peers.stream()
                    .map(
                        peer ->
                            peer == pivot
                                ? pivot.centre().minus(centre)
                                : peer.centre().minus(pivot.centre()).perpendicular())
                    .map(Point::unit))
            .flatMap(Function.identity())
            .filter(each -> each.length() > 0 && holds.test(Isometries.mirror(each)))
            .findFirst();
    if (order > 1 || axis.isPresent()) {
      average(
          set,
          placed(
              new Symmetry(order, axis.isPresent(), false),
              Isometries.taking(
                  Isometries.turn(axis.orElse(new Point(1, 0))),
                  Isometries.ORIGIN,
                  pivot.group.onGrid(centre))));
    }
  }

  private Optional<Image> image(Placement placement, Affine motion) {
    Point place = motion.apply(placement.centre());
    Image best = null;
    double least = placement.play();
    for (Placement other : near(place, placement.play())) {
      double excess =
          other.group.equals(placement.group)
              ? placement
                  .group
                  .symmetry()
                  .excess(other.pose.inverse().after(motion).after(placement.pose))
              : Double.NaN;
      double miss = Math.max(other.centre().distance(place), Math.abs(excess) * placement.reach());
      if (miss <= least) {
        least = miss;
        best = new Image(other, excess);
      }
    }
    return Optional.ofNullable(best);
  }

  /** Puts each outline at the mean of where its images say that it is. */
  private void average(List<Placement> set, List<Affine> motions) {
    List<Affine> poses = set.stream().map(placement -> mean(placement, motions)).toList();
    for (int i = 0; i < set.size(); i++) {
      set.get(i).pose = poses.get(i);
    }
  }

  private Affine mean(Placement placement, List<Affine> motions) {
    Point sum = Isometries.ORIGIN;
    int count = 0;
    double turn = 0;
    double weights = 0;
    for (Affine motion : motions) {
      Image image = image(placement, motion).orElse(null);
      if (image != null) {
        double weight = Isometries.isSquare(image.placement.pose) ? Precision.DOMINANT : 1;
        sum = sum.plus(motion.inverse().apply(image.placement.centre()));
        count++;
        turn -= weight * image.excess * image.placement.pose.determinant() * motion.determinant();
        weights += weight;
      }
    }
    return Isometries.taking(
        Isometries.isSquare(placement.pose)
            ? placement.pose
            : Isometries.turn(Isometries.at(turn / weights)).after(placement.pose),
        Isometries.ORIGIN,
        sum.times(1.0 / count));
  }
}
