package org.svgrefit.internal.fit.structure;

import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.prepare.PreparedOutline;

/** Puts each corner and level extremum that is within the bound of a metric line onto it. */
public final class MetricSnapping {
  private MetricSnapping() {}

  /** The spline with its corners and level extrema on the metric lines that they are near. */
  public static Spline of(Spline given, List<Double> levels) {
    Spline spline = given.copy();
    for (Node node : levels.isEmpty() ? List.<Node>of() : spline.nodes()) {
      boolean turning = node.isCorner() || (node.isInHeld() && node.out().y() == 0);
      boolean byLine = node.kind() == Node.Kind.LINE || node.previous().kind() == Node.Kind.LINE;
      // Of two lines within reach, as the edges of a narrow zone are, the nearer.
      double level =
          Collections.min(
              levels, Comparator.comparingDouble(each -> Math.abs(each - node.point().y())));
      if (turning && !node.isUnrounded() && (level != node.point().y() || !byLine)) {
        moveTo(spline, node, level, byLine);
      }
    }
    return spline;
  }

  /** Whether no corner, level line or level extremum could still be put on a metric line. */
  public static boolean isDone(Spline spline, PreparedOutline input) {
    if (input.levels().isEmpty()) {
      return true;
    }
    double half = input.grid().step() / 2;
    Iterator<Node> snapped = of(spline, input.levels()).nodes().iterator();
    for (Node node : spline.nodes()) {
      boolean level = node.kind() == Node.Kind.LINE && Math.abs(node.out().y()) < Precision.EXACT;
      if (snapped.next().point().distance(node.point()) >= half
          || (level
              && input.levels().stream()
                  .map(each -> Math.abs(each - node.point().y()))
                  .anyMatch(miss -> miss >= half && miss <= 1))) {
        return false;
      }
    }
    return true;
  }

  private static void moveTo(Spline spline, Node node, double level, boolean byLine) {
    Point path = !byLine ? new Point(0, 1) : node.kind() == Node.Kind.LINE ? node.out() : node.in();
    if (Window.areLines(node, node.previous()) && Math.abs(node.in().x()) < Math.abs(path.x())) {
      path = node.in();
    }
    boolean besideLevelLine =
        (node.kind() == Node.Kind.LINE && node.out().y() == 0)
            || (node.previous().kind() == Node.Kind.LINE && node.in().y() == 0);
    if (besideLevelLine || Math.abs(path.y()) < Axes.NEAR) {
      return;
    }
    Point moved =
        new Point(node.point().x() + (level - node.point().y()) * path.x() / path.y(), level);
    if (moved.distance(spline.track.point(node.at())) <= spline.track.slackAt(node.at())
        && (node.isCorner() || !spline.isEnd(node))) {
      node.moveTo(moved);
      node.keep();
      node.confine(new Point(1, 0));
    }
  }
}
