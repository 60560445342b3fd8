package org.svgrefit.internal.fit.glyph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Typeface;

/** Lays lines onto the axis, metric line or font's slant that they all but follow. */
public final class StemAlignment {
  private StemAlignment() {}

  public static void run(GlyphEditor editor, Typeface face) {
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
        && (face.slant().x() == 0 || Math.abs(face.slant().cross(node.out())) > 2 * Axes.NEAR)) {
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
          || editor.drawLine(node, 1, from, to)) {
        return;
      }
    }
  }

  /** A line's end on a new line: a corner slides along its other side, others go across. */
  private static Point onto(Node end, Point side, Point through, Point direction) {
    Point way =
        end.isCorner() && Math.abs(side.cross(direction)) > Axes.ROUGHLY
            ? side
            : direction.perpendicular();
    return end.point()
        .plus(way.times(through.minus(end.point()).cross(direction) / way.cross(direction)));
  }
}
