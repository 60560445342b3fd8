package org.svgrefit.internal.advice.survey;

import java.util.List;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Provenance;
import org.svgrefit.internal.fit.prepare.MarchingSquares;
import org.svgrefit.internal.fit.prepare.Preparation;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.Lattice;
import org.svgrefit.internal.scene.choose.SampledRuns;

/** Tells what made a polyline that is no staircase. */
final class Polylines {
  /** With fewer edges, noise cannot be told from a design. */
  private static final int FEWEST_EDGES = 16;

  /**
   * Contours are good to a tenth of a pixel, but their corners are blunted by up to this share of
   * one.
   */
  private static final double OF_PIXEL = 0.5;

  /** In pixels: a clean picture's contours have less noise than this. */
  private static final double NOISY = 0.09;

  /** No picture's diagonal has fewer pixels. A coarser grid is that of a design, as in a flag. */
  private static final double SMALLEST_PICTURE = 16;

  /** A shape that is fewer steps of its grid across was designed on it. */
  private static final double COARSE = 40;

  /** Rounding leaves this share of dense samples within one step of their neighbours' line. */
  private static final double DENSE_SHARE = 0.75;

  /** Rounding alone scatters the middle vertex of five by less than this many steps. */
  private static final double ROUNDING_SCATTER = 0.45;

  /**
   * A hand cannot change its speed by more than this factor from one sample to the next, as a rule.
   */
  private static final double STEADY = 1.6;

  /** But along a stroke it does by this factor. */
  private static final double VARIED = 2;

  /** Computed samples scatter by less than this share of their edges' length. */
  private static final double TREMOR = 0.004;

  /**
   * A pen's tolerance is this many times its scatter, from twice the default up to the preset's
   * own.
   */
  private static final double OF_SCATTER = 6;

  private static final double MOST_FOR_PEN = 2;

  private Polylines() {}

  /** What one is, in a file that may be {@code signed} by a tracer. */
  static Finding of(SurveyedOutline sample, boolean signed) {
    Outline outline = sample.outline();
    FigureOptions options = sample.options();
    if (signed
        && outline.isPolyline()
        && sample.isRing()
        && 2 * outline.size() >= FEWEST_EDGES
        && !SampledRuns.isRectilinear(outline)
        && Lattice.holds(outline, 1)) {
      return new Finding(Finding.Category.POLYGONS, sample.scale(), outline.size());
    }
    if (outline.size() >= FEWEST_EDGES
        && outline.isPolyline()
        && !SampledRuns.isRectilinear(outline)) {
      double step = Lattice.step(outline);
      double pixel = MarchingSquares.pixel(outline);
      boolean coarse = step * sample.scale() > options.promised && Lattice.holds(outline, step);
      boolean fine =
          SMALLEST_PICTURE * pixel * sample.scale()
              <= options.context.sizeFor(List.of(options.figure));
      if (pixel > 0 && fine && (!coarse || pixel > 4 * step)) {
        return contours(sample, pixel);
      }
      double scatter = SurveyedOutline.rank(sample.probe(i -> scatter(sample, i)), 0.5);
      if (isHandDrawn(sample, scatter, step)) {
        double tolerance = Math.max(2 * options.promised, OF_SCATTER * scatter * sample.scale());
        return new Finding(
            Finding.Category.PEN,
            Math.min(MOST_FOR_PEN, Math.max(tolerance, step * sample.scale())),
            outline.size());
      }
      if (coarse
          && outline.controlBox().diagonal() > COARSE * step
          && SurveyedOutline.rank(
                  sample.probe(
                      i ->
                          new Line(outline.node(i - 1), outline.node(i + 1))
                              .distance(outline.node(i))),
                  DENSE_SHARE)
              <= step) {
        return new Finding(Finding.Category.ROUNDED, step * sample.scale(), outline.size());
      }
    }
    int sampled = SampledRuns.of(options.figure.placement().apply(outline), options).cardinality();
    return sampled > 0 || !outline.isPolyline() || outline.size() < FEWEST_EDGES
        ? new Finding(Finding.Category.EXACT, 0, sampled)
        : new Finding(Finding.Category.FINISHED, 0, outline.size());
  }

  /**
   * Through a picture with no greys, each vertex lies midway between two pixels, and is as rough as
   * a staircase. So is a contour through a noisy scan.
   */
  private static Finding contours(SurveyedOutline sample, double pixel) {
    boolean rough =
        Lattice.holds(sample.outline(), pixel / 2)
            || sigma(sample.outline(), pixel) > NOISY * pixel;
    return new Finding(
        Finding.Category.CONTOURS,
        (rough ? 1 : OF_PIXEL) * pixel * sample.scale(),
        sample.outline().size());
  }

  private static double sigma(Outline contour, double pixel) {
    PreparedOutline prepared =
        Preparation.of(contour, FitRequest.within(pixel, Provenance.UNKNOWN));
    return prepared.noise().sigma() * prepared.frame().unit();
  }

  /**
   * How far a vertex lies aside from the cubic through its four neighbours: a sixth of the fourth
   * difference.
   */
  private static double scatter(SurveyedOutline sample, int i) {
    Point fourth =
        sample
            .edge(i + 1)
            .minus(sample.edge(i - 2))
            .minus(sample.edge(i).minus(sample.edge(i - 1)).times(3));
    return Math.abs(fourth.cross(sample.edge(i).plus(sample.edge(i - 1)).unit())) / 6;
  }

  /** Whether it is an open stroke that was sampled in time, and shakes. */
  private static boolean isHandDrawn(SurveyedOutline sample, double scatter, double step) {
    Outline outline = sample.outline();
    if (sample.isRing() || sample.options().context.glyph() || isGraph(sample)) {
      return false;
    }
    double[] speeds = sample.probe(i -> outline.node(i - 2).distance(outline.node(i + 2)) / 4);
    double[] changes =
        sample.probe(
            i -> {
              double before = sample.edge(i - 1).length();
              double after = sample.edge(i).length();
              return Math.max(before, after) / Math.min(before, after);
            });
    boolean varied = SurveyedOutline.rank(speeds, 0.9) > VARIED * SurveyedOutline.rank(speeds, 0.1);
    return SurveyedOutline.rank(changes, 0.6) < STEADY
        && scatter > TREMOR * SurveyedOutline.rank(speeds, 0.5)
        && (varied
            || (scatter > ROUNDING_SCATTER * step
                && sample.options().origin != Provenance.COMPUTED));
  }

  /** Whether it never turns back, and takes even steps in x, as plotted data does. */
  private static boolean isGraph(SurveyedOutline sample) {
    double[] steps = sample.probe(i -> sample.edge(i).x());
    double[] changes = sample.probe(i -> Math.abs(sample.edge(i).x() / sample.edge(i - 1).x() - 1));
    return steps[0] * steps[steps.length - 1] >= 0 && SurveyedOutline.rank(changes, 0.5) < 0.05;
  }
}
