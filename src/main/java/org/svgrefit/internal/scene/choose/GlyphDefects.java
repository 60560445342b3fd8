package org.svgrefit.internal.scene.choose;

import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Quadratic;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Axes;

/** Finds what a type designer would mend in a contour that is whole and has its extrema. */
final class GlyphDefects {
  private GlyphDefects() {}

  /**
   * Whether it has quadratics, a node just off a metric line, a line just off an axis, or a
   * needless node between lines.
   */
  static boolean areIn(Outline outline, FigureOptions options) {
    for (int i = 0; i < outline.size(); i++) {
      Segment segment = outline.segment(i);
      Segment before = i > 0 || outline.isClosed() ? outline.around(i - 1) : segment;
      if (segment instanceof Quadratic
          || missesLevel(before, segment, options)
          || (segment instanceof Line line && slips(before, line, options.tolerance))) {
        return true;
      }
    }
    return false;
  }

  private static boolean missesLevel(Segment before, Segment after, FigureOptions options) {
    double miss =
        options.context.levels().stream()
            .mapToDouble(level -> Math.abs(level - after.start().y()))
            .min()
            .orElse(0);
    return miss > 0
        && miss < options.tolerance
        && before.endDirection().y() * after.startDirection().y() <= 0;
  }

  private static boolean slips(Segment before, Line line, double tolerance) {
    Point chord = line.chord();
    double lean = Math.min(Math.abs(chord.x()), Math.abs(chord.y()));
    return (lean > 0 && lean < Math.min(2 * tolerance, Axes.NEAR * chord.length()))
        || (before instanceof Line
            && !before.equals(line)
            && new Line(before.start(), line.end()).distance(line.start()) < tolerance / 2);
  }
}
