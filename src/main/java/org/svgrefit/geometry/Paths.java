package org.svgrefit.geometry;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.math.MathContext;
import java.util.List;
import org.svgrefit.internal.text.Decimals;

/** An outline as SVG and Java2D take it. */
final class Paths {
  /** As many digits as a double is good for. */
  private static final MathContext ALL_DIGITS = new MathContext(15);

  /** SVG's commands, by the number of points that follow. */
  private static final String COMMANDS = "LQC";

  private Paths() {}

  static String data(Outline outline) {
    StringBuilder data = new StringBuilder();
    append(data, 'M', List.of(outline.node(0)));
    for (Segment segment : drawn(outline)) {
      List<Point> points = segment.points().subList(1, segment.points().size());
      append(data, COMMANDS.charAt(points.size() - 1), points);
    }
    return data + (outline.isClosed() ? "Z" : "");
  }

  private static void append(StringBuilder data, char command, List<Point> points) {
    char separator = command;
    for (Point point : points) {
      data.append(separator).append(Decimals.rounded(point.x(), ALL_DIGITS));
      data.append(' ').append(Decimals.rounded(point.y(), ALL_DIGITS));
      separator = ' ';
    }
  }

  static Shape shape(Outline outline) {
    Path2D path = new Path2D.Double();
    path.moveTo(outline.node(0).x(), outline.node(0).y());
    for (Segment segment : drawn(outline)) {
      Point end = segment.end();
      if (segment instanceof Cubic cubic) {
        Point first = cubic.control1();
        Point second = cubic.control2();
        path.curveTo(first.x(), first.y(), second.x(), second.y(), end.x(), end.y());
      } else if (segment instanceof Quadratic quadratic) {
        path.quadTo(quadratic.control().x(), quadratic.control().y(), end.x(), end.y());
      } else {
        path.lineTo(end.x(), end.y());
      }
    }
    if (outline.isClosed()) {
      path.closePath();
    }
    return path;
  }

  /** The segments, without a last line that closing draws. */
  private static List<Segment> drawn(Outline outline) {
    int size = outline.size();
    boolean implied = outline.isClosed() && size > 0 && outline.isLine(size - 1);
    return outline.segments().subList(0, implied ? size - 1 : size);
  }
}
