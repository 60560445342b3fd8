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
import org.svgrefit.internal.scene.model.ConstraintLine;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.StrokeStyle;

/** One contour in the scene's coordinates, with what is to be refitted of it. */
public final class SceneOutline {

  /** In its own units, the finest tolerance and the largest coordinate that can be written. */
  private static final double FINEST = 1e-10;

  private static final double LARGEST = 1e14;

  /**
   * A segment under this share of the tolerance is a slip, as where a ring overshoots its start,
   * and makes no corner.
   */
  private static final double HAIR = 0.1;

  /** Why a fit was not taken, other than that it saves too little. */
  public enum Hindrance {
    NONE,
    /** All of it is shared with outlines that stay. */
    NEIGHBOUR,
    /** Its fit crossed or enclosed what the input did not. */
    CROSSING
  }

  public final Contour contour;
  public final FigureOptions terms;
  public final Outline outline;

  /** The segments that may be refitted. */
  public final BitSet chosen = new BitSet(0);

  /** The segments that must be, whether or not that saves any. */
  public final BitSet forced = new BitSet(0);

  /** The nodes that stay nodes. */
  public final BitSet cuts = new BitSet(0);

  public final List<WallCrossing> trespasses = new ArrayList<>();

  /** Whether its numbers are fine enough to work with. */
  public final boolean workable;

  public final boolean clamped;

  /** What else has kept it as it is, though it has segments to refit. */
  public Hindrance hindrance = Hindrance.NONE;

  /** Whether it stays because its stroke or its box would magnify any change. */
  public boolean magnified;

  /**
   * For each node, how far it and its two segments are from the input; empty where this is the
   * input.
   */
  private double[] moves = {};

  private SceneOutline(Contour contour, FigureOptions terms) {
    this.contour = contour;
    this.terms = terms;
    Figure figure = terms.figure;
    outline = figure.placement().apply(contour.outline());
    double own = terms.tolerance / figure.placement().stretch();
    workable =
        own > FINEST
            && contour.outline().controlBox().reach() < LARGEST
            && Fitter.accepts(outline, terms.tolerance)
            && Fitter.accepts(contour.outline(), own);
    clamped = isFree() && !figure.needs(Figure.Care.UNCLAMPED);
  }

  /** The contour, with its segments and nodes chosen on these terms. */
  public static SceneOutline of(Contour contour, FigureOptions terms) {
    SceneOutline strand = new SceneOutline(contour, terms);
    if (strand.workable) {
      for (ConstraintLine wall : terms.space.walls()) {
        strand.trespasses.add(WallCrossing.of(strand.outline, contour, wall, terms));
      }
    }
    if (strand.isFree()) {
      strand.choose();
      strand.cut();
    }
    return strand;
  }

  /**
   * A strand to be fitted in its place, whose nodes have each moved from the input by at most the
   * given distance.
   */
  public SceneOutline moved(Outline replacement, double[] distances) {
    SceneOutline strand =
        of(Contour.of(terms.figure.placement().inverse().apply(replacement)), terms);
    strand.chosen.set(0, replacement.size());
    strand.moves = distances;
    return strand;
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
    return workable && !terms.figure.needs(Figure.Care.FROZEN);
  }

  private void choose() {
    chosen.or(SampledRuns.of(outline, terms));
    if (terms.space.cell() > 0) {
      chosen.set(0, outline.size());
    }
    chosen.andNot(contour.exact());
    if (terms.refitCurves && (terms.isTraced() || !outline.isPolyline())) {
      chosen.set(0, outline.size());
      chosen.andNot(contour.exact());

      if (breaksRules()) {
        forced.or(chosen);
      }
    }
    if (terms.space.glyph()
        && outline.isPolyline()
        && (terms.refitCurves || FigureOptions.hasPreset(terms.options))
        && !terms.measurements
        && breaksRules()) {
      forced.set(0, outline.size());
    }
    if (!chosen.isEmpty() && (terms.isHeldByBox() || isWithinStroke())) {
      magnified = true;
      chosen.clear();
      forced.clear();
    }
    if (clamped) {
      trespasses.forEach(trespass -> forced.or(trespass.segments));
    }
    chosen.or(forced);
  }

  /**
   * Renderers offset each curve to either side, and where a stroke covers a whole ring, the two
   * cancel in a hole. The round caps of an open outline cover that.
   */
  private boolean isWithinStroke() {
    Box box = contour.outline().controlBox();
    return (outline.isClosed() || terms.figure.nibs().stream().anyMatch(StrokeStyle::flat))
        && Math.max(box.maxX() - box.minX(), box.maxY() - box.minY())
            < 2 * terms.figure.strokeReach()
        && contour.outline().node(0).distance(contour.outline().node(outline.size()))
            < box.diagonal() / 2;
  }

  /**
   * Whether it lacks the extrema or the whole numbers that are asked for, or breaks another rule
   * for glyphs.
   */
  private boolean breaksRules() {
    return outline.segments().stream()
            .anyMatch(
                segment ->
                    (terms.extrema() && segment.overshoot() > terms.tolerance)
                        || (terms.integral
                            && segment.points().stream()
                                .anyMatch(point -> !terms.grid.near(point, 0, 0).equals(point))))
        || (terms.space.glyph() && GlyphDefects.areIn(outline, terms));
  }

  private void cut() {
    int size = outline.size();
    if (chosen.isEmpty()) {
      return;
    }
    cuts.or(contour.pinned());
    if (terms.figure.needs(Figure.Care.START)
        || terms.figure.needs(Figure.Care.END_DIRECTIONS)
        || !chosen.get(0)) {
      cuts.set(0);
      cuts.set(size, outline.isClosed() || terms.figure.needs(Figure.Care.END_DIRECTIONS));
    }
    // Exact curves are replaced from corner to corner, each stretch only where that saves segments.
    for (int i = outline.isClosed() ? 0 : 1;
        i < size && terms.refitCurves && !terms.isTraced() && forced.isEmpty();
        i++) {
      if (isCorner(outline.segment((i + size - 1) % size), outline.segment(i))) {
        cuts.set(i);
      }
    }
  }

  private boolean isCorner(Segment before, Segment after) {
    return !(before instanceof Line && after instanceof Line)
        && Math.min(Box.around(before.points()).diagonal(), Box.around(after.points()).diagonal())
            > HAIR * terms.tolerance
        && Math.abs(before.endDirection().turnTo(after.startDirection()))
            >= terms.options.cornerAngle().map(Math::toRadians).orElse(Joins.CORNER);
  }

  /** The sides that its fits must keep to. */
  public List<HalfPlane> walls() {
    return clamped ? trespasses.stream().map(trespass -> trespass.side).toList() : List.of();
  }
}
