package org.svgrefit.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.svgrefit.Result;
import org.svgrefit.internal.advice.Unit;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.text.Decimals;
import org.svgrefit.options.Length;
import org.svgrefit.options.Setting;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.report.Summary;

/**
 * The refits of one input at a few tolerances, for the preview to slide between.
 *
 * @param stops in rising order
 * @param inputReplaced whether the run writes over its input, so that no command gives them again
 * @param written whether the run writes its own result
 */
record Slider(List<Stop> stops, boolean inputReplaced, boolean written) {
  static final Slider NONE = new Slider(List.of(), false, false);

  /** The tolerances, as multiples of the run's own. */
  private static final double[] FACTORS = {0.25, 0.5, 1, 2, 4};

  /**
   * One position.
   *
   * @param label its tolerance, in the unit that the user gave
   * @param command the command that gives it; only the options, if the input is replaced
   * @param result its refit; null where that is the run's own
   */
  record Stop(String label, String command, @Nullable Result result) {}

  /** The stops around a run's own result; none if it has no outline. */
  static Slider of(Result own, Refitter refitter, Request request, Job job) throws RefitException {
    Optional<ShapeReport> largest =
        own.report().shapes().stream()
            .filter(shape -> shape.tolerance() > 0)
            .max(Comparator.comparingLong(shape -> shape.segments().before()));
    if (largest.isEmpty()) {
      return NONE;
    }
    Optional<Length> given = request.options().tolerance();
    String suffix = given.map(Length::unit).filter(unit -> !unit.equals("px")).orElse("");
    // Of a hundred, a percentage is its own number.
    double amount =
        given
            .map(length -> length.resolve(100) / Unit.of(given).pixels())
            .orElse(largest.get().tolerance());
    boolean replaced = own.report().changed() && isInPlace(job);
    List<Stop> stops = new ArrayList<>();
    for (int i = 0; i < FACTORS.length && Double.isFinite(amount * FACTORS[i]); i++) {
      String number = FACTORS[i] == 1 ? Summary.format(amount) : twoDigits(amount * FACTORS[i]);
      Map<Setting, String> settings = new EnumMap<>(Setting.class);
      settings.putAll(request.settings());
      Result result = null;
      if (FACTORS[i] != 1) {
        settings.put(Setting.TOLERANCE, number + suffix);
        result =
            refitter.refit(
                request.options().toBuilder().set(Setting.TOLERANCE, number + suffix).build());
      }
      List<String> words = replaced ? options(settings) : command(settings, request);
      stops.add(
          new Stop(
              label(number, suffix, largest.get().isGlyph()),
              words.stream().map(Slider::quoted).collect(Collectors.joining(" ")),
              result));
    }
    return new Slider(stops, replaced, !request.check());
  }

  private static boolean isInPlace(Job job) throws RefitException {
    Path input = job.input();
    Path output = job.output();
    return input != null && output != null && Staging.isSame(output, input);
  }

  private static String twoDigits(double number) {
    // Rounding twice takes 0.0125 mm for what it is, though it came by way of pixels.
    return Decimals.plain(
        new BigDecimal(number).round(MathContext.DECIMAL32).round(new MathContext(2)));
  }

  private static String label(String number, String suffix, boolean glyph) {
    if (!suffix.isEmpty()) {
      return number + (suffix.equals("%") ? "" : " ") + suffix;
    }
    return glyph ? Unit.FONT.format(Double.parseDouble(number)) : number + " px";
  }

  private static List<String> command(Map<Setting, String> settings, Request request) {
    List<String> words = new ArrayList<>(List.of("refit"));
    request.inputs().forEach(input -> words.add(input.matches("(?s)-.++") ? "./" + input : input));
    words.addAll(options(settings));
    if (request.output() != null) {
      words.addAll(List.of("-o", request.output()));
    } else if (request.inPlace() || request.check()) {
      words.add(request.inPlace() ? "-i" : "--check");
    }
    return words;
  }

  private static List<String> options(Map<Setting, String> settings) {
    List<String> words = new ArrayList<>();
    settings.forEach(
        (setting, value) -> {
          if (setting == Setting.TOLERANCE) {
            words.addAll(List.of("-t", value));
          } else if (!setting.label().isEmpty()) {
            words.addAll(List.of("--" + setting.key(), value));
          } else if (value.equals("true")) {
            words.add("--" + setting.key());
          } else if (setting == Setting.EXTREMA) {
            words.add("--no-extrema");
          }
        });
    return words;
  }

  /** A word as a POSIX shell takes it. */
  private static String quoted(String word) {
    return word.matches("[\\w%+,./:=@-]++") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
