package org.svgrefit.internal.scene.choose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Probes;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.scene.model.Lattice;

/**
 * Tells runs of lines that are samples of a curve from polygons that were meant. A vertex is soft
 * if a curve could pass it by: it hardly leaves the line between its neighbours, or it turns
 * gently.
 */
public final class SampledRuns {

  /** Soft vertices that make a run sampled: as a share of all, or in a row. */
  private static final double SOFT_SHARE = 0.25;

  private static final int SOFT_IN_A_ROW = 6;

  /** Least length of a long such row, in tolerances. */
  private static final double LONG_ROW = 12;

  private static final double GENTLE_TURN = Math.toRadians(40);

  /**
   * Largest distance of a gentle vertex from its neighbours' line, in tolerances. Its edges then
   * sag by a quarter as much from the curve through the three.
   */
  private static final double GENTLE_HEIGHT = 8;

  private SampledRuns() {}

  /** The segments of a figure's outline that are to be read as samples. */
  public static BitSet of(Outline outline, FigureOptions options) {
    if (!options.measurements && options.staircasePixel == 0) {
      return of(outline, options.tolerance, options.context.glyph());
    }
    return runs(
        outline,
        (first, end) ->
            options.measurements
                ? outline.isPolyline()
                    && end >= 2
                    && !isRectilinear(options.figure.placement().inverse().apply(outline))
                : hasRoomForStep(outline));
  }

  /** The segments of an outline that are samples of a curve, under a tolerance. */
  public static BitSet of(Outline outline, double tolerance, boolean glyph) {
    return runs(
        outline,
        (first, end) ->
            end - first >= Probes.MIN_EDGES && isSampled(outline, first, end, tolerance, glyph));
  }

  /** Whether an outline has more edges than a box. */
  public static boolean hasRoomForStep(Outline outline) {
    return outline.size() > 5;
  }

  /** An outline that is all lines, or else each of its long runs of lines. */
  public static List<Outline> runsOfLines(Outline outline) {
    if (outline.isPolyline()) {
      return List.of(outline);
    }
    List<Outline> lines = new ArrayList<>();
    runs(
        outline,
        (first, end) ->
            lines.add(
                Outline.through(
                    IntStream.rangeClosed(first, end).mapToObj(i -> node(outline, i)).toList(),
                    false)));
    return lines;
  }

  private static Point node(Outline outline, int i) {
    return outline.node(i > outline.size() ? i - outline.size() : i);
  }

  /** The segments of those runs that pass a test. A ring's run may end past its last segment. */
  private static BitSet runs(Outline outline, BiPredicate<Integer, Integer> test) {
    BitSet passed = new BitSet();
    int size = outline.size();
    passed.set(0, size, outline.isPolyline() && test.test(0, size));
    for (int first = 0; first < size && !outline.isPolyline(); first++) {
      boolean begins =
          outline.isLine(first)
              && ((first == 0 && !outline.isClosed())
                  || !outline.isLine((first + size - 1) % size));
      int end = first;
      while (begins && (end < size || outline.isClosed()) && outline.isLine(end % size)) {
        end++;
      }
      if (end - first >= Noise.SAMPLED_RUN && test.test(first, end)) {
        passed.set(first, Math.min(end, size));
        passed.set(0, Math.max(0, end - size));
      }
    }
    return passed;
  }

  /** Whether every edge follows an axis, as a chart's frame and bars do. */
  public static boolean isRectilinear(Outline outline) {
    for (int i = 0; i < outline.size(); i++) {
      Point edge = outline.chord(i);
      if (Math.min(Math.abs(edge.x()), Math.abs(edge.y())) > 1e-9 * edge.length()) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSampled(
      Outline outline, int first, int end, double tolerance, boolean glyph) {
    // A glyph on whole numbers is finished, slips and all, unless it shows a long row of samples.
    boolean finished = glyph && Lattice.holds(outline, 1);
    double rowLength = 0;
    int soft = 0;
    int inRow = 0;
    int vertices = 0;
    Point before = outline.node(first);
    Point here = before;
    for (int i = first + 1; i <= end; i++) {
      Point after = node(outline, i);
      if (!after.equals(here)) {
        if (!here.equals(before)) {
          inRow = isSoft(before, here, after, tolerance) ? inRow + 1 : 0;
          // One vertex in the middle of a straight edge, as some tools write, makes no sample.
          soft +=
              inRow > 1
                      || (inRow == 1
                          && new Line(before, after).distance(here) > Precision.SAME * tolerance)
                  ? 1
                  : 0;
          vertices++;
          rowLength = inRow > 0 ? rowLength + here.distance(after) : 0;
        }
        if (inRow >= SOFT_IN_A_ROW && (!finished || rowLength > LONG_ROW * tolerance)) {
          return true;
        }
        before = here;
        here = after;
      }
    }
    return !finished && vertices + 1 >= Probes.MIN_EDGES && soft >= SOFT_SHARE * vertices;
  }

  private static boolean isSoft(Point before, Point here, Point after, double tolerance) {
    double height = new Line(before, after).distance(here);
    return height <= tolerance
        || (height <= GENTLE_HEIGHT * tolerance
            && here.minus(before).angleTo(after.minus(here)) < GENTLE_TURN);
  }
}
