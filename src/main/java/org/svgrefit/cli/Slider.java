package org.svgrefit.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.Output;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Setting;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.ShapeReport;

/** The refits of one input at a few tolerances, for the preview to slide between. */
final class Slider {
  /** The tolerances, as multiples of the run's own. */
  private static final double[] FACTORS = {0.25, 0.5, 1, 2, 4};

  /** Refits one input, as often as it is asked. */
  interface Refitter {
    Output refit(RefitOptions options) throws RefitException;
  }

  /**
   * One position.
   *
   * @param command the command that gives it
   * @param result its refit; null where that is the run's own
   */
  record Stop(double tolerance, String command, @Nullable Output result) {}

  private Slider() {}

  /** The stops around a run's own result, in rising order; none if it has no outline. */
  static List<Stop> of(Output own, Refitter refitter, Request request, Job job)
      throws RefitException {
    double tolerance =
        own.report().shapes().stream()
            .filter(shape -> shape.tolerance() > 0)
            .max(Comparator.comparingLong(shape -> shape.segments().before()))
            .map(ShapeReport::tolerance)
            .orElse(0.0);
    List<Stop> stops = new ArrayList<>();
    for (int i = 0;
        i < FACTORS.length && tolerance > 0 && Double.isFinite(tolerance * FACTORS[i]);
        i++) {
      Map<Setting, String> settings = new EnumMap<>(Setting.class);
      settings.putAll(request.settings());
      String text =
          new BigDecimal(tolerance * FACTORS[i])
              .round(new MathContext(2))
              .stripTrailingZeros()
              .toPlainString();
      if (FACTORS[i] == 1) {
        stops.add(new Stop(tolerance, command(job, settings, request), null));
      } else {
        settings.put(Setting.TOLERANCE, text);
        stops.add(
            new Stop(
                Double.parseDouble(text),
                command(job, settings, request),
                refitter.refit(
                    request.options().toBuilder().set(Setting.TOLERANCE, text).build())));
      }
    }
    return stops;
  }

  private static String command(Job job, Map<Setting, String> settings, Request request) {
    List<String> words = new ArrayList<>(List.of("refit", job.input() == null ? "-" : job.name()));
    settings.forEach(
        (setting, value) ->
            words.addAll(
                setting == Setting.TOLERANCE
                    ? List.of("-t", value)
                    : !setting.label().isEmpty()
                        ? List.of("--" + setting.key(), value)
                        : value.equals("true")
                            ? List.of("--" + setting.key())
                            : setting == Setting.EXTREMA ? List.of("--no-extrema") : List.of()));
    words.addAll(
        request.inPlace()
            ? List.of("-i")
            : request.output() == null ? List.of() : List.of("-o", request.output()));
    return words.stream().map(Slider::quoted).collect(Collectors.joining(" "));
  }

  /** A word as a POSIX shell takes it. */
  private static String quoted(String word) {
    return word.matches("[\\w%+,./:=@-]++") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
