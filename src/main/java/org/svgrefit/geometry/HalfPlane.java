package org.svgrefit.geometry;

import java.util.List;

/**
 * The points where {@code a·x + b·y + c ≥ 0}: a line, and the side of it that is allowed. The
 * coefficients are scaled so that the left side is the signed distance from the line.
 */
public record HalfPlane(double a, double b, double c) {
  /** A distance or a sine that is zero but for the last digits of a double. */
  private static final double NEGLIGIBLE = 1e-9;

  /** Scales the coefficients, and refuses those that describe no line. */
  public HalfPlane {
    double length = Math.sqrt(a * a + b * b);
    if (!(length > 0) || !Double.isFinite(length + c)) {
      throw new IllegalArgumentException("these coefficients describe no line");
    }
    a /= length;
    b /= length;
    c /= length;
  }

  /** The side of the line through {@code point} to which {@code normal} points. */
  public static HalfPlane facing(Point point, Point normal) {
    return new HalfPlane(normal.x(), normal.y(), -normal.dot(point));
  }

  /** The unit vector that points from the line into the allowed side. */
  public Point normal() {
    return new Point(a, b);
  }

  /** The other side of the same line. */
  public HalfPlane opposite() {
    return new HalfPlane(-a, -b, -c);
  }

  /** The distance from the line: positive on the allowed side, negative past it. */
  public double distance(Point point) {
    return a * point.x() + b * point.y() + c;
  }

  /** The signed distance along a segment, as a polynomial in its parameter. */
  public Bernstein distance(Segment segment) {
    Cubic cubic = segment.toCubic();
    return new Bernstein(
        distance(cubic.start()), distance(cubic.control1()),
        distance(cubic.control2()), distance(cubic.end()));
  }

  /** The point, moved square to the line until its signed distance is {@code distance}. */
  public Point place(Point point, double distance) {
    return point.plus(normal().times(distance - distance(point)));
  }

  /**
   * As {@link #place}, but slid along the line so that it leaves none of the others that it was in.
   */
  public Point placeWithin(Point point, double distance, List<HalfPlane> others) {
    Point placed = place(point, distance);
    Point along = normal().perpendicular();
    for (HalfPlane other : others) {
      double slope = other.normal().dot(along);
      if (other.distance(point) > -NEGLIGIBLE
          && other.distance(placed) < 0
          && Math.abs(slope) > NEGLIGIBLE) {
        placed = placed.minus(along.times(other.distance(placed) / slope));
      }
    }
    return placed;
  }

  /** Whether some area lies on the allowed side of all of them. */
  public static boolean leaveRoom(List<HalfPlane> sides) {
    // By Helly's theorem, it is enough that every two and every three do.
    for (HalfPlane p : sides) {
      for (HalfPlane q : sides) {
        double pq = p.normal().cross(q.normal());
        if (Math.abs(pq) < NEGLIGIBLE && p.normal().dot(q.normal()) < 0 && p.c + q.c <= 0) {
          return false;
        }
        for (HalfPlane r : sides) {
          double qr = q.normal().cross(r.normal());
          double rp = r.normal().cross(p.normal());
          if (Math.min(pq, Math.min(qr, rp)) > NEGLIGIBLE && qr * p.c + rp * q.c + pq * r.c <= 0) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
