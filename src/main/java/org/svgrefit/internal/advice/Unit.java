package org.svgrefit.internal.advice;

import java.util.Locale;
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
  /** The unit of a length; pixels for none, and for a percentage. */
  public static Unit of(Optional<Length> length) {
    String name = length.map(Length::unit).filter(unit -> !unit.equals("%")).orElse("px");
    return new Unit(name, Length.parse("1" + name).resolve(0));
  }

  /** A length in pixels, in this unit and with its name. */
  public String format(double length) {
    return Summary.format(length / pixels) + " " + name;
  }

  /** A place on the page, in this unit. */
  public String format(Point place) {
    return String.format(Locale.ROOT, "(%.1f, %.1f)", place.x() / pixels, place.y() / pixels);
  }

  /** What follows the number in an option's value. */
  public String suffix() {
    return pixels == 1 ? "" : name;
  }
}
