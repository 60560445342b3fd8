package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.internal.sets.Partition;
import org.svgrefit.internal.trace.border.Edge;
import org.svgrefit.internal.trace.border.PlanarMap;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.segment.Regions;
import org.svgrefit.options.Colors;
import org.svgrefit.options.RefitOptions;

/** Says what each region is painted with, by the user's options. */
final class Fills {
  /** In levels: a colour this far from the page's stands out from it. */
  private static final int STANDS_OUT = 96;

  private final Regions regions;
  private final List<Edge> edges;
  private final List<Paint> fills;

  /** With the paints that were found. */
  Fills(Regions regions, List<Edge> edges) {
    this.regions = regions;
    this.edges = edges;
    fills = new ArrayList<>(IntStream.range(0, regions.count()).mapToObj(regions::paint).toList());
  }

  PlanarMap map() {
    return PlanarMap.of(regions, edges, fills);
  }

  /** Whether any of these options changes what some regions show. */
  static boolean areChangedBy(RefitOptions options, Regions regions) {
    return options.colors().isPresent()
        || options.speckle().isPresent()
        || options.dropBackground()
        || (options.cutout() && regions.labels.hasGradients());
  }

  /** The opaque colours that were given by name. */
  static List<Integer> listed(RefitOptions options) {
    return options.colors().stream()
        .flatMap(colors -> colors.listed().stream())
        .map(rgb -> rgb | (Argb.FULL << 24))
        .toList();
  }

  /** Applies the options, given the paint of the page. */
  Fills with(RefitOptions options, Paint found) {
    if (options.cutout() || options.colors().isPresent()) {
      Collections.copy(fills, Flattening.of(regions, edges, found, listed(options).isEmpty()));
    }
    Paint page =
        fills.get(
            IntStream.range(0, regions.count())
                .filter(region -> regions.paint(region).equals(found))
                .findFirst()
                .orElseThrow());
    if (options.colors().isPresent()) {
      Colors colors = options.colors().get();
      IntUnaryOperator heir =
          colors.listed().isEmpty()
              ? counted(colors.count(), page.mean(), options.dropBackground())
              : nearest(listed(options), page.mean(), options.dropBackground());
      fills.replaceAll(
          paint -> paint.isClear() ? paint : new Paint.Solid(heir.applyAsInt(paint.mean())));
    } else if (options.dropBackground()) {
      fills.replaceAll(paint -> paint.equals(page) ? new Paint.Solid(Argb.CLEAR) : paint);
    }
    int cell = regions.labels.picture.cell;
    options.speckle().ifPresent(area -> removeSpecks(area / cell / cell));
    return this;
  }

  private static boolean standsOut(int color, int page) {
    return page != Argb.CLEAR && Argb.distance2(color, page) > STANDS_OUT * STANDS_OUT;
  }

  private Map<Integer, Long> areas() {
    Map<Integer, Long> areas = new TreeMap<>();
    for (int region = 0; region < fills.size(); region++) {
      areas.merge(fills.get(region).mean(), (long) regions.areas[region], Long::sum);
    }
    areas.remove(Argb.CLEAR);
    return areas;
  }

  /** A page that is dropped does not count. Nor does one that would leave the drawing no colour. */
  private IntUnaryOperator counted(int count, int page, boolean drop) {
    Map<Integer, Long> areas = areas();
    boolean dropped =
        page != Argb.CLEAR
            && (drop
                || (count == 1
                    && areas.keySet().stream().anyMatch(color -> standsOut(color, page))));
    Map<Integer, Integer> heirs =
        FewerColors.of(
            areas,
            dropped ? count + 1 : count,
            (from, to) -> from != page && (!standsOut(from, page) || standsOut(to, page)));
    int pageHeir = heirs.getOrDefault(page, page);
    return color ->
        dropped && heirs.getOrDefault(color, color) == pageHeir
            ? Argb.CLEAR
            : heirs.getOrDefault(color, color);
  }

  /**
   * The page has the nearest of the colours to itself, and nothing that stands out gets that one.
   * Where the drawing is nearer to it or has no other, the page is left clear.
   */
  private IntUnaryOperator nearest(List<Integer> colors, int page, boolean drop) {
    int ofPage = FewerColors.nearest(Argb.opaque(page), colors);
    List<Integer> inks = areas().keySet().stream().filter(color -> standsOut(color, page)).toList();
    boolean owned =
        inks.isEmpty()
            || (colors.size() > 1
                && inks.stream()
                    .allMatch(ink -> Argb.distance2(ink, ofPage) > Argb.distance2(page, ofPage)));
    List<Integer> others =
        owned ? colors.stream().filter(color -> color != ofPage).toList() : colors;
    return color -> {
      boolean ink = standsOut(color, page);
      int heir =
          FewerColors.nearest(Argb.opaque(color), ink && !others.isEmpty() ? others : colors);
      return !ink && page != Argb.CLEAR && heir == ofPage && (drop || !owned)
          ? Argb.CLEAR
          : Argb.premultiplied(Argb.alpha(color) << 24 | Argb.straight(heir));
    };
  }

  /**
   * From the smallest up, each patch of one fill under an area takes the fill along most of its
   * rim.
   */
  private void removeSpecks(double least) {
    Partition patches = new Partition(fills.size());
    List<Edge> inner = edges.stream().filter(edge -> !edge.isFrame()).toList();
    inner.stream()
        .filter(edge -> fills.get(edge.right()).equals(fills.get(edge.left())))
        .forEach(edge -> patches.join(edge.right(), edge.left()));
    long[] areas = new long[fills.size()];
    IntStream.range(0, areas.length)
        .forEach(region -> areas[patches.root(region)] += regions.areas[region]);
    List<List<Edge>> rims =
        Stream.<List<Edge>>generate(ArrayList::new).limit(areas.length).toList();
    for (Edge edge : inner) {
      rims.get(patches.root(edge.right())).add(edge);
      rims.get(patches.root(edge.left())).add(edge);
    }
    List<Integer> smallestFirst =
        IntStream.range(0, areas.length)
            .boxed()
            .sorted(Comparator.comparingLong(patch -> areas[patch]))
            .toList();
    for (int patch : smallestFirst) {
      Map<Integer, Integer> lengths = new TreeMap<>();
      for (Edge edge : areas[patch] < least ? rims.get(patch) : List.<Edge>of()) {
        lengths.merge(
            patches.root(edge.right()) + patches.root(edge.left()) - patch,
            edge.cracks(),
            Integer::sum);
      }
      lengths.remove(patch);
      if (!lengths.isEmpty()) {
        int heir = Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey();
        patches.join(patch, heir);
        areas[heir] += areas[patch];
        rims.get(heir).addAll(rims.get(patch));
      }
    }
    IntStream.range(0, areas.length)
        .forEach(region -> fills.set(region, fills.get(patches.root(region))));
  }
}
