package org.svgrefit.internal.trace;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.border.Banding;
import org.svgrefit.internal.trace.border.BorderPlacement;
import org.svgrefit.internal.trace.border.Edge;
import org.svgrefit.internal.trace.border.PlanarMap;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.segment.Regions;
import org.svgrefit.internal.trace.verify.Comparison;
import org.svgrefit.internal.trace.verify.Mending;
import org.svgrefit.internal.trace.verify.Renderer;
import org.svgrefit.options.RefitOptions;

/** The regions of a picture with their borders, and how they compare with it before any fit. */
record Reading(
    Regions regions, List<Edge> edges, PlanarMap map, Bitmap drawn, Comparison comparison) {
  /** The most times that regions are mended. */
  private static final int MENDINGS = 2;

  /** The refuted pixels that each new region must mend. Specks along a line mend few. */
  private static final int PRICE = 2;

  /** A square border with no more points than this may be a plain box, which has no steps. */
  private static final int BOX_POINTS = 5;

  /** The points of smooth borders that weigh as much as one square step. */
  private static final int POINTS_PER_STEP = 4;

  /** Places the borders. With {@code smooth}, all steps are taken for curves. */
  static Reading of(Regions regions, boolean smooth) {
    List<Edge> edges = BorderPlacement.of(regions, smooth);
    PlanarMap map = new Fills(regions, edges).map();
    Observation picture = regions.labels.picture;
    Bitmap drawn = Renderer.draw(map);
    return new Reading(regions, edges, map, drawn, new Comparison(drawn, picture.bitmap, picture));
  }

  /** Gives refuted pixels regions of their own, for as long as that halves them. */
  Reading mended(boolean smooth) {
    Reading best = this;
    for (int round = 0;
        round < MENDINGS
            && best.comparison.isRefuted()
            && !regions.labels.picture.coarsened
            && !regions.labels.picture.inked;
        round++) {
      Regions relabelled =
          new Regions(Mending.relabelled(best.regions.labels, best.comparison.refuted));
      int before = best.comparison.refuted.cardinality();
      int price = PRICE * Math.max(0, relabelled.count() - best.regions.count());
      if (price >= before || Arrays.equals(relabelled.labels.of, best.regions.labels.of)) {
        break;
      }
      Reading next = of(relabelled, smooth);
      int after = next.comparison.refuted.cardinality();
      best = after + price < before ? next : best;
      if (2 * after + price > before) {
        break;
      }
    }
    return best;
  }

  /**
   * A region of the page: that nearest to the colour that was named, or else of the paint that all
   * four corners have, as they do around a tile that fills the frame, or else of most of the frame.
   */
  PlanarMap.Region page(RefitOptions options) {
    double right = map.size().x() - 1;
    double bottom = map.size().y() - 1;
    Set<Paint> corners =
        Stream.of(
                new Point(0, 0),
                new Point(right, 0),
                new Point(0, bottom),
                new Point(right, bottom))
            .map(map::paintAt)
            .collect(Collectors.toSet());
    Paint page = corners.size() == 1 ? corners.iterator().next() : map.page();
    return Collections.min(
        map.regions(),
        Comparator.comparingInt(
            region ->
                options
                    .background()
                    .map(rgb -> Argb.distance2(rgb | Argb.FULL << 24, region.paint().mean()))
                    .orElse(region.paint().equals(page) ? 0 : 1)));
  }

  /** The map with the fills that the options ask for. */
  PlanarMap filled(RefitOptions options) {
    return Fills.areChangedBy(options, regions)
        ? new Fills(regions, edges).with(options, page(options).paint()).map()
        : map;
  }

  /** The map in which each region has the fill at its first pixel's column and row. */
  PlanarMap refilled(BiFunction<Integer, Integer, Paint> fillAt) {
    return PlanarMap.of(
        regions,
        edges,
        IntStream.of(regions.firsts)
            .mapToObj(first -> fillAt.apply(first % regions.width, first / regions.width))
            .toList());
  }

  /** Whether it is cut into flat colours that it does not have. */
  boolean isShaded() {
    return regions.labels.picture.coarsened
        || (!regions.labels.picture.inked && Banding.isMuchOf(edges, regions.labels));
  }

  /** Whether a good part of its borders are steps that stay square. */
  boolean hasSquareSteps() {
    return edges.stream()
            .mapToLong(
                edge ->
                    edge.isFrame()
                        ? 0
                        : edge.nature != Edge.Nature.SQUARE
                            ? -edge.points.size() / POINTS_PER_STEP
                            : edge.points.size() - BOX_POINTS)
            .sum()
        > 0;
  }
}
