package org.svgrefit.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.scene.model.Lattice;
import org.svgrefit.internal.scene.model.SceneContext;

/** Estimates the pixel of the picture behind a tracer's curves, and errs on the small side. */
final class SourcePixel {
  /** potrace writes whole tenths of a pixel, with y pointing up. */
  private static final double POTRACE_UNITS = 10;

  /** The length of a tracer's short segments, in pixels, and their quantile. */
  private static final double SHORTEST = 1.5;

  private static final double SHORT_SHARE = 0.1;

  /** No picture that is traced is fewer pixels across. */
  private static final double FEWEST_ACROSS = 64;

  /** Largest distance of a level edge from a line between pixels, in pixels. */
  private static final double ON_LINE = 0.06;

  /** The fewest such edges that are no chance. */
  private static final int FEWEST_LEVELS = 6;

  /** The number of fractions of the least distance between level edges that are tried. */
  private static final int MOST_PARTS = 24;

  /** Glyphs are seldom traced from fewer pixels to the em than this. */
  private static final double FEWEST_IN_EM = 200;

  private SourcePixel() {}

  /** For a traced font whose grid is lost: from its short segments, within what is usual. */
  static double ofFont(List<SurveyedOutline> traced) {
    SceneContext context = traced.get(0).context();
    return Math.max(
        context.resolution(), Math.min(context.size() / FEWEST_IN_EM, shortest(traced)));
  }

  /** The pixel that the short segments suggest. */
  private static double shortest(List<SurveyedOutline> traced) {
    double[] lengths =
        traced.stream()
            .flatMapToDouble(
                each ->
                    IntStream.range(0, each.outline().size())
                        .mapToDouble(i -> each.outline().chord(i).length() * each.scale()))
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    return lengths.length == 0 ? 0 : lengths[(int) (SHORT_SHARE * lengths.length)] / SHORTEST;
  }

  /** Whether the numbers are written as potrace writes them. */
  static boolean areTenths(List<SurveyedOutline> samples) {
    return samples.stream()
        .allMatch(
            each ->
                each.figure().placement().determinant() < 0 && Lattice.holds(each.outline(), 1));
  }

  /** In pixels of the page, or in font units. In a tracer's own file, it is one unit. */
  static double of(List<SurveyedOutline> traced, boolean signed) {
    SurveyedOutline first = traced.get(0);
    Box box = traced.stream().map(each -> each.placed().controlBox()).reduce(Box.EMPTY, Box::union);
    double most = Math.min(shortest(traced), box.diagonal() / FEWEST_ACROSS);
    if (first.context().glyph()) {
      return grid(first, traced, most).orElseGet(() -> ofFont(traced));
    }
    boolean tenths = areTenths(traced);
    double unit = (tenths ? POTRACE_UNITS : 1) * first.scale();
    return tenths || signed
        ? unit
        : grid(first, traced, Math.min(unit, most) * (1 + ON_LINE)).orElse(Math.min(unit, most));
  }

  /** The largest spacing, up to {@code most}, of a grid that the level and upright edges lie on. */
  private static OptionalDouble grid(
      SurveyedOutline first, List<SurveyedOutline> traced, double most) {
    List<Double> gaps = new ArrayList<>();
    for (Point axis : Axes.BOTH) {
      for (SurveyedOutline sample : traced) {
        double[] levels =
            IntStream.range(0, sample.outline().size())
                .filter(i -> sample.outline().isLine(i) && sample.outline().chord(i).dot(axis) == 0)
                .mapToDouble(i -> sample.outline().node(i).dot(axis) * first.scale())
                .distinct()
                .sorted()
                .toArray();
        IntStream.range(1, levels.length).forEach(i -> gaps.add(levels[i] - levels[i - 1]));
      }
    }
    double least =
        gaps.stream()
            .mapToDouble(Double::doubleValue)
            .filter(gap -> gap > most / 2)
            .min()
            .orElse(0);
    return IntStream.range(
            0, gaps.stream().distinct().count() < FEWEST_LEVELS || least == 0 ? 0 : MOST_PARTS)
        .mapToDouble(k -> least / (Math.ceil(least / most) + k))
        .filter(
            pixel ->
                gaps.stream()
                        .filter(gap -> Math.abs(gap / pixel - Math.rint(gap / pixel)) > ON_LINE)
                        .count()
                    <= SHORT_SHARE * gaps.size())
        .findFirst();
  }
}
