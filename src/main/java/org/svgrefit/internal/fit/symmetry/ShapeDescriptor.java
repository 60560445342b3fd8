package org.svgrefit.internal.fit.symmetry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.PointArray;
import org.svgrefit.internal.fit.model.Probes;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;

/**
 * An outline in a few numbers, which rule out most comparisons and suggest the motions for the
 * rest. Harmonic k is the mean of r·e^(ikθ) along the outline, about its centre. A turn by φ turns
 * it by kφ. Lengths are in the outline's own units.
 */
final class ShapeDescriptor {
  /** The harmonics that are kept, and the most that a shape with finer teeth is searched for. */
  private static final int KEPT = 8;

  private static final int MAX_HARMONICS = 256;

  /** Least harmonic that fixes a direction well, in radii. */
  private static final double STRONG = 0.08;

  /** Most that sampling and jags change the numbers, in radii. */
  private static final double UNEVEN = 0.04;

  /** Largest distance of two noisy traces of one edge: in sigmas, and in tolerances. */
  private static final double SIGMAS = 6.5;

  private static final double FARTHEST = 1.2;

  /**
   * Exact copies differ by the rounding of a designer's own numbers. On average that is under these
   * shares of the drawing's diagonal and of the tolerance.
   */
  private static final double SLIP_OF_DRAWING = 2e-4;

  private static final double MAX_SLIP = 0.3;

  /** How far noise moves a whole outline, as a share of how far it moves a point. */
  private static final double PLAY = 0.75;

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
            Math.min(Handles.TRUE_TO_FORM * reach, MAX_SLIP * input.frame().unit()));
    this.input = input;
    this.centre = centre;
    this.radius = radius;
    this.reach = reach;
    this.harmonics = harmonics;
  }

  /** The descriptor of an outline in a drawing with this diagonal. */
  static ShapeDescriptor of(PreparedOutline input, double drawing) {
    Track track = input.track();
    Point[] samples =
        new Point[Math.max(Probes.COUNT, Math.min(KEPT * MAX_HARMONICS, track.edges))];
    double[] at = new double[samples.length];
    Arrays.setAll(at, i -> (i + 0.5) * track.length / samples.length);
    PointArray points = track.guides(at).through(input.frame().inward().inverse());
    Point sum = Isometries.ORIGIN;
    for (int i = 0; i < samples.length; i++) {
      samples[i] = points.get(i);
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
            : harmonics(samples, Math.min(MAX_HARMONICS, samples.length / 4)),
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
    return input.noise().isExact();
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
        ? Math.max(play(), Noise.BAND * slip)
        : Math.min(SIGMAS * sigma(), FARTHEST * unit);
  }

  /** How far it may lie from another trace of the same shape as a whole. */
  double play() {
    return isExact()
        ? Track.LEAST_SLACK * input.frame().unit()
        : Math.min(PLAY * allowance(), UNEVEN * length());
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
      if (power.linear().apply(harmonics[k]).distance(other.harmonics[k]) > doubt() * k / 2) {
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
    for (int i = 0; i < Probes.COUNT; i++) {
      Point heading = track.direction((i + 0.5) * track.length / Probes.COUNT, 2);
      sum += 1 - 4 * Math.abs(heading.x() * heading.y());
    }
    return sum * length() / Probes.COUNT;
  }
}
