package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.verify.Span;

/**
 * Proposes edits that round a corner. Noise often has a rounded corner as a sharp one between bowed
 * sides, so the sides are also tried straight.
 */
final class Fillets {
  /** The cosine of half the sharpest turn that one fillet makes. */
  private static final double SHARPEST = 0.2;

  private Fillets() {}

  /** The edits for two segments with a fillet between, or three with the middle one as that. */
  static List<Node[]> of(Track track, Window window) {
    int count = window.count;
    List<Node[]> edits = new ArrayList<>();
    if (window.node(0).hasCarrier()
        && window.node(count - 1).hasCarrier()
        && (window.node(1).isCorner()
            || window.node(count - 1).isCorner()
            || window.node(1).kind() == Node.Kind.CUBIC)) {
      Node[] old = window.copies();
      round(track, old[0], old[1], old[count - 1], old[count]).ifPresent(edits::add);
      old = window.copies();
      boolean firstChanges = straighten(track, old[0], old[1]);
      if (straighten(track, old[count - 1], old[count]) || firstChanges) {
        round(track, old[0], old[1], old[count - 1], old[count]).ifPresent(edits::add);
      }
    }
    return edits;
  }

  /** Makes a segment that turns little a line along its middle. Returns whether it changed. */
  private static boolean straighten(Track track, Node from, Node to) {
    double span = to.at() - from.at();
    if (from.carrier().unknowns() < Carrier.DIRECTION
        || Math.abs(track.turnOver(from.at() + span / 2, span / 2)) * 2 > Joins.SHARP) {
      return false;
    }
    Carrier line =
        Carrier.through(track.guide(from.at() + span / 4), track.guide(to.at() - span / 4));
    boolean onAxis = line.lean() * span < Lengths.BAND;
    if (!onAxis && from.kind() == Node.Kind.LINE) {
      return false;
    }
    from.follow(onAxis ? line.alongAxis() : line, to);
    return true;
  }

  /** The edit with an arc that touches two sides, and passes the track between them. */
  private static Optional<Node[]> round(
      Track track, Node first, Node firstEnd, Node second, Node secondEnd) {
    Point start = first.carrier().project(track.guide(firstEnd.at()));
    Point end = second.carrier().project(second.point());
    Point in = first.carrier().direction(start);
    Point out = second.carrier().direction(end);
    Point apex = start.plus(in.times(end.minus(start).cross(out) / in.cross(out)));
    double at = (firstEnd.at() + second.at()) / 2;
    // With c and s the cosine and sine of half the turn, the arc is setback·(1 − c)/s off the apex.
    double cosine = in.plus(out).length() / 2;
    double depth = (1 - cosine) / (in.distance(out) / 2);
    double setback = Math.max(Lengths.BAND, apex.distance(track.guide(at)) / depth);
    double before = at - first.at();
    double after = secondEnd.at() - at;
    if (!(setback < 2 * Math.min(before, after) && cosine > SHARPEST)) {
      return Optional.empty();
    }
    double gap = Math.min(setback * cosine, Span.MAX_SLIDE * Math.min(before, after)) / 2;
    double back = 2 * Math.min(Span.MAX_SLIDE * before, setback);
    double ahead = 2 * Math.min(Span.MAX_SLIDE * after, setback);
    Node leaves = tangentPoint(track, firstEnd, apex.minus(in.times(setback)), at - back, at - gap);
    Node arrives = tangentPoint(track, second, apex.plus(out.times(setback)), at + gap, at + ahead);
    Point middle = apex.plus(out.minus(in).unit().times(setback * depth));
    leaves.follow(Carrier.through(leaves.point(), middle, arrives.point()), arrives);
    return Optional.of(new Node[] {first, leaves, arrives, secondEnd});
  }

  private static Node tangentPoint(Track track, Node old, Point point, double from, double to) {
    Node node = old.copy();
    node.moveTo(point);
    node.standFor(track.nearest(point, from, to));
    node.setCorner(false);
    return node;
  }
}
