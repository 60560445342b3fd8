package org.svgrefit.internal.format.svg.path;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;

/**
 * An elliptical arc's parameters, but for its two ends.
 *
 * @param radii its two radii
 * @param degrees the tilt of its first axis
 * @param large whether it is the longer way round
 * @param sweep whether it turns toward rising angles
 * @param pieces how many segments of an outline stand for it
 */
public record Arc(Point radii, double degrees, boolean large, boolean sweep, int pieces) {
  /**
   * A cubic over this angle is within five millionths of the radius. An ellipse, which may be
   * refitted, gets half of it.
   */
  private static final double WIDEST_PIECE = Math.PI / 4;

  boolean isCircular() {
    return Math.abs(radii.x()) == Math.abs(radii.y());
  }

  Arc withPieces(int count) {
    return new Arc(radii, degrees, large, sweep, count);
  }

  /** The arc as cubics, or as the line that a degenerate one is. Batik's own are only floats. */
  public List<Segment> between(Point start, Point end) {
    // One with no radius is straight, but is not to be taken for a sample.
    if (radii.length() == 0) {
      return List.of(new Cubic(start, start, end, end));
    }
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    double rx = Math.abs(radii.x());
    double ry = Math.abs(radii.y());
    Affine axes = new Affine(cos * rx, sin * rx, -sin * ry, cos * ry, 0, 0);
    Point half = axes.inverse().apply(start.minus(end).times(0.5));
    if (!(half.length() > 0 && Double.isFinite(half.length()))) {
      return List.of(new Line(start, end));
    }
    // On the unit circle; radii that are too small grow until the two ends are opposite.
    double growth = Math.max(1, half.length());
    half = half.times(1 / growth);
    Point centre =
        half.perpendicular()
            .unit()
            .times(Math.sqrt(Math.max(0, 1 - half.dot(half))) * (large == sweep ? 1 : -1));
    double angle = 2 * StrictMath.asin(Math.min(1, half.length()));
    angle = (large ? 2 * Math.PI - angle : angle) * (sweep ? 1 : -1);
    Point middle = start.toward(end, 0.5);
    Affine placed =
        Affine.scaleAndShift(growth, growth, middle.x(), middle.y())
            .after(axes)
            .after(Affine.scaleAndShift(1, 1, centre.x(), centre.y()));
    int count =
        (int)
            Math.max(
                1, Math.ceil(Math.abs(angle) / (isCircular() ? WIDEST_PIECE : WIDEST_PIECE / 2)));
    double arm = 4 * StrictMath.tan(angle / count / 4) / 3;
    List<Segment> cubics = new ArrayList<>();
    Point from = half.minus(centre);
    for (int i = 1; i <= count; i++) {
      Point to =
          from.times(StrictMath.cos(angle / count))
              .plus(from.perpendicular().times(StrictMath.sin(angle / count)));
      cubics.add(
          new Cubic(
              placed.apply(from),
              placed.apply(from.plus(from.perpendicular().times(arm))),
              placed.apply(to.minus(to.perpendicular().times(arm))),
              i == count ? end : placed.apply(to)));
      from = to;
    }
    return cubics;
  }
}
