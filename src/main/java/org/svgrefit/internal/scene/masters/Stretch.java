package org.svgrefit.internal.scene.masters;

import java.util.List;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Segment;

/**
 * What lies between two knots: one segment in each master, all of one kind.
 *
 * @param deviations for each master, how far its segment is from the input at most
 */
record Stretch(Knot from, Knot to, List<Segment> segments, List<Deviation> deviations) {
  boolean isLine() {
    return segments.get(0) instanceof Line;
  }

  /** The same segments, between knots that have been tied to suit them. */
  Stretch between(Knot start, Knot end) {
    return new Stretch(start, end, segments, deviations);
  }
}
