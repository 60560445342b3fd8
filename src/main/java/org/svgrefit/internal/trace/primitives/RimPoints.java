package org.svgrefit.internal.trace.primitives;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.MapVertex;

/** Points along a ring, about a pixel apart, with how surely the picture places each. */
public final class RimPoints {
  /** In pixels: the longest step from one to the next. */
  private static final double STEP = 1.5;

  /** In pixels: σ of a hidden point. It only places a side that nothing else does. */
  private static final double HIDDEN = 30;

  /** In pixels: how far a chord may lie from a curve. */
  private static final double FLATNESS = 0.005;

  /**
   * A point holds a primitive this much more loosely than a free curve, since it cannot bend to a
   * junction.
   */
  private static final double LOOSER = 1.4;

  /** A point with its standard deviation, and how far a shape may stray from it. */
  record RimPoint(Point point, double sigma, double tolerance, boolean hidden) {}

  private RimPoints() {}

  /** Those of a traced ring, in a scene where a pixel has some length and a cell some pixels. */
  static List<RimPoint> of(Contour contour, double pixel, int cell) {
    List<RimPoint> points = new ArrayList<>();
    Outline ring = contour.outline();
    for (int i = 0; i < ring.size(); i++) {
      MapVertex from = contour.vertices().get(i);
      MapVertex to = contour.vertices().get((i + 1) % ring.size());
      List<Point> steps = steps(ring.node(i), ring.node(i + 1));
      // No border has such a gap, so it is a hidden line from one junction to another.
      boolean bridge =
          to.isHidden()
              || (steps.size() > 2 * cell
                  && !contour.exact().get(i)
                  && !(from.onSteps() && to.onSteps()));
      for (int k = 0; k < steps.size(); k++) {
        points.add(
            from.isHidden() || (k > 0 && bridge)
                ? new RimPoint(steps.get(k), HIDDEN, Double.POSITIVE_INFINITY, true)
                : new RimPoint(
                    steps.get(k), from.sigma() / pixel, LOOSER * from.tolerance() / pixel, false));
      }
    }
    return points;
  }

  /** Those of an outline that is meant to within a distance. */
  static List<RimPoint> of(Outline outline, double tolerance) {
    return along(outline).stream()
        .map(point -> new RimPoint(point, tolerance / 2, tolerance, false))
        .toList();
  }

  /** The points alone. */
  public static List<Point> along(Outline outline) {
    Outline ring = outline.flattened(FLATNESS);
    List<Point> points = new ArrayList<>();
    IntStream.range(0, ring.size())
        .forEach(i -> points.addAll(steps(ring.node(i), ring.node(i + 1))));
    return points;
  }

  private static List<Point> steps(Point from, Point to) {
    int count = 1 + (int) (from.distance(to) / STEP);
    List<Point> steps = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      steps.add(from.toward(to, (double) k / count));
    }
    return steps;
  }
}
