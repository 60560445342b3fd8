package org.svgrefit.internal.fit.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Vertices;

/**
 * Finds the guide behind a pixel staircase. The true edge crosses each step near its middle, so the
 * guide cuts every step's corner, and only a turn between two long edges is left sharp.
 */
final class Staircase {
  /** Least length of two edges that meet in a real corner, in pixels. No slope gives both. */
  private static final double CORNER_PIXELS = 2.5;

  /** Largest length of a step's riser, in pixels. */
  private static final double RISER_PIXELS = 1.5;

  /** Least length of edges between which one missing pixel is no rounding, in pixels. */
  private static final double CHIPPED_PIXELS = 8;

  private final List<Point> turns;
  private final boolean ring;
  private final double pixel;
  private final double[] lengths;

  private Staircase(List<Point> turns, boolean ring, double pixel) {
    this.turns = turns;
    this.ring = ring;
    this.pixel = pixel;
    lengths = new double[turns.size() - 1];
    Arrays.setAll(lengths, i -> turns.get(i).distance(turns.get(i + 1)));
  }

  private static List<Point> turns(Vertices steps) {
    List<Point> turns = new ArrayList<>();
    for (int i = 0; i < steps.count(); i++) {
      if (i == 0
          || i == steps.count() - 1
          || !runsOn(steps.input(i - 1), steps.input(i), steps.input(i + 1))) {
        turns.add(steps.input(i));
      }
    }
    return turns;
  }

  static Vertices smooth(Vertices steps, double pixel) {
    Staircase staircase = new Staircase(turns(steps), steps.ring, pixel);
    Vertices smooth = steps.derived(3 * staircase.turns.size());
    staircase.emit(smooth);
    return smooth;
  }

  private static boolean runsOn(Point before, Point here, Point after) {
    return here.minus(before).angleTo(after.minus(here)) < Math.PI / 8;
  }

  private void emit(Vertices smooth) {
    int last = turns.size() - 1;
    for (int i = 0; i <= last; i++) {
      Point here = turn(i);
      boolean end = !ring && (i == 0 || i == last);
      if (isChip(i)) {
        smooth.add(here, here, turn(i - 1).plus(turn(i + 1)).minus(here), false);
      } else if (end
          || isChip(i - 1)
          || isChip(i + 1)
          || runsOn(turn(i - 1), here, turn(i + 1))
          || Math.min(length(i - 1), length(i)) >= CORNER_PIXELS * pixel) {
        smooth.add(here, here, here, false);
      } else {
        double back = cut(i - 1, i, i + 1);
        double ahead = cut(i, i - 1, i - 2);
        Point from = here.toward(turn(i - 1), back / length(i - 1));
        Point to = here.toward(turn(i + 1), ahead / length(i));
        if (i > 0) {
          smooth.add(from, from, from, false);
        }
        smooth.add(here, here, from.toward(to, back / (back + ahead)), false);
        if (i < last) {
          smooth.add(to, to, to, false);
        }
      }
    }
  }

  /** Whether a turn is the inner one of a single pixel that a square corner has lost. */
  private boolean isChip(int i) {
    return Math.max(length(i - 1), length(i)) < RISER_PIXELS * pixel
        && Math.min(length(i - 2), length(i + 1)) >= CHIPPED_PIXELS * pixel
        && runsOn(turn(i - 2), turn(i - 1), turn(i - 1).plus(turn(i + 1)).minus(turn(i)))
        && runsOn(turn(i - 1).plus(turn(i + 1)).minus(turn(i)), turn(i + 1), turn(i + 2));
  }

  /**
   * How much of an edge the guide cuts off, given the edge it meets and the one beyond that. A long
   * flat starts to slope toward a step as far before it as the next flat is long.
   */
  private double cut(int edge, int met, int beyond) {
    boolean step = length(met) < RISER_PIXELS * pixel;
    return Math.min(length(edge) / 2, step ? Math.max(pixel, length(beyond)) : pixel);
  }

  private double length(int edge) {
    return edge >= 0 && edge < lengths.length ? lengths[edge] : turn(edge).distance(turn(edge + 1));
  }

  private Point turn(int i) {
    int last = turns.size() - 1;
    return turns.get(
        i >= 0 && i < last ? i : ring ? Math.floorMod(i, last) : Math.max(0, Math.min(last, i)));
  }
}
