package org.svgrefit.internal.trace.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.ColorSum;

/** Finds the inks of a page. Each is one hue, at whatever density. */
final class Pens {
  /** In radians: the radius within which hues are averaged, and within which two are one pen's. */
  private static final double ALIKE = 0.07;

  /** Coloured inks scatter more, by this share of their distance from grey. */
  private static final double SCATTER = 0.3;

  private static final int SHIFTS = 12;
  private static final int SAMPLES = 4000;

  /**
   * A picture is no page if it needs this many pens, or if more than this share of its strokes lie
   * that many radii from all of them.
   */
  private static final int MOST = 8;

  private static final double MOST_STRAYS = 0.1;
  private static final double STRAY = 1.5;

  /** The least share of the strokes' length that a pen has drawn. */
  private static final double RAREST = 0.012;

  /** The quantile of its strokes' densities that is a pen's own. */
  private static final double FULL = 0.65;

  /** A stroke that is this many times as dense as a pen's usual one is another pen's. */
  static final double DENSER = 1.55;

  /**
   * Its colour lies midway between its lightest and darkest strokes, but for this share of each,
   * and has at least that share of its density.
   */
  private static final double TAIL = 0.05;

  private static final double LIGHTEST = 0.9;

  /** The share of that radius over which a peak is climbed. */
  private static final double WINDOW = 0.6;

  /** An ink, with the density at which it covers a pixel. */
  record PenInk(int color, double density, Point hue) {}

  private record Stroke(int color, int density, Point hue) {}

  private Pens() {}

  /**
   * The pens that have drawn some pixels along the middles of strokes, from the commonest; none if
   * a few do not explain them.
   */
  static List<PenInk> of(Density density, int[] middles) {
    int stride = 1 + middles.length / SAMPLES;
    List<Stroke> all =
        IntStream.range(0, middles.length / stride)
            .map(k -> middles[k * stride])
            .mapToObj(
                pixel ->
                    new Stroke(
                        density.evened.pixels[pixel],
                        density.of[pixel],
                        density.hue(density.colorAround(pixel))))
            .toList();
    List<Stroke> left = new ArrayList<>(all);
    List<PenInk> pens = new ArrayList<>();
    for (int round = 0;
        round < 2 * MOST && pens.size() < MOST && left.size() > RAREST * all.size();
        round++) {
      Point start = densest(left);
      Point mode = mode(start, all);
      List<Stroke> own = near(mode, left, 1);
      if (own.size() > RAREST * all.size()
          && pens.stream().allMatch(pen -> pen.hue.distance(mode) > reach(mode))) {
        pens.addAll(shades(own, mode, density.page, RAREST * all.size()));
      }
      left.removeIf(
          stroke ->
              stroke.hue.distance(mode) < reach(mode) || stroke.hue.distance(start) < reach(start));
    }
    long strays =
        all.stream()
            .filter(
                stroke ->
                    pens.stream()
                        .allMatch(pen -> pen.hue.distance(stroke.hue) > STRAY * reach(pen.hue)))
            .count();
    return pens.size() >= MOST || strays > MOST_STRAYS * all.size() ? List.of() : pens;
  }

  private static double reach(Point hue) {
    return ALIKE + SCATTER * hue.length();
  }

  private static List<Stroke> near(Point hue, List<Stroke> strokes, double share) {
    double reach = share * reach(hue);
    return strokes.stream().filter(stroke -> stroke.hue.distance(hue) < reach).toList();
  }

  private static Point densest(List<Stroke> strokes) {
    Map<Point, List<Stroke>> bins =
        strokes.stream()
            .collect(
                Collectors.groupingBy(
                    stroke ->
                        new Point(
                            Math.rint(stroke.hue.x() / ALIKE), Math.rint(stroke.hue.y() / ALIKE)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return mean(Collections.max(bins.values(), Comparator.comparingInt(List::size)));
  }

  /** Climbs to the nearest peak of the hues (mean shift). */
  private static Point mode(Point start, List<Stroke> strokes) {
    Point mode = start;
    for (int shift = 0; shift < SHIFTS; shift++) {
      List<Stroke> near = near(mode, strokes, WINDOW);
      mode = near.isEmpty() ? mode : mean(near);
    }
    return mode;
  }

  private static Point mean(List<Stroke> strokes) {
    return strokes.stream()
        .map(Stroke::hue)
        .reduce(new Point(0, 0), Point::plus)
        .times(1.0 / strokes.size());
  }

  /**
   * The pen of some strokes of one hue; or two, where enough are far denser than the rest, as a
   * blue pen's are than blue rules.
   */
  private static List<PenInk> shades(List<Stroke> strokes, Point hue, int page, double fewest) {
    int median =
        strokes.stream()
            .mapToInt(Stroke::density)
            .sorted()
            .skip(strokes.size() / 2)
            .findFirst()
            .orElseThrow();
    List<Stroke> dense =
        strokes.stream().filter(stroke -> stroke.density > DENSER * median).toList();
    return dense.size() > fewest
        ? List.of(
            pen(
                strokes.stream().filter(stroke -> stroke.density <= DENSER * median).toList(),
                hue,
                page),
            pen(dense, hue, page))
        : List.of(pen(strokes, hue, page));
  }

  private static PenInk pen(List<Stroke> strokes, Point hue, int page) {
    List<Stroke> sorted =
        strokes.stream().sorted(Comparator.comparingInt(Stroke::density)).toList();
    ColorSum sum = new ColorSum();
    sorted
        .subList((int) ((2 * FULL - 1) * sorted.size()), sorted.size())
        .forEach(stroke -> sum.add(stroke.color, 1));
    double full = Argb.distance(sum.mean(), page);
    double middle =
        (sorted.get((int) (TAIL * sorted.size())).density
                + sorted.get((int) ((1 - TAIL) * sorted.size())).density)
            / 2.0;
    return new PenInk(
        Argb.between(page, sum.mean(), Math.max(LIGHTEST, Math.min(1, middle / full))), full, hue);
  }
}
