package org.svgrefit.internal.fit.prepare;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;

/**
 * Undoes the bias of marching squares at a sharp, anti-aliased edge. It takes the grey to change
 * evenly from one pixel's centre to the next, while it changes within the width of one pixel. So a
 * vertex at t from the nearer centre belongs at t / (2 − 2t), up to 0.09 pixels nearer to that.
 */
public final class InterpolationBias {

  private InterpolationBias() {}

  /** The vertices of a contour with the bias taken out of their guide. */
  public static Vertices removed(Vertices contour, double pixel) {
    Track track = new Track(contour, 1);
    Point centre =
        new Point(centreLine(contour, new Point(1, 0)), centreLine(contour, new Point(0, 1)));
    return contour.guidedBy(
        i -> {
          Point place = contour.input(i).minus(centre).times(1 / pixel);
          Point along = track.direction(track.position(i), pixel);
          Point bias = new Point(bias(place.x(), along.y()), bias(place.y(), along.x()));
          return contour.input(i).minus(bias.times(pixel));
        });
  }

  /** Where pixels' centres lie along an axis: at the start of an edge that crosses a whole cell. */
  private static double centreLine(Vertices contour, Point axis) {
    double line = 0;
    double widest = 0;
    for (int i = 1; i < contour.count(); i++) {
      double width = Math.abs(contour.input(i).minus(contour.input(i - 1)).dot(axis));
      line = width > widest ? contour.input(i).dot(axis) : line;
      widest = Math.max(widest, width);
    }
    return line;
  }

  /** In pixels. It fades with the sine of the angle between the edge and the axis. */
  private static double bias(double coordinate, double sine) {
    double t = coordinate - Math.rint(coordinate);
    return (t - t / (2 - 2 * Math.abs(t))) * Math.abs(sine);
  }
}
