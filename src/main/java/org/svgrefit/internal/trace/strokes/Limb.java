package org.svgrefit.internal.trace.strokes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.border.Ray;

/** A stretch of a stroke along which both of its sides show. */
final class Limb {
  /**
   * In radii, and at least in resolutions: the length over which the direction of an end is taken.
   */
  private static final double SIDE = 1.5;

  private static final double LEAST_SIDE = 3;

  /** One of its two ends. */
  final class Tip {
    /** The end of the limb that it goes on in, and the points between them. */
    @Nullable Tip partner;

    List<Point> onward = List.of();

    /** Whether the stroke ends here in the open, and whether it is then cut square. */
    boolean free;

    boolean square;

    /** Whether it leads to a corner, and whether that is pointed. */
    boolean corner;

    boolean pointed;

    Limb limb() {
      return Limb.this;
    }

    Tip opposite() {
      return equals(start) ? end : start;
    }

    /** The limb's points, up to this end. */
    List<Point> points() {
      List<Point> own = new ArrayList<>(points);
      if (equals(start)) {
        Collections.reverse(own);
      }
      return own;
    }

    /** Its last point, with the direction in which it leaves. */
    Ray ray() {
      List<Point> own = points();
      double side = Math.max(SIDE * radius, LEAST_SIDE * resolution);
      List<Point> near =
          Silhouette.resampled(
              own.subList(
                  Math.max(0, own.size() - 1 - (int) Math.ceil(side / resolution)), own.size()),
              resolution);
      return new Ray(own.get(own.size() - 1), Ray.through(near).direction());
    }
  }

  final List<Point> points;
  final double radius;
  final Tip start = new Tip();
  final Tip end = new Tip();
  private final double resolution;

  /** Along some points, of which the first and the last differ. */
  Limb(List<Point> points, double radius, double resolution) {
    this.points = Silhouette.resampled(points, resolution);
    this.radius = radius;
    this.resolution = resolution;
  }
}
