package org.svgrefit.internal.scene.spatial;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.svgrefit.geometry.Bernstein;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Precision;

/** Finds a place where two segments cross, or come so near that a renderer might let them. */
public final class Intersection {
  /** Largest distance of a chord from its curve, in tolerances. */
  public static final double FLATNESS = 0.004;

  /** Least distance between segments that are no neighbours, in tolerances. */
  public static final double CLEARANCE = 0.012;

  private final double flatness;
  private final double clearance;
  private final double same;

  /** The nodes that the two have in common, where they may touch. */
  private final List<Point> joints = new ArrayList<>(2);

  private Intersection(Segment one, Segment other, double tolerance) {
    flatness = FLATNESS * tolerance;
    same = Precision.SAME * tolerance;
    for (Point end : List.of(one.start(), one.end())) {
      if (end.distance(other.start()) <= same || end.distance(other.end()) <= same) {
        joints.add(end);
      }
    }
    clearance = joints.isEmpty() ? CLEARANCE * tolerance : 0;
  }

  /** A place where they meet, other than a node of both; or null. */
  public static @Nullable Point of(Segment one, Segment other, double tolerance) {
    return new Intersection(one, other, tolerance).search(one.toCubic(), other.toCubic());
  }

  /** A place where a segment crosses itself; or null. */
  public static @Nullable Point within(Segment segment, double tolerance) {
    if (!(segment instanceof Cubic cubic)) {
      return null;
    }
    Point c = cubic.control1().minus(cubic.start()).times(3);
    Point b = cubic.control2().minus(cubic.control1()).times(3).minus(c);
    Point a = cubic.chord().minus(c).minus(b);
    // a·t³ + b·t² + c·t is the same at s and t where a·(s² + st + t²) + b·(s + t) + c = 0.
    double sum = -a.cross(c) / a.cross(b);
    double apart = Math.sqrt(4 * b.cross(c) / a.cross(b) - 3 * sum * sum);
    Point place = cubic.at((sum - apart) / 2);
    boolean closes =
        place.distance(cubic.start()) + place.distance(cubic.end()) <= Precision.SAME * tolerance;
    return apart > 0 && sum - apart > 0 && sum + apart < 2 && !closes ? place : null;
  }

  /** The depth is at most twice the halvings that flatten a curve, which are under twenty. */
  private @Nullable Point search(Cubic one, Cubic other) {
    Point across = other.at(0.5).minus(one.at(0.5));
    if (parted(one, other, across)
        || parted(one, other, normal(one, across))
        || parted(one, other, normal(other, across))) {
      return null;
    }
    double bulge = bulge(one);
    double otherBulge = bulge(other);
    if (!(Math.max(bulge, otherBulge) > flatness)) {
      return chordsMeet(one, other) ? meeting(one, other) : null;
    }
    Cubic halved = bulge > otherBulge ? one : other;
    Cubic intact = bulge > otherBulge ? other : one;
    Point found = search(halved.part(0, 0.5), intact);
    return found != null ? found : search(halved.part(0.5, 1), intact);
  }

  private static Point normal(Cubic cubic, Point toward) {
    Point normal = cubic.chord().perpendicular();
    return normal.dot(toward) < 0 ? normal.times(-1) : normal;
  }

  /**
   * Whether the second lies wholly ahead of the first in a direction, or only touches it at a
   * joint.
   */
  private boolean parted(Cubic one, Cubic other, Point direction) {
    Point unit = direction.unit();
    Bernstein a = one.along(unit);
    Bernstein b = other.along(unit);
    double gap =
        Math.min(Math.min(b.d0(), b.d1()), Math.min(b.d2(), b.d3()))
            - Math.max(Math.max(a.d0(), a.d1()), Math.max(a.d2(), a.d3()));
    return gap > clearance || (clearance == 0 && gap > -same && b.at(0.5) - a.at(0.5) > flatness);
  }

  private static double bulge(Cubic cubic) {
    Line chord = new Line(cubic.start(), cubic.end());
    return Math.max(chord.distance(cubic.control1()), chord.distance(cubic.control2()));
  }

  private boolean chordsMeet(Cubic one, Cubic other) {
    for (Point joint : joints) {
      if (endsAt(one, joint) && endsAt(other, joint)) {
        Point far = farEnd(one, joint);
        Point otherFar = farEnd(other, joint);
        return Math.min(
                new Line(joint, far).distance(otherFar), new Line(joint, otherFar).distance(far))
            <= same;
      }
    }
    return distance(one.start(), one.end(), other.start(), other.end()) <= clearance;
  }

  private boolean endsAt(Cubic cubic, Point joint) {
    return Math.min(cubic.start().distance(joint), cubic.end().distance(joint)) <= same;
  }

  private static Point farEnd(Cubic cubic, Point joint) {
    return cubic.start().distance(joint) > cubic.end().distance(joint)
        ? cubic.start()
        : cubic.end();
  }

  private static Point meeting(Cubic one, Cubic other) {
    Line first = new Line(one.start(), one.end());
    Line second = new Line(other.start(), other.end());
    double toStart = second.distance(one.start());
    double toEnd = second.distance(one.end());
    double fromStart = first.distance(other.start());
    double fromEnd = first.distance(other.end());
    // Each end is drawn on by how near it is to the other chord, which for crossing chords is near
    // where they cross.
    return Math.min(toStart, toEnd) < Math.min(fromStart, fromEnd)
        ? one.start().toward(one.end(), toStart / (toStart + toEnd + Double.MIN_NORMAL))
        : other.start().toward(other.end(), fromStart / (fromStart + fromEnd + Double.MIN_NORMAL));
  }

  /** The distance between the straight segments ab and cd. */
  static double distance(Point a, Point b, Point c, Point d) {
    return Distance.segmentToSegment(
        Envelopes.coordinate(a),
        Envelopes.coordinate(b),
        Envelopes.coordinate(c),
        Envelopes.coordinate(d));
  }
}
