package org.svgrefit.internal.format;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.advice.Advice;
import org.svgrefit.internal.advice.Outcomes;
import org.svgrefit.internal.scene.model.ConstraintLine;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.options.Clamp;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;

/** Refits Java2D shapes. */
public final class AwtShapes {
  /** What stays is copied with as many digits as a double is good for. */
  private static final int ALL_DIGITS = 15;

  private AwtShapes() {}

  public static Shape refit(Shape shape, RefitOptions options) {
    if (options.clamps().stream().anyMatch(Clamp.Guide.class::isInstance)) {
      throw new IllegalArgumentException("a shape has no elements for a clamp's #id to name");
    }
    PathIterator path = shape.getPathIterator(null);
    Path2D result = new Path2D.Double(path.getWindingRule());
    Figure figure =
        new Figure(
            outlines(path).stream().map(Contour::of).toList(),
            ALL_DIGITS,
            Affine.IDENTITY,
            1,
            Set.of());
    SceneContext context = SceneContext.ofDrawing(0, walls(options));
    Outcomes.of(
            List.of(figure),
            context,
            new Advice(List.of(new SceneInput(context, List.of(figure))), options).chooser(context))
        .get(0)
        .after()
        .forEach(outline -> result.append(outline.toShape(), false));
    return result;
  }

  private static List<Outline> outlines(PathIterator path) {
    List<Outline> outlines = new ArrayList<>();
    Outline.Builder open = null;
    Point start = new Point(0, 0);
    for (double[] numbers = new double[6]; !path.isDone(); path.next()) {
      int type = path.currentSegment(numbers);
      if (open != null && (type == PathIterator.SEG_MOVETO || type == PathIterator.SEG_CLOSE)) {
        outlines.add(open.build(type == PathIterator.SEG_CLOSE));
      }
      if (type == PathIterator.SEG_MOVETO) {
        start = new Point(numbers[0], numbers[1]);
        open = Outline.from(start);
      } else if (type == PathIterator.SEG_CLOSE) {
        open = null;
      } else {
        // The constants for a line, a quadratic and a cubic are their degrees.
        List<Point> points = new ArrayList<>(List.of(start));
        for (int i = 0; i < type; i++) {
          points.add(new Point(numbers[2 * i], numbers[2 * i + 1]));
        }
        open = (open == null ? Outline.from(start) : open).add(Segment.of(points));
      }
    }
    if (open != null) {
      outlines.add(open.build(false));
    }
    return outlines;
  }

  private static List<ConstraintLine> walls(RefitOptions options) {
    try {
      return ConstraintLine.of(options, Affine.IDENTITY, false, "shape");
    } catch (RefitException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
