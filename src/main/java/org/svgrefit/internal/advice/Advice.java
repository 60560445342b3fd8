package org.svgrefit.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.advice.survey.Finding;
import org.svgrefit.internal.advice.survey.Maker;
import org.svgrefit.internal.advice.survey.Survey;
import org.svgrefit.internal.scene.Chooser;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.options.Preset;
import org.svgrefit.options.RefitOptions;

/**
 * What one input calls for: the options that {@code --preset auto} stands for, and the hints that
 * say what would do more.
 */
public final class Advice {
  /**
   * A hint as it stands before it is tried, its flags, the words that follow its gain, and the
   * options to try.
   */
  private record Hint(
      String untried, String flags, String reason, Function<SceneContext, Chooser> choosers) {
    Hint(String untried, String flags, String reason, RefitOptions options) {
      this(untried, flags, reason, context -> () -> options);
    }
  }

  private final RefitOptions given;
  private final Choice auto;
  private final FontTraits font;

  /** Chooses for the shapes of a drawing, each by its own kind. */
  private final AutoChooser byShape;

  /** What that takes for the kinds of shape other than the commonest. */
  private final List<Choice> others = new ArrayList<>();

  /** It holds the outlines, and so is let go where there is no hint to try. */
  private @Nullable Supplier<Trial> trial;

  private final List<Hint> hints = new ArrayList<>();

  private Advice(
      RefitOptions given,
      Choice auto,
      AutoChooser byShape,
      FontTraits font,
      Supplier<Trial> trial) {
    this.byShape = byShape;
    this.font = font;
    this.given = given;
    this.auto = auto;
    this.trial = trial;
  }

  /**
   * Surveys an input, which fits nothing.
   *
   * @param scenes its outlines, with any loose pieces joined
   * @param whole whether those are all of them
   * @param maker the tracer that the input names
   */
  public static Advice of(List<SceneInput> scenes, boolean whole, Maker maker, RefitOptions given) {
    Survey survey = new Survey(maker);
    boolean joined =
        scenes.stream()
            .flatMap(scene -> scene.figures().stream())
            .anyMatch(figure -> figure.has(Figure.Restriction.JOINED));
    Finding finding =
        FigureOptions.hasPreset(given)
            ? new Finding(Finding.Category.EXACT, 0, 0)
            : survey.of(scenes);
    Choice auto = Choice.auto(finding, joined, given);
    FontTraits font =
        FontTraits.of(
            scenes.stream().filter(scene -> scene.context().glyph()).toList(),
            finding,
            isAuto(given) ? auto.options() : given);
    Advice advice =
        new Advice(
            given,
            auto,
            new AutoChooser(
                given.toBuilder().joinLines(auto.options().joinLines()).build(), survey),
            font,
            () ->
                Trial.on(
                    scenes.stream()
                        .map(
                            scene -> new SceneInput(font.addedTo(scene.context()), scene.figures()))
                        .toList(),
                    whole));
    if (given.preset().isEmpty() && !auto.flags().isEmpty()) {
      advice.hints.add(
          new Hint(
              "these look like " + auto.found() + "; --preset auto would take " + auto.text(),
              "--preset auto",
              "it finds " + auto.found() + ", and takes " + auto.text(),
              advice::autoChooser));
    } else if (joined && !advice.options().joinLines()) {
      advice.hints.add(
          new Hint(
              "loose pieces meet end to end; --join-lines would chain and fit them",
              "--join-lines",
              "loose pieces meet end to end",
              given.toBuilder().joinLines(true).build()));
    } else if (finding.kind() == Finding.Category.CROWDED && !given.refitCurves()) {
      advice.hints.add(
          new Hint(
              "many of the curves are small; --refit-curves may fit them with fewer",
              "--refit-curves",
              "many of the curves are small",
              given.toBuilder().refitCurves(true).build()));
    }
    if (advice.isAuto()) {
      scenes.stream()
          .filter(scene -> !scene.context().glyph())
          .flatMap(scene -> survey.each(scene).stream())
          .filter(own -> own.kind() != finding.kind())
          .map(own -> Choice.auto(own, false, given))
          .filter(choice -> !choice.flags().isEmpty())
          .distinct()
          .forEach(advice.others::add);
    }
    return advice;
  }

  /** Whether {@code --preset auto} leaves fewer segments of one scene than of another. */
  public static boolean savesSegments(SceneInput scene, SceneInput other, RefitOptions given) {
    return segmentsLeft(scene, given) < segmentsLeft(other, given);
  }

  private static double segmentsLeft(SceneInput scene, RefitOptions given) {
    Chooser chooser = new AutoChooser(given, new Survey(Maker.UNNAMED));
    double share = Trial.on(List.of(scene), true).share(context -> chooser);
    double left = 0;
    for (Figure figure : scene.figures()) {
      int segments = figure.contours().stream().mapToInt(each -> each.outline().size()).sum();
      left += figure.has(Figure.Restriction.FROZEN) ? segments : share * segments;
    }
    return left;
  }

  private boolean isAuto() {
    return isAuto(given);
  }

  private static boolean isAuto(RefitOptions given) {
    return given.preset().equals(Optional.of(Preset.AUTO));
  }

  /** The options for each shape of a scene. A font's glyphs all get the same. */
  public Chooser chooser(SceneContext context) {
    return isAuto() ? autoChooser(context) : () -> given;
  }

  private Chooser autoChooser(SceneContext context) {
    return context.glyph() ? auto::options : byShape;
  }

  /** The options for the input as a whole, and for its commonest kind of shape. */
  public RefitOptions options() {
    return isAuto() ? auto.options() : given;
  }

  /** What the input's glyphs have in common. */
  public FontTraits font() {
    return font;
  }

  /** The lines for the report, given what the refit has left. No hint among them has been tried. */
  public List<String> conclude(ResultHints left) {
    List<String> lines = new ArrayList<>();
    if (isAuto()) {
      lines.add(
          "--preset auto found "
              + auto.found()
              + (auto.flags().isEmpty() ? ", and adds no flag" : ": " + auto.text()));
      others.forEach(
          other ->
              lines.add(
                  "--preset auto also found "
                      + other.found()
                      + ", and takes for those: "
                      + other.text()));
    }
    if (left.coarse()) {
      lines.add(
          "--precision is too coarse for the tolerance, so outlines stay where rounding would move them too far; give more digits");
    }
    if (left.facets() > 0 && hints.isEmpty()) {
      Choice looser = Choice.looser(left.facets(), options());
      hints.add(
          new Hint(
              "some curves are drawn with lines too long to smooth at this tolerance; "
                  + looser.text()
                  + " would fit them",
              looser.text(),
              "some curves are drawn with lines too long to smooth at this tolerance",
              looser.options()));
    }
    hints.forEach(hint -> lines.add(hint.untried));
    trial = hints.isEmpty() ? null : trial;
    return lines;
  }
}
