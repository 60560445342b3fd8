package org.svgrefit.internal.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.svgrefit.internal.sets.Partition;
import org.svgrefit.internal.trace.border.Edge;
import org.svgrefit.internal.trace.pixels.ColorSum;
import org.svgrefit.internal.trace.pixels.Gradient;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.segment.Regions;

/** Gives each shaded shape its mean colour. */
final class Flattening {
  private Flattening() {}

  /**
   * The flat fill of each region.
   *
   * @param acrossSeams whether regions with no edge between them are one shape
   */
  static List<Paint> of(Regions regions, List<Edge> edges, Paint page, boolean acrossSeams) {
    Partition shapes = shapes(regions, edges, page, acrossSeams);
    Map<Integer, ColorSum> sums = new HashMap<>();
    IntStream.range(0, regions.count())
        .filter(region -> regions.paint(region) instanceof Gradient)
        .forEach(region -> sums.putIfAbsent(shapes.root(region), new ColorSum()));
    List<Optional<ColorSum>> ofRegions =
        IntStream.range(0, regions.count())
            .mapToObj(region -> Optional.ofNullable(sums.get(shapes.root(region))))
            .toList();
    for (int pixel = 0; pixel < regions.of.length && !sums.isEmpty(); pixel++) {
      Optional<ColorSum> sum = ofRegions.get(regions.of[pixel]);
      if (sum.isPresent()) {
        sum.get()
            .add(
                regions.paint(regions.of[pixel]).at(pixel % regions.width, pixel / regions.width),
                1);
      }
    }
    return IntStream.range(0, regions.count())
        .mapToObj(
            region ->
                ofRegions
                    .get(region)
                    .<Paint>map(sum -> new Paint.Solid(sum.mean()))
                    .orElse(regions.paint(region)))
        .toList();
  }

  /**
   * The regions of one gradient are one shape if it is the page's, or if something else lies across
   * them.
   */
  private static Partition shapes(
      Regions regions, List<Edge> edges, Paint page, boolean acrossSeams) {
    Partition shapes = new Partition(regions.count());
    IntPredicate isGround =
        region -> regions.paint(region).equals(page) || regions.paint(region).isClear();
    Map<Map.Entry<Paint, Integer>, Integer> firsts = new HashMap<>();
    for (Edge edge : edges.stream().filter(edge -> !edge.isFrame()).toList()) {
      for (int own : new int[] {edge.right(), edge.left()}) {
        int other = edge.right() + edge.left() - own;
        if (regions.paint(own) instanceof Gradient gradient
            && (gradient.equals(page) || !isGround.test(other))) {
          shapes.join(
              own,
              firsts.computeIfAbsent(
                  Map.entry(gradient, gradient.equals(page) ? Regions.OUTSIDE : other),
                  unused -> own));
        }
      }
      if (acrossSeams
          && !isGround.test(edge.right())
          && !isGround.test(edge.left())
          && edge.isSeam(regions.labels)) {
        shapes.join(edge.right(), edge.left());
      }
    }
    return shapes;
  }
}
