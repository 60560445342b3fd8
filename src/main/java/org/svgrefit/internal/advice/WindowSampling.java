package org.svgrefit.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;

/**
 * Cuts a sample from a large drawing: all that lies around a few of its nodes, so that neighbours
 * stay together.
 */
final class WindowSampling {
  private static final int COUNT = 5;

  /** The number of nodes, evenly spread, that stand for all. */
  private static final int PROBES = 4000;

  private final List<Point> centres = new ArrayList<>();
  private final List<Double> radii = new ArrayList<>();

  private int cuts;

  /** Windows that hold about this share of the figures' nodes. */
  WindowSampling(List<Figure> figures, double share) {
    long all =
        figures.stream()
            .flatMap(figure -> figure.contours().stream())
            .mapToLong(contour -> contour.outline().size())
            .sum();
    int stride = (int) (1 + all / PROBES);
    List<Point> nodes = new ArrayList<>();
    int next = 0;
    for (Figure figure : figures) {
      for (Contour contour : figure.contours()) {
        for (; next < contour.outline().size(); next += stride) {
          nodes.add(figure.placement().apply(contour.outline().node(next)));
        }
        next -= contour.outline().size();
      }
    }
    for (int k = 0; k < COUNT; k++) {
      Point centre = nodes.get((2 * k + 1) * nodes.size() / (2 * COUNT));
      centres.add(centre);
      radii.add(
          nodes.stream()
              .mapToDouble(centre::distance)
              .sorted()
              .toArray()[(int) (share * nodes.size() / COUNT)]);
    }
  }

  /** How many parts of outlines have been cut so far. */
  int cuts() {
    return cuts;
  }

  private boolean holds(Point point) {
    for (int k = 0; k < COUNT; k++) {
      if (centres.get(k).distance(point) <= radii.get(k)) {
        return true;
      }
    }
    return false;
  }

  /** The parts of a figure's outlines that begin within a window. */
  Figure cut(Figure figure) {
    List<Contour> parts = new ArrayList<>();
    for (Contour contour : figure.contours()) {
      Outline outline = contour.outline();
      for (int first = 0, end; first < outline.size(); first = end + 1) {
        end = first;
        while (end < outline.size() && holds(figure.placement().apply(outline.node(end)))) {
          end++;
        }
        if (end - first == outline.size()) {
          parts.add(contour);
        } else if (end > first) {
          Outline.Builder part = Outline.from(outline.node(first));
          IntStream.range(first, end).mapToObj(outline::segment).forEach(part::add);
          parts.add(Contour.of(part.build(false)));
          cuts++;
        }
      }
    }
    return figure.with(parts);
  }
}
