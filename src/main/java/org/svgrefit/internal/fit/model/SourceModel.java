package org.svgrefit.internal.fit.model;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;

/**
 * What is known of how an outline differs from the shape that it was taken from. It is measured
 * before the fit, and does not depend on the tolerance. Lengths are the drawing's.
 *
 * @param form which parts of the outline are the data
 * @param pixel the cell of the raster or the grid that the data passed through; zero for none
 * @param sigma the standard deviation of its random error; zero for exact data
 * @param grain the length along the outline over which errors are alike; zero for exact data
 * @param bias its systematic error
 * @param relativeSigma σ at a point of the outline, as a multiple of {@code sigma}
 * @param tolerance how far a fit may lie from a vertex, where the source asks for less than is
 *     allowed
 */
public record SourceModel(
    Form form,
    double pixel,
    double sigma,
    double grain,
    Bias bias,
    ToDoubleFunction<Point> relativeSigma,
    @Nullable ToDoubleFunction<Point> tolerance) {

  /** Vertices and curves that lie on the shape. */
  public static final SourceModel EXACT = new SourceModel(Form.POINTS, 0, 0, 0, Bias.NONE);

  /** σ of a contour through a clean picture, in pixels. */
  public static final double CONTOUR_SIGMA = 0.056;

  /** The power of σ that the grain grows with, since rougher scans are more blurred. */
  private static final double GRAIN_GROWTH = 0.25;

  /** σ of the middles of a staircase's edges, in pixels. */
  private static final double STAIRCASE_SIGMA = 0.21;

  /** Which parts of an outline are the data. */
  public enum Form {
    /** Its vertices, which lie on or about a shape that may be simple. */
    POINTS,
    /** Its vertices, with detail down to their spacing, as a coastline has. σ is that detail's. */
    RAGGED,
    /** Its edges, which run between pixels. */
    STEPS,
    /** Every point of its curves alike. */
    CURVES
  }

  /**
   * Systematic errors, in pixels.
   *
   * @param bluntsCorners whether corners are cut off, so that no vertex stands for one
   * @param blurRadius the radius, in grains, under which a bend may be a blurred corner
   * @param outset how far each ring lies outside the shape
   * @param inset how far each bend is cut on its inner side
   * @param interpolated whether vertices were interpolated linearly between pixels' centres, across
   *     a sharp edge
   */
  public record Bias(
      boolean bluntsCorners, double blurRadius, double outset, double inset, boolean interpolated) {
    private static final double USUAL_BLUR = 3.4;
    public static final Bias NONE = new Bias(false, USUAL_BLUR, 0, 0, false);
    public static final Bias BLUNT = new Bias(true, USUAL_BLUR, 0, 0, false);
    public static final Bias INTERPOLATED = new Bias(true, USUAL_BLUR, 0, 0, true);
  }

  /** A model with one σ for all points. */
  public SourceModel(Form form, double pixel, double sigma, double grain, Bias bias) {
    this(form, pixel, sigma, grain, bias, point -> 1, null);
  }

  /** The model of a staircase, which its pixel alone fixes. */
  public static SourceModel ofSteps(double pixel) {
    return new SourceModel(Form.STEPS, pixel, STAIRCASE_SIGMA * pixel, pixel, Bias.BLUNT);
  }

  /** The grain of a contour through a picture. */
  public static double contourGrain(double pixel, double sigma) {
    return pixel * StrictMath.pow(Math.max(1, sigma / (CONTOUR_SIGMA * pixel)), GRAIN_GROWTH);
  }

  /** Whether it passed through pixels. If not, its edges are chords of the shape's curves. */
  public boolean isRaster() {
    return pixel > 0;
  }

  /** Whether its vertices are the data. If not, every point of the outline says as much. */
  public boolean hasPoints() {
    return form == Form.POINTS || form == Form.RAGGED;
  }
}
