package org.svgrefit.internal.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.svgrefit.internal.scene.Chooser;
import org.svgrefit.internal.scene.FittedFigure;
import org.svgrefit.internal.scene.Scene;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.report.Tally;

/**
 * The outlines that a hint is tried on: all of a small file, and some from all over a large one.
 *
 * @param scenes the outlines, in their scenes
 * @param whole whether they are all that the file has
 * @param cuts how many are parts of outlines, each of which costs about a segment more
 */
record Trial(List<SceneInput> scenes, boolean whole, int cuts) {
  /** The segments that take about a tenth of a second, and the lines that a curve counts as. */
  private static final int MOST = 4000;

  private static final int LINES_PER_CURVE = 8;

  /** A hint must save this share of the segments, and at least this many. */
  private static final double WORTH_SHARE = 0.15;

  private static final int WORTH = 4;

  /**
   * A trial on these scenes, which are {@code whole} unless they are a sample already. Small
   * scenes, such as glyphs, are never cut.
   */
  static Trial on(List<SceneInput> scenes, boolean whole) {
    long work = scenes.stream().mapToLong(Trial::work).sum();
    if (work <= MOST) {
      return new Trial(scenes, whole, 0);
    }
    double share = (double) MOST / work;
    double credit = 0;
    int cuts = 0;
    List<SceneInput> sample = new ArrayList<>();
    for (SceneInput scene : scenes) {
      if (work(scene) > MOST) {
        WindowSampling windows = new WindowSampling(free(scene).toList(), share);
        sample.add(
            new SceneInput(
                scene.context().sizedFor(scene.figures()),
                free(scene)
                    .map(windows::cut)
                    .filter(figure -> !figure.contours().isEmpty())
                    .toList()));
        cuts += windows.cuts();
      } else {
        credit += share * work(scene);
        if (credit > 0) {
          sample.add(scene);
          credit -= work(scene);
        }
      }
    }
    return new Trial(sample, false, cuts);
  }

  private static Stream<Figure> free(SceneInput scene) {
    return scene.figures().stream().filter(figure -> !figure.has(Figure.Restriction.FROZEN));
  }

  private static long work(SceneInput scene) {
    return free(scene)
        .flatMap(figure -> figure.contours().stream())
        .map(Contour::outline)
        .mapToLong(outline -> (long) outline.size() * (outline.isPolyline() ? 1 : LINES_PER_CURVE))
        .sum();
  }

  /** The share of its segments that a refit leaves. */
  double share(Function<SceneContext, Chooser> choosers) {
    Tally tried = tally(fitted(choosers));
    return tried.before() == 0 ? 1 : (double) tried.after() / tried.before();
  }

  private List<FittedFigure> fitted(Function<SceneContext, Chooser> choosers) {
    return scenes.stream()
        .flatMap(
            scene ->
                Scene.refit(scene.figures(), scene.context(), choosers.apply(scene.context()))
                    .stream())
        .filter(fitted -> !fitted.options().figure.has(Figure.Restriction.FROZEN))
        .toList();
  }

  private static Tally tally(List<FittedFigure> figures) {
    Tally sum = Tally.ZERO;
    for (FittedFigure fitted : figures) {
      for (int k = 0; k < fitted.outlines().size(); k++) {
        int before = fitted.outlines().get(k).geometry.size();
        sum =
            sum.plus(
                new Tally(before, fitted.contours().get(k).map(Redrawn::written).orElse(before)));
      }
    }
    return sum;
  }

  /**
   * What these options would give, in words; empty unless that is plainly less than the segments
   * that are left {@code now}.
   */
  Optional<String> gain(Function<SceneContext, Chooser> choosers, Tally now) {
    List<FittedFigure> fitted = fitted(choosers);
    Tally tried = tally(fitted);
    double tolerance =
        fitted.stream()
            .filter(FittedFigure::isChanged)
            .mapToDouble(figure -> figure.options().promised)
            .max()
            .orElse(0);
    long after =
        whole
            ? now.before() - tried.before() + tried.after()
            : new BigDecimal(
                    (double) now.before()
                        * Math.max(tried.after() / 2.0, (double) tried.after() - cuts)
                        / Math.max(1, tried.before()))
                .round(new MathContext(2))
                .longValue();
    return tolerance > 0 && now.after() - after >= Math.max(WORTH, WORTH_SHARE * now.after())
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "would give %s%,d segments, within %s",
                whole ? "" : "about ",
                after,
                (scenes.get(0).context().glyph() ? Unit.FONT : Unit.of(Optional.empty()))
                    .format(tolerance)))
        : Optional.empty();
  }
}
