package org.svgrefit.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Bernstein;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Point;

/**
 * The walls that a track comes near, after {@link Excursions}. A curve may cross a wall only where
 * the track still does, and in the same order, so it makes no new excursion however shallow.
 */
final class Walls {
  /** A distance under this is zero but for the last digits of a double. */
  static final double EXACT = 2e-7;

  /** The guide reaches a wall when it comes this near, or within two sigmas of noise more. */
  private static final double REACHED = 0.05;

  private static final double MOST_REACHED = 0.5;

  /** A deep excursion may lose this share of its depth beyond the reach, and so stays deep. */
  private static final double DEEP_SHARE = 0.9;

  /** The fit may use this share of that; the rest is left for rounding. */
  private static final float UNROUNDED_SHARE = 0.9f;

  private final Track track;
  private final List<HalfPlane> walls = new ArrayList<>();

  /** For each wall, the positions where the track crosses it. */
  private final List<double[]> crossings = new ArrayList<>();

  private final BitSet startsPast = new BitSet();

  /**
   * Also holds the track tight enough at each deep excursion that it stays deeper than the reach.
   */
  Walls(Track track, List<HalfPlane> all, double reach) {
    this.track = track;
    for (HalfPlane wall : all) {
      if (IntStream.rangeClosed(0, track.edges).anyMatch(i -> distance(wall, i) < 2)) {
        startsPast.set(walls.size(), distance(wall, 0) < -EXACT);
        walls.add(wall);
        crossings.add(findCrossings(wall));
        keepDeep(wall, reach);
      }
    }
  }

  private double distance(HalfPlane wall, int vertex) {
    return wall.distance(track.vertices.held(vertex));
  }

  private double[] findCrossings(HalfPlane wall) {
    return IntStream.range(0, track.edges)
        .filter(i -> (distance(wall, i) < -EXACT) != (distance(wall, i + 1) < -EXACT))
        .mapToDouble(
            i ->
                track.position(i)
                    + track.edgeLength(i)
                        * Math.max(
                            0,
                            Math.min(
                                1,
                                distance(wall, i) / (distance(wall, i) - distance(wall, i + 1)))))
        .toArray();
  }

  private void keepDeep(HalfPlane wall, double reach) {
    double[] depths = Excursions.depths(track.vertices, wall, reach);
    for (int i = 0; i <= track.edges; i++) {
      if (depths[i] > reach && depths[i] == -distance(wall, i)) {
        float room = (float) Math.min(1, DEEP_SHARE * (depths[i] - reach));
        track.slack[i] = Math.min(track.slack[i], UNROUNDED_SHARE * room);
        track.limit[i] = Math.min(track.limit[i], room);
      }
    }
  }

  boolean isEmpty() {
    return walls.isEmpty();
  }

  List<HalfPlane> all() {
    return walls;
  }

  /** How far a cubic, standing for the track between two positions, is on a wrong side; or zero. */
  double breach(Cubic cubic, double from, double to) {
    double breach = 0;
    for (int w = 0; w < walls.size(); w++) {
      Bernstein distance = walls.get(w).distance(cubic);
      int passed = crossed(w, from);
      int allowed = crossed(w, to) - passed;
      double side = startsPast.get(w) == (passed % 2 == 0) ? -1 : 1;
      double[] turning = distance.turningPoints();
      for (int i = -1; i <= turning.length; i++) {
        double value = side * distance.at(i < 0 ? 0 : i < turning.length ? turning[i] : 1);
        if (value < -EXACT && allowed-- > 0) {
          side = -side;
        } else if (value < -EXACT) {
          breach = Math.max(breach, -value);
        }
      }
    }
    return breach;
  }

  /** How many times the track has crossed a wall by a position. */
  private int crossed(int wall, double position) {
    double[] at = crossings.get(wall);
    int found = Arrays.binarySearch(at, track.normal(position));
    int laps = track.ring ? (int) Math.floor(position / track.length) : 0;
    return laps * at.length + (found < 0 ? -found - 1 : found);
  }

  /** Whether rounding has carried a point over a wall that it was on the allowed side of. */
  boolean carriedOver(Point point, Point rounded) {
    for (HalfPlane wall : walls) {
      if (wall.distance(point) >= -EXACT && wall.distance(rounded) < -EXACT) {
        return true;
      }
    }
    return false;
  }

  /** Puts a node on the wall, running along it, wherever the guide reaches it between two nodes. */
  void addContacts(Spline spline, double noise) {
    double reached = Math.min(MOST_REACHED, REACHED + 2 * noise);
    for (HalfPlane wall : walls) {
      for (Node node : spline.nodes()) {
        if (Math.abs(wall.distance(node.point())) < EXACT) {
          node.confine(wall.normal().perpendicular());
          node.keep();
        }
      }
      for (Node node : spline.starts()) {
        if (node.kind() == Node.Kind.NONE) {
          addContacts(spline, node, wall, reached);
        }
      }
    }
  }

  private void addContacts(Spline spline, Node from, HalfPlane wall, double reached) {
    double start = from.at();
    double end = spline.endOf(from);
    boolean seam = from.next() == from && !from.isFirm();
    boolean startsOn = Math.abs(wall.distance(from.point())) < EXACT;
    boolean endsOn = Math.abs(wall.distance(from.next().point())) < EXACT;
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
      boolean touched = (zone == first && startsOn) || (i > last && endsOn);
      if (i > zone && gap > -EXACT && gap < reached && !touched) {
        Node contact = contact(wall, zone, i - 1, gap + reached);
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

  /** A node on the wall at the middle of where a run of vertices reaches it. */
  private Node contact(HalfPlane wall, int first, int last, double reached) {
    int[] reaching =
        IntStream.rangeClosed(first, last)
            .filter(i -> wall.distance(track.guideVertex(i)) < reached)
            .toArray();
    double at = track.position(reaching[reaching.length / 2]);
    Point along = wall.normal().perpendicular();
    Node node = new Node(at, wall.place(track.guide(at), 0), along);
    node.hold(along.times(Math.copySign(1, along.dot(track.direction(at, Straights.BLUNT)))));
    node.confine(node.out());
    node.keep();
    return node;
  }
}
