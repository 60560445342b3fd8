package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.scene.model.MapVertex;
import org.svgrefit.internal.scene.spatial.PointGrid;

/**
 * What the pixels of a picture say about some borders: the σ of each point, and how to read them.
 */
final class PixelEvidence {
  /** σ of a hidden stretch, in those of the visible ones. Its weight is then next to none. */
  private static final double HIDDEN = 4;

  /** σ of a border that is hidden all along, in pixels. */
  private static final double UNSEEN = 0.15;

  /** Sigmas that differ by less than this factor are one. */
  private static final double ALIKE = 1.25;

  /**
   * The quantile of the points' tolerances that a border is fitted at. The others are held to their
   * own.
   */
  private static final double USUAL = 0.8;

  private final IdentityHashMap<Point, MapVertex> visible = new IdentityHashMap<>();
  private final List<Point> points = new ArrayList<>();
  private final double pixel;
  private boolean partlyHidden;

  PixelEvidence(List<Border> borders) {
    pixel = borders.get(0).options.context.rasterPixel();
    for (Border border : borders) {
      for (int i = 0; i < border.vertices.size(); i++) {
        MapVertex vertex = border.vertices.get(i);
        partlyHidden |= vertex.isHidden();
        if (!vertex.isHidden()) {
          points.add(border.input.node(i));
          visible.put(points.get(points.size() - 1), vertex);
        }
      }
    }
  }

  /** Whether most of some vertices are the corners of a staircase. */
  static boolean areSteps(Collection<MapVertex> vertices) {
    return vertices.stream()
            .mapToInt(vertex -> vertex.isHidden() ? 0 : vertex.onSteps() ? 2 : -1)
            .sum()
        > 0;
  }

  /** The part of a tolerance that most of the points allow. */
  double tolerance(double allowed) {
    double[] own = sorted(MapVertex::tolerance);
    return own.length == 0 ? allowed : Math.min(allowed, own[(int) (USUAL * own.length)]);
  }

  private double[] sorted(ToDoubleFunction<MapVertex> value) {
    double[] values = visible.values().stream().mapToDouble(value).toArray();
    Arrays.sort(values);
    return values;
  }

  /** The model of the points, if they are no staircase. */
  SourceModel model() {
    double[] sigmas = sorted(MapVertex::sigma);
    double[] tolerances = sorted(MapVertex::tolerance);
    double sigma = sigmas.length == 0 ? UNSEEN * pixel : sigmas[sigmas.length / 2];
    double grain = SourceModel.contourGrain(pixel, sigma);
    boolean even =
        sigmas.length == 0 || !(ALIKE * tolerances[0] < tolerances[tolerances.length - 1]);
    if (sigmas.length == 0
        || (even && !partlyHidden && sigmas[sigmas.length - 1] < ALIKE * sigmas[0])) {
      return new SourceModel(SourceModel.Form.POINTS, pixel, sigma, grain, SourceModel.Bias.NONE);
    }
    PointGrid grid = new PointGrid(points, grain);
    return new SourceModel(
        SourceModel.Form.POINTS,
        pixel,
        sigma,
        grain,
        SourceModel.Bias.NONE,
        place ->
            grid.nearest(place)
                .map(visible::get)
                .map(vertex -> vertex.sigma() / sigma)
                .orElse(HIDDEN),
        even
            ? null
            : place ->
                grid.nearest(place)
                    .map(visible::get)
                    .map(MapVertex::tolerance)
                    .orElse(Double.POSITIVE_INFINITY));
  }
}
