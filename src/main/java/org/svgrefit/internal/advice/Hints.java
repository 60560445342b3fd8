package org.svgrefit.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.Ensemble;
import org.svgrefit.internal.fit.OutlineFit;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.prepare.Provenance;
import org.svgrefit.internal.scene.choose.Strand;
import org.svgrefit.internal.scene.choose.Terms;
import org.svgrefit.internal.scene.model.Figure;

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

  /** A type designer's curves turn by more than this, on average. */
  private static final double SMALL_TURN = Math.toRadians(25);

  /**
   * So many segments of a drawing's curves are fitted on trial, to see whether that would save any.
   */
  private static final int TRIAL = 80;

  /** The share of them that must go, and the fewest that show anything. */
  private static final double SAVING = 0.2;

  private static final int FEWEST = 20;

  private Hints() {}

  static List<Hint> of(Strand strand, Outline after, boolean tooManyCurves) {
    List<Hint> hints = new ArrayList<>();
    Terms terms = strand.terms;
    if (!strand.workable || terms.figure.needs(Figure.Care.FROZEN) || terms.measurements) {
      return hints;
    }
    if (terms.step > 0 && terms.options.preset().isEmpty()) {
      hints.add(new Hint(Hint.Kind.STAIRCASE, strand.outline.size(), 0));
    }
    if (tooManyCurves && isAllCurves(strand)) {
      hints.add(new Hint(Hint.Kind.SMALL_CURVES, after.size(), 0));
    }
    if (!strand.chosen.isEmpty() && terms.grid.step() > 2 * terms.tolerance) {
      hints.add(new Hint(Hint.Kind.PRECISION, after.size(), 0));
    }
    double depth = facetDepth(after) * ROOM;
    if (depth > terms.tolerance) {
      hints.add(new Hint(Hint.Kind.FACETS, after.size(), depth * terms.figure.magnification()));
    }
    return hints;
  }

  private static boolean isAllCurves(Strand strand) {
    return strand.workable
        && strand.chosen.isEmpty()
        && !strand.outline.isPolyline()
        && strand.contour.exact().isEmpty()
        && !strand.terms.figure.needs(Figure.Care.FROZEN)
        && !strand.terms.figure.needs(Figure.Care.STORED)
        && !strand.terms.refitCurves
        && !strand.terms.measurements;
  }

  /** Whether refitting the curves among these strands would save a good share of them. */
  static boolean haveTooManyCurves(List<Strand> strands) {
    List<Strand> curved = strands.stream().filter(Hints::isAllCurves).toList();
    if (curved.stream().mapToInt(strand -> strand.outline.size()).sum() < FEWEST) {
      return false;
    }
    if (curved.get(0).terms.space.glyph()) {
      return curved.stream()
              .flatMap(strand -> strand.outline.segments().stream())
              .filter(segment -> !(segment instanceof Line))
              .mapToDouble(curve -> Math.abs(curve.startDirection().turnTo(curve.endDirection())))
              .average()
              .orElse(Math.PI)
          < SMALL_TURN;
    }
    int before = 0;
    int after = 0;
    for (int i = 0; i < curved.size() && before < TRIAL; i++) {
      Strand strand = curved.get(i);
      Outline.Builder part = Outline.from(strand.outline.node(0));
      IntStream.range(0, Math.min(TRIAL, strand.outline.size()))
          .mapToObj(strand.outline::segment)
          .forEach(part::add);
      Outline trial = part.build(false);
      before += trial.size();
      after +=
          OutlineFit.accepts(trial, strand.terms.tolerance)
              ? Math.min(
                  trial.size(),
                  Ensemble.fit(
                          trial,
                          FitRequest.within(
                              strand.terms.tolerance, Provenance.of(List.of(trial), true)))
                      .size())
              : 0;
    }
    return after <= (1 - SAVING) * before;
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
