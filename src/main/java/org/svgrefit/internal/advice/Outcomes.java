package org.svgrefit.internal.advice;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.scene.Chooser;
import org.svgrefit.internal.scene.FittedFigure;
import org.svgrefit.internal.scene.Masters;
import org.svgrefit.internal.scene.Scene;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.choose.WallCrossing;
import org.svgrefit.internal.scene.model.ConstraintLine;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;

/** Refits a scene, and says what became of each figure and why. */
public final class Outcomes {
  /** Ratio of deviation to tolerance above which it is reported; the measure is no finer. */
  private static final double PAST = 1.005;

  /** The kind of the warning for a glyph whose fit broke down. */
  public static final String FAULT = "fault in refit";

  private Outcomes() {}

  /** What becomes of each figure, in their order. */
  public static List<Outcome> of(List<Figure> figures, SceneContext context, Chooser chooser) {
    return Scene.refit(figures, context, chooser).stream().map(Outcomes::outcome).toList();
  }

  /**
   * The same for each master of a glyph, which are fitted together. Each has a figure that may
   * change, and one that stays. If the fit breaks down, the glyph stays as it is, so that the rest
   * of its font is done.
   */
  public static List<List<Outcome>> ofMasters(
      List<SceneInput> masters, Chooser chooser, FontTraits font) {
    try {
      return ofSparse(
          masters, some -> of(Masters.refit(some, chooser, font.sampled(), font.compatible())));
    } catch (RuntimeException e) {
      return abandoned(masters, chooser.common(), e);
    }
  }

  /** A compiler passes over a master in which a glyph is empty, so the others need not match it. */
  private static List<List<Outcome>> ofSparse(
      List<SceneInput> masters, Function<List<SceneInput>, List<List<Outcome>>> refit) {
    Predicate<SceneInput> draws =
        master -> master.figures().stream().anyMatch(figure -> !figure.contours().isEmpty());
    List<SceneInput> drawn = masters.stream().filter(draws).toList();
    Iterator<List<Outcome>> together =
        (drawn.isEmpty() ? List.<List<Outcome>>of() : refit.apply(drawn)).iterator();
    List<List<Outcome>> outcomes = new ArrayList<>();
    masters.forEach(
        master ->
            outcomes.add(
                draws.test(master) ? together.next() : refit.apply(List.of(master)).get(0)));
    return outcomes;
  }

  private static List<List<Outcome>> abandoned(
      List<SceneInput> masters, RefitOptions options, RuntimeException fault) {
    String reason = "of a fault in refit itself; please report it with this glyph: " + fault;
    List<List<Outcome>> outcomes = new ArrayList<>();
    for (SceneInput master : masters) {
      double tolerance = Scene.tolerance(master.figures(), master.context(), options);
      List<Outcome> both =
          master.figures().stream()
              .map(figure -> figure.contours().stream().map(Contour::outline).toList())
              .map(outlines -> Outcome.ofBystander(outlines, tolerance).because(reason))
              .toList();
      Message warning = Message.warning(FAULT, "left as it is, because " + reason);
      outcomes.add(outcomes.isEmpty() ? List.of(both.get(0).warning(warning), both.get(1)) : both);
    }
    return outcomes;
  }

  private static List<List<Outcome>> of(Masters together) {
    String reason = "its masters cannot be matched: " + together.obstacle();
    Message unmatched =
        Message.warning("unmatched masters", "left as it is in all masters, because " + reason);
    List<List<Outcome>> outcomes = new ArrayList<>();
    for (List<FittedFigure> master : together.fitted()) {
      Outcome free = outcome(master.get(0));
      for (String warning : outcomes.isEmpty() ? together.warnings() : List.<String>of()) {
        free = free.warning(Message.warning(warning));
      }
      Outcome left =
          (outcomes.size() == together.odd() ? free.warning(unmatched) : free).because(reason);
      outcomes.add(List.of(together.obstacle().isEmpty() ? free : left, outcome(master.get(1))));
    }
    return outcomes;
  }

  private static Outcome outcome(FittedFigure fitted) {
    FigureOptions options = fitted.options();
    List<SceneOutline> outlines = fitted.outlines();
    List<Outline> after = new ArrayList<>();
    ResultHints hints = ResultHints.NONE;
    Deviation largest = Deviation.NONE;
    for (int k = 0; k < outlines.size(); k++) {
      Optional<Redrawn> redrawn = fitted.contours().get(k);
      after.add(
          redrawn
              .map(drawn -> options.figure.placement().apply(drawn.outline()))
              .orElse(outlines.get(k).geometry));
      hints = hints.and(ResultHints.of(outlines.get(k), after.get(k)));
      largest = largest.max(redrawn.map(Redrawn::deviation).orElse(Deviation.NONE));
    }
    Deviation deviation =
        new Deviation(
            (largest.distance() + options.figure.moved()) * options.figure.magnification(),
            largest.where());
    return new Outcome(
        fitted.contours(),
        fitted.digits(),
        outlines.stream().map(outline -> outline.geometry).toList(),
        after,
        options.promised,
        deviation,
        fitted.isChanged() ? "" : Reasons.of(outlines),
        warnings(outlines, options, deviation, fitted.isChanged()),
        hints);
  }

  private static List<Message> warnings(
      List<SceneOutline> outlines, FigureOptions options, Deviation deviation, boolean changed) {
    List<Message> warnings = new ArrayList<>();
    Unit unit = options.context.glyph() ? Unit.FONT : Unit.of(options.given.tolerance());
    for (ConstraintLine wall : options.context.walls()) {
      List<WallCrossing> crossings =
          outlines.stream()
              .flatMap(outline -> outline.crossings.stream())
              .filter(crossing -> crossing.wall.equals(wall))
              .toList();
      double deepest = crossings.stream().mapToDouble(crossing -> crossing.deepest).max().orElse(0);
      String goes = "goes " + unit.format(deepest) + " past " + wall.name() + ", ";
      Consumer<String> warn =
          why -> warnings.add(Message.warning("past a line, " + why, goes + why));
      if (deepest > 0 && options.figure.has(Figure.Restriction.FROZEN)) {
        warn.accept("but is left alone, and so is not clamped");
      } else if (deepest > 0 && options.figure.has(Figure.Restriction.UNCLAMPED)) {
        warn.accept("but is drawn in several places, and so is not clamped");
      } else if (crossings.stream().anyMatch(crossing -> crossing.pinned)) {
        warn.accept("but a named point lies there, which must stay");
      } else if (deepest > options.reach) {
        warn.accept(
            "which is too far to be a slip; a larger --clamp-reach would bring it onto the line");
      }
    }
    if (outlines.stream().anyMatch(outline -> outline.hindrance.guardsPicture())) {
      String left = "left as it is, because " + Reasons.of(outlines);
      warnings.add(Message.warning(changed ? "an outline is " + left : left));
    }
    if (deviation.distance() > PAST * options.promised) {
      String text =
          (options.context.walls().isEmpty() ? "it moved by " : "clamping moved it by ")
              + unit.format(deviation.distance())
              + " near "
              + unit.format(deviation.where())
              + ", which is more than the tolerance";
      warnings.add(Message.warning("past the tolerance", text).at(deviation.where()));
    }
    return warnings;
  }
}
