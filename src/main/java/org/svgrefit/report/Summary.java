package org.svgrefit.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.svgrefit.internal.text.Decimals;

/** The figures of a run over any number of inputs, and the one line that states them. */
public final class Summary {
  /** Ratio of deviation to tolerance above which it is reported; the measure is no finer. */
  private static final double PAST = 1.005;

  /** Most decimal places of a length; further ones are the noise of doubles. */
  private static final int MOST_DECIMALS = 9;

  private int files;
  private int changed;
  private Tally segments = Tally.ZERO;
  private Tally bytes = Tally.ZERO;
  private double deviation;
  private boolean inFontUnits;
  private boolean glyphs;
  private boolean drawings;
  private double excess;
  private boolean clamped;

  /**
   * The largest mean difference from a picture, and the refuted pixels of all; NaN for no picture.
   */
  private double difference = Double.NaN;

  private long refuted;

  /** A summary of no input. */
  public Summary() {}

  /** Counts one more input. */
  public synchronized Summary add(Report report) {
    files++;
    changed += report.changed() ? 1 : 0;
    segments = segments.plus(report.segments());
    bytes = bytes.plus(report.bytes());
    clamped |= !report.page().lines().isEmpty() || !report.page().glyphLines().isEmpty();
    for (PictureReport traced : report.pictures()) {
      PictureDifference picture = traced.difference();
      difference = difference > picture.mean() ? difference : picture.mean();
      refuted += picture.refuted();
    }
    for (ShapeReport shape : report.shapes()) {
      double distance = shape.deviation().distance();
      inFontUnits = distance >= deviation ? shape.isGlyph() : inFontUnits;
      glyphs |= shape.isGlyph();
      drawings |= !shape.isGlyph();
      deviation = Math.max(deviation, distance);
      excess =
          Math.max(excess, distance > PAST * shape.tolerance() ? distance - shape.tolerance() : 0);
    }
    return this;
  }

  /** A length to three significant digits, the same in every locale. */
  public static String format(double length) {
    return Decimals.plain(
        new BigDecimal(length)
            .setScale(MOST_DECIMALS, RoundingMode.HALF_EVEN)
            .round(new MathContext(3)));
  }

  /** Segments and bytes before and after, and the largest deviation. */
  @Override
  public String toString() {
    return line("changed");
  }

  /** The line for a run that only checks: its files "would change". */
  public String asCheck() {
    return line("would change");
  }

  private synchronized String line(String verb) {
    return String.format(
        Locale.ROOT,
        "%d of %d %s %s: %,d -> %,d %s, %,d -> %,d bytes, largest deviation %s %s%s%s",
        changed,
        files,
        files == 1 ? "file" : "files",
        verb,
        segments.before(),
        segments.after(),
        glyphs && !drawings ? "nodes" : "segments",
        bytes.before(),
        bytes.after(),
        format(deviation),
        !inFontUnits ? "px" : format(deviation).equals("1") ? "unit" : "units",
        excess > 0
            ? " (" + (clamped ? "clamping cost " : "") + format(excess) + " beyond the tolerance)"
            : "",
        Double.isNaN(difference)
            ? ""
            : String.format(
                Locale.ROOT,
                ", %s%.2f levels from the picture with %,d %s clearly unlike it",
                files == 1 ? "" : "at most ",
                difference,
                refuted,
                refuted == 1 ? "pixel" : "pixels"));
  }
}
