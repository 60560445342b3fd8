package org.svgrefit.internal.scene.choose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.scene.model.ConstraintLine;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.StrokeStyle;

/** One contour in the scene's coordinates, with what is to be refitted of it. */
public final class SceneOutline {

  /** In its own units, the finest tolerance and the largest coordinate that can be written. */
  private static final double FINEST = 1e-10;

  private static final double LARGEST = 1e14;

  /** Why a fit was not taken, other than that it saves too little. */
  public enum Hindrance {
    NONE,
    /** All of it is shared with outlines that stay. */
    NEIGHBOUR,
    /** Its fit crossed or enclosed what the input did not. */
    CROSSING,
    /** Its stroke would magnify any change. */
    STROKE,
    /** Its bounding box would. */
    BOX,
    /** Its fit has another length, and dashes or text would slide along it. */
    LENGTH;

    /** Whether it guards the picture, which the user is warned of. */
    public boolean guardsPicture() {
      return compareTo(STROKE) >= 0;
    }
  }

  public final Contour contour;
  public final FigureOptions options;
  public final Outline geometry;

  /** The segments that may be refitted. */
  public final BitSet chosen = new BitSet(0);

  /** The segments that must be, whether or not that saves any. */
  public final BitSet forced = new BitSet(0);

  /** The nodes that stay nodes. */
  public final BitSet cuts = new BitSet(0);

  public final List<WallCrossing> crossings = new ArrayList<>();

  /** Whether its numbers are fine enough to work with. */
  public final boolean workable;

  public final boolean clamped;

  /** What else has kept it as it is, though it has segments to refit. */
  public Hindrance hindrance = Hindrance.NONE;

  /**
   * For each node, how far it and its two segments are from the input; empty where this is the
   * input.
   */
  private double[] moves = {};

  private SceneOutline(Contour contour, FigureOptions options) {
    this.contour = contour;
    this.options = options;
    Figure figure = options.figure;
    geometry = figure.placement().apply(contour.outline());
    double own = options.tolerance / figure.placement().stretch();
    workable =
        own > FINEST
            && contour.outline().controlBox().reach() < LARGEST
            && Fitter.accepts(geometry, options.tolerance)
            && Fitter.accepts(contour.outline(), own);
    clamped = isFree() && !figure.has(Figure.Restriction.UNCLAMPED);
  }

  /** The contour, with its segments and nodes chosen on these options. */
  public static SceneOutline of(Contour contour, FigureOptions options) {
    SceneOutline outline = new SceneOutline(contour, options);
    if (outline.workable) {
      for (ConstraintLine wall : options.context.walls()) {
        outline.crossings.add(WallCrossing.of(outline.geometry, contour, wall, options));
      }
    }
    if (outline.isFree()) {
      outline.choose();
      outline.cut();
    }
    return outline;
  }

  /**
   * An outline to be fitted in its place, whose nodes have each moved from the input by at most the
   * given distance.
   */
  public SceneOutline moved(Outline replacement, double[] distances) {
    SceneOutline outline =
        of(Contour.of(options.figure.placement().inverse().apply(replacement)), options);
    outline.chosen.set(0, replacement.size());
    outline.moves = distances;
    return outline;
  }

  /** Whether it stands in for the input, and has other segments. */
  public boolean isMoved() {
    return moves.length > 0;
  }

  /** How far a segment is from the input already. */
  public double moved(int segment) {
    return isMoved()
        ? Math.max(moves[segment % moves.length], moves[(segment + 1) % moves.length])
        : 0;
  }

  private boolean isFree() {
    return workable && !options.figure.has(Figure.Restriction.FROZEN);
  }

  private void choose() {
    chosen.or(SampledRuns.of(geometry, options));
    if (options.context.isRaster()) {
      chosen.set(0, geometry.size());
    }
    chosen.andNot(contour.exact());
    if (options.refitCurves && (options.isTraced() || !geometry.isPolyline())) {
      chosen.set(0, geometry.size());
      chosen.andNot(contour.exact());

      if (breaksRules()) {
        forced.or(chosen);
      }
    }
    if (options.context.glyph()
        && geometry.isPolyline()
        && (options.refitCurves || FigureOptions.hasPreset(options.given))
        && !options.measurements
        && breaksRules()) {
      forced.set(0, geometry.size());
    }
    if (!chosen.isEmpty() && (options.isHeldByBox() || isWithinStroke())) {
      hindrance = options.isHeldByBox() ? Hindrance.BOX : Hindrance.STROKE;
      chosen.clear();
      forced.clear();
    }
    if (clamped) {
      crossings.forEach(crossing -> forced.or(crossing.segments));
    }
    chosen.or(forced);
  }

  /**
   * Renderers offset each curve to either side, and where a stroke covers a whole ring, the two
   * cancel in a hole. The round caps of an open outline cover that.
   */
  private boolean isWithinStroke() {
    Box box = contour.outline().controlBox();
    return (geometry.isClosed() || options.figure.strokes().stream().anyMatch(StrokeStyle::flat))
        && Math.max(box.size().x(), box.size().y()) < 2 * options.figure.strokeReach()
        && contour.outline().node(0).distance(contour.outline().node(geometry.size()))
            < box.diagonal() / 2;
  }

  /**
   * Whether it lacks the extrema or the whole numbers that are asked for, or breaks another rule
   * for glyphs.
   */
  private boolean breaksRules() {
    return geometry.segments().stream()
            .anyMatch(
                segment ->
                    (options.extrema() && segment.overshoot() > options.tolerance)
                        || (options.integral
                            && segment.points().stream()
                                .anyMatch(point -> !options.grid.near(point, 0, 0).equals(point))))
        || (options.context.glyph() && GlyphDefects.areIn(geometry, options));
  }

  private void cut() {
    int size = geometry.size();
    if (chosen.isEmpty()) {
      return;
    }
    cuts.or(contour.pinned());
    if (options.figure.has(Figure.Restriction.START)
        || options.figure.has(Figure.Restriction.END_DIRECTIONS)
        || !chosen.get(0)) {
      cuts.set(0);
      cuts.set(size, geometry.isClosed() || options.figure.has(Figure.Restriction.END_DIRECTIONS));
    }
    // Exact curves are replaced from corner to corner, each stretch only where that saves segments.
    for (int i = geometry.isClosed() ? 0 : 1;
        i < size && options.refitCurves && !options.isTraced() && forced.isEmpty();
        i++) {
      if (isCorner(i)) {
        cuts.set(i);
      }
    }
  }

  private boolean isCorner(int node) {
    List<Segment> sides = List.of(geometry.around(node - 1), geometry.segment(node));
    return !sides.stream().allMatch(Line.class::isInstance)
        && sides.stream()
            .allMatch(
                side -> Box.around(side.points()).diagonal() > Lengths.HAIR * options.tolerance)
        && geometry.turn(node)
            >= options.given.cornerAngle().map(Math::toRadians).orElse(Joins.CORNER);
  }

  /** The sides that its fits must keep to. */
  public List<HalfPlane> walls() {
    return clamped ? crossings.stream().map(crossing -> crossing.side).toList() : List.of();
  }
}
