package org.svgrefit.internal.advice;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.svgrefit.geometry.Point;
import org.svgrefit.options.Length;
import org.svgrefit.report.Summary;

/**
 * The unit that the user gave a length in, to answer in.
 *
 * @param name as it is written after a number
 * @param pixels its size
 */
public record Unit(String name, double pixels) {
  /** The unit of glyphs, whatever the user's is. */
  public static final Unit FONT = new Unit("units", 1);

  /** In pixels: a tenth of a larger unit is too coarse to find a place by. */
  private static final double COARSE = 5;

  /** The unit of a length; pixels for none, and for a percentage. */
  public static Unit of(Optional<Length> length) {
    String name = length.map(Length::unit).filter(unit -> !unit.equals("%")).orElse("px");
    return new Unit(name, Length.parse("1" + name).resolve(0));
  }

  /** A length in pixels, in this unit and with its name. */
  public String format(double length) {
    String number = Summary.format(length / pixels);
    return number + " " + (equals(FONT) && number.equals("1") ? "unit" : name);
  }

  /** A place, as {@code (x, y)} in this unit. */
  public String format(Point place) {
    return "(" + coordinate(place.x()) + ", " + coordinate(place.y()) + ")";
  }

  private String coordinate(double value) {
    int decimals = pixels > COARSE ? 3 : 1;
    return new BigDecimal(value / pixels)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .toPlainString();
  }

  /** What follows the number in an option's value. */
  public String suffix() {
    return pixels == 1 ? "" : name;
  }
}
