package org.svgrefit.internal.fit.round;

import java.util.List;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Node;

/**
 * A spline on the grid.
 *
 * @param segments its segments, without those that rounding has left no length
 * @param starts for each of them, the node that it follows
 * @param broken the nodes whose following segment breaks a rule once it is rounded
 */
public record Rounded(List<Segment> segments, List<Node> starts, List<Node> broken) {}
