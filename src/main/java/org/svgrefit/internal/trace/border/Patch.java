package org.svgrefit.internal.trace.border;

import java.util.Arrays;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.solve.NormalEquations;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.PixelWalk;
import org.svgrefit.internal.trace.segment.Regions;

/**
 * The few pixels around a short stretch of a border, against which rivals for that stretch are
 * drawn and fitted. A rival costs Σ residual² / σ² over the pixels, and a price for each of its
 * turns.
 */
final class Patch {
  /** The most vertices of a rival that move. */
  static final int MOST_FREE = 4;

  /** The price of a corner, in squared sigmas. A turn by θ costs it times θ² / (θ² + GENTLE²). */
  private static final double CORNER = 8;

  /**
   * In radians: the turn at half that price. Gentler ones are evened out, and sharper ones gather.
   */
  private static final double GENTLE = 0.45;

  /**
   * The price of each pixel of length, which keeps a grey pixel from being drawn as a long slit.
   */
  private static final double FOR_LENGTH = 3;

  /**
   * The price of a turn's squared excess over a right angle. A tip then costs more than a square
   * end.
   */
  private static final double FOR_ACUTE = 100;

  private static final double RIGHT = Math.sqrt(2);

  /**
   * The share of a turn that is free where its neighbours turn alike, and the sharpest such turn.
   */
  private static final double ARC = 0.8;

  private static final double ROUNDEST = 0.8;

  /** σ of a share from which all of that is free. With less noise, the pixels speak for an arc. */
  private static final double NOISY = 0.06;

  /** In squared sigmas for each square pixel: holds a vertex where the pixels do not. */
  private static final double DAMPING = 3;

  /**
   * In pixels: the longest step of a vertex, and the shortest edge whose direction counts in full.
   */
  private static final double LONGEST_STEP = 0.6;

  private static final double SHORTEST_EDGE = 0.1;

  private static final int STEPS = 4;

  /** In squared sigmas: a step that gains less is the last. */
  private static final double SETTLED = 0.5;

  /** The most variance of one pass of a blur of three taps, and the most passes. */
  private static final double PASS_VARIANCE = 0.5;

  private static final int MOST_PASSES = 4;

  /** A stretch, with two fixed vertices at either end, and what it costs. */
  static final class Rival {
    final double[] xs;
    final double[] ys;
    final double cost;

    Rival(double[] xs, double[] ys, double cost) {
      this.xs = xs;
      this.ys = ys;
      this.cost = cost;
    }
  }

  private final Observation picture;
  private final Canvas canvas;
  private final PixelWalk walk = new PixelWalk();
  private final NormalEquations equations = new NormalEquations(2 * MOST_FREE);

  private int left;
  private int top;
  private int columns;
  private int rows;
  private double weight;
  private int passes;
  private double tap;
  private double arc;

  /** The turns at the stretch's outermost vertices, and at all those of the rival in hand. */
  private double turnBefore;

  private double turnAfter;
  private final double[] turns = new double[MOST_FREE + 4];

  /**
   * In shares of the right paint: the residuals without the stretch, and with the rival in hand.
   */
  private double[] base = {};

  private double[] residuals = {};
  private final double[][] jacobian = new double[2 * MOST_FREE][0];

  Patch(Observation picture, Canvas canvas) {
    this.picture = picture;
    this.canvas = canvas;
  }

  /**
   * Reads the pixels around a stretch of a border, and around a further point that a rival may
   * reach.
   */
  void read(List<BorderVertex> stretch, double[] xs, double[] ys, Point further, Regions regions) {
    PlacedBorder border = stretch.get(0).border;
    turnBefore = stretch.get(0).signedTurn();
    turnAfter = stretch.get(stretch.size() - 1).signedTurn();
    arc = ARC * Math.min(1, border.shareSigma / NOISY);
    passes = Math.min(MOST_PASSES, (int) Math.ceil(border.blur / PASS_VARIANCE));
    tap = Math.min(PASS_VARIANCE, border.blur / Math.max(1, passes)) / 2;
    // In a thin part, the other side's error is in the same pixels.
    weight = stretch.get(2).room / (border.shareSigma * border.shareSigma);
    double minX = further.x();
    double minY = further.y();
    double maxX = minX;
    double maxY = minY;
    for (int i = 1; i + 1 < xs.length; i++) {
      minX = xs[i] < minX ? xs[i] : minX;
      minY = ys[i] < minY ? ys[i] : minY;
      maxX = xs[i] > maxX ? xs[i] : maxX;
      maxY = ys[i] > maxY ? ys[i] : maxY;
    }
    int margin = 1 + passes;
    left = Math.max(0, (int) minX - margin);
    top = Math.max(0, (int) minY - margin);
    columns = Math.min(regions.width, (int) maxX + margin + 1) - left;
    rows = Math.min(regions.height, (int) maxY + margin + 1) - top;
    if (base.length < columns * rows) {
      base = new double[2 * columns * rows];
      residuals = new double[base.length];
      Arrays.setAll(jacobian, k -> new double[base.length]);
    }
    int x = left + columns / 2;
    int y = top + rows / 2;
    double[] weights =
        picture.metric.shareWeights(
            regions.paint(border.chain.left()).at(x, y),
            regions.paint(border.chain.right()).at(x, y));
    draw(xs, ys);
    for (int row = 0, i = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++, i++) {
        base[i] = canvas.project(left + column, top + row, weights) - residuals[i];
      }
    }
    blur(base);
    for (int row = 0, i = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++, i++) {
        base[i] -=
            Argb.project(
                picture.bitmap.pixels[(top + row) * regions.width + left + column], weights);
      }
    }
  }

  /** Fits a rival by damped Gauss-Newton steps. It takes the arrays over. */
  Rival fit(double[] xs, double[] ys) {
    Rival best = new Rival(xs, ys, cost(xs, ys));
    double damping = DAMPING;
    boolean drawn = true;
    for (int step = 0; step < STEPS; step++) {
      if (!drawn) {
        cost(best.xs, best.ys);
      }
      Rival next = step(best, damping);
      double gain = best.cost - next.cost;
      drawn = gain > 0;
      best = drawn ? next : best;
      damping *= drawn ? 1 : 16;
      if (equations.predictedDrop() < SETTLED || (drawn && gain < SETTLED)) {
        break;
      }
    }
    return best;
  }

  /** The cost of a stretch. It leaves the residuals. */
  double cost(double[] xs, double[] ys) {
    draw(xs, ys);
    blur(residuals);
    double squares = 0;
    for (int i = 0; i < columns * rows; i++) {
      residuals[i] += base[i];
      squares += residuals[i] * residuals[i];
    }
    double cost = weight * squares;
    for (int i = 1; i + 2 < xs.length; i++) {
      cost += FOR_LENGTH * length(xs, ys, i);
    }
    turns[0] = turnBefore;
    turns[xs.length - 1] = turnAfter;
    for (int i = 1; i + 1 < xs.length; i++) {
      turns[i] = turn(xs, ys, i);
    }
    for (int i = 1; i + 1 < xs.length; i++) {
      double excess = excess(i);
      cost +=
          CORNER * excess * excess / (excess * excess + GENTLE * GENTLE)
              + FOR_ACUTE * acuteness(i) * acuteness(i);
    }
    return cost;
  }

  private static double length(double[] xs, double[] ys, int edge) {
    double dx = xs[edge + 1] - xs[edge];
    double dy = ys[edge + 1] - ys[edge];
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The price of an edge's length as a square, with the weight that gives it the same slope. */
  private void addLength(double[] xs, double[] ys, int edge) {
    for (int axis = 0; axis < 2; axis++) {
      for (int end = edge; end <= edge + 1; end++) {
        if (end >= 2 && end < xs.length - 2) {
          equations.term(2 * end - 4 + axis, end == edge ? -1 : 1);
        }
      }
      double[] along = axis == 0 ? xs : ys;
      equations.endRow(
          along[edge + 1] - along[edge], FOR_LENGTH / (2 * length(xs, ys, edge) + SHORTEST_EDGE));
    }
  }

  /** By how much a turn is sharper than a right angle, with its sign. */
  private double acuteness(int vertex) {
    return turns[vertex] - Math.max(-RIGHT, Math.min(RIGHT, turns[vertex]));
  }

  /** The part of a turn that its two neighbours do not have too, as they would on an arc. */
  private double excess(int vertex) {
    double sign = turns[vertex] < 0 ? -1 : 1;
    double shared = Math.min(sign * turns[vertex - 1], sign * turns[vertex + 1]);
    return turns[vertex]
        - sign * arc * Math.max(0, Math.min(shared, Math.min(ROUNDEST, sign * turns[vertex])));
  }

  /** The turn at a vertex, as 2·sin(θ/2). It is none at the end of a border, which stands twice. */
  private static double turn(double[] xs, double[] ys, int i) {
    double ax = xs[i] - xs[i - 1];
    double ay = ys[i] - ys[i - 1];
    double bx = xs[i + 1] - xs[i];
    double by = ys[i + 1] - ys[i];
    double lengths = Math.sqrt((ax * ax + ay * ay) * (bx * bx + by * by));
    double chord2 = lengths == 0 ? 0 : 2 - 2 * (ax * bx + ay * by) / lengths;
    return chord2 <= 0 ? 0 : ax * by > ay * bx ? Math.sqrt(chord2) : -Math.sqrt(chord2);
  }

  private Rival step(Rival from, double damping) {
    double[] xs = from.xs.clone();
    double[] ys = from.ys.clone();
    int unknowns = 2 * (xs.length - 4);
    equations.clear(unknowns);
    differentiate(xs, ys, unknowns);
    for (int i = 0; i < columns * rows; i++) {
      for (int k = 0; k < unknowns; k++) {
        if (jacobian[k][i] != 0) {
          equations.term(k, jacobian[k][i]);
        }
      }
      equations.endRow(residuals[i], weight);
    }
    for (int i = 1; i + 1 < xs.length; i++) {
      addTurn(xs, ys, i);
    }
    for (int i = 1; i + 2 < xs.length; i++) {
      addLength(xs, ys, i);
    }
    for (int k = 0; k < unknowns; k++) {
      equations.addDiagonal(k, damping);
    }
    double[] step = equations.solve();
    double scale = 1;
    for (int k = 0; k < unknowns; k++) {
      scale = Math.min(scale, LONGEST_STEP / Math.abs(step[k]));
    }
    for (int k = 0; k < unknowns; k += 2) {
      xs[2 + k / 2] = Math.max(left, Math.min(left + columns, xs[2 + k / 2] + scale * step[k]));
      ys[2 + k / 2] = Math.max(top, Math.min(top + rows, ys[2 + k / 2] + scale * step[k + 1]));
    }
    return new Rival(xs, ys, cost(xs, ys));
  }

  /** The price of a turn as a square, with the weight that gives it the same slope. */
  private void addTurn(double[] xs, double[] ys, int vertex) {
    double turn = turns[vertex];
    double slope =
        turn == 0 && (vertex == 1 || vertex + 2 == xs.length)
            ? 0
            : Math.sqrt(Math.max(0, 1 - turn * turn / 4));
    for (int from = vertex - 1; from <= vertex; from++) {
      double dx = xs[from + 1] - xs[from];
      double dy = ys[from + 1] - ys[from];
      double factor =
          (from == vertex ? slope : -slope) / (dx * dx + dy * dy + SHORTEST_EDGE * SHORTEST_EDGE);
      for (int end = from; end <= from + 1; end++) {
        if (end >= 2 && end < xs.length - 2) {
          equations.term(2 * end - 4, (end == from ? dy : -dy) * factor);
          equations.term(2 * end - 3, (end == from ? -dx : dx) * factor);
        }
      }
    }
    double excess = excess(vertex);
    double soft = excess * excess + GENTLE * GENTLE;
    double own = CORNER * GENTLE * GENTLE / (soft * soft);
    double acute = acuteness(vertex) == 0 ? 0 : FOR_ACUTE;
    equations.endRow((own * excess + acute * acuteness(vertex)) / (own + acute), own + acute);
  }

  /** Leaves in the residuals what a stretch adds to the right paint, but for a constant. */
  private void draw(double[] xs, double[] ys) {
    Arrays.fill(residuals, 0, columns * rows, 0);
    for (int i = 1; i + 2 < xs.length; i++) {
      walk.start(xs[i] - left, ys[i] - top, xs[i + 1] - left, ys[i + 1] - top);
      while (walk.next()) {
        if (isInside()) {
          double area = walk.area();
          residuals[walk.y * columns + walk.x] -= area;
          if (walk.x + 1 < columns) {
            residuals[walk.y * columns + walk.x + 1] += area - walk.descent();
          }
        }
      }
    }
    for (int row = 0; row < rows; row++) {
      for (int i = row * columns + 1; i < (row + 1) * columns; i++) {
        residuals[i] += residuals[i - 1];
      }
    }
  }

  private boolean isInside() {
    return walk.x >= 0 && walk.y >= 0 && walk.x < columns && walk.y < rows;
  }

  /** A vertex that moves sweeps each pixel along its two edges, the more the nearer that is. */
  private void differentiate(double[] xs, double[] ys, int unknowns) {
    for (int k = 0; k < unknowns; k++) {
      Arrays.fill(jacobian[k], 0, columns * rows, 0);
    }
    for (int i = 1; i + 2 < xs.length; i++) {
      walk.start(xs[i] - left, ys[i] - top, xs[i + 1] - left, ys[i + 1] - top);
      while (walk.next()) {
        double ofEnd = (walk.to * walk.to - walk.from * walk.from) / 2;
        for (int end = i; end <= i + 1 && isInside(); end++) {
          if (end >= 2 && end < xs.length - 2) {
            double share = end == i ? walk.to - walk.from - ofEnd : ofEnd;
            jacobian[2 * end - 4][walk.y * columns + walk.x] += share * (ys[i + 1] - ys[i]);
            jacobian[2 * end - 3][walk.y * columns + walk.x] -= share * (xs[i + 1] - xs[i]);
          }
        }
      }
    }
    for (int k = 0; k < unknowns; k++) {
      blur(jacobian[k]);
    }
  }

  private void blur(double[] grid) {
    for (int pass = 0; pass < passes; pass++) {
      for (int row = 0; row < rows; row++) {
        blur(grid, row * columns, 1, columns);
      }
      for (int column = 0; column < columns; column++) {
        blur(grid, column, columns, rows);
      }
    }
  }

  private void blur(double[] grid, int first, int stride, int count) {
    double before = grid[first];
    for (int k = 0, i = first; k < count; k++, i += stride) {
      double own = grid[i];
      grid[i] += tap * (before + (k + 1 < count ? grid[i + stride] : own) - 2 * own);
      before = own;
    }
  }
}
