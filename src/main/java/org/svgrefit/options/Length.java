package org.svgrefit.options;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A length that is not negative: pixels (font units, for a glyph), or a share of the diagonal. */
public final class Length {
  /** The length that nothing exceeds. As a clamp's reach, it makes a hard wall. */
  public static final Length INFINITE = new Length(Double.POSITIVE_INFINITY, "px");

  private static final Pattern FORM = Pattern.compile("(" + Numbers.PATTERN + ")\\s*+([a-z]*+|%)");

  private static final Map<String, Double> PIXELS_PER =
      Map.of(
          "",
          1.0,
          "px",
          1.0,
          "pt",
          96.0 / 72,
          "pc",
          16.0,
          "mm",
          96 / 25.4,
          "cm",
          96 / 2.54,
          "in",
          96.0,
          "q",
          96 / 101.6);

  private final double amount;
  private final boolean percent;

  private final String unit;

  private Length(double amount, String unit) {
    if (!(amount >= 0)) {
      throw new IllegalArgumentException("a length cannot be negative");
    }
    this.amount = amount;
    this.unit = unit;
    percent = unit.equals("%");
  }

  /** A length in pixels of the root viewport, or font units. */
  public static Length pixels(double amount) {
    return new Length(amount, "px");
  }

  /** A length in hundredths of the drawing's diagonal, or of the em. */
  public static Length percent(double amount) {
    return new Length(amount, "%");
  }

  /**
   * Reads {@code 0.25}, {@code 0.1mm} (also px, pt, pc, cm, Q and in), {@code 0.05%} or {@code
   * inf}.
   */
  public static Length parse(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    if (plain.equals("inf")) {
      return INFINITE;
    }
    Matcher form = FORM.matcher(plain);
    if (!form.matches() || !(form.group(2).equals("%") || PIXELS_PER.containsKey(form.group(2)))) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a length; write it like 0.25, 0.1mm or 0.05%");
    }
    return new Length(
        Numbers.parse(form.group(1)) * PIXELS_PER.getOrDefault(form.group(2), 1.0),
        form.group(2).isEmpty() ? "px" : form.group(2));
  }

  /**
   * The unit that it was given in, such as {@code mm} or {@code %}. It does not count for equality.
   */
  public String unit() {
    return unit;
  }

  /** The length in pixels, where a hundred percent are {@code whole} pixels. */
  public double resolve(double whole) {
    return percent ? amount * whole / 100 : amount;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Length that && amount == that.amount && percent == that.percent;
  }

  @Override
  public int hashCode() {
    return Objects.hash(amount + 0.0, percent);
  }

  /** The length as {@link #parse} reads it. */
  @Override
  public String toString() {
    return Double.isInfinite(amount) ? "inf" : amount + (percent ? "%" : "");
  }
}
