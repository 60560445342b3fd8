package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.PreparedOutline;

/**
 * Lays lines exactly onto the walls, metric lines and axes that they all but follow, and drops the
 * tiny segments of a glyph, wherever the bound allows. These are rules, and so have no price.
 */
final class LineSnapping {
  /** On whole numbers, a segment of fewer steps has no shape left. */
  private static final double MIN_STEPS = 3;

  private LineSnapping() {}

  static void apply(CarrierRefit refit) {
    Spline spline = refit.spline();
    DecimalGrid grid = refit.input().grid();
    for (Node node : grid.isIntegral() ? spline.fitted() : List.<Node>of()) {
      boolean dropped = true;
      while (dropped && spline.contains(node) && node.kind() != Node.Kind.NONE) {
        dropped = spline.span(node) < MIN_STEPS * grid.step() && refit.drop(node);
      }
    }
    for (Node node : spline.fitted()) {
      for (Carrier line : candidates(refit.input(), node)) {
        if (refit.lay(node, line, Double.POSITIVE_INFINITY)
            || (isNearbyMetricLine(refit, node, line) && refit.layRounded(node, line))) {
          break;
        }
      }
    }
  }

  /** Whether a line is a metric one, and so close to the input's edge that it outranks a corner. */
  private static boolean isNearbyMetricLine(CarrierRefit refit, Node node, Carrier line) {
    Point edge = refit.spline().track.point(node.at() + refit.spline().span(node) / 2);
    return Math.abs(line.distance(edge)) < Lengths.CLOSE
        && refit.input().levels().stream()
            .anyMatch(
                level -> Math.abs(line.distance(new Point(edge.x(), level))) < Precision.SAME);
  }

  private static List<Carrier> candidates(PreparedOutline input, Node node) {
    List<Carrier> candidates = new ArrayList<>();
    if (node.kind() != Node.Kind.LINE) {
      return candidates;
    }
    Carrier line = node.carrier();
    Point start = node.point();
    Point end = node.next().point();
    Point middle = start.toward(end, 0.5);
    for (HalfPlane wall : input.rules().walls.all()) {
      Point along = wall.normal().perpendicular();
      double first = wall.distance(start);
      double last = wall.distance(end);
      if (Math.max(Math.abs(first), Math.abs(last)) < Lengths.CLOSE
          && Math.min(first, last) < WallContacts.reached(input.noise())) {
        candidates.add(
            Carrier.fixedLine(
                wall.place(middle, 0), along.times(Math.signum(along.dot(line.tangent())))));
      }
    }
    Point axis = Axes.nearest(line.tangent());
    boolean onAxis = line.unknowns() == Carrier.OFFSET;
    if (onAxis
        || (input.request().extrema()
            && (line.lean() < Axes.NEAR || line.lean() * start.distance(end) < Lengths.CLOSE))) {
      places(input, middle, axis).forEach(place -> candidates.add(Carrier.fixedLine(place, axis)));
      if (!onAxis) {
        candidates.add(line.alongAxis());
      }
    }
    // A line that its neighbours have nudged goes back onto the input's own level or upright edge.
    Track track = input.track();
    double span = track.span(node.at(), node.next().at());
    Point early = track.point(node.at() + span / 3);
    Point late = track.point(node.at() + 2 * span / 3);
    if (onAxis
        && Math.abs(axis.cross(late.minus(early))) < Precision.SAME
        && Math.abs(line.distance(early)) < Track.LEAST_SLACK) {
      candidates.add(Carrier.fixedLine(early, axis));
    }
    return candidates;
  }

  /**
   * The metric lines that a level or upright line may go onto, and then the whole numbers: a stem
   * goes onto the grid now, while its corners can still give way.
   */
  private static List<Point> places(PreparedOutline input, Point middle, Point axis) {
    List<Point> levels = new ArrayList<>();
    for (double level : input.levels()) {
      if (axis.y() == 0 && Math.abs(level - middle.y()) <= 1) {
        levels.add(new Point(middle.x(), level));
      }
    }
    List<Point> whole = new ArrayList<>();
    DecimalGrid grid = input.grid();
    for (int steps = -1; steps <= 1 && grid.isIntegral(); steps++) {
      whole.add(grid.near(middle.plus(axis.perpendicular().times(steps * grid.step())), 0, 0));
    }
    levels.sort(Comparator.comparingDouble(middle::distance));
    whole.sort(Comparator.comparingDouble(middle::distance));
    levels.addAll(whole);
    return levels;
  }
}
