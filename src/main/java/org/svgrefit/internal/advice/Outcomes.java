package org.svgrefit.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.scene.Chooser;
import org.svgrefit.internal.scene.FittedFigure;
import org.svgrefit.internal.scene.Masters;
import org.svgrefit.internal.scene.Scene;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.model.ConstraintLine;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.Plane;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.internal.scene.model.Space;
import org.svgrefit.options.RefitOptions;

/** Refits a scene, and says what became of each figure and why. */
public final class Outcomes {
  /** A deviation counts as past the tolerance from this factor on; the measure is no finer. */
  private static final double PAST = 1.005;

  private Outcomes() {}

  /** What becomes of each figure, in their order. */
  public static List<Outcome> of(List<Figure> figures, Space space, Chooser chooser) {
    return Scene.refit(figures, space, chooser).stream().map(Outcomes::outcome).toList();
  }

  /**
   * The same for each master of a glyph, which are fitted together. Each has a figure that may
   * change, and one that stays.
   */
  public static List<List<Outcome>> ofMasters(
      List<Plane> masters, RefitOptions options, FontTraits font) {
    Masters together = Masters.refit(masters, options, font.sampled());
    String reason = "its masters cannot be matched: " + together.obstacle();
    List<List<Outcome>> outcomes = new ArrayList<>();
    for (List<FittedFigure> master : together.fitted()) {
      Outcome free = outcome(master.get(0));
      for (String warning : outcomes.isEmpty() ? together.warnings() : List.<String>of()) {
        free = free.warning(warning);
      }
      Outcome left =
          outcomes.size() == together.odd()
              ? free.because(reason).warning("left as it is in all masters, because " + reason)
              : free.because(reason);
      outcomes.add(List.of(together.obstacle().isEmpty() ? free : left, outcome(master.get(1))));
    }
    return outcomes;
  }

  private static Outcome outcome(FittedFigure fitted) {
    FigureOptions terms = fitted.terms();
    List<SceneOutline> strands = fitted.strands();
    List<Outline> after = new ArrayList<>();
    ResultHints leftovers = ResultHints.NONE;
    Deviation largest = Deviation.NONE;
    for (int k = 0; k < strands.size(); k++) {
      Optional<Redrawn> redrawn = fitted.contours().get(k);
      after.add(
          redrawn
              .map(drawn -> terms.figure.placement().apply(drawn.outline()))
              .orElse(strands.get(k).outline));
      leftovers = leftovers.and(ResultHints.of(strands.get(k), after.get(k)));
      largest = largest.max(redrawn.map(Redrawn::deviation).orElse(Deviation.NONE));
    }
    Deviation deviation =
        new Deviation(
            (largest.distance() + terms.figure.moved()) * terms.figure.magnification(),
            largest.where());
    return new Outcome(
        fitted.contours(),
        fitted.digits(),
        strands.stream().map(strand -> strand.outline).toList(),
        after,
        terms.promised,
        deviation,
        fitted.isChanged() ? "" : Reasons.of(strands),
        warnings(strands, terms, deviation, fitted.isChanged()),
        leftovers);
  }

  private static List<String> warnings(
      List<SceneOutline> strands, FigureOptions terms, Deviation deviation, boolean changed) {
    List<String> warnings = new ArrayList<>();
    Unit unit = terms.space.glyph() ? Unit.FONT : Unit.of(terms.options.tolerance());
    for (ConstraintLine wall : terms.space.walls()) {
      double deepest =
          strands.stream()
              .flatMap(strand -> strand.trespasses.stream())
              .filter(trespass -> trespass.wall.equals(wall))
              .mapToDouble(trespass -> trespass.deepest)
              .max()
              .orElse(0);
      String goes = "goes " + unit.format(deepest) + " past " + wall.name();
      if (deepest > 0 && terms.figure.needs(Figure.Care.FROZEN)) {
        warnings.add(goes + ", but is left alone, and so is not clamped");
      } else if (deepest > 0 && terms.figure.needs(Figure.Care.UNCLAMPED)) {
        warnings.add(goes + ", but is drawn in several places, and so is not clamped");
      } else if (strands.stream()
          .flatMap(strand -> strand.trespasses.stream())
          .anyMatch(trespass -> trespass.pinned && trespass.wall.equals(wall))) {
        warnings.add(goes + ", but a named point lies there, which must stay");
      } else if (deepest > terms.reach) {
        warnings.add(
            goes
                + ", which is too far to be a slip; a larger --clamp-reach would bring it onto the line");
      }
    }
    if (strands.stream().anyMatch(strand -> strand.magnified)) {
      warnings.add(
          (changed ? "an outline is " : "") + "left as it is, because " + Reasons.of(strands));
    }
    if (deviation.distance() > PAST * terms.promised) {
      warnings.add(
          (terms.space.walls().isEmpty() ? "it moved by " : "clamping moved it by ")
              + unit.format(deviation.distance())
              + " near "
              + unit.format(deviation.where())
              + ", which is more than the tolerance");
    }
    return warnings;
  }
}
