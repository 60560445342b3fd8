package org.svgrefit.internal.fit.likeness;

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

/**
 * Moves whole outlines, by no more than their noise, so that those that are symmetric together are
 * exactly so: a hole on its shape's axis, two eyes at one height, a ring of spokes.
 */
final class Arrangement {

  /** An outline that stands upright has this much more say in the angle of those that do not. */
  private static final double UPRIGHT_SAY = 1000;

  /** A member of a family, and where it lies by now. */
  private static final class Seat {
    final Family family;
    final Member member;
    Affine pose;

    Seat(Family family, Member member) {
      this.family = family;
      this.member = member;
      pose = member.pose();
    }

    Point centre() {
      return pose.apply(Motions.ORIGIN);
    }

    double play() {
      return member.silhouette().play();
    }

    double reach() {
      return member.silhouette().reach;
    }
  }

  /** A seat that a motion takes another to, but for so many radians. */
  private record Image(Seat seat, double excess) {}

  private final List<Seat> seats = new ArrayList<>();
  private final HPRtree index = new HPRtree();

  private Arrangement() {}

  /** The families, with their members arranged. Outlines with one {@code owner} belong together. */
  static List<Family> of(List<Family> families, IntFunction<Object> owner) {
    Arrangement arrangement = new Arrangement();
    for (Family family : families) {
      family.members().forEach(member -> arrangement.seats.add(new Seat(family, member)));
    }
    if (arrangement.seats.size() < 2) {
      return families;
    }
    arrangement.run(owner);
    Iterator<Seat> seats = arrangement.seats.iterator();
    return families.stream()
        .map(
            family ->
                family.with(
                    family.members().stream()
                        .map(member -> member.posed(seats.next().pose))
                        .toList()))
        .toList();
  }

  private void run(IntFunction<Object> owner) {
    seats.forEach(seat -> index.insert(around(seat.centre(), seat.play()), seat));
    Map<Object, List<Seat>> owned = new LinkedHashMap<>();
    seats.forEach(
        seat ->
            owned
                .computeIfAbsent(owner.apply(seat.member.index()), unused -> new ArrayList<>())
                .add(seat));
    // Whole sets come first, since each of their outlines gives way. A guest alone gives way to its
    // host.
    owned.values().stream()
        .filter(set -> set.size() > 1 && set.size() < seats.size())
        .forEach(this::balance);
    balance(seats);
    guests().forEach((host, guests) -> average(guests, placed(host.family.symmetry(), host.pose)));
  }

  private static Envelope around(Point point, double reach) {
    return new Envelope(point.x() - reach, point.x() + reach, point.y() - reach, point.y() + reach);
  }

  private List<Seat> near(Point point, double reach) {
    List<Seat> near = new ArrayList<>();
    index.query(around(point, reach), item -> near.add((Seat) item));
    return near;
  }

  /**
   * The outlines that lie within a symmetric ring and within no smaller one, by ring, the largest
   * first.
   */
  private Map<Seat, List<Seat>> guests() {
    List<Seat> hosts =
        seats.stream()
            .filter(
                seat ->
                    !seat.family.symmetry().equals(Symmetry.NONE)
                        && seat.member.input().track().ring)
            .sorted(Comparator.comparingDouble(seat -> -seat.reach()))
            .toList();
    Map<Seat, Seat> hostOf = new HashMap<>();
    Map<Seat, List<Seat>> guests = new LinkedHashMap<>();
    for (Seat host : hosts) {
      guests.put(host, new ArrayList<>());
      for (Seat guest : near(host.centre(), host.reach())) {
        if (guest.centre().distance(host.centre()) + guest.reach() + guest.play() < host.reach()) {
          hostOf.put(guest, host);
        }
      }
    }
    for (Seat seat : seats) {
      Optional.ofNullable(hostOf.get(seat)).map(guests::get).ifPresent(list -> list.add(seat));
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
  private void balance(List<Seat> set) {
    double total = set.stream().mapToDouble(seat -> seat.family.lead().silhouette().length()).sum();
    Point centre =
        set.stream()
            .map(seat -> seat.centre().times(seat.family.lead().silhouette().length() / total))
            .reduce(Motions.ORIGIN, Point::plus);
    // Each symmetry takes the outermost outline to one of its copies, which leaves few to try.
    Seat pivot =
        Collections.max(
            set,
            Comparator.comparingDouble(
                seat ->
                    seat.centre().distance(centre) > seat.play()
                        ? seat.centre().distance(centre)
                        : -1 / seat.reach() - (seat.family.symmetry().round() ? 1 : 0)));
    double radius = pivot.centre().distance(centre);
    List<Seat> peers =
        set.stream()
            .filter(
                seat ->
                    seat.family.equals(pivot.family)
                        && Math.abs(seat.centre().distance(centre) - radius) <= pivot.play())
            .toList();
    Predicate<Affine> holds =
        like -> set.stream().allMatch(seat -> image(seat, Motions.about(like, centre)).isPresent());
    int order =
        Symmetry.divisors(radius > pivot.play() ? peers.size() : pivot.family.symmetry().order())
            .stream()
            .filter(each -> holds.test(Motions.turn(Motions.at(2 * Math.PI / each))))
            .findFirst()
            .orElse(1);
    Optional<Point> axis =
        Stream.of(
                Motions.SQUARE_AXES.stream(),
                pivot.family.symmetry().axes().stream().map(own -> Motions.vector(pivot.pose, own)),
                peers.stream()
                    .map(
                        peer ->
                            peer == pivot
                                ? pivot.centre().minus(centre)
                                : peer.centre().minus(pivot.centre()).perpendicular())
                    .map(Point::unit))
            .flatMap(Function.identity())
            .filter(each -> each.length() > 0 && holds.test(Motions.mirror(each)))
            .findFirst();
    if (order > 1 || axis.isPresent()) {
      average(
          set,
          placed(
              new Symmetry(order, axis.isPresent(), false),
              Motions.taking(
                  Motions.turn(axis.orElse(new Point(1, 0))),
                  Motions.ORIGIN,
                  pivot.family.onGrid(centre))));
    }
  }

  private Optional<Image> image(Seat seat, Affine motion) {
    Point place = motion.apply(seat.centre());
    Image best = null;
    double least = seat.play();
    for (Seat other : near(place, seat.play())) {
      double excess =
          other.family.equals(seat.family)
              ? seat.family.symmetry().excess(other.pose.inverse().after(motion).after(seat.pose))
              : Double.NaN;
      double miss = Math.max(other.centre().distance(place), Math.abs(excess) * seat.reach());
      if (miss <= least) {
        least = miss;
        best = new Image(other, excess);
      }
    }
    return Optional.ofNullable(best);
  }

  /** Puts each outline at the mean of where its images say that it is. */
  private void average(List<Seat> set, List<Affine> motions) {
    List<Affine> poses = set.stream().map(seat -> mean(seat, motions)).toList();
    for (int i = 0; i < set.size(); i++) {
      set.get(i).pose = poses.get(i);
    }
  }

  private Affine mean(Seat seat, List<Affine> motions) {
    Point sum = Motions.ORIGIN;
    int count = 0;
    double turn = 0;
    double say = 0;
    for (Affine motion : motions) {
      Image image = image(seat, motion).orElse(null);
      if (image != null) {
        double weight = Motions.isSquare(image.seat.pose) ? UPRIGHT_SAY : 1;
        sum = sum.plus(motion.inverse().apply(image.seat.centre()));
        count++;
        turn -= weight * image.excess * image.seat.pose.determinant() * motion.determinant();
        say += weight;
      }
    }
    return Motions.taking(
        Motions.isSquare(seat.pose)
            ? seat.pose
            : Motions.turn(Motions.at(turn / say)).after(seat.pose),
        Motions.ORIGIN,
        sum.times(1.0 / count));
  }
}
