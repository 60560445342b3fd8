package org.svgrefit.internal.fit.prepare;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Anchor;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Frame;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;
import org.svgrefit.internal.fit.verify.SegmentConstraints;
import org.svgrefit.internal.fit.verify.Walls;

/** The first stage of the fit: from an outline to a track, in units of the tolerance. */
public final class Preparation {
  /** Largest tolerance of a ring, in thicknesses, so that a speck keeps its area. */
  private static final double THICKNESS_SHARE = 0.4;

  /** Least tolerance that this leaves a long ring, as a share of its length. */
  private static final double LENGTH_SHARE = 0.02;

  /** Largest tolerance in thicknesses where pixels' shares show a thin stroke's width. */
  private static final double STROKE_SHARE = 0.15;

  /** Least tolerance of a ring through pixels, in sigmas. Under it, the noise would show. */
  private static final double LEAST_SIGMAS = 3.7;

  /** The share of a limit that the fit may use before rounding, where that may cost much. */
  private static final double COARSE_SHARE = 0.92;

  private Preparation() {}

  /** Prepares an outline that is more than a dot. */
  public static PreparedOutline of(Outline given, FitRequest request) {
    PointSpline fair = request.interpolates() ? PointSpline.through(given, request) : null;
    Outline input = fair == null ? withLines(given, request.tolerance()) : fair.outline();
    double unit = unit(input, request);
    Frame frame = new Frame(input.node(0), unit, request.grid().finerFor(unit));
    Affine inward = frame.inward();
    DecimalGrid grid = frame.written().through(inward);
    List<HalfPlane> sides = request.walls().stream().map(inward::apply).toList();
    double reach = request.reach() / unit;
    Excursions excursions =
        new Excursions(reach, pin(request.start(), inward), pin(request.end(), inward));
    Track track =
        new Track(
            excursions.clamp(vertices(input, request.source(), frame), sides),
            grid.step() > DecimalGrid.COARSE
                ? COARSE_SHARE
                : 1 - DecimalGrid.MAX_ROUNDING * grid.step());
    ToDoubleFunction<Point> local = request.source().tolerance();
    if (local != null) {
      Vertices own = track.vertices;
      track =
          track.limited(i -> local.applyAsDouble(frame.outward(own.input(i))) / unit, COARSE_SHARE);
    }
    Walls walls = Walls.near(track, sides);
    for (HalfPlane wall : walls.all()) {
      track = keptDeep(track, wall, excursions.depths(track.vertices, wall), reach);
    }
    Noise noise = Noise.of(track, fair == null ? request.source() : SourceModel.EXACT, unit);
    // Nobody edits a coastline or a plot, where easy cubics would take a quarter more.
    boolean edited =
        request.intent() == FitRequest.Intent.FREEHAND
            || (!noise.has(SourceModel.Form.RAGGED) && fair == null);
    return new PreparedOutline(
        request,
        frame,
        track,
        SegmentConstraints.of(track, walls, grid, edited),
        grid,
        request.levels().stream().map(y -> inward.apply(new Point(0, y)).y()).toList(),
        noise,
        fair == null ? Deviation.NONE : fair.moved());
  }

  /** The point to which the request's walls press all of an outline, if they do. */
  public static Optional<Point> pressedToDot(Outline input, FitRequest request) {
    if (request.walls().isEmpty()) {
      return Optional.empty();
    }
    Frame frame = new Frame(input.node(0), request.tolerance(), request.grid());
    Affine inward = frame.inward();
    Vertices clamped =
        new Excursions(
                request.reach() / request.tolerance(),
                pin(request.start(), inward),
                pin(request.end(), inward))
            .clamp(
                Vertices.of(inward.apply(input)),
                request.walls().stream().map(inward::apply).toList());
    return clamped.count() > 1
        ? Optional.empty()
        : Optional.of(
            request.start() == null ? frame.outward(clamped.held(0)) : request.start().point());
  }

  /** The outline with each straight curve as the line that it is. */
  private static Outline withLines(Outline outline, double tolerance) {
    return outline.isPolyline()
        ? outline
        : Outline.of(
            outline.segments().stream()
                .map(each -> Joins.plainest(each, Precision.SAME * tolerance / 2))
                .toList(),
            outline.isClosed());
  }

  /** The tolerance that holds: the one asked for, or less for a small ring. */
  private static double unit(Outline input, FitRequest request) {
    if (!input.node(0).equals(input.node(input.size()))) {
      return request.tolerance();
    }
    Outline polygon =
        input.flattened(Math.min(request.tolerance(), input.controlBox().diagonal()) / 16);
    double length = polygon.chordLength();
    double thickness = 2 * Math.abs(polygon.chordArea()) / length;
    SourceModel source = request.source();
    boolean showsWidth = source.isRaster() && source.hasPoints() && !source.bias().bluntsCorners();
    double own =
        showsWidth
            ? STROKE_SHARE * thickness
            : Math.max(THICKNESS_SHARE * thickness, LENGTH_SHARE * length);
    return Math.min(
        request.tolerance(), Math.max(own, source.isRaster() ? LEAST_SIGMAS * source.sigma() : 0));
  }

  /** The input's vertices, with the source's bias taken out of their guide. */
  private static Vertices vertices(Outline input, SourceModel source, Frame frame) {
    Outline outline = frame.inward().apply(input);
    Vertices vertices = Vertices.of(outline);
    double pixel = source.pixel() / frame.unit();
    if (source.form() == SourceModel.Form.STEPS) {
      return Staircase.smooth(vertices, pixel);
    }
    // Under a tolerance that is finer than the pixels, a whole correction would take up the bound.
    if (source.bias().inset() > 0) {
      return CurveBias.removed(vertices, outline, source.bias(), Math.min(1, pixel));
    }
    return source.bias().interpolated() && pixel < Lengths.SMALL
        ? InterpolationBias.removed(vertices, pixel)
        : vertices;
  }

  private static @Nullable Point pin(@Nullable Anchor anchor, Affine inward) {
    return anchor == null ? null : inward.apply(anchor.point());
  }

  /** The track narrowed at each deep excursion, so that the result too goes beyond the reach. */
  private static Track keptDeep(Track track, HalfPlane wall, double[] depths, double reach) {
    return track.limited(
        i ->
            depths[i] > reach && depths[i] == -wall.distance(track.vertices.held(i))
                ? Math.min(1, COARSE_SHARE * (depths[i] - reach))
                : Double.POSITIVE_INFINITY,
        COARSE_SHARE);
  }
}
