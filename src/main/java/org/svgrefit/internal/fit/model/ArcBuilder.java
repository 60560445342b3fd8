package org.svgrefit.internal.fit.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;

/**
 * Draws arcs that are circular in a shape's own units. Points and directions are the fit's, in
 * which such an arc may be elliptical. The cubics that stand for an arc are within {@link
 * Precision#NEGLIGIBLE} of it, which comes out of the bound.
 */
public final class ArcBuilder {
  /** A cubic stands for at most an eighth of a circle, whose half angle has about this cosine. */
  private static final double WIDEST_COSINE = 0.92;

  /**
   * Each halving gains a factor of 64, so more are only asked for by ends that all but coincide.
   */
  private static final int MOST_HALVINGS = 9;

  private final Affine placement;
  private final Affine own;

  /** For a shape with this map from its own units. Only its linear part counts. */
  public ArcBuilder(Affine map) {
    placement = map.linear();
    own = placement.inverse();
  }

  /** Whether a map keeps circles circles. */
  public static boolean isSimilarity(Affine map) {
    return map.stretch() * map.stretch() < (1 + Precision.SAME) * Math.abs(map.determinant());
  }

  /** Whether its arcs are circular in the fit too. */
  public boolean keepsCircles() {
    return isSimilarity(placement);
  }

  /** Whether a conic of the fit is a circle in the shape's own units. */
  public boolean isCircle(@Nullable Ellipse conic) {
    return conic != null && conic.through(own).isCircle();
  }

  /** The conic that {@link #arc} follows. */
  public Ellipse conic(Point start, Point out, Point end) {
    return Ellipse.circle(own.apply(start), own.apply(out).unit(), own.apply(end))
        .through(placement);
  }

  /** The cubics for the arc that leaves a point in a direction, and reaches another. */
  public List<Cubic> arc(Point start, Point out, Point end) {
    List<Cubic> cubics = new ArrayList<>();
    halve(own.apply(start), own.apply(out).unit(), own.apply(end), MOST_HALVINGS, cubics);
    Cubic first = cubics.get(0);
    cubics.set(0, new Cubic(start, first.control1(), first.control2(), first.end()));
    cubics.set(cubics.size() - 1, cubics.get(cubics.size() - 1).endingAt(end).toCubic());
    return cubics;
  }

  private void halve(Point start, Point out, Point end, int halvings, List<Cubic> cubics) {
    Point chord = end.minus(start);
    double cosine = out.dot(chord.unit());
    double sine = out.cross(chord.unit());
    double stray =
        Handles.arcError(2 * sine) * chord.length() / Math.abs(2 * sine) * placement.stretch();
    if ((cosine < WIDEST_COSINE || stray > Precision.NEGLIGIBLE * WIDEST_COSINE / 2)
        && cosine > -WIDEST_COSINE
        && sine != 0
        && halvings > 0) {
      // The middle lies half the chord times tan(θ/4) off it, and runs along it.
      Point middle =
          start.toward(end, 0.5).minus(chord.perpendicular().times(sine / (1 + cosine) / 2));
      halve(start, out, middle, halvings - 1, cubics);
      halve(middle, chord.unit(), end, halvings - 1, cubics);
    } else {
      Cubic cubic = Handles.arc(start, out, end);
      cubics.add(
          new Cubic(
              placement.apply(start),
              placement.apply(cubic.control1()),
              placement.apply(cubic.control2()),
              placement.apply(end)));
    }
  }

  /** Where the two arcs of a biarc meet, if their tangents are equally long. */
  public Point junction(Point start, Point out, Point end, Point in) {
    Point chord = own.apply(end.minus(start));
    Point first = own.apply(out).unit();
    Point last = own.apply(in).unit();
    double along = chord.dot(first.plus(last));
    double tangent =
        chord.dot(chord)
            / (along + Math.sqrt(along * along + 2 * (1 - first.dot(last)) * chord.dot(chord)));
    return start.toward(end, 0.5).plus(placement.apply(first.minus(last).times(tangent / 2)));
  }

  /** The signed curvature of {@link #arc}, in the shape's own units. */
  public double curvature(Point start, Point out, Point end) {
    Point chord = own.apply(end.minus(start));
    return 2 * own.apply(out).unit().cross(chord) / chord.dot(chord);
  }

  /** The signed angle through which that arc turns. */
  public double sweep(Point start, Point out, Point end) {
    Point chord = own.apply(end.minus(start));
    return 2 * StrictMath.atan2(own.apply(out).cross(chord), own.apply(out).dot(chord));
  }

  /** The direction in which the shorter arc of a signed radius leaves one point for another. */
  public Point leaving(Point start, double radius, Point end) {
    Point chord = own.apply(end.minus(start));
    double sine = Math.max(-1, Math.min(1, chord.length() / (2 * radius)));
    return placement
        .apply(chord.times(Math.sqrt(1 - sine * sine)).minus(chord.perpendicular().times(sine)))
        .unit();
  }

  /** The point that the arc of a signed radius reaches from another, after turning by an angle. */
  public Point along(Point start, Point out, double radius, double angle) {
    Point heading = own.apply(out).unit();
    double half = StrictMath.sin(angle / 2);
    return start.plus(
        placement.apply(
            heading
                .times(radius * StrictMath.sin(angle))
                .plus(heading.perpendicular().times(2 * radius * half * half))));
  }
}
