package org.svgrefit.internal.fit.structure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.fit.model.Anchor;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Prepared;

/**
 * The second stage of the fit: the nodes and segments that are known before any free-form curve.
 */
public final class Structure {
  /** The band around a line or circle in perfectly clean data: room for rounded input. */
  private static final double CLEAN_BAND = 0.04;

  private static final double BAND_IN_SIGMAS = 3;
  private static final double WIDEST_BAND = 0.8;

  private Structure() {}

  /** A spline of ends, corners, lines and arcs. The stretches between them are left unfitted. */
  public static Spline of(Prepared input) {
    Track track = input.track();
    double band = Math.min(WIDEST_BAND, CLEAN_BAND + BAND_IN_SIGMAS * input.noise());
    Arcs arcs = new Arcs(track, input.rules(), band);
    List<Node> corners = Corners.of(track, input.request(), input.noise());
    Spline circle = track.ring && corners.stream().noneMatch(Node::isMeant) ? arcs.circle() : null;
    if (circle != null) {
      return circle;
    }
    if (!track.ring) {
      corners.add(0, end(input, 0, input.request().start()));
      corners.add(end(input, track.length, input.request().end()));
    }
    Spline spline =
        new Skeleton(track, input.request(), alignment(input), input.noise(), band).spline(corners);
    new WallContacts(track, input.rules().walls.all()).addTo(spline, input.noise());
    arcs.fill(spline);
    return spline;
  }

  /** The spline with its corners and level extrema on the metric lines that they are near. */
  public static Spline onLevels(Spline spline, Prepared input) {
    Spline levelled = spline.copy();
    alignment(input).level(levelled);
    return levelled;
  }

  private static Alignment alignment(Prepared input) {
    return new Alignment(
        input.track(),
        input.rules(),
        input.grid(),
        input.levels(),
        input.request().extrema(),
        input.noise());
  }

  private static Node end(Prepared input, double at, @Nullable Anchor pin) {
    Track track = input.track();
    Node node =
        new Node(
            at,
            pin == null ? track.point(at) : input.frame().inward().apply(pin.point()),
            track.direction(at, Straights.BLUNT));
    if (pin != null && pin.direction() != null) {
      node.hold(pin.direction().unit());
    }
    node.confirmCorner();
    node.keep();
    node.fix();
    if (pin != null) {
      node.leaveUnrounded();
    }
    return node;
  }
}
