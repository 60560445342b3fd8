package org.svgrefit.internal.advice;

import java.util.List;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.model.Figure;

/**
 * The signs in a result that another option would do more.
 *
 * @param coarse whether the precision is too coarse for the tolerance
 * @param facets the tolerance that would fit the runs that stay faceted, or zero
 */
public record ResultHints(boolean coarse, double facets) {
  /** The fewest vertices in a row that turn alike and are a sampled arc. */
  private static final int FACETS = 6;

  /**
   * A polygon that turns more than this at each vertex has too few sides to be meant as a circle.
   */
  private static final double COARSEST = Math.toRadians(24.5);

  /** Largest ratio of two turns, or two edges, that are alike. */
  private static final double ALIKE = 1.3;

  /** Factor on the facets' depth for the tolerance that is named. */
  private static final double ROOM = 1.15;

  /** No sign. */
  public static final ResultHints NONE = new ResultHints(false, 0);

  /** The signs in any of these. */
  public static ResultHints of(List<Outcome> outcomes) {
    return outcomes.stream().map(Outcome::hints).reduce(NONE, ResultHints::and);
  }

  static ResultHints of(SceneOutline outline, Outline after) {
    FigureOptions options = outline.options;
    if (!outline.workable
        || options.figure.has(Figure.Restriction.FROZEN)
        || options.measurements) {
      return NONE;
    }
    double depth = facetDepth(after) * ROOM;
    return new ResultHints(
        !outline.chosen.isEmpty() && options.grid.step() > 2 * options.tolerance,
        depth > options.tolerance ? depth * options.figure.magnification() : 0);
  }

  /** The signs of both. */
  public ResultHints and(ResultHints other) {
    return new ResultHints(coarse || other.coarse, Math.max(facets, other.facets));
  }

  /** How far the edges of evenly turning runs lie inside the arc through their vertices: l·θ/8. */
  private static double facetDepth(Outline outline) {
    double deepest = 0;
    double depth = 0;
    double lastTurn = 0;
    int inRow = 0;
    for (int i = 1; i < outline.size(); i++) {
      Point before = outline.chord(i - 1);
      Point after = outline.chord(i);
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
