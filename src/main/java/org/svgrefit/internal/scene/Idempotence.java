package org.svgrefit.internal.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.CircularArc;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.scene.choose.SampledRuns;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.internal.source.TracerMarks;

/**
 * Makes sure that a second run changes nothing. Fitting a result again could save more, but would
 * measure from the wrong input, so whatever that would change is sealed against it.
 */
final class Idempotence {
  private Idempotence() {}

  /**
   * The figures, spelled so that a further pass leaves them alone. It ends, since each round turns
   * a line into a cubic, a tracer's straight cubic into a line, or an input into a fit, for good.
   */
  static List<FittedFigure> seal(
      List<Figure> given,
      List<FittedFigure> fitted,
      Function<List<Figure>, List<FittedFigure>> pass) {
    List<FittedFigure> figures = fitted;
    boolean changed = fitted.stream().anyMatch(FittedFigure::isChanged);
    while (changed) {
      List<Figure> read = new ArrayList<>();
      for (int i = 0; i < figures.size(); i++) {
        read.add(asReadAgain(given.get(i), figures.get(i)));
      }
      List<FittedFigure> again = pass.apply(read);
      List<FittedFigure> next = new ArrayList<>();
      changed = false;
      for (int i = 0; i < figures.size(); i++) {
        next.add(seal(figures.get(i), again.get(i)));
        changed |= !next.get(i).contours().equals(figures.get(i).contours());
      }
      figures = next;
    }
    return figures;
  }

  /**
   * Seals what a second pass has refitted of a figure. A trace that only that pass has fitted, or a
   * shape that it has taken for another kind, gets that fit instead: it is from the true input.
   */
  private static FittedFigure seal(FittedFigure first, FittedFigure second) {
    boolean alike = first.options().given.equals(second.options().given);
    if (!first.isChanged() && second.isChanged() && (!alike || second.options().isTraced())) {
      return second;
    }
    List<Optional<Redrawn>> contours = new ArrayList<>(first.contours());
    if (first.options().isTraced()) {
      contours.replaceAll(contour -> contour.map(Idempotence::withLines));
    }
    for (int k = 0; k < contours.size(); k++) {
      BitSet sampled =
          second.contours().get(k).isPresent()
              ? SampledRuns.of(second.outlines().get(k).geometry, second.options())
              : new BitSet();
      if (second.contours().get(k).isPresent() && second.options().isTraced()) {
        Optional<Redrawn> again = second.contours().get(k);
        contours.set(k, contours.get(k).or(() -> again.filter(drawn -> alike)));
      } else if (!sampled.isEmpty()) {
        Outline given = first.outlines().get(k).contour.outline();
        Redrawn drawn = contours.get(k).orElseGet(() -> Redrawn.asItIs(given));
        contours.set(k, Optional.of(interrupted(drawn, sampled, first.options().given.arcs())));
      }
    }
    return first.with(contours);
  }

  /**
   * The same drawing with no run of lines long enough to pass for samples: one now and then is
   * spelled as a cubic whose handles have no length, or as an arc with no radius.
   */
  static Redrawn interrupted(Redrawn drawn, BitSet sampled, boolean asArcs) {
    Outline outline = drawn.outline();
    List<CircularArc> arcs = new ArrayList<>();
    Outline.Builder builder = Outline.from(outline.node(0));
    int inRow = 0;
    for (int i = 0; i < outline.size(); i++) {
      Segment segment = outline.segment(i);
      inRow = sampled.get(i) ? inRow + 1 : 0;
      if (asArcs && inRow % Noise.SAMPLED_RUN == 1) {
        arcs.add(new CircularArc(i, 1, 0));
      }
      builder.add(
          inRow % Noise.SAMPLED_RUN == 1
              ? new Cubic(segment.start(), segment.start(), segment.end(), segment.end())
              : segment);
    }
    return drawn.respelled(builder.build(outline.isClosed()), arcs);
  }

  /**
   * A partly fitted trace with the tracer's straight curves as lines, so that it is not taken for
   * one.
   */
  private static Redrawn withLines(Redrawn drawn) {
    Outline outline = drawn.outline();
    Outline respelled =
        Outline.of(
            outline.segments().stream()
                .map(
                    each ->
                        each instanceof Cubic cubic && TracerMarks.isMarked(cubic)
                            ? new Line(each.start(), each.end())
                            : each)
                .toList(),
            outline.isClosed());
    return respelled.equals(outline) ? drawn : drawn.respelled(respelled, List.of());
  }

  static Figure asReadAgain(Figure figure, FittedFigure fitted) {
    List<Contour> contours = new ArrayList<>();
    for (Contour old : figure.contours()) {
      contours.add(
          fitted.contours().get(contours.size()).map(drawn -> drawn.asContour(old)).orElse(old));
    }
    return new Figure(
        contours,
        figure.digits(),
        figure.placement(),
        figure.magnification(),
        figure.has(Figure.Restriction.JOINED)
            ? figure.restrictions().stream()
                .filter(restrictions -> restrictions != Figure.Restriction.JOINED)
                .collect(Collectors.toSet())
            : figure.restrictions(),
        figure.strokes(),
        0);
  }
}
