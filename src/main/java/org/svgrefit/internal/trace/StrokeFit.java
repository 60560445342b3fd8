package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.advice.Outcome;
import org.svgrefit.internal.advice.Outcomes;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.MapVertex;
import org.svgrefit.internal.trace.layers.Painting;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.strokes.CentreLine;
import org.svgrefit.internal.trace.strokes.Nib;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Topology;

/** Fits the strokes of a map, and their solid parts, in the picture's pixels. */
final class StrokeFit {
  /**
   * In cells: σ of a centre line, of one between hard steps, and of one in a junction or from a
   * pen.
   */
  private static final double SIGMA = 0.06;

  private static final double ON_STEPS = 0.2;
  private static final double GUESSED = 0.12;

  /** The default tolerance: in cells, and as a share of the narrowest width. */
  private static final double TOLERANCE = 0.5;

  private static final double OF_WIDTH = 0.03;

  private static final double PER_PIXEL = 100;

  private final ShapeFit fills;
  private final PicturePlacement placement;
  private final int cell;
  private final double sigma;
  private int ids;

  StrokeFit(ShapeFit fills, PicturePlacement placement, Observation picture) {
    this.fills = fills;
    this.placement = placement;
    cell = picture.cell;
    sigma = picture.inked ? GUESSED : SIGMA;
  }

  List<FittedShape> shapes(MapStrokes strokes, RefitOptions given) {
    List<Figure> figures = new ArrayList<>();
    strokes.solids.forEach(
        solid ->
            figures.add(
                figure(
                    solid.getValue().stream()
                        .map(ring -> contour(ring, true, point -> sigma))
                        .toList(),
                    given)));
    for (MapStrokes.Drawn drawn : strokes.lines) {
      CentreLine line = drawn.line();
      figures.add(
          figure(
              List.of(
                  contour(
                      line.points(),
                      line.closed(),
                      point ->
                          drawn.onSteps()
                              ? ON_STEPS
                              : line.guessed().contains(point) ? GUESSED : sigma)),
              given));
    }
    double width =
        strokes.lines.stream().mapToDouble(drawn -> drawn.line().nib().width()).min().orElse(0);
    double tolerance = Math.max(fills.ownTolerance(), TOLERANCE + OF_WIDTH * width);
    RefitOptions options =
        fills.options(given, tolerance).toBuilder().topology(Topology.IGNORE).build();
    List<Outcome> outcomes = Outcomes.of(figures, fills.context, () -> options);
    List<FittedShape> shapes = new ArrayList<>();
    for (int k = 0; k < figures.size(); k++) {
      int line = k - strokes.solids.size();
      Paint paint = line < 0 ? strokes.solids.get(k).getKey() : strokes.lines.get(line).paint();
      Nib nib = line < 0 ? null : strokes.lines.get(line).line().nib();
      FittedShape shape =
          new FittedShape(
              fills.inPixels(paint),
              nib == null ? null : nib.withWidth(cell * nib.width()),
              figures.get(k).contours(),
              outcomes.get(k),
              null);
      shapes.add(fills.recognised(shape, new Painting(paint, List.of(), null)));
    }
    return shapes;
  }

  private Figure figure(List<Contour> contours, RefitOptions given) {
    return new Figure(
        contours,
        FittedShape.DIGITS,
        placement.map(),
        given.tolerance().isPresent() ? placement.magnification() : 1,
        Set.of());
  }

  private Contour contour(List<Point> points, boolean closed, ToDoubleFunction<Point> sigmas) {
    List<Point> nodes = new ArrayList<>();
    List<MapVertex> vertices = new ArrayList<>();
    for (Point point : points) {
      Point node =
          new Point(
              Math.rint(cell * point.x() * PER_PIXEL) / PER_PIXEL,
              Math.rint(cell * point.y() * PER_PIXEL) / PER_PIXEL);
      if (nodes.isEmpty() || !node.equals(nodes.get(nodes.size() - 1))) {
        nodes.add(node);
        vertices.add(
            new MapVertex(
                ids++,
                sigmas.applyAsDouble(point) * fills.context.rasterPixel(),
                Double.POSITIVE_INFINITY,
                false));
      }
    }
    return new Contour(Outline.through(nodes, closed), new BitSet(0), new BitSet(0), vertices);
  }
}
