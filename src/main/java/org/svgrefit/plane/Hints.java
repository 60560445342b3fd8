package org.svgrefit.plane;

import java.util.List;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/** Looks at what is left of a strand for signs that another option would do more. */
final class Hints {
  /** So many vertices in a row that turn alike are a sampled arc. */
  private static final int FACETS = 6;

  /**
   * A polygon that turns more than this at each vertex has too few sides to be meant as a circle.
   */
  private static final double COARSEST = Math.toRadians(24.5);

  /** Two turns, or two edges, are alike within this factor. */
  private static final double ALIKE = 1.3;

  /** The tolerance that is named leaves this much room above the facets' depth. */
  private static final double ROOM = 1.15;

  /** An outline drawn by hand seldom has so many curves, and its curves turn by more than this. */
  private static final int MANY_CURVES = 12;

  private static final double SMALL_TURN = Math.toRadians(40);

  /** With this many it is a tracer's, however they turn; but a glyph may well have that many. */
  private static final int TRACED_CURVES = 40;

  private Hints() {}

  static void collect(Strand strand, Outline after, double pixel, List<Hint> hints) {
    Terms terms = strand.terms;
    if (!strand.workable || terms.figure.needs(Figure.Care.FROZEN) || terms.measurements) {
      return;
    }
    if (pixel > 0 && terms.options.preset().isEmpty()) {
      hints.add(new Hint(Hint.Kind.STAIRCASE, strand.outline.size(), 0));
    }
    if (!terms.refitCurves
        && strand.chosen.isEmpty()
        && hasSmallCurves(after, terms.space.glyph())) {
      hints.add(new Hint(Hint.Kind.SMALL_CURVES, after.size(), 0));
    }
    if (!strand.chosen.isEmpty() && terms.grid.step() > 2 * terms.tolerance) {
      hints.add(new Hint(Hint.Kind.PRECISION, after.size(), 0));
    }
    double depth = facetDepth(after) * ROOM;
    if (depth > terms.tolerance) {
      hints.add(new Hint(Hint.Kind.FACETS, after.size(), depth * terms.figure.magnification()));
    }
  }

  private static boolean hasSmallCurves(Outline outline, boolean glyph) {
    int curves = 0;
    double turning = 0;
    for (int i = 0; i < outline.size() && !outline.isPolyline(); i++) {
      if (!outline.isLine(i)) {
        curves++;
        turning +=
            Math.abs(outline.segment(i).startDirection().turnTo(outline.segment(i).endDirection()));
      }
    }
    return curves >= MANY_CURVES
        && (turning < SMALL_TURN * curves * (glyph ? 0.5 : 1)
            || (curves >= TRACED_CURVES && !glyph));
  }

  /** How far the edges of evenly turning runs lie inside the arc through their vertices: l·θ/8. */
  private static double facetDepth(Outline outline) {
    double deepest = 0;
    double depth = 0;
    double lastTurn = 0;
    int inRow = 0;
    for (int i = 1; i < outline.size(); i++) {
      Point before = outline.node(i).minus(outline.node(i - 1));
      Point after = outline.node(i + 1).minus(outline.node(i));
      double turn = outline.isLine(i - 1) && outline.isLine(i) ? before.turnTo(after) : 0;
      boolean even =
          Math.abs(turn) < COARSEST
              && isAlike(turn, lastTurn)
              && isAlike(before.length(), after.length());
      inRow = even ? inRow + 1 : 0;
      depth = even ? Math.max(depth, after.length() * Math.abs(turn) / 8) : 0;
      deepest = inRow + 1 >= FACETS ? Math.max(deepest, depth) : deepest;
      lastTurn = turn;
    }
    return deepest;
  }

  private static boolean isAlike(double one, double other) {
    return one / other < ALIKE && one / other > 1 / ALIKE;
  }
}
