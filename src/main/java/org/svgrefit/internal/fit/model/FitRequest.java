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
 * @param reading how the vertices came about
 * @param pixel the size of a staircase's steps, or zero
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
    Reading reading,
    double pixel,
    double cornerAngle,
    List<HalfPlane> walls,
    double reach,
    boolean extrema,
    boolean arcs,
    List<Double> levels,
    @Nullable Typeface face,
    @Nullable Anchor start,
    @Nullable Anchor end) {
  /**
   * How the vertices came about.
   *
   * @param shaky drawn by hand, so that only cusps are corners and no run is a line
   * @param measurements far apart, so that the bound holds to a fair curve through them
   * @param origin what the shape that it belongs to shows of its making
   * @param cell the size of the pixels whose anti-aliasing has placed them, or zero
   */
  public record Reading(boolean shaky, boolean measurements, Provenance origin, double cell) {}

  /** A request for the bound alone. */
  public static FitRequest within(double tolerance, Provenance origin) {
    return new FitRequest(
        tolerance,
        DecimalGrid.fineFor(Affine.IDENTITY, tolerance),
        new Reading(false, false, origin, 0),
        0,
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
        reading,
        pixel,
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
}
