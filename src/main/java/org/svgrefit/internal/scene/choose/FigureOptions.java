package org.svgrefit.internal.scene.choose;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Anchor;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.fit.model.Typeface;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.Source;
import org.svgrefit.options.Mode;
import org.svgrefit.options.Preset;
import org.svgrefit.options.RefitOptions;

/**
 * The options as they apply to one figure, with every default worked out. Lengths are the scene's.
 */
public final class FigureOptions {

  /** The tolerance of {@code --preset freehand}, in pixels. */
  public static final double FREEHAND_PIXELS = 2;

  /** Least tolerance at which a smooth curve fits between a staircase's corners, in pixels. */
  private static final double ROOM_FOR_STAIRS = 0.55;

  /** Further digits for points that are off the figure's grid, such as a neighbour's. */
  private static final int SPARE_DIGITS = 6;

  /** The digits of a double that are sound after a few transforms. */
  private static final int SOUND_DIGITS = 14;

  /** Most that what is laid out on a box may move: in tolerances, and as a share of a side. */
  public static final double BOX_PLAY = 2;

  private static final double BOX_SHARE = 0.25;

  public final Figure figure;
  public final SceneContext context;
  public final RefitOptions given;

  /** The tolerance that the user is promised. */
  public final double promised;

  /** The tolerance at the figure's placement, which is less where it is also drawn larger. */
  public final double tolerance;

  public final double reach;

  /** The size of a source pixel where the figure is read as a staircase, or zero. */
  public final double staircasePixel;

  /** Whether it looks like a staircase, whether or not it is read as one. */
  public final boolean stepped;

  /** The model of its outlines that are read as no staircase. */
  private final SourceModel model;

  public final boolean measurements;
  public final boolean refitCurves;

  /** Whether coordinates are whole numbers of a font's grid step. */
  public final boolean integral;

  public final DecimalGrid grid;

  /** For a figure in a scene whose size is known. */
  public FigureOptions(Figure figure, SceneContext context, RefitOptions given, Source source) {
    this.figure = figure;
    this.context = context;
    this.given = given;
    stepped = source.step() > 0;
    double stairs = given.preset().orElse(null) == Preset.TRACE ? source.step() : 0;
    promised =
        stairs > 0 && given.tolerance().isEmpty()
            ? stairs * figure.magnification()
            : tolerance(given, context);
    tolerance =
        forBox(figure, promised / figure.magnification())
                * (figure.has(Figure.Restriction.JOINED) ? 1 - Figure.GAP : 1)
            - figure.moved();
    reach = given.clampReach().map(length -> length.resolve(context.size())).orElse(tolerance);
    measurements =
        (given.mode() == Mode.POINTS
                && !(figure.has(Figure.Restriction.REFERENCED_BY_USE) && given.only().isEmpty()))
            || figure.has(Figure.Restriction.MEASUREMENTS);
    staircasePixel = fitsBetweenSteps(stairs) && !measurements ? stairs : 0;
    refitCurves = given.refitCurves() && !measurements;

    model = refitCurves ? source.curves().get().orElse(source.lines()) : source.lines();
    double unit = fontUnit(tolerance / figure.placement().stretch());
    integral = unit > 0 && given.precision().orElse(0) == 0;
    grid =
        given.precision().isPresent()
            ? DecimalGrid.of(figure.placement(), given.precision().orElse(0))
            : integral
                ? DecimalGrid.of(
                    figure.placement().after(Affine.scaleAndShift(unit, unit, 0, 0)), 0)
                : DecimalGrid.fineFor(figure.placement(), tolerance);
  }

  /**
   * A font's own grid step if a tolerance has room for it, or else 1 if for that; otherwise zero.
   * Rounding moves a point by up to √½ steps.
   */
  private double fontUnit(double within) {
    double own = context.font().grid();
    return DoubleStream.of(own, Math.min(own, 1))
        .filter(unit -> within >= Math.sqrt(0.5) * unit)
        .findFirst()
        .orElse(0);
  }

  /**
   * The tolerance under which what is laid out on a figure's box moves little more than the figure.
   * A stroke lies beyond the box, where a change is magnified, and a box with no height paints
   * nothing.
   */
  private static double forBox(Figure figure, double tolerance) {
    if (!figure.has(Figure.Restriction.BOXED)) {
      return tolerance;
    }
    double scale = figure.placement().stretch();
    double side =
        Math.min(scale * leastSide(figure, Affine.IDENTITY), leastSide(figure, figure.placement()));
    return side > 0
        ? Math.min(
            BOX_SHARE * side,
            tolerance * Math.min(1, BOX_PLAY * side / (side + 2 * scale * figure.strokeReach())))
        : tolerance;
  }

  private static double leastSide(Figure figure, Affine map) {
    Point size = figure.bounds(map).size();
    return Math.min(size.x(), size.y());
  }

  /** Whether the tolerance leaves room for a smooth curve between the steps of such pixels. */
  public boolean fitsBetweenSteps(double pixel) {
    return tolerance >= ROOM_FOR_STAIRS * pixel;
  }

  /** Whether its bounding box is so thin that no fit is worth what it could do to the picture. */
  public boolean isHeldByBox() {
    return BOX_PLAY * tolerance * figure.magnification() < promised;
  }

  /** The tolerance in a scene whose size is known, unless a staircase has its own. */
  public static double tolerance(RefitOptions options, SceneContext context) {
    double preset =
        options.preset().orElse(null) == Preset.FREEHAND ? FREEHAND_PIXELS : context.resolution();
    return options.tolerance().map(length -> length.resolve(context.size())).orElse(preset);
  }

  /**
   * Whether a preset says that the input is rough. Once {@code auto} has chosen, what is left of it
   * says nothing.
   */
  public static boolean hasPreset(RefitOptions given) {
    return given.preset().filter(preset -> preset != Preset.AUTO).isPresent();
  }

  /** Whether its curves are refitted, and are a tracer's. */
  public boolean isTraced() {
    return model.form() == SourceModel.Form.CURVES;
  }

  /** Whether it is one of a picture's shapes, which lie on each other. */
  public boolean isStacked() {
    return context.isRaster() && !given.cutout();
  }

  boolean extrema() {
    return given.extrema().orElse(context.glyph());
  }

  /** The request for a fit that has some of the tolerance {@code left}. */
  public FitRequest requestFor(
      Outline input,
      double left,
      List<HalfPlane> walls,
      @Nullable Anchor start,
      @Nullable Anchor end) {
    boolean steps =
        staircasePixel > 0
            && input.isPolyline()
            && (!input.isClosed() || SampledRuns.hasRoomForStep(input));
    return requestFor(steps ? SourceModel.ofSteps(staircasePixel) : model, left, walls, start, end);
  }

  /** The same for an input whose source is known. */
  public FitRequest requestFor(
      SourceModel source,
      double left,
      List<HalfPlane> walls,
      @Nullable Anchor start,
      @Nullable Anchor end) {
    return new FitRequest(
        left,
        grid,
        source,
        measurements
            ? FitRequest.Intent.MEASUREMENTS
            : given.preset().orElse(null) == Preset.FREEHAND
                ? FitRequest.Intent.FREEHAND
                : FitRequest.Intent.DRAWING,
        given.cornerAngle().map(Math::toRadians).orElse(Double.NaN),
        walls,
        reach,
        // Batik takes a box around the handles too, which nodes at the extrema keep within the
        // curve's own.
        given
            .extrema()
            .orElse(context.glyph() || (figure.has(Figure.Restriction.BOXED) && !given.arcs())),
        given.arcs(),
        context.levels(),
        context.glyph() ? Typeface.leaning(context.font().slant(), context.font().angular()) : null,
        start,
        end);
  }

  /** The most digits after the point that are written, for coordinates of up to this size. */
  public int mostDigits(double largest) {
    int sound = SOUND_DIGITS;
    for (double size = 1; size < largest; size *= 10) {
      sound--;
    }
    return Math.max(0, Math.min(sound, Math.max(figure.digits(), grid.digits() + SPARE_DIGITS)));
  }
}
