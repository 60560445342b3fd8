package org.svgrefit.internal.fit.solve;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Node;

/**
 * One damped Gauss-Newton step on a few neighbouring segments at once. It lessens the samples'
 * weighted distances <em>normal</em> to the curve, which converges in a few steps where fitting
 * again to new parameters takes dozens. The unknowns are lengths: how far each node moves, how far
 * each handle's tip swings, and how much each handle grows.
 */
public final class Descent {
  /** The most segments in one trial. */
  public static final int MOST_SEGMENTS = 4;

  /** What may change at a trial's outer node. */
  enum Edge {
    /** A curve outside the trial depends on the node: nothing, or a corner's inner direction. */
    BOUND,
    /** Nothing outside depends on it, or only a line on whose rail it lies. */
    LOOSE
  }

  /** Moving by a whole chord costs as much as this many times the present squared error. */
  private static final double DAMPING = 3;

  /** Handles that differ by a whole chord cost this many times the present squared error. */
  private static final double BALANCE = 0.15;

  /** No unknown changes by more than this share of a chord in one step. */
  private static final double LONGEST_STEP = 0.3;

  private static final int ACROSS = 0;
  private static final int ALONG = 1;
  private static final int SWING_IN = 2;
  private static final int SWING_OUT = 3;
  private static final int GROW_IN = 4;
  private static final int GROW_OUT = 5;
  private static final int KINDS = 6;

  /** A move of δ along a bend adds an error near δ²/chord, which this much damping allows for. */
  private static final double SECOND_ORDER = 0.005;

  private final NormalEquations equations = new NormalEquations();

  /** For each node and kind of change, the index of its unknown, or −1. */
  private final int[] unknown = new int[KINDS * (MOST_SEGMENTS + 1)];

  private final double[] chord = new double[MOST_SEGMENTS];
  private final Moments moments = new Moments();
  private final int[] columns = new int[Moments.COLUMNS];
  private int unknowns;

  /** Numbers the unknowns of a trial, in the order of the curve, which keeps the matrix banded. */
  void prepare(Node[] trial, Edge start, Edge end) {
    unknowns = 0;
    int last = trial.length - 1;
    for (int k = 0; k <= last; k++) {
      Node node = trial[k];
      boolean outer = k == 0 || k == last;
      boolean bound = (k == 0 && start == Edge.BOUND) || (k == last && end == Edge.BOUND);
      boolean moves = !bound && node.freedom() != Node.Freedom.FIXED;
      boolean turns = node.isCorner() || !bound;
      boolean free = node.freedom() == Node.Freedom.FREE;
      int base = k * KINDS;
      unknown[base + GROW_IN] = number(k > 0);
      unknown[base + SWING_IN] = number(k > 0 && turns && !node.isInHeld());
      unknown[base + ACROSS] = number(moves && free);
      unknown[base + ALONG] = number(moves && (!free || node.isCorner() || !outer));
      unknown[base + SWING_OUT] =
          node.isCorner() || k == 0
              ? number(k < last && turns && !node.isOutHeld())
              : unknown[base + SWING_IN];
      unknown[base + GROW_OUT] = number(k < last);
    }
  }

  private int number(boolean wanted) {
    return wanted ? unknowns++ : -1;
  }

  /** Whether the trial's node {@code k} may move at all. */
  boolean moves(int k) {
    return unknown[k * KINDS + ALONG] >= 0 || unknown[k * KINDS + ACROSS] >= 0;
  }

  /**
   * Takes a step. Each node is drawn toward its {@code home} with the weight {@code pull}, and
   * {@code error} is the present weighted sum of squares. {@code caution} grows with the sum of the
   * errors.
   */
  void step(
      Node[] trial,
      TrialSamples samples,
      Point[] home,
      double[] pull,
      double error,
      double caution) {
    equations.clear(unknowns);
    for (int k = 0; k + 1 < trial.length; k++) {
      chord[k] =
          Math.max(
              trial[k].point().distance(trial[k + 1].point()),
              (trial[k + 1].at() - trial[k].at()) / 3);
      moments.sum(samples, k, trial[k], along(trial[k]), trial[k + 1], along(trial[k + 1]));
      scatter(k);
      double relative = error / (chord[k] * chord[k]);
      restrain(
          trial,
          k,
          DAMPING * relative + SECOND_ORDER * caution / chord[k] + 1e-9,
          BALANCE * relative);
    }
    for (int k = 0; k < trial.length; k++) {
      if (pull[k] > 0) {
        drawHome(trial[k], k, home[k], pull[k]);
      }
    }
    apply(trial, equations.solve());
  }

  private static Point along(Node node) {
    return node.freedom() == Node.Freedom.RAIL ? node.rail() : node.out();
  }

  private void scatter(int k) {
    int from = k * KINDS;
    int to = from + KINDS;
    columns[0] = unknown[from + ACROSS];
    columns[1] = unknown[from + ALONG];
    columns[2] = unknown[from + SWING_OUT];
    columns[3] = unknown[from + GROW_OUT];
    columns[4] = unknown[to + GROW_IN];
    columns[5] = unknown[to + SWING_IN];
    columns[6] = unknown[to + ACROSS];
    columns[7] = unknown[to + ALONG];
    moments.addTo(equations, columns);
  }

  /** Damps the segment's unknowns, and draws its two handles toward one length. */
  private void restrain(Node[] trial, int k, double damping, double weight) {
    for (int i = 0; i < columns.length; i++) {
      double arm = i == 2 ? trial[k].outLength() : i == 5 ? trial[k + 1].inLength() : 1;
      if (columns[i] >= 0) {
        equations.add(columns[i], columns[i], damping * arm * arm);
      }
    }

    double excess = trial[k].outLength() - trial[k + 1].inLength();
    equations.add(columns[3], columns[3], weight);
    equations.add(columns[4], columns[4], weight);
    equations.add(columns[4], columns[3], -weight);
    equations.addRight(columns[3], -weight * excess);
    equations.addRight(columns[4], weight * excess);
  }

  private void drawHome(Node node, int k, Point home, double weight) {
    Point away = node.point().minus(home);
    int across = unknown[k * KINDS + ACROSS];
    int along = unknown[k * KINDS + ALONG];
    if (across >= 0) {
      equations.add(across, across, weight);
      equations.addRight(across, -weight * along(node).cross(away));
    }
    if (along >= 0) {
      equations.add(along, along, weight);
      equations.addRight(along, -weight * along(node).dot(away));
    }
  }

  private void apply(Node[] trial, double[] change) {
    int last = trial.length - 1;
    double largest = LONGEST_STEP;
    for (int k = 0; k <= last; k++) {
      double shorter = Math.min(chord[Math.max(0, k - 1)], chord[Math.min(k, last - 1)]);
      for (int kind = 0; kind < KINDS; kind++) {
        double unit =
            kind == SWING_IN || kind == SWING_OUT
                ? 2
                : kind == GROW_IN && k > 0
                    ? chord[k - 1]
                    : kind == GROW_OUT && k < last ? chord[k] : shorter;
        largest = Math.max(largest, Math.abs(of(change, k, kind)) / unit);
      }
    }
    double share = LONGEST_STEP / largest;
    for (int k = 0; k <= last; k++) {
      Node node = trial[k];
      Point direction = along(node);
      double forward = share * of(change, k, ALONG);
      double sideways = share * of(change, k, ACROSS);
      node.moveTo(
          new Point(
              node.point().x() + forward * direction.x() - sideways * direction.y(),
              node.point().y() + forward * direction.y() + sideways * direction.x()));
      if (!node.isCorner()) {
        node.standFor(node.at() + forward * direction.dot(node.out()));
      }
      if (node.isCorner() || k > 0) {
        node.arriveAlong(Axes.swung(node.in(), share * of(change, k, SWING_IN)));
      }
      if (node.isCorner() || k == 0) {
        node.leaveAlong(Axes.swung(node.out(), share * of(change, k, SWING_OUT)));
      }
      node.resizeIn(node.inLength() + share * of(change, k, GROW_IN));
      node.resizeOut(node.outLength() + share * of(change, k, GROW_OUT));
    }
    for (int k = 0; k < last; k++) {
      keepHandlesSound(trial[k], trial[k + 1]);
    }
  }

  private double of(double[] change, int k, int kind) {
    int index = unknown[k * KINDS + kind];
    return index < 0 ? 0 : change[index];
  }

  /** Keeps a segment's handles long enough to mean their direction, and too short to loop. */
  static void keepHandlesSound(Node from, Node to) {
    Handles handles =
        new Handles(from.outLength(), to.inLength())
            .sound(from.out(), to.point().minus(from.point()), to.in(), to.at() - from.at());
    from.resizeOut(handles.leaving());
    to.resizeIn(handles.arriving());
  }

  /**
   * Keeps each control point of a trial within the box of its segment's ends, so that no extremum
   * lies between.
   */
  void keepMonotone(Node[] trial) {
    for (int k = 0; k + 1 < trial.length; k++) {
      Node from = trial[k];
      Node to = trial[k + 1];
      Point span = to.point().minus(from.point());
      if (unknown[k * KINDS + SWING_OUT] >= 0) {
        from.leaveAlong(Axes.within(from.out(), span));
      }
      if (unknown[(k + 1) * KINDS + SWING_IN] >= 0) {
        to.arriveAlong(Axes.within(to.in(), span));
      }
      from.resizeOut(Math.min(from.outLength(), Axes.room(from.out(), span)));
      to.resizeIn(Math.min(to.inLength(), Axes.room(to.in(), span)));
    }
  }
}
