package org.svgrefit.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.advice.survey.Finding;
import org.svgrefit.internal.advice.survey.Survey;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.Pixels;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.Plane;
import org.svgrefit.options.Preset;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.Report;

/**
 * What one input calls for: the options that {@code --preset auto} stands for, and the hints that
 * say what would do more.
 */
public final class Advice {
  /**
   * A hint as it stands before it is tried, its flags, the words that follow its gain, and the
   * options to try.
   */
  private record Hint(String untried, String flags, String reason, RefitOptions options) {}

  private final RefitOptions given;
  private final Choice auto;
  private final double fontPixel;

  /** It holds the outlines, and so is let go where there is no hint to try. */
  private @Nullable Supplier<Trial> trial;

  private final List<Hint> hints = new ArrayList<>();

  private Advice(RefitOptions given, Choice auto, double fontPixel, Supplier<Trial> trial) {
    this.fontPixel = fontPixel;
    this.given = given;
    this.auto = auto;
    this.trial = trial;
  }

  /**
   * Surveys an input, which fits nothing.
   *
   * @param planes its outlines, with any loose pieces joined
   * @param whole whether those are all of them
   */
  public static Advice of(List<Plane> planes, boolean whole, RefitOptions given) {
    boolean joined =
        planes.stream()
            .flatMap(plane -> plane.figures().stream())
            .anyMatch(figure -> figure.needs(Figure.Care.JOINED));
    Finding finding =
        FigureOptions.hasPreset(given)
            ? new Finding(Finding.Category.EXACT, 0, 0)
            : Survey.of(planes);
    Choice auto = Choice.auto(finding, joined, given);
    Advice advice =
        new Advice(
            given,
            auto,
            Pixels.ofFont(
                planes.stream()
                    .filter(plane -> plane.space().glyph())
                    .flatMap(plane -> plane.figures().stream())
                    .filter(figure -> !figure.contours().isEmpty())
                    .toList()),
            () -> Trial.on(planes, whole));
    if (given.preset().isEmpty() && !auto.flags().isEmpty()) {
      advice.hints.add(
          new Hint(
              "these look like " + auto.found() + "; --preset auto would take " + auto.text(),
              "--preset auto",
              "it finds " + auto.found() + ", and takes " + auto.text(),
              auto.options()));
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
    return advice;
  }

  private boolean isAuto() {
    return given.preset().equals(Optional.of(Preset.AUTO));
  }

  /** The options to refit with. */
  public RefitOptions options() {
    return isAuto() ? auto.options() : given;
  }

  /** The pixel that the input's glyphs were traced at, or zero. */
  public double fontPixel() {
    return fontPixel;
  }

  /** The lines for the report, given what the refit has left. No hint among them has been tried. */
  public List<String> conclude(ResultHints left) {
    List<String> lines = new ArrayList<>();
    if (isAuto()) {
      lines.add(
          "--preset auto found "
              + auto.found()
              + (auto.flags().isEmpty() ? ", and adds no flag" : ": " + auto.text()));
    }
    if (left.coarse()) {
      lines.add(
          "--precision is too coarse for the tolerance, so outlines stay where rounding would break the bound");
    }
    if (left.facets() > 0 && hints.isEmpty()) {
      Choice looser = Choice.looser(left.facets(), options());
      hints.add(
          new Hint(
              "evenly turning runs stay faceted at this tolerance; "
                  + looser.text()
                  + " would fit them",
              looser.text(),
              "evenly turning runs stay faceted at this tolerance",
              looser.options()));
    }
    hints.forEach(hint -> lines.add(hint.untried));
    trial = hints.isEmpty() ? null : trial;
    return lines;
  }

  /** The report once its hints are tried: each states its gain, or is gone. */
  public Report tried(Report report) {
    List<Message> messages = new ArrayList<>();
    for (Message message : report.messages()) {
      hints.stream()
          .filter(hint -> hint.untried.equals(message.text()))
          .findFirst()
          .map(
              hint ->
                  Objects.requireNonNull(trial)
                      .get()
                      .gain(hint.options, report.segments())
                      .map(gain -> hint.flags + " " + gain + " (" + hint.reason + ")"))
          .orElse(Optional.of(message.text()))
          .ifPresent(
              text ->
                  messages.add(
                      new Message(
                          message.level(), message.file(), message.line(), message.id(), text)));
    }
    return new Report(report.file(), report.bytes(), report.shapes(), messages, report.page());
  }
}
