package org.svgrefit.internal.trace.pixels;

import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;

/** How a gradient lies. It gives each point a position on the ramp, which is a length in pixels. */
public sealed interface GradientGeometry {
  double position(double x, double y);

  /** The same in a drawing that is larger by a factor, as its positions then are. */
  GradientGeometry scaled(double factor);

  /** The position is the distance from the origin along a unit direction. */
  record Linear(Point direction) implements GradientGeometry {
    @Override
    public double position(double x, double y) {
      return direction.x() * x + direction.y() * y;
    }

    @Override
    public Linear scaled(double factor) {
      return this;
    }
  }

  /**
   * The position is |M · (point − centre)|, with M = [1 + stretch, shear; shear, 1 − stretch].
   * Unlike an angle and a ratio, these numbers are well defined near a circle, where both are zero.
   */
  record Radial(Point centre, double stretch, double shear) implements GradientGeometry {
    @Override
    public double position(double x, double y) {
      double u = (1 + stretch) * (x - centre.x()) + shear * (y - centre.y());
      double v = shear * (x - centre.x()) + (1 - stretch) * (y - centre.y());
      return Math.sqrt(u * u + v * v);
    }

    @Override
    public Radial scaled(double factor) {
      return new Radial(centre.times(factor), stretch, shear);
    }

    /** The map from the unit circle to the ellipse of a position. Its columns are the two radii. */
    public Affine ellipse(double position) {
      double excess = Math.copySign(new Point(stretch, shear).length(), stretch);
      Point axis =
          shear == 0 ? new Point(1, 0) : new Point(1 + stretch / excess, shear / excess).unit();
      Point first = axis.times(position / (1 + excess));
      Point second = axis.perpendicular().times(position / (1 - excess));
      return new Affine(first.x(), first.y(), second.x(), second.y(), centre.x(), centre.y());
    }
  }
}
