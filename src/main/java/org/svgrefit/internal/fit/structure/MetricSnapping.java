package org.svgrefit.internal.fit.structure;

import java.util.Comparator;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;

/** Puts each corner and level extremum that is within the bound of a metric line onto it. */
final class MetricSnapping {
  private final Track track;
  private final List<Double> levels;

  MetricSnapping(Track track, List<Double> levels) {
    this.track = track;
    this.levels = levels;
  }

  void snap(Spline spline) {
    for (Node node : spline.nodes()) {
      boolean turning = node.isCorner() || (node.isInHeld() && node.out().y() == 0);
      boolean byLine = node.kind() == Node.Kind.LINE || node.previous().kind() == Node.Kind.LINE;
      // Of two lines within reach, as the edges of a narrow zone are, the nearer.
      for (double level :
          levels.stream()
              .min(Comparator.comparingDouble(each -> Math.abs(each - node.point().y())))
              .stream()
              .toList()) {
        double rise = level - node.point().y();
        if (turning && !node.isExact() && Math.abs(rise) <= 1.5 && (rise != 0 || !byLine)) {
          moveTo(spline, node, level, byLine);
        }
      }
    }
  }

  private void moveTo(Spline spline, Node node, double level, boolean byLine) {
    Point path = !byLine ? new Point(0, 1) : node.kind() == Node.Kind.LINE ? node.out() : node.in();
    if (byLine
        && node.kind() == Node.Kind.LINE
        && node.previous().kind() == Node.Kind.LINE
        && Math.abs(node.in().x()) < Math.abs(path.x())) {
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
    if (moved.distance(track.point(node.at())) <= track.slackAt(node.at())
        && (node.isCorner() || !spline.isEnd(node))) {
      node.moveTo(moved);
      node.keep();
      node.confine(new Point(1, 0));
    }
  }
}
