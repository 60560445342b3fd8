package org.svgrefit.internal.fit.prepare;

import java.util.List;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Frame;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.verify.SegmentConstraints;

/**
 * An outline that is ready to be fitted.
 *
 * @param request what was asked, in the outline's own units
 * @param frame the coordinates of all that follows
 * @param track the polyline to follow
 * @param rules the bound and the walls
 * @param grid the numbers that can be written
 * @param levels the heights of the metric lines
 * @param noise how the track differs from the shape that it was taken from
 * @param moved the furthest that a wall has moved a measurement, in the outline's own units
 */
public record PreparedOutline(
    FitRequest request,
    Frame frame,
    Track track,
    SegmentConstraints rules,
    DecimalGrid grid,
    List<Double> levels,
    Noise noise,
    Deviation moved) {
  /** The constraints on the finished spline, which may want a node at each extremum. */
  public SegmentConstraints finalRules() {
    return request.extrema() ? rules.withExtrema() : rules;
  }

  /** The same request for another track in the same frame. */
  public PreparedOutline on(Track other) {
    return new PreparedOutline(
        request, frame, other, rules.along(other), grid, levels, noise, moved);
  }
}
