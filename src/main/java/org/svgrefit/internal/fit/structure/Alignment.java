package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.verify.Rules;

/** Lays straight runs exactly onto the walls, levels and axes that they all but follow. */
final class Alignment {
  /** A run within this of a wall all along is on it. */
  private static final double ON_WALL = 0.5;

  /** In tolerances: one end of a run on a wall is this near it, or two sigmas of noise more. */
  private static final double TOUCHES = 0.05;

  /** In tolerances: a glyph's short line whose ends differ by less is meant upright too. */
  private static final double SLIP = 0.5;

  private final Track track;
  private final Rules rules;
  private final DecimalGrid grid;
  private final List<Double> levels;
  private final boolean strict;
  private final double noise;

  /** With {@code strict}, as for glyphs, lines are made upright wherever the bound allows. */
  Alignment(
      Track track,
      Rules rules,
      DecimalGrid grid,
      List<Double> levels,
      boolean strict,
      double noise) {
    this.track = track;
    this.rules = rules;
    this.grid = grid;
    this.levels = levels;
    this.strict = strict;
    this.noise = noise;
  }

  /** Whether a run is already exactly upright or level, in a drawing where that matters. */
  boolean isAligned(Straight line) {
    return strict && line.direction().x() * line.direction().y() == 0;
  }

  /** The same run on the line that it is meant to follow. */
  Straight align(Straight line) {
    for (HalfPlane wall : rules.walls.all()) {
      double first = wall.distance(line.project(track.guide(line.from())));
      double last = wall.distance(line.project(track.guide(line.to())));
      Point along = wall.normal().perpendicular();
      Straight laid =
          new Straight(
              line.from(),
              line.to(),
              wall.place(line.point(), 0),
              along.times(Math.signum(along.dot(line.direction()))));
      if (Math.max(first, last) < ON_WALL
          && Math.min(first, last) < TOUCHES + 2 * noise
          && holds(laid)) {
        return laid;
      }
    }
    Point axis = Axes.nearest(line.direction());
    double lean = Math.abs(axis.cross(line.direction()));
    if (lean * line.length() > 2 * noise
        && !(strict && (lean < Axes.NEAR || lean * line.length() < SLIP))) {
      return line;
    }
    List<Point> places = new ArrayList<>();
    if (axis.y() == 0) {
      levels.stream()
          .filter(level -> Math.abs(level - line.point().y()) <= 1)
          .forEach(level -> places.add(new Point(line.point().x(), level)));
    }
    if (strict) {
      places.add(grid.near(line.point(), 0, 0));
    }
    places.add(line.point());
    return places.stream()
        .map(place -> new Straight(line.from(), line.to(), place, axis))
        .filter(this::holds)
        .findFirst()
        .orElse(line);
  }

  private boolean holds(Straight line) {
    double margin = Math.min(1, line.length() / 4);
    double from = line.from() + margin;
    double to = line.to() - margin;
    return rules.allowLine(
        line.project(track.point(from)), line.project(track.point(to)), line.direction(), from, to);
  }

  /** Puts each corner and level extremum that is within the bound of a level onto it. */
  void level(Spline spline) {
    for (Node node : spline.nodes()) {
      boolean turning = node.isCorner() || (node.isInHeld() && node.out().y() == 0);
      boolean byLine = node.kind() == Node.Kind.LINE || node.previous().kind() == Node.Kind.LINE;
      for (double level : levels) {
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
