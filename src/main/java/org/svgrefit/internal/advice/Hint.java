package org.svgrefit.internal.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * A sign that another option would do more for a figure.
 *
 * @param kind which option
 * @param segments how many segments it concerns
 * @param tolerance for facets, the tolerance that would fit them
 */
public record Hint(Kind kind, int segments, double tolerance) {
  /** Which option would do more. */
  public enum Kind {
    STAIRCASE,
    FACETS,
    SMALL_CURVES,
    PRECISION
  }

  /** A staircase, or a file's share of small curves, is worth a line from this many segments on. */
  private static final int WORTH_SAYING = 24;

  /** One line for each kind of hint that is worth giving for a whole file. */
  public static List<String> lines(List<Outcome> outcomes) {
    List<String> lines = new ArrayList<>();
    long all = outcomes.stream().mapToLong(outcome -> outcome.segments().before()).sum();
    for (Kind kind : Kind.values()) {
      List<Hint> hints =
          outcomes.stream()
              .flatMap(outcome -> outcome.hints().stream())
              .filter(hint -> hint.kind == kind)
              .toList();
      int segments = hints.stream().mapToInt(Hint::segments).sum();
      boolean worth =
          switch (kind) {
            case STAIRCASE -> segments >= WORTH_SAYING;
            case SMALL_CURVES -> segments >= WORTH_SAYING && 2L * segments >= all;
            case FACETS, PRECISION -> segments > 0;
          };
      if (worth) {
        lines.add(text(kind, hints.stream().mapToDouble(Hint::tolerance).max().orElse(0)));
      }
    }
    return lines;
  }

  private static String text(Kind kind, double tolerance) {
    return switch (kind) {
      case STAIRCASE ->
          "the outlines are pixel staircases; --preset trace would recover the shapes behind them";
      case SMALL_CURVES ->
          "the outlines are curves already, which stay; --refit-curves would fit them with fewer";
      case PRECISION ->
          "--precision is too coarse for the tolerance, so outlines stay where rounding would break the bound";
      case FACETS ->
          "evenly turning runs stay faceted at this tolerance; -t "
              + new BigDecimal(tolerance)
                  .round(new MathContext(2, RoundingMode.UP))
                  .stripTrailingZeros()
                  .toPlainString()
              + " would fit them";
    };
  }
}
