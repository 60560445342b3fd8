package org.svgrefit.internal.advice;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.svgrefit.internal.source.Finding;
import org.svgrefit.internal.text.Decimals;
import org.svgrefit.options.Mode;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Setting;

/**
 * Options that were chosen for an input.
 *
 * @param options those that were given, with the chosen ones added
 * @param flags the chosen ones, as flags
 * @param found what the input was found to be, in a user's words
 */
record Choice(RefitOptions options, List<String> flags, String found) {
  /** What {@code --preset auto} takes for a finding, where the user has not said otherwise. */
  static Choice auto(Finding finding, boolean loose, RefitOptions given) {
    Choice choice =
        new Choice(
            given,
            List.of(),
            (loose ? "loose pieces that join into " : "") + finding.kind().words());
    if (loose && !isSet(given, builder -> builder.joinLines(given.joinLines()))) {
      choice = choice.with(Setting.JOIN_LINES, "true");
    }
    if (given.mode() == Mode.POINTS) {
      return choice;
    }
    choice =
        switch (finding.kind()) {
          case STAIRCASES -> choice.with(Setting.PRESET, "trace");
          case PEN -> choice.with(Setting.PRESET, "freehand");
          case TRACER, SMALL_CURVES, WOBBLY, CELLS ->
              isSet(given, builder -> builder.refitCurves(given.refitCurves()))
                  ? choice
                  : choice.with(Setting.REFIT_CURVES, "true");
          case FINISHED, CROWDED, GRID, EXACT, ROUNDED, SCATTERED, CONTOURS, POLYGONS -> choice;
        };
    return given.tolerance().isEmpty()
            && finding.tolerance() > 0
            && Double.isFinite(finding.tolerance())
        ? choice.with(Setting.TOLERANCE, brief(finding.tolerance() * (1 + 1e-6), RoundingMode.DOWN))
        : choice;
  }

  /** A larger tolerance, which would fit the facets that are left. */
  static Choice looser(double tolerance, RefitOptions given) {
    Unit unit = Unit.of(given.tolerance());
    return new Choice(given, List.of(), "")
        .with(Setting.TOLERANCE, brief(tolerance / unit.pixels(), RoundingMode.UP) + unit.suffix());
  }

  /** An option is set if it changes nothing to set it to the value that it has. */
  private static boolean isSet(RefitOptions options, UnaryOperator<RefitOptions.Builder> setAgain) {
    return setAgain.apply(options.toBuilder()).build().equals(options);
  }

  private static String brief(double length, RoundingMode mode) {
    return Decimals.rounded(length, new MathContext(2, mode));
  }

  private Choice with(Setting setting, String value) {
    String flag =
        setting == Setting.TOLERANCE
            ? "-t " + value
            : "--" + setting.key() + (setting.label().isEmpty() ? "" : " " + value);
    return new Choice(
        options.toBuilder().set(setting, value).build(),
        Stream.concat(flags.stream(), Stream.of(flag)).toList(),
        found);
  }

  /** The flags, as they are typed. */
  String text() {
    return String.join(" ", flags);
  }
}
