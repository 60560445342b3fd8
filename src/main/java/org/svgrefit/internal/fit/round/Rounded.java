package org.svgrefit.internal.fit.round;

import java.util.List;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.CircularArc;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.verify.Span;

/**
 * A spline on the grid.
 *
 * @param parts its segments, without those that rounding has left no length
 * @param arcs the arcs that some of those stand for
 * @param broken the nodes whose following segment breaks a rule once it is rounded
 */
public record Rounded(List<Part> parts, List<CircularArc> arcs, List<Node> broken) {
  /**
   * One segment.
   *
   * @param start the node of the spline that it follows
   */
  public record Part(Span span, Node start) {
    /** The segment in place of the one after a node. */
    static Part after(Node start, Segment segment, Spline spline) {
      return new Part(new Span(segment, start.at(), spline.endOf(start)), start);
    }
  }

  /** The number of its segments, an arc counting as one. */
  public int size() {
    return parts.size() - arcs.stream().mapToInt(arc -> arc.pieces() - 1).sum();
  }

  /** Its segments. */
  public List<Segment> segments() {
    return parts.stream().map(part -> part.span.segment()).toList();
  }
}
