package org.svgrefit.internal.source;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Probes;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.SampledRuns;
import org.svgrefit.internal.scene.model.Lattice;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.Source;

/** Tells what a figure's runs of lines are, if they are no staircase, and measures them. */
final class Polylines {
  /** The fewest pixels along a picture's diagonal. A coarser grid is a design's, as in a flag. */
  private static final double SMALLEST_PICTURE = 16;

  /** The fewest steps of its grid across a shape that was not designed on it. */
  private static final double COARSE = 40;

  /** The share of dense samples that rounding leaves within one step of their neighbours' line. */
  private static final double DENSE_SHARE = 0.75;

  /** The tolerance for points through pixels, in sigmas. It is at most one pixel. */
  private static final double SIGMAS_IN_RASTER = 9;

  /** The tolerance for other points, in sigmas. */
  private static final double SIGMAS = 4.5;

  /** Largest tolerance that noise calls for, as a share of the page's diagonal or of the em. */
  private static final double MAX_NOISE = 0.0075;

  /** The usual factor by which a hand's speed changes at most, from one sample to the next. */
  private static final double STEADY = 1.6;

  /** The least factor by which it changes along a stroke. */
  private static final double VARIED = 2;

  /** Least scatter of a hand, as a share of the spacing. */
  private static final double TREMOR = 0.004;

  /** Largest relative change of the step along a plot. */
  private static final double EVEN_STEPS = 0.05;

  private final List<SurveyedOutline> outlines;
  private final SurveyedOutline longest;
  private final PointSurvey points;

  /** The step of its numbers, in resolutions. */
  private final double step;

  private Polylines(List<SurveyedOutline> outlines) {
    this.outlines = outlines;
    longest = Collections.max(outlines, Comparator.comparingInt(each -> each.outline().size()));
    points =
        new PointSurvey(
            outlines.stream().map(SurveyedOutline::placed).toList(),
            longest.resolution() / longest.figure().magnification());
    step = Lattice.step(longest.outline()) * longest.scale() / longest.resolution();
  }

  /** The finding for the outlines of one figure. */
  static Finding of(List<SurveyedOutline> outlines) {
    return new Polylines(outlines).finding();
  }

  private Finding finding() {
    SceneContext context = longest.context();
    if (points.edges == 0 || SampledRuns.isRectilinear(longest.outline())) {
      return smooth(SourceModel.EXACT);
    }
    if (!context.tracer().isEmpty()
        && longest.outline().isPolyline()
        && longest.isRing()
        && Lattice.holds(longest.outline(), 1)) {
      return new Finding(
          Finding.Category.POLYGONS,
          longest.scale(),
          points.edges,
          Source.ofLines(0, points.scattered(SourceModel.Form.RAGGED, SourceModel.Bias.BLUNT)));
    }
    double pixel = MarchingSquares.pixel(points.tracks.get(0));
    if (pixel > 0
        && SMALLEST_PICTURE * pixel * longest.resolution() <= context.size()
        && (!isOnCoarseGrid() || pixel > 4 * step)) {
      return rough(Finding.Category.CONTOURS, points.contour(pixel));
    }
    if (points.repeats(step)) {
      return smooth(SourceModel.EXACT);
    }
    if (isHandDrawn()) {
      double tolerance =
          longest.resolution() * Math.max(Math.max(2, step), SIGMAS * points.scatter);
      return new Finding(
          Finding.Category.PEN,
          Math.min(FigureOptions.FREEHAND_PIXELS, tolerance),
          points.edges,
          Source.ofLines(0, points.scattered(SourceModel.Form.RAGGED, SourceModel.Bias.BLUNT)));
    }
    if (isRounded()) {
      return rough(Finding.Category.ROUNDED, points.rounded(step));
    }
    if (points.isExact()) {
      return smooth(SourceModel.EXACT);
    }
    if (points.scatter < step / 2 + points.sagNoise() && step < 1 && !isGraph()) {
      // Exact samples, whose numbers were rounded.
      return smooth(
          points.scatter < Noise.LEAST
              ? SourceModel.EXACT
              : points.scattered(SourceModel.Form.POINTS, SourceModel.Bias.NONE));
    }
    // What the default tolerance takes in anyway calls for no other, and coarse scatter is a
    // design.
    return SIGMAS * points.scatter > 2
            && SIGMAS * points.scatter * longest.resolution() < MAX_NOISE * context.size()
            && points.isWhite()
            && !isGraph()
        ? rough(
            Finding.Category.SCATTERED,
            points.scattered(SourceModel.Form.POINTS, SourceModel.Bias.BLUNT))
        : smooth(points.scattered(SourceModel.Form.RAGGED, SourceModel.Bias.BLUNT));
  }

  /** A finding with the tolerance that leaves room for the noise. */
  private Finding rough(Finding.Category kind, SourceModel model) {
    double tolerance =
        model.isRaster()
            ? Math.min(model.pixel(), SIGMAS_IN_RASTER * model.sigma())
            : SIGMAS * model.sigma();
    return new Finding(
        kind, tolerance * longest.figure().magnification(), points.edges, Source.ofLines(0, model));
  }

  /** A finding for lines that the default tolerance suits: samples of curves, or polygons. */
  private Finding smooth(SourceModel model) {
    long sampled = 0;
    long polygons = 0;
    for (SurveyedOutline each : outlines) {
      int size = each.outline().size();
      sampled +=
          size < Probes.MIN_EDGES
              ? 0
              : SampledRuns.of(each.placed(), points.unit, each.context().glyph()).cardinality();
      polygons += each.outline().isPolyline() && size >= PointSurvey.FEWEST_EDGES ? size : 0;
    }
    return new Finding(
        sampled > 0 ? Finding.Category.EXACT : Finding.Category.FINISHED,
        0,
        sampled > 0 ? sampled : polygons,
        Source.ofLines(0, model));
  }

  private boolean isOnCoarseGrid() {
    return step > 1 && Lattice.holds(longest.outline(), Lattice.step(longest.outline()));
  }

  /** Whether it is dense, and on a grid that shows. */
  private boolean isRounded() {
    Outline outline = longest.outline();
    return isOnCoarseGrid()
        && outline.isPolyline()
        && outline.size() >= PointSurvey.FEWEST_EDGES
        && outline.controlBox().diagonal() > COARSE * Lattice.step(outline)
        && Probes.quantile(
                points.tracks,
                DENSE_SHARE,
                (track, i) ->
                    new Line(track.guideVertex(i - 1), track.guideVertex(i + 1))
                        .distance(track.guideVertex(i)))
            <= step * (1 + Precision.SAME);
  }

  /** Whether it is an open stroke that was sampled in time, and shakes. */
  private boolean isHandDrawn() {
    if (longest.isRing()
        || longest.context().glyph()
        || !longest.outline().isPolyline()
        || points.tracks.get(0).edges < PointSurvey.FEWEST_EDGES
        || isGraph()) {
      return false;
    }
    Probes.Measure speed =
        (track, i) -> track.guideVertex(i - 2).distance(track.guideVertex(i + 2));
    boolean varied =
        Probes.quantile(points.tracks, 0.9, speed)
            > VARIED * Probes.quantile(points.tracks, 0.1, speed);
    double change =
        Probes.quantile(
            points.tracks,
            0.6,
            (track, i) -> Math.abs(StrictMath.log(track.edgeLength(i) / track.edgeLength(i - 1))));
    return change < StrictMath.log(STEADY)
        && points.scatter > TREMOR * points.spacing
        && (varied || (points.scatter > step / 2 && !points.turnsEvenly()));
  }

  /** Whether most of it takes even steps one way along an axis, as plotted data does. */
  private boolean isGraph() {
    return Axes.BOTH.stream()
        .anyMatch(
            axis -> {
              Probes.Measure run =
                  (track, i) -> track.guideVertex(i + 1).minus(track.guideVertex(i)).dot(axis);
              return Probes.quantile(points.tracks, 0.1, run)
                          * Probes.quantile(points.tracks, 0.9, run)
                      > 0
                  && points.median(
                          (track, i) -> Math.abs(run.at(track, i) / run.at(track, i - 1) - 1))
                      < EVEN_STEPS;
            });
  }
}
