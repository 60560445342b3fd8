package org.svgrefit.internal.fit.glyph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Typeface;

/**
 * Lays a glyph's lines onto the axes, the metric lines and the font's slant, where they all but
 * follow one.
 */
final class StemAlignment {
  /** A stem within this of the slant is meant to be on it: sin 2°. */
  private static final double NEAR_SLANT = 0.035;

  /** A corner slides along its other side only if that is at least this steep: sin 20°. */
  private static final double STEEP = 0.34;

  private StemAlignment() {}

  static void run(GlyphEditor editor, Typeface face) {
    for (int i = 0; i < editor.spline().size(); i++) {
      Node node = editor.spline().starts().get(i);
      if (node.kind() == Node.Kind.LINE) {
        straighten(editor, node, face);
      }
    }
  }

  private static void straighten(GlyphEditor editor, Node node, Typeface face) {
    Node end = node.next();
    Point middle = node.point().toward(end.point(), 0.5);
    Point axis = Axes.nearest(node.out());
    boolean onAxis = Math.abs(axis.cross(node.out())) < Axes.NEAR;
    if (!onAxis
        && (face.slant().x() == 0 || Math.abs(face.slant().cross(node.out())) > NEAR_SLANT)) {
      return;
    }
    Point direction = onAxis ? axis : face.slant();
    List<Point> places = new ArrayList<>();
    editor.input.levels().stream()
        .filter(level -> direction.y() == 0 && Math.abs(level - middle.y()) <= 1)
        .min(Comparator.comparingDouble(level -> Math.abs(level - middle.y())))
        .ifPresent(level -> places.add(new Point(middle.x(), level)));
    places.add(onAxis ? editor.input.grid().near(middle, 0, 0) : middle);
    for (Point through : places) {
      Point from = onto(node, node.in(), through, direction);
      Point to = onto(end, end.out(), through, direction);
      if (from.distance(node.point()) + to.distance(end.point()) < Precision.SAME
          || editor.rule(node, 1, from, to)) {
        return;
      }
    }
  }

  /**
   * Where a line's end goes on a new line: along its other side if it is a corner, or else straight
   * across.
   */
  private static Point onto(Node end, Point side, Point through, Point direction) {
    Point way =
        end.isCorner() && Math.abs(side.cross(direction)) > STEEP
            ? side
            : direction.perpendicular();
    return end.point()
        .plus(way.times(through.minus(end.point()).cross(direction) / way.cross(direction)));
  }
}
