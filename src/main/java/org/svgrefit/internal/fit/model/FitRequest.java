package org.svgrefit.internal.fit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.HalfPlane;

/**
 * All that the fit of one outline is told. Lengths are in the outline's own units.
 *
 * @param tolerance how far the result may stray
 * @param grid the numbers that can be written
 * @param source how the outline differs from the shape behind it
 * @param intent what kind of curve is wanted
 * @param cornerAngle the least turn of a corner, in radians; NaN where the data decides
 * @param walls the sides to keep to
 * @param reach the deepest excursion that is brought onto its wall
 * @param extrema whether a node must lie wherever x or y is at its outermost
 * @param arcs whether curves must be circular arcs, in the units of the grid
 * @param levels the heights that nearby corners, level lines and extrema are put on
 * @param face for a glyph, what its font says; otherwise null
 * @param start what is fixed at the start of an open outline
 * @param end what is fixed at its end
 */
public record FitRequest(
    double tolerance,
    DecimalGrid grid,
    SourceModel source,
    Intent intent,
    double cornerAngle,
    List<HalfPlane> walls,
    double reach,
    boolean extrema,
    boolean arcs,
    List<Double> levels,
    @Nullable Typeface face,
    @Nullable Anchor start,
    @Nullable Anchor end) {
  /** What kind of curve is wanted. */
  public enum Intent {
    /** The lines, arcs, corners and curves that a designer would draw. */
    DRAWING,
    /** A hand's stroke, in which only cusps are corners and no run is a line. */
    FREEHAND,
    /** A fair curve through vertices that lie far apart. The bound holds to that curve. */
    MEASUREMENTS
  }

  /** A request for the bound alone. */
  public static FitRequest within(double tolerance, SourceModel source) {
    return new FitRequest(
        tolerance,
        DecimalGrid.fineFor(Affine.IDENTITY, tolerance),
        source,
        Intent.DRAWING,
        Double.NaN,
        List.of(),
        0,
        false,
        false,
        List.of(),
        null,
        null,
        null);
  }

  /** The same for cubics on a fine grid, for a result that is cut up before it is written. */
  public FitRequest unrounded() {
    return new FitRequest(
        tolerance,
        DecimalGrid.fineFor(Affine.IDENTITY, tolerance / 100),
        source,
        intent,
        cornerAngle,
        walls,
        reach,
        extrema,
        false,
        levels,
        face,
        start,
        end);
  }

  /** The least turn that is a corner where two curves join. */
  public double joinAngle() {
    return Double.isNaN(cornerAngle) ? Joins.CORNER : cornerAngle;
  }

  /** Whether the vertices are measurements. */
  public boolean interpolates() {
    return intent == Intent.MEASUREMENTS;
  }
}
