package org.svgrefit.internal.fit.symmetry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;

/**
 * An outline in a few numbers, which rule out most comparisons and suggest the motions for the
 * rest. Harmonic k is the mean of r·e^(ikθ) along the outline, about its centre. A turn by φ turns
 * it by kφ. Lengths are in the outline's own units.
 */
final class ShapeDescriptor {
  /** So many harmonics are kept. A shape with finer teeth is searched up to the most. */
  private static final int KEPT = 8;

  private static final int MOST_HARMONICS = 256;

  /** A harmonic of this share of the radius fixes a direction well. */
  private static final double STRONG = 0.08;

  private static final int FEWEST_SAMPLES = 96;
  private static final int MOST_SAMPLES = 2048;

  /** Sampling, and jags that add length, change the numbers by up to this share of the radius. */
  private static final double UNEVEN = 0.04;

  /**
   * Two noisy traces of one edge lie up to so many sigmas apart, and at most so many tolerances.
   */
  private static final double SIGMAS = 6.5;

  private static final double FARTHEST = 1.2;

  /** Exact ones differ by no more than rounding the result would hide, */
  private static final double EXACT_SIGMAS = 2.5;

  /**
   * or than the rounding of a designer's own numbers, which may have been scaled since. That is
   * under this share of the drawing's diagonal, of the outline's reach and of the tolerance, and at
   * its worst so many times as much.
   */
  private static final double SLIP_OF_DRAWING = 2e-4;

  private static final double SLIP_OF_REACH = 0.002;
  private static final double MOST_SLIP = 0.3;
  private static final double WORST_SLIP = 3;

  /**
   * Noise moves a whole outline by this share of what it does to a point, and of the outline's
   * length.
   */
  private static final double PLAY = 0.75;

  private static final double PLAY_OF_LENGTH = 0.04;

  final PreparedOutline input;
  final Point centre;

  /** The root of the mean squared distance from the centre, and the largest distance. */
  final double radius;

  final double reach;

  private final Point[] harmonics;

  /** How far exact copies may differ on average, beyond their noise. */
  final double slip;

  private ShapeDescriptor(
      PreparedOutline input,
      Point centre,
      double radius,
      double reach,
      Point[] harmonics,
      double drawing) {
    slip =
        Math.min(
            SLIP_OF_DRAWING * drawing,
            Math.min(SLIP_OF_REACH * reach, MOST_SLIP * input.frame().unit()));
    this.input = input;
    this.centre = centre;
    this.radius = radius;
    this.reach = reach;
    this.harmonics = harmonics;
  }

  /** The silhouette of an outline in a drawing with this diagonal. */
  static ShapeDescriptor of(PreparedOutline input, double drawing) {
    Track track = input.track();
    Point[] samples = new Point[Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, track.edges))];
    Point sum = Isometries.ORIGIN;
    for (int i = 0; i < samples.length; i++) {
      samples[i] = input.frame().outward(track.guide((i + 0.5) * track.length / samples.length));
      sum = sum.plus(samples[i]);
    }
    Point centre = sum.times(1.0 / samples.length);
    double squares = 0;
    double reach = 0;
    for (int i = 0; i < samples.length; i++) {
      samples[i] = samples[i].minus(centre);
      squares += samples[i].dot(samples[i]);
      reach = Math.max(reach, samples[i].length());
    }
    double radius = Math.sqrt(squares / samples.length);
    Point[] harmonics = harmonics(samples, KEPT);
    return new ShapeDescriptor(
        input,
        centre,
        radius,
        reach,
        harmonics[strongest(harmonics)].length() > STRONG * radius
            ? harmonics
            : harmonics(samples, Math.min(MOST_HARMONICS, samples.length / 4)),
        drawing);
  }

  private static Point[] harmonics(Point[] samples, int highest) {
    double[] real = new double[highest + 1];
    double[] imaginary = new double[highest + 1];
    for (Point sample : samples) {
      Point unit = sample.unit();
      double x = sample.length() / samples.length;
      double y = 0;
      for (int k = 0; k <= highest; k++) {
        real[k] += x;
        imaginary[k] += y;
        double turned = x * unit.x() - y * unit.y();
        y = x * unit.y() + y * unit.x();
        x = turned;
      }
    }
    Point[] harmonics = new Point[highest + 1];
    Arrays.setAll(harmonics, k -> new Point(real[k], imaginary[k]));
    return harmonics;
  }

  private static int strongest(Point[] harmonics) {
    int best = 2;
    for (int k = 3; k < harmonics.length; k++) {
      best = harmonics[k].length() > harmonics[best].length() ? k : best;
    }
    return best;
  }

  /** The number of its strongest harmonic, which the order of any symmetry divides. */
  int strongest() {
    return strongest(harmonics);
  }

  boolean isExact() {
    return input.noise().source() == Noise.Source.EXACT;
  }

  double sigma() {
    return input.noise().sigma() * input.frame().unit();
  }

  double length() {
    return input.track().length * input.frame().unit();
  }

  /** How far it may lie from another trace of the same shape, anywhere. */
  double allowance() {
    double unit = input.frame().unit();
    return isExact()
        ? Math.max(play(), WORST_SLIP * slip)
        : Math.min(SIGMAS * sigma(), FARTHEST * unit);
  }

  /** How far it may lie from another trace of the same shape as a whole. */
  double play() {
    return isExact()
        ? EXACT_SIGMAS * Noise.LEAST * input.frame().unit()
        : Math.min(PLAY * allowance(), PLAY_OF_LENGTH * length());
  }

  /** How far its numbers may be from those of another trace of the same shape. */
  double doubt() {
    return 2 * sigma() + UNEVEN * radius;
  }

  /** How unlike another it is, however that is turned. */
  double distance(ShapeDescriptor other) {
    double most = Math.max(Math.abs(radius - other.radius), Math.abs(reach - other.reach) / 2);
    for (int k = 2; k <= KEPT; k++) {
      most = Math.max(most, Math.abs(harmonics[k].length() - other.harmonics[k].length()) * 2 / k);
    }
    return most;
  }

  /** Whether a turn or a mirror might make it the other. */
  boolean mayBecome(ShapeDescriptor other, Affine motion) {
    Affine power = motion;
    Affine turn = Isometries.turn(new Point(motion.a(), motion.b()));
    for (int k = 2; k <= KEPT; k++) {
      power = turn.after(power);
      if (Isometries.vector(power, harmonics[k]).distance(other.harmonics[k]) > doubt() * k / 2) {
        return false;
      }
    }
    return true;
  }

  /** The turns, or the mirrors, that bring its strongest harmonic onto the other's. */
  List<Affine> motionsOnto(ShapeDescriptor other, boolean mirrored) {
    int k = strongest();
    if (k >= other.harmonics.length) {
      return List.of();
    }
    double angle =
        Isometries.angle(other.harmonics[k]) + (mirrored ? 1 : -1) * Isometries.angle(harmonics[k]);
    return IntStream.range(0, k)
        .mapToDouble(j -> (angle + 2 * Math.PI * j) / k)
        .mapToObj(
            turn ->
                mirrored
                    ? Isometries.mirror(Isometries.at(turn / 2))
                    : Isometries.turn(Isometries.at(turn)))
        .toList();
  }

  /** The length of its level and upright stretches, less that of its diagonal ones. */
  double squareness() {
    Track track = input.track();
    double sum = 0;
    for (int i = 0; i < FEWEST_SAMPLES; i++) {
      Point heading = track.direction((i + 0.5) * track.length / FEWEST_SAMPLES, 2);
      sum += 1 - 4 * Math.abs(heading.x() * heading.y());
    }
    return sum * length() / FEWEST_SAMPLES;
  }
}
