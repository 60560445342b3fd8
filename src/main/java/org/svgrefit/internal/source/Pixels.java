package org.svgrefit.internal.source;

import java.util.Arrays;
import java.util.List;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.choose.SampledRuns;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;

/**
 * Finds the figures that are pixel staircases, and the size of their pixels, from the data alone.
 */
public final class Pixels {

  /** The fewest steps of one pixel in a staircase. */
  private static final int FEWEST_STEPS = 4;

  /** Their least share of its edges. */
  private static final double STEP_SHARE = 0.08;

  /** Largest share of edges that slant or are no whole pixels, as at a picture's border. */
  private static final double ODD_SHARE = 0.05;

  /** Largest error of an edge's length from rounded numbers, in pixels. */
  private static final double ROUNDING = 0.12;

  /** The quantile of the shortest edge that is no freak. */
  private static final double SHORT_QUANTILE = 0.04;

  /** Least share of staircases among the drawings of a traced font. */
  private static final double TRACED_SHARE = 0.25;

  /** The lengths between turns, in the scene's units; empty unless the edges follow the axes. */
  private final double[] lengths;

  /** Boxes alone, as a barcode's, show no pixel of their own. */
  private final boolean stepped;

  private Pixels(double[] lengths, boolean stepped) {
    this.lengths = lengths;
    this.stepped = stepped;
  }

  private static Pixels measure(Figure figure) {
    double[] found = new double[16];
    int count = 0;
    int slanted = 0;
    int edges = figure.segments();
    double scale = Math.sqrt(Math.abs(figure.placement().determinant()));
    for (Contour contour : figure.contours()) {
      Outline outline = contour.outline();
      Point heading = new Point(0, 0);
      for (int i = 0; i < outline.size() && slanted <= ODD_SHARE * edges; i++) {
        Point edge = outline.chord(i);
        if (!outline.isLine(i) || (edge.x() != 0 && edge.y() != 0)) {
          slanted++;
        } else if (edge.length() > 0) {
          count += edge.dot(heading) > 0 ? 0 : 1;
          found = count > found.length ? Arrays.copyOf(found, 2 * count) : found;
          found[count - 1] += edge.length() * scale;
          heading = edge;
        }
      }
    }
    return new Pixels(
        Arrays.copyOf(found, slanted <= ODD_SHARE * edges ? count : 0),
        figure.contours().stream()
            .anyMatch(contour -> SampledRuns.hasRoomForStep(contour.outline())));
  }

  /**
   * The pixel of a font whose drawings these are, if many of them show one; else zero. An E has too
   * few steps to show its own.
   */
  public static double ofFont(List<Figure> drawings) {
    double[] own = drawings.stream().mapToDouble(figure -> measure(figure).own()).toArray();
    return Arrays.stream(own).filter(pixel -> pixel > 0).count() >= TRACED_SHARE * own.length
        ? median(own)
        : 0;
  }

  private static double median(double[] pixels) {
    double[] found = Arrays.stream(pixels).filter(pixel -> pixel > 0).sorted().toArray();
    return found.length == 0 ? 0 : found[found.length / 2];
  }

  /**
   * For each figure, its pixel in the scene's units, or zero. A speck takes the {@code known} one,
   * or its neighbours'.
   */
  public static double[] of(List<Figure> figures, double known) {
    List<Pixels> all = figures.stream().map(Pixels::measure).toList();
    double[] own = all.stream().mapToDouble(Pixels::own).toArray();
    double common = known > 0 ? known : median(own);
    double[] pixels = new double[own.length];
    Arrays.setAll(
        pixels,
        i ->
            common > 0
                    && all.get(i).fits(common)
                    && (own[i] == 0 || own[i] > (1 - ROUNDING) * common)
                ? common
                : own[i]);
    return pixels;
  }

  private double own() {
    if (!stepped || lengths.length < 2 * FEWEST_STEPS) {
      return 0;
    }
    double[] sorted = lengths.clone();
    Arrays.sort(sorted);
    double shortest = sorted[(int) (SHORT_QUANTILE * sorted.length)];
    double[] steps =
        Arrays.stream(sorted)
            .filter(length -> Math.abs(length / shortest - 1) <= 2 * ROUNDING)
            .toArray();
    double pixel =
        steps[0] == steps[steps.length - 1] ? shortest : Arrays.stream(steps).sum() / steps.length;
    return steps.length >= Math.max(FEWEST_STEPS, STEP_SHARE * lengths.length)
            && fits(pixel)
            && Double.isFinite(pixel)
        ? pixel
        : 0;
  }

  private boolean fits(double pixel) {
    long odd =
        Arrays.stream(lengths)
            .map(length -> length / pixel)
            .filter(
                count ->
                    Math.abs(count - Math.max(1, Math.rint(count)))
                        > ROUNDING + count * ROUNDING / 8)
            .count();
    return lengths.length > 0 && odd <= ODD_SHARE * lengths.length;
  }
}
