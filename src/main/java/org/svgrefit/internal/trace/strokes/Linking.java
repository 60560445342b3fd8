package org.svgrefit.internal.trace.strokes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Quadratic;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.trace.border.Ray;

/** Carries the limbs of a junction on through it, as a hand would draw them. */
final class Linking {
  /**
   * In radians: two limbs that turn by less, at both ends of the way between them together, are one
   * smooth line.
   */
  private static final double SMOOTH = 0.9;

  /** In radians: the least turn of a corner between the only two limbs of a junction. */
  private static final double CORNER = 0.5;

  /**
   * The share of a stroke's radius that a way must keep from the rim, besides this many
   * resolutions.
   */
  private static final double INSIDE = 0.8;

  private static final double SLACK = 0.25;

  /** Limbs whose radii differ by more than this factor are two strokes. */
  private static final double ALIKE = 1.5;

  /**
   * In resolutions: the least radius at which a square end or a pointed corner can be told from a
   * round one.
   */
  private static final double TELLING = 0.9;

  /** In radii: a square end has ink this far to either side, that far before its end. */
  private static final double ASIDE = 0.8;

  private static final double BEFORE = 0.2;

  /** In radii: a line that goes no further beyond another ends on it. */
  private static final double STICKING_OUT = 0.5;

  /** In resolutions: how far a stroke may leave the shape at a sharp corner. */
  private static final double BULGE = 0.2;

  private record Couple(Limb.Tip one, Limb.Tip other, double bend) {}

  private final Silhouette shape;
  private final double resolution;
  private final Junction junction;
  private final Map<Limb.Tip, Ray> rays = new LinkedHashMap<>();

  /** The ways through the junction so far. */
  private final List<Point> drawn = new ArrayList<>();

  private Linking(Junction junction, Silhouette shape, double resolution) {
    this.junction = junction;
    this.shape = shape;
    this.resolution = resolution;
    junction.tips.forEach(tip -> rays.put(tip, tip.ray()));
  }

  static void link(Junction junction, Silhouette shape, double resolution) {
    Linking linking = new Linking(junction, shape, resolution);
    List<Couple> couples = linking.couples();
    couples.forEach(couple -> linking.join(couple, false));
    couples.forEach(couple -> linking.join(couple, true));
    junction.tips.stream().filter(tip -> tip.partner == null).forEach(linking::finish);
  }

  private Ray ray(Limb.Tip tip) {
    return Objects.requireNonNull(rays.get(tip));
  }

  /** The pairs of limbs that are about as wide, from the straightest. */
  private List<Couple> couples() {
    List<Couple> couples = new ArrayList<>();
    for (int i = 0; i < junction.tips.size(); i++) {
      for (Limb.Tip other : junction.tips.subList(0, i)) {
        Limb.Tip one = junction.tips.get(i);
        Point gap = ray(other).point().minus(ray(one).point());
        Point back = ray(other).direction().times(-1);
        double bend =
            gap.length() < resolution
                ? ray(one).direction().angleTo(back)
                : ray(one).direction().angleTo(gap) + gap.angleTo(back);
        if (Math.max(one.limb().radius, other.limb().radius)
            < ALIKE * Math.min(one.limb().radius, other.limb().radius) + SLACK * resolution) {
          couples.add(new Couple(one, other, bend));
        }
      }
    }
    couples.sort(Comparator.comparingDouble(Couple::bend));
    return couples;
  }

  /**
   * Joins two limbs that are still loose, by a curve or else {@code sharply}, if that way keeps
   * within the shape.
   */
  private void join(Couple couple, boolean sharply) {
    if (couple.one.partner != null || couple.other.partner != null) {
      return;
    }
    Ray from = ray(couple.one);
    Ray to = ray(couple.other);
    double radius = Math.min(couple.one.limb().radius, couple.other.limb().radius);
    boolean alone = junction.tips.size() == 2;
    Optional<Point> corner = sharply ? corner(from, to, radius) : Optional.empty();
    List<Point> way =
        corner.map(tip -> rounded(from, tip, to, radius)).orElseGet(() -> curve(from, to));
    boolean allowed =
        sharply
            ? corner.isPresent() || alone || isWithin(way, radius)
            : couple.bend < (alone ? CORNER : SMOOTH) && (alone || isWithin(way, radius));
    if (allowed) {
      List<Point> points = new ArrayList<>();
      IntStream.range(1, way.size())
          .forEach(
              i ->
                  Silhouette.resampled(way.subList(i - 1, i + 1), resolution).stream()
                      .skip(1)
                      .forEach(points::add));
      points.remove(points.size() - 1);
      drawn.addAll(points);
      drawn.addAll(List.of(from.point(), to.point()));
      couple.one.partner = couple.other;
      couple.other.partner = couple.one;
      couple.one.onward = List.copyOf(points);
      Collections.reverse(points);
      couple.other.onward = points;
      couple.one.corner = corner.isPresent();
      couple.one.pointed = corner.filter(tip -> isPointed(tip, from, to, radius)).isPresent();
    }
  }

  private List<Point> curve(Ray from, Ray to) {
    double gap = from.point().distance(to.point());
    Cubic cubic =
        new Cubic(
            from.point(),
            from.point().plus(from.direction().times(gap / 3)),
            to.point().plus(to.direction().times(gap / 3)),
            to.point());
    int steps = 1 + (int) (gap / resolution);
    return IntStream.rangeClosed(0, steps).mapToObj(k -> cubic.at((double) k / steps)).toList();
  }

  /** The way round a corner. It is rounded as far as the stroke would otherwise leave the shape. */
  private List<Point> rounded(Ray from, Point tip, Ray to, double radius) {
    double excess = radius - shape.depth(tip);
    if (excess < BULGE * resolution) {
      return List.of(from.point(), tip, to.point());
    }
    // The middle of a parabola with legs of length t lies t sin(θ/2) / 2 from their corner.
    double leg = 4 * excess / from.direction().plus(to.direction()).length();
    Point start = tip.toward(from.point(), Math.min(1, leg / tip.distance(from.point())));
    Point end = tip.toward(to.point(), Math.min(1, leg / tip.distance(to.point())));
    List<Point> way = new ArrayList<>(List.of(from.point()));
    way.addAll(
        Outline.of(List.of(new Quadratic(start, tip, end)), false)
            .flattened(SLACK * SLACK * resolution)
            .segments()
            .stream()
            .map(Segment::start)
            .toList());
    way.addAll(List.of(end, to.point()));
    return way;
  }

  private boolean isWithin(List<Point> way, double radius) {
    return Silhouette.resampled(way, Math.max(resolution, radius / 2)).stream()
        .allMatch(point -> shape.depth(point) > INSIDE * radius - SLACK * resolution);
  }

  /**
   * Where two limbs meet; or else the end of the axis that lies ahead of both, as the tip of a
   * narrow V does.
   */
  private Optional<Point> corner(Ray from, Ray to, double radius) {
    Stream<Point> meeting =
        Math.abs(from.direction().cross(to.direction())) > Axes.NEAR
            ? Stream.of(from.meet(to))
            : Stream.empty();
    Point ahead = from.direction().plus(to.direction()).unit();
    Stream<Point> ends =
        junction.discs.stream()
            .sorted(Comparator.comparingDouble(disc -> -disc.centre.dot(ahead)))
            .limit(junction.tips.size() == 2 ? 1 : 0)
            .map(
                disc ->
                    disc.centre.plus(
                        ahead.times(
                            Math.max(
                                0,
                                shape.run(disc.centre, ahead, resolution / 2, 2 * disc.radius)
                                    - radius))));
    return Stream.concat(meeting, ends)
        .filter(
            tip ->
                tip.minus(from.point()).dot(from.direction()) > 0
                    && tip.minus(to.point()).dot(to.direction()) > 0)
        .filter(
            tip -> shape.contains(tip) && isWithin(List.of(from.point(), tip, to.point()), radius))
        .findFirst();
  }

  /** Whether the ink goes on more than halfway from a round join to a miter. */
  private boolean isPointed(Point tip, Ray from, Ray to, double radius) {
    Point outward = from.direction().plus(to.direction()).unit();
    double miter = radius / Math.abs(outward.cross(from.direction()));
    return junction.tips.size() == 2
        && radius > TELLING * resolution
        && miter < Nib.MITER_LIMIT * radius
        && miter > radius + SLACK * resolution
        && shape.contains(tip.plus(outward.times((radius + miter) / 2)));
  }

  /** Takes a limb that goes on in no other to the line that it meets, or else to its true end. */
  private void finish(Limb.Tip tip) {
    Ray ray = ray(tip);
    double radius = tip.limb().radius;
    double size =
        junction.discs.stream()
            .mapToDouble(disc -> disc.centre.distance(ray.point()) + 2 * disc.radius)
            .max()
            .orElseThrow();
    double run = shape.run(ray.point(), ray.direction(), resolution / 2, size + resolution);
    Point end = ray.point().plus(ray.direction().times(run - BEFORE * radius));
    Point aside = ray.direction().perpendicular().times(ASIDE * radius);
    Optional<Point> met =
        drawn.stream()
            .filter(point -> point.minus(ray.point()).dot(ray.direction()) > 0)
            .min(Comparator.comparingDouble(point -> Math.abs(ray.offset(point))));
    double length = run - radius;
    // It may stick out a little beyond the line that it crosses.
    if (met.isPresent()
        && length
            < met.get().minus(ray.point()).dot(ray.direction())
                + STICKING_OUT * radius
                + SLACK * resolution) {
      length = Math.min(run - INSIDE * radius, met.get().minus(ray.point()).dot(ray.direction()));
    } else {
      tip.free = junction.tips.size() == 1;
      tip.square =
          radius > TELLING * resolution
              && shape.contains(end.plus(aside))
              && shape.contains(end.minus(aside));
    }
    tip.onward =
        length > SLACK * resolution
            ? Silhouette.resampled(
                    List.of(ray.point(), ray.point().plus(ray.direction().times(length))),
                    resolution)
                .stream()
                .skip(1)
                .toList()
            : List.of();
  }
}
