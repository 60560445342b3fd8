package org.svgrefit.internal.fit.model;

import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;

/**
 * An ellipse or a circle that some cubics were drawn for.
 *
 * @param centre its centre
 * @param major one radius; the longer axis, unless it was mapped
 * @param minor the conjugate radius, which a curve along it comes to next
 */
public record Ellipse(Point centre, Point major, Point minor) {

  /** The circle that leaves a point in a unit direction, with a signed curvature. */
  public static Ellipse circle(Point start, Point out, double curvature) {
    double radius = Math.copySign(1 / Math.max(Precision.TINY, Math.abs(curvature)), curvature);
    Point inward = out.perpendicular().times(radius);
    return new Ellipse(start.plus(inward), inward.times(-1), out.times(Math.abs(radius)));
  }

  /** The circle that leaves a point in a unit direction, and reaches another. */
  public static Ellipse circle(Point start, Point out, Point end) {
    Point chord = end.minus(start);
    return circle(start, out, 2 * out.cross(chord) / chord.dot(chord));
  }

  /** Its image under a map. */
  public Ellipse through(Affine map) {
    return new Ellipse(map.apply(centre), map.linear().apply(major), map.linear().apply(minor));
  }

  public boolean isCircle() {
    return Math.abs(major.dot(major) - minor.dot(minor)) + Math.abs(major.dot(minor))
        < Handles.TRUE_TO_FORM * major.dot(major);
  }

  /** Whether another has its centre and its size, but for the digits that a solver leaves open. */
  public boolean coincides(Ellipse other) {
    double near = Vertices.FLATNESS + Carrier.OUT_OF_ROUND * size();
    return centre.distance(other.centre) < near && Math.abs(size() - other.size()) < near;
  }

  /** The root of its mean squared radius. */
  public double size() {
    return Math.sqrt((major.dot(major) + minor.dot(minor)) / 2);
  }

  /** A point in the coordinates in which the ellipse is the unit circle. */
  public Point own(Point point) {
    Point offset = point.minus(centre);
    return new Point(offset.cross(minor), major.cross(offset)).times(1 / major.cross(minor));
  }

  /** The distance of a near point: the excess of its own radius, over that radius's gradient. */
  public double distance(Point point) {
    Point own = own(point);
    Point gradient = minor.times(own.x()).minus(major.times(own.y()));
    return Math.abs((own.length() - 1) * own.length() * major.cross(minor)) / gradient.length();
  }
}
