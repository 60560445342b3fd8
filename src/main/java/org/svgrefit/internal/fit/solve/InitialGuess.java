package org.svgrefit.internal.fit.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.fit.FreeFit;
import org.svgrefit.fit.TangentFit;
import org.svgrefit.fit.ThreePointFit;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Track;

/**
 * The first estimate of a segment, for the solver to start from. A cubic's is one of the public
 * single-curve fits.
 */
public final class InitialGuess {
  /** The parameters of a cubic's samples, which lie at equal steps along the track. */
  private static final double[] PARAMETERS =
      IntStream.rangeClosed(0, Joins.PROBES)
          .mapToDouble(step -> (double) step / Joins.PROBES)
          .toArray();

  private InitialGuess() {}

  /** A node on the track's guide, with nothing after it yet. */
  public static Node node(Track track, double at, boolean corner) {
    Node node = new Node(at, track.guide(at), new Point(1, 0));
    node.setCorner(corner);
    return node;
  }

  /** Makes the segment between two nodes the line through them. */
  public static void line(Node from, Node to) {
    from.follow(Carrier.through(from.point(), to.point()), to);
  }

  /** Makes it the arc through them and the middle of the track between. */
  public static void arc(Track track, Node from, Node to) {
    double span = to.at() - from.at();
    // Ends that all but meet say nothing about a circle.
    boolean lap = from.point().distance(to.point()) < span / 8;
    from.follow(
        Carrier.through(
            lap ? track.guide(from.at() + span / 6) : from.point(),
            track.guide(from.at() + span / 2),
            lap ? track.guide(to.at() - span / 6) : to.point()),
        to);
  }

  /** Makes it a cubic, in the direction at each end that is given one. */
  public static void cubic(
      Track track, Node from, Node to, @Nullable Point leaving, @Nullable Point arriving) {
    // A node at a cusp has no direction.
    Point out = leaving != null && leaving.length() > 0 ? leaving : null;
    Point in = arriving != null && arriving.length() > 0 ? arriving : null;
    List<Point> samples = new ArrayList<>(List.of(from.point()));
    for (int step = 1; step < Joins.PROBES; step++) {
      samples.add(track.guide(from.at() + (to.at() - from.at()) * PARAMETERS[step]));
    }
    samples.add(to.point());
    Cubic cubic;
    if (out != null && in != null) {
      cubic = TangentFit.between(samples, PARAMETERS, out, in);
    } else if (out != null && to.at() - from.at() < Lengths.SMALL) {
      cubic = ThreePointFit.of(from.point(), samples.get(Joins.PROBES / 2), to.point(), 0.5, out);
    } else if (out != null) {
      cubic = TangentFit.leaving(samples, PARAMETERS, out);
    } else if (in != null) {
      cubic = TangentFit.arriving(samples, PARAMETERS, in);
    } else {
      cubic = FreeFit.of(samples, PARAMETERS);
    }
    Handles handles = Handles.of(cubic);
    from.freeSegment();
    from.setOut(out == null ? cubic.startDirection() : out, handles.leaving());
    to.setIn(in == null ? cubic.endDirection() : in, handles.arriving());
  }

  /** Makes it a cubic that keeps the direction of each end that is smooth or held. */
  public static void cubic(Track track, Node from, Node to) {
    cubic(track, from, to, heldOut(from), to.isCorner() && !to.isInHeld() ? null : to.in());
  }

  /** The direction in which a cubic must leave a node, if there is one. */
  public static @Nullable Point heldOut(Node from) {
    return from.isCorner() && !from.isOutHeld() ? null : from.out();
  }
}
