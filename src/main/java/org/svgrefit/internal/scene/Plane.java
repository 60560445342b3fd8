package org.svgrefit.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Summary;

/** Refits the figures that lie in one plane, with regard to each other. */
public final class Plane {
  /** A deviation counts as past the tolerance from this factor on; the measure is no finer. */
  private static final double PAST = 1.005;

  private Plane() {}

  /** What becomes of each figure, in their order. */
  public static List<Outcome> refit(List<Figure> figures, Space space, RefitOptions options) {
    Pass pass = new Pass(figures, space, options);
    if (pass.hasChanged() && !options.refitCurves()) {
      Sealing.settle(pass, space, options);
    }
    boolean tooManyCurves =
        Hints.haveTooManyCurves(pass.strands.stream().flatMap(List::stream).toList());
    return IntStream.range(0, figures.size())
        .mapToObj(index -> outcome(pass, index, tooManyCurves))
        .toList();
  }

  /** The tolerance for these figures, unless a staircase has its own. */
  public static double tolerance(List<Figure> figures, Space space, RefitOptions options) {
    return Terms.tolerance(options, space.glyph(), size(figures, space));
  }

  /** What a percentage is of. */
  static double size(List<Figure> figures, Space space) {
    if (space.whole() > 0) {
      return space.whole();
    }
    Box bounds = Box.EMPTY;
    for (Figure figure : figures) {
      for (Contour contour : figure.contours()) {
        Box box = figure.placement().apply(contour.outline()).controlBox();
        bounds = Double.isFinite(box.diagonal()) ? bounds.union(box) : bounds;
      }
    }
    return bounds.diagonal();
  }

  private static Outcome outcome(Pass pass, int index, boolean tooManyCurves) {
    Terms terms = pass.terms.get(index);
    List<Strand> strands = pass.strands.get(index);
    List<Optional<Redrawn>> contours = strands.stream().map(pass::redrawn).toList();
    List<Outline> after = new ArrayList<>();
    List<Hint> hints = new ArrayList<>();
    Deviation largest = Deviation.NONE;
    for (Strand strand : strands) {
      Outline outline =
          pass.redrawn(strand)
              .map(drawn -> terms.figure.placement().apply(drawn.outline()))
              .orElse(strand.outline);
      after.add(outline);
      Hints.collect(strand, outline, pass.pixels[index], tooManyCurves, hints);
      largest = largest.max(strand.deviation);
    }
    Deviation deviation =
        new Deviation(largest.distance() * terms.figure.magnification(), largest.where());
    String reason = contours.stream().anyMatch(Optional::isPresent) ? "" : reason(strands);
    return new Outcome(
        contours,
        pass.digits(index),
        strands.stream().map(strand -> strand.outline).toList(),
        after,
        terms.promised,
        deviation,
        reason,
        warnings(strands, terms, deviation),
        hints);
  }

  private static String reason(List<Strand> strands) {
    if (strands.stream().anyMatch(strand -> !strand.chosen.isEmpty())) {
      return "a fit would save too few segments, or its neighbours must stay";
    }
    return strands.stream()
            .anyMatch(
                strand ->
                    !strand.workable
                        && strand.outline.controlBox().diagonal() > strand.terms.tolerance)
        ? "its coordinates are too large for the tolerance"
        : "it has no sampled run";
  }

  private static List<String> warnings(List<Strand> strands, Terms terms, Deviation deviation) {
    List<String> warnings = new ArrayList<>();
    String unit = " " + terms.space.unit();
    for (Wall wall : terms.space.walls()) {
      double deepest =
          strands.stream()
              .flatMap(strand -> strand.trespasses.stream())
              .filter(trespass -> trespass.wall.equals(wall))
              .mapToDouble(trespass -> trespass.deepest)
              .max()
              .orElse(0);
      String goes = "goes " + Summary.format(deepest) + unit + " past " + wall.name();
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
                + ", which is taken as meant; a larger --clamp-reach would bring it onto the line");
      }
    }
    if (deviation.distance() > PAST * terms.promised) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "clamping moved it by %s%s near (%.1f, %.1f), which is more than the tolerance",
              Summary.format(deviation.distance()),
              unit,
              deviation.where().x(),
              deviation.where().y()));
    }
    return warnings;
  }
}
