package org.svgrefit.fit;

import java.util.List;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.fit.model.Anchor;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.scene.model.Source;
import org.svgrefit.internal.source.Survey;

/**
 * All that a {@link Fitting} can be told. Lengths are in the units of the outline. Each setter
 * returns this object; a fitting reads it once, when it starts.
 */
public final class Constraints {
  final double tolerance;
  private DecimalGrid grid;
  private double cornerAngle = Double.NaN;
  private double pixel;
  private double reach;
  private boolean extrema;
  private boolean shaky;
  private List<HalfPlane> walls = List.of();
  private List<Double> levels = List.of();
  private boolean measurements;
  private boolean fixedEnds;

  private Constraints(double tolerance) {
    this.tolerance = tolerance;
    this.grid = DecimalGrid.fineFor(Affine.IDENTITY, tolerance);
  }

  /** Constraints that ask only for the bound. */
  public static Constraints within(double tolerance) {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException("the tolerance must be a positive number: " + tolerance);
    }
    return new Constraints(tolerance);
  }

  /** Rounds to this grid. By default it is the decimal grid that suits the tolerance. */
  public Constraints grid(Grid grid) {
    this.grid = grid.numbers;
    return this;
  }

  /** Sets the least turn, in degrees, that is a corner. By default the data decides. */
  public Constraints cornerAngle(double degrees) {
    this.cornerAngle = Math.toRadians(degrees);
    return this;
  }

  /**
   * Reads the vertices as measurements. The bound then holds against a fair curve through them, and
   * so from each vertex to the result, but not from the edges between.
   */
  public Constraints measurements() {
    this.measurements = true;
    return this;
  }

  /** Reads the polyline as the staircase around pixels of this size, whose steps are no corners. */
  public Constraints pixel(double size) {
    this.pixel = size;
    return this;
  }

  /** Reads the polyline as drawn by hand: only sharp cusps are corners, and no run is a line. */
  public Constraints shaky() {
    this.shaky = true;
    return this;
  }

  /**
   * Keeps the curve on the allowed side of each wall. An excursion of the input that goes no deeper
   * than {@code reach} is brought onto the line; a deeper one is followed.
   */
  public Constraints walls(List<HalfPlane> walls, double reach) {
    this.walls = List.copyOf(walls);
    this.reach = reach;
    return this;
  }

  /** Puts a node with level handles wherever x or y is at its outermost. */
  public Constraints extrema() {
    this.extrema = true;
    return this;
  }

  /** Puts corners, level lines and extrema that lie within the tolerance of these y onto them. */
  public Constraints levels(List<Double> levels) {
    this.levels = List.copyOf(levels);
    return this;
  }

  /** Keeps the two ends of an open outline where they are, unrounded. */
  Constraints fixedEnds() {
    this.fixedEnds = true;
    return this;
  }

  FitRequest request(Outline outline) {
    boolean anchored = fixedEnds && !outline.isClosed();
    return new FitRequest(
        tolerance,
        grid,
        source(outline),
        measurements
            ? FitRequest.Intent.MEASUREMENTS
            : shaky ? FitRequest.Intent.FREEHAND : FitRequest.Intent.DRAWING,
        cornerAngle,
        walls,
        reach,
        extrema,
        false,
        levels,
        null,
        anchored ? new Anchor(outline.node(0), null) : null,
        anchored ? new Anchor(outline.node(outline.size()), null) : null);
  }

  private SourceModel source(Outline outline) {
    if (pixel > 0) {
      return SourceModel.ofSteps(pixel);
    }
    Source measured = Survey.of(outline);
    return measured.curves().get().orElse(measured.lines());
  }
}
