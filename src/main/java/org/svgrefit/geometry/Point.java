package org.svgrefit.geometry;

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
    return minus(other).length();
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
    double large = Math.max(Math.abs(sine), Math.abs(cosine));
    if (large == 0) {
      return 0;
    }
    double z = Math.min(Math.abs(sine), Math.abs(cosine)) / large;
    double zz = z * z;
    double angle = z * (0.9992150 + zz * (-0.3211819 + zz * (0.1462766 - zz * 0.0389929)));
    angle = Math.abs(sine) > Math.abs(cosine) ? Math.PI / 2 - angle : angle;
    return Math.copySign(cosine < 0 ? Math.PI - angle : angle, sine);
  }
}
