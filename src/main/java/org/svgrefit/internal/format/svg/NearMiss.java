package org.svgrefit.internal.format.svg;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.advice.Unit;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;

/**
 * Two ends that were likely meant to meet, and are not joined.
 *
 * @param item the element of one of them
 * @param width how far apart they are, in pixels
 * @param place where that is on the page
 * @param crowded whether they are near enough, but so is a third
 */
record NearMiss(Item item, double width, Point place, boolean crowded) {
  /** The warning, in the unit that the tolerance was given in. */
  Message warning(RefitOptions options) {
    Unit unit = Unit.of(options.tolerance());
    String why =
        crowded
            ? "since more than two ends lie there; join the right two in an editor"
            : "since it is wider than the tolerance; a larger -t would close it";
    return Message.warning(
            "open gap, " + why,
            "a gap of " + unit.format(width) + " at " + unit.format(place) + " stays open, " + why)
        .at(place);
  }
}
