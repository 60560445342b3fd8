package org.svgrefit.internal.fit.model;

import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;

/**
 * The lengths of a cubic's two handles.
 *
 * @param leaving the one at its start
 * @param arriving the one at its end
 */
public record Handles(double leaving, double arriving) {
  /** A shorter handle, as a share of the chord, hides a kink in a join that is smooth in name. */
  public static final double SHORTEST_HANDLE = 0.08;

  /** The longest handle that is easy to edit, and the longest two, as shares of the arc. */
  private static final double LONGEST_HANDLE = 0.9;

  private static final double LONGEST_HANDLES = 1.3;

  /** Largest error of a constructed point, as a share of the shape's size. */
  public static final double TRUE_TO_FORM = 0.002;

  /** At 1, handles that overlap along the chord stop the curve dead; past it they loop. */
  private static final double MAX_OVERLAP = 0.85;

  /** The cubic for an arc of angle θ strays by ARC_ERROR · (θ/2)⁶ radii. */
  private static final double ARC_ERROR = 1.2e-3;

  /** Excess over whole quarter turns that needs no further cubic, in quarters. */
  public static final double QUARTER_SPARE = 0.1;

  public static Handles of(Cubic cubic) {
    return new Handles(
        cubic.start().distance(cubic.control1()), cubic.end().distance(cubic.control2()));
  }

  /** How far the cubic for an arc of this angle strays from it, in radii. */
  public static double arcError(double angle) {
    double square = angle * angle / 4;
    return ARC_ERROR * square * square * square;
  }

  /** How far a short arc lies from its chord: length · angle / 8. */
  public static double sagitta(double length, double angle) {
    return Math.abs(length * angle) / 8;
  }

  /**
   * The handle of a circular arc, from the cosine of the angle between it and the chord. For an arc
   * of angle θ it is 4/3·tan(θ/4) radii, which is the chord over 3·cos²(θ/4).
   */
  public static double ofArc(double chord, double cosine) {
    return chord / (1.5 * (1 + cosine));
  }

  /** The cubic for the arc that leaves a point in a unit direction, and reaches another. */
  public static Cubic arc(Point start, Point out, Point end) {
    Point chord = end.minus(start).unit();
    double handle = ofArc(start.distance(end), out.dot(chord));
    Point in = chord.times(2 * out.dot(chord)).minus(out);
    return new Cubic(start, start.plus(out.times(handle)), end.minus(in.times(handle)), end);
  }

  /** Whether a cubic of the input is drawn as a circular arc is. */
  public static boolean isArc(Cubic cubic) {
    Cubic arc = arc(cubic.start(), cubic.startDirection(), cubic.end());
    return Math.max(
            arc.control1().distance(cubic.control1()), arc.control2().distance(cubic.control2()))
        < TRUE_TO_FORM * cubic.chord().length();
  }

  /**
   * The nearest handles that are long enough to mean their direction, and too short to loop, for a
   * cubic that stands for a {@code span} of the track.
   */
  public Handles sound(Point out, Point chord, Point in, double span) {
    double length = chord.length();
    double arc = length > span ? length : span;
    double shortest = SHORTEST_HANDLE * (3 * length > arc ? length : arc / 3);
    double longest = LONGEST_HANDLE * arc;
    double first = leaving < shortest ? shortest : leaving < longest ? leaving : longest;
    double second = arriving < shortest ? shortest : arriving < longest ? arriving : longest;
    if (first + second > LONGEST_HANDLES * arc) {
      double scale = LONGEST_HANDLES * arc / (first + second);
      first *= scale;
      second *= scale;
    }
    double a = first * out.dot(chord);
    double b = second * in.dot(chord);
    // The curve never runs backward along its chord while a + b − √(a·b) is at most the chord.
    double overlap = a > 0 && b > 0 ? (a + b - Math.sqrt(a * b)) / (length * length) : 0;
    double share = overlap > MAX_OVERLAP ? MAX_OVERLAP / overlap : 1;
    return new Handles(first * share, second * share);
  }
}
