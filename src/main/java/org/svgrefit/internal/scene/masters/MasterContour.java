package org.svgrefit.internal.scene.masters;

import java.util.List;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.FitRequest;

/**
 * One contour in one master.
 *
 * @param input the contour as it was given
 * @param request the terms of its fit
 * @param pins the nodes that must stay
 * @param drawn the contour as it stands, rounded
 * @param deviation how far that is from the input
 */
public record MasterContour(
    Outline input, FitRequest request, List<Point> pins, Outline drawn, Deviation deviation) {
  public boolean isChanged() {
    return !drawn.equals(input);
  }

  /** How far a result may stray: the tolerance, unless a clamp has moved it further. */
  double limit() {
    return Math.max(request.tolerance(), deviation.distance());
  }

  MasterContour redrawn(Outline outline, Deviation moved) {
    return new MasterContour(input, request, pins, outline, moved);
  }
}
