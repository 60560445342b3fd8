package org.svgrefit.internal.fit.symmetry;

import java.util.Arrays;
import java.util.Optional;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Frame;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.solve.NormalEquations;

/** Lays one outline on another, and says whether they differ by more than their noise. */
final class Registration {
  /**
   * The motion is guided by a point for each tolerance of length, up to so many, or by so many for
   * each tooth, over so many steps.
   */
  private static final int PROBES = 96;

  private static final int PROBES_PER_TOOTH = 12;
  private static final int STEPS = 3;

  /** Outlines are given up once a step would leave them this many times too far apart. */
  private static final double HOPELESS = 2.5;

  /**
   * The root of the mean squared distance between two traces of one edge is under so many sigmas.
   */
  private static final double SIGMAS = 2.2;

  /** And it is under this share of their length, since any two specks are alike to within noise. */
  private static final double OF_LENGTH = 0.012;

  /** A polygon that turns more than this at a vertex has no curve behind its edges. */
  private static final double COARSEST = Math.toRadians(50);

  private Registration() {}

  /**
   * The motion near a given turn or mirror that takes one onto the other, if they then agree.
   * Unless it {@code swings}, it is only shifted.
   */
  static Optional<Affine> of(
      ShapeDescriptor one, ShapeDescriptor other, Affine like, boolean swings) {
    return near(one, other, like, swings).filter(motion -> agree(one, other, motion));
  }

  /** As {@link #of}, but they need only be roughly alike. */
  static Optional<Affine> near(
      ShapeDescriptor one, ShapeDescriptor other, Affine like, boolean swings) {
    Optional<Affine> motion =
        one.mayBecome(other, like)
            ? Optional.of(Isometries.taking(like, one.centre, other.centre))
            : Optional.empty();
    for (int step = 0; step < STEPS; step++) {
      motion = motion.flatMap(known -> improved(one, other, known, swings));
    }
    // Exact shapes that agree only when they lean a little would lose their level lines.
    return motion.filter(
        found ->
            !swings
                || !other.isExact()
                || Math.abs(found.a() * found.b()) * other.reach > 2 * other.allowance());
  }

  /** The map from one's track to the other's, for a motion in the outlines' units. */
  static Affine between(PreparedOutline one, PreparedOutline other, Affine motion) {
    return other.frame().inward().after(motion).after(one.frame().inward().inverse());
  }

  /** One Gauss-Newton step on the probes' distances across the other outline. */
  private static Optional<Affine> improved(
      ShapeDescriptor one, ShapeDescriptor other, Affine motion, boolean swings) {
    Track track = other.input.track();
    Frame frame = other.input.frame();
    double[] knots =
        new double
            [Math.max(
                    (int) Math.min(PROBES, one.input.track().length),
                    one.strongest() * PROBES_PER_TOOTH)
                + 1];
    Arrays.setAll(knots, i -> i * one.input.track().length / (knots.length - 1));
    Point[] points =
        PointPairing.points(one.input.track(), knots, between(one.input, other.input, motion));
    Point centre = frame.inward().apply(other.centre);
    double radius = other.radius / frame.unit();
    return PointPairing.of(points, knots, track, (other.allowance() + other.doubt()) / frame.unit())
        .flatMap(
            pairing -> {
              double squares = 0;
              NormalEquations equations = new NormalEquations();
              equations.clear(3);
              for (int i = 0; i < points.length; i++) {
                Point normal =
                    track
                        .direction(pairing.at[i], other.isExact() ? Precision.SAME : 1)
                        .perpendicular();
                double[] row = {
                  normal.x(),
                  normal.y(),
                  swings ? points[i].minus(centre).cross(normal) / radius : 0
                };
                double gap = track.guide(pairing.at[i]).minus(points[i]).dot(normal);
                squares += gap * gap;
                for (int j = 0; j < row.length; j++) {
                  equations.addRight(j, row[j] * gap);
                  // A little more on the diagonal keeps still what the data leaves free.
                  equations.add(j, j, 1e-3);
                  for (int k = 0; k <= j; k++) {
                    equations.add(j, k, row[j] * row[k]);
                  }
                }
              }
              double[] step = equations.solve();
              double left =
                  frame.unit() * Math.sqrt(Math.max(0, squares - equations.gain()) / points.length);
              return left > HOPELESS * (typical(one, other) + other.sigma())
                  ? Optional.empty()
                  : Optional.of(
                      Isometries.taking(
                              Isometries.turn(Isometries.at(step[2] / radius)),
                              other.centre,
                              other.centre.plus(new Point(step[0], step[1]).times(frame.unit())))
                          .after(motion));
            });
  }

  /** Whether a motion takes one onto the other, to within their noise. */
  static boolean agree(ShapeDescriptor one, ShapeDescriptor other, Affine motion) {
    double allowance = Math.min(one.allowance(), other.allowance());
    double typical = typical(one, other);
    return liesOn(one.input, other.input, motion, allowance, typical)
        && liesOn(other.input, one.input, motion.inverse(), allowance, typical);
  }

  /** The root of the mean squared distance that two traces of one shape may have. */
  private static double typical(ShapeDescriptor one, ShapeDescriptor other) {
    return Math.max(
        one.slip,
        Math.min(SIGMAS * Math.max(one.sigma(), other.sigma()), OF_LENGTH * one.length()));
  }

  private static boolean liesOn(
      PreparedOutline one, PreparedOutline other, Affine motion, double allowance, double typical) {
    Track track = other.track();
    double unit = other.frame().unit();
    boolean chords =
        other.noise().source() == Noise.Source.EXACT
            || other.noise().source() == Noise.Source.SCATTER;
    double[] knots =
        PointPairing.knots(
            one.track(), chords ? Double.POSITIVE_INFINITY : 2 * one.noise().grain());
    Point[] points = PointPairing.points(one.track(), knots, between(one, other, motion));
    PointPairing pairing =
        PointPairing.of(points, knots, track, allowance / unit + (chords ? 1 : 0)).orElse(null);
    if (pairing == null) {
      return false;
    }
    double squares = 0;
    for (int i = 1; i < points.length; i++) {
      double gap =
          unit
              * Math.max(
                  0,
                  track.guide(pairing.at[i]).distance(points[i])
                      - (chords ? sag(track, track.edgeAt(pairing.at[i])) : 0));
      if (gap > allowance) {
        return false;
      }
      squares += gap * gap * (knots[i] - knots[i - 1]);
    }
    return squares <= typical * typical * one.track().length;
  }

  /** How far the curve behind an edge may lie from it: a little over l·θ/8. */
  private static double sag(Track track, int edge) {
    double turn = Math.min(Math.abs(track.turn(edge)), Math.abs(track.turn(edge + 1)));
    double length =
        Math.min(
            track.edgeLength(edge),
            2 * Math.max(track.edgeLength(edge - 1), track.edgeLength(edge + 1)));
    return turn < COARSEST ? length * turn / 6 : 0;
  }
}
