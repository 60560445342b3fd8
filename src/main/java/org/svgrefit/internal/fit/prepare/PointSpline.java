package org.svgrefit.internal.fit.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Bernstein;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Vertices;

/**
 * A fair curve through measurements, one cubic from each to the next. Directions come from Hobby's
 * equations for even curvature, held between the two chords at each point. That, and handles that
 * stay short, keeps out any loop, bump or inflection that the points do not imply.
 */
final class PointSpline {
  /** Rounds of each iteration here. The equations' diagonal dominates, so each halves the error. */
  private static final int SWEEPS = 24;

  /** Least share of the turn between a direction and a chord, so that no span is a line. */
  private static final double MARGIN = 0.04;

  /** Factor on a handle that leads past a wall, each time that it is shortened. */
  private static final double SHORTER = 0.8;

  private static final int MAX_SHORTENINGS = 200;

  /** Most that an open curve passes a peak, as a share of the range: 0.1, less the fit's. */
  private static final double OVERSHOOT = 0.07;

  private final List<Point> points;
  private final Point range;
  private final boolean ring;
  private final List<HalfPlane> walls;
  private final double exact;
  private final int spans;
  private final Deviation moved;

  private PointSpline(List<Point> points, boolean ring, FitRequest request, Deviation moved) {
    this.points = points;
    this.ring = ring;
    this.moved = moved;
    walls = request.walls();
    exact = Precision.EXACT * request.tolerance() / 2;
    spans = points.size() - 1;
    range = Box.around(points).size();
  }

  /** The curve through a polyline's vertices, once those within reach past a wall lie on it. */
  static PointSpline through(Outline polyline, FitRequest request) {
    List<HalfPlane> walls = request.walls();
    List<Point> points = new ArrayList<>();
    Deviation moved = Deviation.NONE;
    Vertices given = Vertices.of(polyline);
    Excursions excursions = new Excursions(request.reach(), null, null);
    List<double[]> depths = walls.stream().map(wall -> excursions.depths(given, wall)).toList();
    for (int i = 0; i < given.count(); i++) {
      Point point = given.input(i);
      for (int w = 0; w < walls.size(); w++) {
        if (walls.get(w).distance(point) < 0 && depths.get(w)[i] <= request.reach()) {
          point = walls.get(w).placeWithin(point, 0, walls.subList(0, w));
        }
      }
      moved = moved.max(new Deviation(point.distance(given.input(i)), point));
      if (i == 0
          || point.distance(points.get(points.size() - 1))
              > Precision.NEGLIGIBLE * request.tolerance()) {
        points.add(point);
      }
    }
    return new PointSpline(points, polyline.isClosed(), request, moved);
  }

  /** The furthest that a wall has moved a point. */
  Deviation moved() {
    return moved;
  }

  Outline outline() {
    if (spans < 2) {
      return Outline.through(points, ring);
    }
    Point[] directions = directions();
    for (int i = 0; i < spans && !ring; i++) {
      for (Point axis : Axes.BOTH) {
        flattenPeaks(directions, i, axis);
      }
    }
    return Outline.of(
        IntStream.range(0, spans)
            .mapToObj(
                i ->
                    span(
                        points.get(i),
                        directions[i],
                        directions[i + 1],
                        points.get(ring && i + 1 == spans ? 0 : i + 1)))
            .toList(),
        ring);
  }

  /** Turns the ends of a span toward level where they lead it too far past a peak or a dip. */
  private void flattenPeaks(Point[] directions, int span, Point axis) {
    for (int round = 0;
        round <= SWEEPS
            && overshoots(
                fair(
                    points.get(span), directions[span], directions[span + 1], points.get(span + 1)),
                axis);
        round++) {
      for (int end = span; end <= span + 1; end++) {
        double rise = directions[end].dot(axis);
        if (rise * chord(span).dot(axis) <= 0 && directions[end].cross(axis) != 0) {
          directions[end] =
              directions[end].minus(axis.times(rise * (round < SWEEPS ? 1 - SHORTER : 1))).unit();
        }
      }
    }
  }

  private boolean overshoots(Cubic cubic, Point axis) {
    Bernstein along = cubic.along(axis);
    double start = cubic.start().dot(axis);
    double end = cubic.end().dot(axis);
    return !ring
        && Math.max(along.max() - Math.max(start, end), Math.min(start, end) - along.min())
            > OVERSHOOT * range.dot(axis) + exact;
  }

  private int index(int span) {
    return ring ? Math.floorMod(span, spans) : Math.max(0, Math.min(spans - 1, span));
  }

  private Point chord(int span) {
    return points.get(index(span) + 1).minus(points.get(index(span)));
  }

  private double turn(int point) {
    return chord(point - 1).turnTo(chord(point));
  }

  private Point[] directions() {
    // arriving[i] is the angle from the chord before point i to the curve; the rest of the turn
    // follows it.
    double[] turns = new double[spans + 1];
    double[] arriving = new double[spans + 1];
    Arrays.setAll(turns, this::turn);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = ring ? 0 : 1; i < spans; i++) {
        double leftBefore =
            !ring && i == 1 ? arriving[1] : turns[index(i - 1)] - arriving[index(i - 1)];
        double reachedAfter =
            !ring && i + 1 == spans ? turns[i] - arriving[i] : arriving[index(i + 1)];
        double before = chord(i - 1).length();
        double after = chord(i).length();
        // (2φ − θ₋) / before = (2θ − φ₊) / after, with θ + φ the turn.
        double even =
            (after * leftBefore + before * (2 * turns[i] - reachedAfter)) / (2 * (before + after));
        double share =
            Math.abs(turns[i]) < Precision.NEGLIGIBLE
                ? 0.5
                : Math.max(MARGIN, Math.min(1 - MARGIN, even / turns[i]));
        arriving[i] = turns[i] * (isFlat(i - 1) == isFlat(i) ? share : isFlat(i) ? 1 : 0);
      }
    }
    Point[] directions = new Point[spans + 1];
    Arrays.setAll(directions, i -> alongWalls(i, turned(chord(i - 1), arriving[index(i)])));
    if (!ring) {
      directions[0] = endDirection(chord(0), directions[1]);
      directions[spans] = endDirection(chord(spans - 1), directions[spans - 1]);
    }
    return directions;
  }

  /** Whether the points imply a straight span: three in line, a level step, or a rest on a wall. */
  private boolean isFlat(int span) {
    for (Point axis : Axes.BOTH) {
      if (chord(span).dot(axis) == 0
          && chord(span - 1).dot(axis) * chord(span + 1).dot(axis) >= 0) {
        return true;
      }
    }
    return isInLine(span) || isInLine(span + 1);
  }

  /** Whether a point is in line with its neighbours, other than at an inflection. */
  private boolean isInLine(int point) {
    return (ring || (point > 0 && point < spans))
        && Math.abs(turn(point)) < Precision.NEGLIGIBLE
        && turn(point - 1) * turn(point + 1) > -Precision.NEGLIGIBLE * Precision.NEGLIGIBLE;
  }

  private Point alongWalls(int point, Point direction) {
    for (HalfPlane wall : walls) {
      boolean rests =
          Math.abs(wall.distance(points.get(point))) <= exact
              && wall.distance(points.get(index(point - 1))) >= -exact
              && wall.distance(points.get(index(point) + 1)) >= -exact;
      if (rests) {
        Point along = wall.normal().perpendicular();
        return along.times(Math.copySign(1, along.dot(direction)));
      }
    }
    return direction;
  }

  /** The inner direction mirrored in the chord, but never heading back along an axis. */
  private static Point endDirection(Point chord, Point inner) {
    double angle = inner.turnTo(chord);
    for (Point axis : Axes.BOTH) {
      Point ahead = axis.times(Math.signum(chord.dot(axis)));
      if (turned(chord, angle).dot(ahead) < 0 || ahead.length() == 0) {
        double room =
            ahead.length() == 0
                ? Math.abs(angle)
                : Math.PI / 2 - chord.turnTo(ahead) * -Math.signum(angle);
        angle = Math.copySign(Math.min(Math.abs(angle), room / 2), angle);
      }
    }
    return turned(chord, angle);
  }

  private static Point turned(Point vector, double angle) {
    return Axes.rotated(vector.unit(), angle);
  }

  private Cubic span(Point start, Point out, Point in, Point end) {
    Cubic cubic = fair(start, out, in, end);
    for (Point axis : Axes.BOTH) {
      for (int i = 0; i < MAX_SHORTENINGS && overshoots(cubic, axis); i++) {
        cubic =
            new Cubic(
                start,
                start.toward(cubic.control1(), SHORTER),
                end.toward(cubic.control2(), SHORTER),
                end);
      }
    }
    for (HalfPlane wall : walls) {
      cubic = clear(cubic, wall);
    }
    return cubic;
  }

  private Cubic fair(Point start, Point out, Point in, Point end) {
    Point chord = end.minus(start);
    double first = Handles.ofArc(chord.length(), Math.max(0, in.dot(chord.unit())));
    double second = Handles.ofArc(chord.length(), Math.max(0, out.dot(chord.unit())));
    if (out.cross(chord) * chord.cross(in) > 0 && out.cross(in) * out.cross(chord) > 0) {
      // Handles that stop short of where the two tangents meet leave no inflection.
      first = Math.min(first, chord.cross(in) / out.cross(in));
      second = Math.min(second, out.cross(chord) / out.cross(in));
    }
    for (Point axis : Axes.BOTH) {
      double extent = Math.abs(chord.dot(axis));
      double a = first * out.dot(axis) * Math.signum(chord.dot(axis));
      double b = second * in.dot(axis) * Math.signum(chord.dot(axis));
      if (Math.min(a, b) >= -exact && a + b > extent && extent > 0) {
        // Data that only rises, or only runs to the right, must give a curve that does.
        first *= a > extent / 2 ? Math.max(extent / 2, extent - b) / a : 1;
        second *= b > extent / 2 ? Math.max(extent / 2, extent - a) / b : 1;
      }
    }
    return new Cubic(start, start.plus(out.times(first)), end.minus(in.times(second)), end);
  }

  /** Shortens the handles that lead past a wall, until the curve no longer crosses it. */
  private Cubic clear(Cubic given, HalfPlane wall) {
    Cubic cubic = given;
    boolean allowed = Math.min(wall.distance(given.start()), wall.distance(given.end())) >= -exact;
    for (int i = 0;
        allowed && i < MAX_SHORTENINGS && wall.distance(cubic).min() < -2 * exact;
        i++) {
      cubic =
          new Cubic(
              cubic.start(),
              drawnIn(cubic.start(), cubic.control1(), wall),
              drawnIn(cubic.end(), cubic.control2(), wall),
              cubic.end());
    }
    return cubic;
  }

  private static Point drawnIn(Point node, Point control, HalfPlane wall) {
    return wall.distance(control) < 0 ? node.toward(control, SHORTER) : control;
  }
}
