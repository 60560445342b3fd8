package org.svgrefit.geometry;

import org.jspecify.annotations.Nullable;

/** A point of the plane, or the vector that leads to it from the origin. */
public record Point(double x, double y) {
  /** The sum of two vectors. */
  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  /** The vector from {@code other} to this point. */
  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  /** This vector, scaled. */
  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  /** The point that lies a {@code share} of the way to {@code other}; any share is allowed. */
  public Point toward(Point other, double share) {
    return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
  }

  /** The scalar product. */
  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  /** The signed area of the parallelogram that the two vectors span. */
  public double cross(Point other) {
    return x * other.y - y * other.x;
  }

  /** The Euclidean length. */
  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  /** The Euclidean distance. */
  public double distance(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** This direction at length 1. The zero vector stays zero. */
  public Point unit() {
    double length = length();
    return length == 0 ? this : new Point(x / length, y / length);
  }

  /** This vector, turned a quarter from the x axis toward the y axis. */
  public Point perpendicular() {
    return new Point(-y, x);
  }

  /** The signed angle from this direction to another, in radians, good to 0.0002. */
  public double turnTo(Point other) {
    // Polynomial arctangent: the same on every machine, and far quicker than StrictMath's.
    double sine = cross(other);
    double cosine = dot(other);
    boolean steep = Math.abs(sine) > Math.abs(cosine);
    double large = Math.abs(steep ? sine : cosine);
    if (large == 0) {
      return 0;
    }
    double z = Math.abs(steep ? cosine : sine) / large;
    double zz = z * z;
    double angle = z * (0.9992150 + zz * (-0.3211819 + zz * (0.1462766 - zz * 0.0389929)));
    angle = steep ? Math.PI / 2 - angle : angle;
    return Math.copySign(cosine < 0 ? Math.PI - angle : angle, sine);
  }

  /** The unsigned angle between two vectors, in radians. */
  public double angleTo(Point other) {
    return Math.abs(turnTo(other));
  }

  // Written out, since a record's own are linked at run time, which slows a short run.
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Point that
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0;
  }

  @Override
  public final int hashCode() {
    return 31 * Double.hashCode(x) + Double.hashCode(y);
  }
}
