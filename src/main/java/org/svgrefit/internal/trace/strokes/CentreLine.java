package org.svgrefit.internal.trace.strokes;

import java.util.List;
import java.util.Set;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/**
 * A polyline along the middle of a stroke.
 *
 * @param points a closed one has its first once
 * @param guessed those that lie within a junction, where no two sides of the stroke show
 */
public record CentreLine(List<Point> points, Set<Point> guessed, boolean closed, Nib nib) {
  public double length() {
    return Outline.through(points, closed).chordLength();
  }

  CentreLine withWidth(double width) {
    return new CentreLine(points, guessed, closed, nib.withWidth(width));
  }
}
