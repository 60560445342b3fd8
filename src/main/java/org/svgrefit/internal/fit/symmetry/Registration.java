package org.svgrefit.internal.fit.symmetry;

import java.util.Arrays;
import java.util.Optional;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.PointArray;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Probes;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.solve.NormalEquations;

/** Lays one outline on another, and says whether they differ by more than their noise. */
final class Registration {
  /** The probes for each tooth of a gear, where that is more than other shapes get. */
  private static final int PROBES_PER_TOOTH = 12;

  private static final int STEPS = 3;

  /** Multiple of the allowed distance at which a registration is given up. */
  private static final double GIVE_UP = 2.5;

  /** Largest root mean square distance of two traces of one edge, in sigmas. */
  private static final double SIGMAS = 2.2;

  /** The same as a share of their length, since any two specks are alike within noise. */
  private static final double OF_LENGTH = 0.012;

  private Registration() {}

  /**
   * The motion near a given turn or mirror that takes one onto the other, if they then agree.
   * Unless it {@code turns}, it is only shifted.
   */
  static Optional<Affine> of(
      ShapeDescriptor one, ShapeDescriptor other, Affine like, boolean turns) {
    return near(one, other, like, turns).filter(motion -> agree(one, other, motion));
  }

  /** As {@link #of}, but they need only be roughly alike. */
  static Optional<Affine> near(
      ShapeDescriptor one, ShapeDescriptor other, Affine like, boolean turns) {
    Optional<Affine> motion =
        one.mayBecome(other, like)
            ? Optional.of(Isometries.taking(like, one.centre, other.centre))
            : Optional.empty();
    Point rim = one.centre.plus(new Point(one.reach, 0));
    double moved = Double.POSITIVE_INFINITY;
    for (int step = 0; step < STEPS && motion.isPresent() && moved > other.sigma() / 8; step++) {
      Point before = motion.get().apply(rim);
      motion = improved(one, other, motion.get(), turns);
      moved = motion.map(found -> found.apply(rim).distance(before)).orElse(0.0);
    }
    // Exact shapes that agree only when they lean a little would lose their level lines.
    return motion.filter(
        found ->
            !turns
                || !other.isExact()
                || Math.abs(found.a() * found.b()) * other.reach > 2 * other.allowance());
  }

  /** The map from one's track to the other's, for a motion in the outlines' units. */
  static Affine between(PreparedOutline one, PreparedOutline other, Affine motion) {
    return other.frame().inward().after(motion).after(one.frame().inward().inverse());
  }

  /** One Gauss-Newton step on the probes' distances across the other outline. */
  private static Optional<Affine> improved(
      ShapeDescriptor one, ShapeDescriptor other, Affine motion, boolean turns) {
    Track own = one.input.track();
    Track track = other.input.track();
    double unit = other.input.frame().unit();
    int count =
        Math.max((int) Math.min(Probes.COUNT, own.length), one.strongest() * PROBES_PER_TOOTH);
    double[] knots = new double[count + 1];
    Arrays.setAll(knots, i -> i * own.length / count);
    PointArray points = own.guides(knots).through(between(one.input, other.input, motion));
    PointPairing pairing =
        PointPairing.of(points, knots, track, (other.allowance() + other.doubt()) / unit)
            .orElse(null);
    if (pairing == null) {
      return Optional.empty();
    }
    Point centre = other.input.frame().inward().apply(other.centre);
    double squares = 0;
    NormalEquations equations = new NormalEquations();
    equations.clear(3);
    for (int i = 0; i <= count; i++) {
      Point along = track.direction(pairing.at[i], other.isExact() ? Precision.SAME : 1);
      double gap = along.cross(track.guide(pairing.at[i]).minus(points.get(i)));
      squares += gap * gap;
      equations.term(0, -along.y());
      equations.term(1, along.x());
      equations.term(2, turns ? points.get(i).minus(centre).dot(along) * unit / other.radius : 0);
      equations.endRow(-gap, 1);
      // A little damping keeps still what the data leaves free.
      equations.addDiagonal(i % 3, 3 * Precision.NEGLIGIBLE);
    }
    double[] step = equations.solve();
    double left = unit * Math.sqrt(Math.max(0, squares - equations.predictedDrop()) / knots.length);
    Affine turn = Isometries.turn(Isometries.at(step[2] * unit / other.radius));
    Point moved = other.centre.plus(new Point(step[0], step[1]).times(unit));
    return left > GIVE_UP * (typical(one, other) + other.sigma())
        ? Optional.empty()
        : Optional.of(Isometries.taking(turn, other.centre, moved).after(motion));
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
    boolean chords = !other.noise().source().isRaster();
    double[] knots =
        PointPairing.knots(
            one.track(), chords ? Double.POSITIVE_INFINITY : 2 * one.noise().grain());
    PointArray points = one.track().guides(knots).through(between(one, other, motion));
    PointPairing pairing =
        PointPairing.of(points, knots, track, allowance / unit + (chords ? 1 : 0)).orElse(null);
    if (pairing == null) {
      return false;
    }
    double squares = 0;
    for (int i = 1; i < knots.length; i++) {
      double sag = chords ? sag(track, track.edgeAt(pairing.at[i])) : 0;
      double gap = unit * Math.max(0, pairing.gap[i] - sag);
      if (gap > allowance) {
        return false;
      }
      squares += gap * gap * (knots[i] - knots[i - 1]);
    }
    return squares <= typical * typical * one.track().length;
  }

  /** How far the curve behind an edge may lie from it: a third more than a circle would. */
  private static double sag(Track track, int edge) {
    double turn = Math.min(Math.abs(track.turn(edge)), Math.abs(track.turn(edge + 1)));
    double length =
        Math.min(
            track.edgeLength(edge),
            2 * Math.max(track.edgeLength(edge - 1), track.edgeLength(edge + 1)));
    return turn < Joins.UNSAMPLED ? Handles.sagitta(length, turn) * 4 / 3 : 0;
  }
}
