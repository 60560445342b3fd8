package org.svgrefit.internal.fit.structure;

import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;

/** Gives a spline a node wherever its track comes to rest on a wall. */
final class WallContacts {
  private final Track track;
  private final List<HalfPlane> walls;
  private final double reached;

  /** Measurements are not searched for lines, so their rests on a wall are marked here. */
  private final boolean marksRests;

  private WallContacts(PreparedOutline input) {
    track = input.track();
    walls = input.rules().walls.all();
    reached = reached(input.noise());
    marksRests = input.request().interpolates();
  }

  /** The spline with a node on the wall wherever the guide reaches it between two nodes. */
  static Spline add(Spline given, PreparedOutline input) {
    Spline spline = given.copy();
    new WallContacts(input).addTo(spline);
    return spline;
  }

  private void addTo(Spline spline) {
    for (Node node : spline.starts()) {
      if (walls.stream().anyMatch(wall -> missesContact(spline, node, wall))) {
        open(spline, node);
      }
    }
    for (HalfPlane wall : walls) {
      for (Node node : spline.nodes()) {
        if (Math.abs(wall.distance(node.point())) < Precision.EXACT) {
          node.confine(wall.normal().perpendicular());
          node.keep();
        }
      }
      for (Node node : spline.starts()) {
        if (node.kind() == Node.Kind.NONE) {
          addContacts(spline, node, wall);
        }
      }
    }
  }

  /** Leaves a segment to the free-form fit, as one stretch with the open ones that it runs into. */
  private static void open(Spline spline, Node from) {
    from.clearSegment();
    for (Node node : List.of(from.next(), from)) {
      if (!node.isCorner()
          && node.kind() == Node.Kind.NONE
          && node.previous().kind() == Node.Kind.NONE) {
        if (node.next() == node) {
          node.release();
          node.smooth(node.out());
        } else {
          spline.remove(node);
        }
      }
    }
  }

  /** How near a wall the guide must come to have reached it. */
  static double reached(Noise noise) {
    return Math.min(Lengths.CLOSE, Track.LEAST_SLACK + 2 * noise.sigma());
  }

  /** Whether the guide reaches a wall beside a solved curve that stays clear of it, or crosses. */
  private boolean missesContact(Spline spline, Node node, HalfPlane wall) {
    if (node.kind() != Node.Kind.FINAL_CUBIC) {
      return false;
    }
    double gap =
        IntStream.rangeClosed(track.vertexAfter(node.at()), track.vertexBefore(spline.endOf(node)))
            .mapToDouble(i -> wall.distance(track.guideVertex(i)))
            .min()
            .orElse(reached);
    double own = wall.distance(node.cubicTo(node.next())).min();
    return gap > -Precision.EXACT
        && gap < reached
        && (own < -Precision.EXACT || own > gap + Track.LEAST_SLACK);
  }

  private void addContacts(Spline spline, Node from, HalfPlane wall) {
    double start = from.at();
    double end = spline.endOf(from);
    boolean seam = from.next() == from && !from.isKept();
    boolean startsOn = Math.abs(wall.distance(from.point())) < Precision.EXACT;
    boolean endsOn = Math.abs(wall.distance(from.next().point())) < Precision.EXACT;
    int first = track.vertexAfter(start);
    int last = track.vertexBefore(end);
    Node after = from;
    for (int i = first; i <= last; i++) {
      int zone = i;
      int lowest = i;
      for (; i <= last && wall.distance(track.guideVertex(i)) < 1; i++) {
        lowest =
            wall.distance(track.guideVertex(i)) < wall.distance(track.guideVertex(lowest))
                ? i
                : lowest;
      }
      double gap = wall.distance(track.guideVertex(lowest));
      if (i == zone || gap <= -Precision.EXACT || gap >= reached) {
        continue;
      }
      boolean touched = (zone == first && startsOn) || (i > last && endsOn);
      List<Integer> places = marksRests ? rest(wall, zone, i - 1) : List.of();
      if (places.isEmpty() && !touched) {
        places = List.of(middle(wall, zone, i - 1, gap + reached));
      }
      for (int vertex : places) {
        Node contact = contact(wall, track.position(vertex));
        if (contact.at() > start + 1 && contact.at() < end - 1) {
          spline.insert(after, contact);
          after = contact;
        }
      }
    }
    if (seam && after != from) {
      spline.remove(from);
    }
  }

  /** The ends of a long stretch in which a run of vertices lies on the wall, or none. */
  private List<Integer> rest(HalfPlane wall, int first, int last) {
    int[] on =
        IntStream.rangeClosed(first, last)
            .filter(i -> Math.abs(wall.distance(track.guideVertex(i))) < Precision.EXACT)
            .toArray();
    return on.length > 1
            && on[on.length - 1] - on[0] == on.length - 1
            && track.position(on[on.length - 1]) - track.position(on[0]) > Lengths.LONG
        ? List.of(on[0], on[on.length - 1])
        : List.of();
  }

  /** The middle one of those in a run of vertices that reach the wall. */
  private int middle(HalfPlane wall, int first, int last, double within) {
    int[] reaching =
        IntStream.rangeClosed(first, last)
            .filter(i -> wall.distance(track.guideVertex(i)) < within)
            .toArray();
    return reaching[reaching.length / 2];
  }

  /** A node on the wall that runs along it. */
  private Node contact(HalfPlane wall, double at) {
    Point along = wall.normal().perpendicular();
    Node node = new Node(at, wall.place(track.guide(at), 0), along);
    node.hold(along.times(Math.copySign(1, along.dot(track.direction(at, Lengths.SMALL)))));
    node.confine(node.out());
    node.keep();
    return node;
  }
}
