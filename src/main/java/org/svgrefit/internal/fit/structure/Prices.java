package org.svgrefit.internal.fit.structure;

import org.svgrefit.geometry.Bernstein;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.joint.Bezier;
import org.svgrefit.internal.fit.joint.Circular;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.joint.Passage;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;

/**
 * What a drawing costs to describe, in numbers. A price is about the numbers that a part takes, and
 * more for what designers seldom draw or noise often does. The prices were fitted to icons whose
 * originals are known.
 */
final class Prices {
  /** A line costs its unknowns, and this for its node. */
  private static final double LINE = 1;

  private static final double ARC = 4;
  private static final double CUBIC = 5.9;

  /** An ellipse's five numbers, and one since a circle is far more usual. */
  static final double ELLIPSE = 6;

  /**
   * A smooth join saves a direction, and more or less by the kinds that it joins. Fillets and
   * flowing cubics are usual, while a string of arcs is mostly one curve, cut up, and saves
   * nothing.
   */
  private static final double LINE_TO_ARC = -1.5;

  private static final double LINE_TO_CUBIC = -0.7;
  private static final double ARC_TO_CUBIC = -0.2;
  private static final double CUBIC_TO_CUBIC = -1.8;

  /** A corner beside a curve, and what one costs more that is too faint to look meant. */
  private static final double CURVED_CORNER = 0.6;

  private static final double KINK = 2;

  /** A corner is faint up to this many times the least turn, so that rounding leaves it one. */
  private static final double FAINT = 1.15;

  /**
   * An outline with no long lines is drawn by eye. There a cubic costs this much less, and a line
   * this much more.
   */
  private static final double CUBIC_BY_EYE = 0.9;

  private static final double LINE_BY_EYE = 0.4;

  /** That wears off until this share of the outline is in long lines. */
  private static final double RULED = 0.4;

  /** An outline of fewer grains has no room for long lines, and says less by lacking them. */
  private static final double TELLING = 200;

  /** A tracer flattens curves into lines and arcs, so those say less in its output. */
  private static final double TRACED_CUBIC = -0.8;

  private static final double TRACED_LINE_BY_EYE = 1.4;

  /**
   * Where arcs are asked for, a cubic will become two or more, and so must not displace exact ones.
   */
  private static final double CUBIC_AS_ARCS = 3;

  /** A cubic that turns too far to be easy to edit. */
  private static final double AWKWARD = 20;

  /** A curve through exact data that only cuts a corner between two samples. */
  private static final double UNSAMPLED = 5;

  /** So does one that somewhere would turn by more than this, in radians, along one edge. */
  private static final double HIDDEN = 3;

  /**
   * A bend of a radius under so many grains, or a bevel that short, which is how noise leaves a
   * corner.
   */
  private static final double BLUR = 2.2;

  private static final double BEVEL = 1.5;
  private static final double BLURRED = 3;

  /** A bow or a lean of under so many sigmas, which is how noise leaves a level line. */
  static final double SLIGHT = 4;

  private static final double BOWED = 1.5;
  private static final double LEANING = 2.5;

  /**
   * Handles that together pass this share of a cubic's length strain to be two lines and a fillet.
   * The price is for each whole length more.
   */
  private static final double RELAXED = 0.8;

  private static final double STRAINED = 4;

  /** A cubic's bend is probed at this many equal steps. */
  private static final int PROBES = 8;

  private final Track track;
  private final Noise noise;
  private final double faint;

  private final double line;
  private final double cubic;

  /** The prices for an outline with this share of its length in long lines. */
  Prices(PreparedOutline input, double ruledShare) {
    track = input.track();
    noise = input.noise();
    faint = FAINT * input.request().joinAngle();

    double byEye =
        Math.max(0, 1 - ruledShare / RULED) * Math.min(1, track.length / noise.grain() / TELLING);
    boolean traced = noise.source() == Noise.Source.TRACER;
    line = LINE + byEye * (traced ? TRACED_LINE_BY_EYE : LINE_BY_EYE);
    cubic =
        CUBIC
            - byEye * CUBIC_BY_EYE
            + (traced ? TRACED_CUBIC : 0)
            + (input.request().arcs() && noise.source() == Noise.Source.EXACT ? CUBIC_AS_ARCS : 0);
  }

  /**
   * The least that a passage can come to, wherever it is moved: the price of its kinds and smooth
   * joins.
   */
  double leastOf(Passage passage) {
    double sum = 0;
    for (int k = 0; k < passage.size(); k++) {
      sum += leastOf(passage, k);
    }
    return sum;
  }

  private double leastOf(Passage passage, int k) {
    Piece piece = passage.pieces().get(k);
    Piece before = passage.before(k);
    double own =
        piece.form() instanceof Circular form
            ? (form.kind() == Kind.ARC ? ARC : line + form.unknowns())
            : cubic;
    return before == null || !piece.smooth()
        ? own
        : own + (passage.size() == 1 ? LINE_TO_ARC : ofSmoothJoin(before.kind(), piece.kind()));
  }

  private static double ofSmoothJoin(Kind one, Kind other) {
    if (one == other) {
      return one == Kind.CUBIC ? CUBIC_TO_CUBIC : 0;
    }
    return one != Kind.CUBIC && other != Kind.CUBIC
        ? LINE_TO_ARC
        : one == Kind.LINE || other == Kind.LINE ? LINE_TO_CUBIC : ARC_TO_CUBIC;
  }

  /** The price of a passage as it lies. */
  double of(Passage passage) {
    double sum = 0;
    for (int k = 0; k < passage.size(); k++) {
      sum += of(passage, k);
    }
    return sum;
  }

  /** The price of one piece of a passage, with the join at its start. */
  double of(Passage passage, int k) {
    Piece piece = passage.pieces().get(k);
    Piece before = passage.before(k);
    double own = leastOf(passage, k) + ofShape(piece, passage.pieces().get(k + 1));
    return before == null || piece.smooth()
        ? own
        : own
            + (piece.turnFrom(before) < faint ? KINK : 0)
            + (piece.kind() == Kind.LINE && before.kind() == Kind.LINE ? 0 : CURVED_CORNER);
  }

  private double ofShape(Piece piece, Piece next) {
    double span = next.at() - piece.at();
    double awkward =
        piece.form() instanceof Bezier form
                && !Joins.isEasy(form.between(piece.start(), next.start()))
            ? AWKWARD
            : 0;

    if (noise.source() == Noise.Source.EXACT) {
      boolean unsampled =
          track.vertexBefore(next.at()) - track.vertexAfter(piece.at()) < 2
              && span < 1.5 * track.edgeLength(track.edgeAt(piece.at() + span / 2));
      boolean hidesCorner =
          piece.form() instanceof Bezier form
              && curvature(form.between(piece.start(), next.start()))
                      * track.edgeLength(track.edgeAt(piece.at() + span / 2))
                  > HIDDEN;
      return awkward + (piece.kind() != Kind.LINE && (unsampled || hidesCorner) ? UNSAMPLED : 0);
    }
    if (piece.form() instanceof Bezier form) {
      Cubic curve = form.between(piece.start(), next.start());
      return awkward
          + ofBend(curvature(curve), bow(curve))
          + STRAINED
              * Math.max(
                  0, (form.handles().leaving() + form.handles().arriving()) / span - RELAXED);
    }
    Circular form = (Circular) piece.form();
    if (form.kind() == Kind.ARC) {
      return ofBend(Math.abs(form.curvature()), form.bow(span));
    }
    Point chord = next.start().minus(piece.start());
    boolean leans =
        form.unknowns() == Circular.STRAIGHT
            && Math.min(Math.abs(chord.x()), Math.abs(chord.y())) < SLIGHT * noise.sigma();
    return (leans ? LEANING : 0) + (span < BEVEL * noise.grain() ? BLURRED : 0);
  }

  private static double curvature(Cubic curve) {
    double most = 0;
    for (int step = 0; step <= PROBES; step++) {
      double t = (double) step / PROBES;
      Point velocity = curve.velocity(t);
      double speed = velocity.length();
      // The velocity is quadratic, so its central difference is the acceleration exactly.
      Point acceleration = curve.velocity(t + 0.5).minus(curve.velocity(t - 0.5));
      most = Math.max(most, Math.abs(velocity.cross(acceleration)) / (speed * speed * speed));
    }
    return most;
  }

  private static double bow(Cubic curve) {
    Point across = curve.end().minus(curve.start()).unit().perpendicular();
    Bernstein offset = curve.along(across);
    return Math.max(offset.max() - offset.d0(), offset.d0() - offset.min());
  }

  private double ofBend(double curvature, double bow) {
    return (curvature * BLUR * noise.grain() > 1 ? BLURRED : 0)
        + (bow < SLIGHT * noise.sigma() ? BOWED : 0);
  }
}
