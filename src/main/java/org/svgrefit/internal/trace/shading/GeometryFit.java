package org.svgrefit.internal.trace.shading;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.solve.NormalEquations;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.GradientGeometry;

/**
 * Finds how a gradient lies, before its stops are known. Any geometry gets the best ramp of many
 * even stops, and Gauss-Newton steps move it by what no ramp could explain (variable projection).
 */
final class GeometryFit {
  /** The most even stops, and the fewest blocks for each. */
  private static final int MOST_KNOTS = 20;

  private static final int BLOCKS_PER_KNOT = 10;

  /** The most numbers of a geometry: a centre, a stretch and a shear. */
  private static final int MOST_FREE = 4;

  private static final int STEPS = 12;

  /** The directions that are tried where no slope suggests one. */
  private static final int STARTS = 8;

  /** The share of a number's price under which a step's gain is the last. */
  private static final double SETTLED = 0.05;

  /** The greatest stretch and shear together. The radii are then as 9 to 1. */
  private static final double FLATTEST = 0.8;

  /**
   * In diagonals of the blocks' box: how far off a centre may lie. Further off, it is a linear
   * gradient.
   */
  private static final double FARTHEST = 2.5;

  /** A geometry with the number of its free numbers, and what is left of the blocks' colours. */
  private record FittedGeometry(GradientGeometry geometry, int free, double misfit) {}

  private final List<Block> blocks;
  private final Point middle;
  private final double diagonal;
  private final double price;
  private final int knots;
  private final NormalEquations equations = new NormalEquations(MOST_FREE);

  /**
   * For the geometry in hand and each block: its place among the knots, and its channels and then
   * the derivatives of its position.
   */
  private final double[] places;

  private final double[][] values;

  /** The ramp of each of those values, and the length of one of its steps. */
  private final double[][] ramp;

  private double spacing;

  GeometryFit(List<Block> blocks, double price, double leastSpacing) {
    this.blocks = blocks;
    this.price = price;
    Box box = Box.around(blocks.stream().map(block -> new Point(block.x, block.y)).toList());
    middle = box.centre();
    diagonal = box.diagonal() + 1;
    knots =
        2
            + Math.min(
                MOST_KNOTS - 2,
                Math.min(blocks.size() / BLOCKS_PER_KNOT, (int) (diagonal / leastSpacing / 2)));
    places = new double[blocks.size()];
    values = new double[blocks.size()][];
    Arrays.setAll(values, i -> Arrays.copyOf(blocks.get(i).color, Argb.CHANNELS + MOST_FREE));
    ramp = new double[knots][Argb.CHANNELS + MOST_FREE];
  }

  /**
   * The cheapest geometry for some blocks. It is level, upright or round unless a number pays for
   * itself.
   *
   * @param hints geometries to start from, besides those that the blocks' slopes suggest
   */
  GradientGeometry best(List<GradientGeometry> hints) {
    FittedGeometry best = linear(hints);
    return (best.misfit > (2 - best.free) * price ? cheaper(best, radial(hints)) : best).geometry;
  }

  /** The cheapest linear geometry, from starts all round. */
  GradientGeometry bestLinear() {
    return linear(
            IntStream.range(0, STARTS)
                .<GradientGeometry>mapToObj(
                    k ->
                        new GradientGeometry.Linear(
                            Axes.rotated(new Point(1, 0), Math.PI * k / STARTS)))
                .toList())
        .geometry;
  }

  /** The numbers that a geometry takes. */
  static int numbers(GradientGeometry geometry) {
    if (geometry instanceof GradientGeometry.Radial radial) {
      return radial.shear() != 0 ? 4 : radial.stretch() != 0 ? 3 : 2;
    }
    return Axes.isOnAxis(((GradientGeometry.Linear) geometry).direction()) ? 0 : 1;
  }

  private FittedGeometry cheaper(FittedGeometry one, FittedGeometry other) {
    return other.misfit + price * other.free < one.misfit + price * one.free ? other : one;
  }

  private FittedGeometry linear(List<GradientGeometry> hints) {
    SlopeSum slopes = new SlopeSum();
    blocks.forEach(
        block ->
            slopes.add(
                block.slope.x(),
                block.slope.y(),
                block.weight() / (block.slope.length() + Precision.NEGLIGIBLE)));
    Point guess = slopes.main().length() > 0 ? slopes.main().unit() : new Point(1, 0);
    FittedGeometry start = measured(new GradientGeometry.Linear(guess), 1);
    for (GradientGeometry hint : hints) {
      start = hint instanceof GradientGeometry.Linear ? cheaper(start, measured(hint, 1)) : start;
    }
    FittedGeometry free = refined(start.geometry, 1);
    Point direction = ((GradientGeometry.Linear) free.geometry).direction();
    Point axis = Axes.nearest(direction);
    return cheaper(free, measured(new GradientGeometry.Linear(axis.times(axis.x() + axis.y())), 0));
  }

  private FittedGeometry radial(List<GradientGeometry> hints) {
    FittedGeometry start =
        cheaper(measured(meeting(2), MOST_FREE), measured(meeting(MOST_FREE), MOST_FREE));
    for (GradientGeometry hint : hints) {
      start =
          hint instanceof GradientGeometry.Radial
              ? cheaper(start, measured(hint, MOST_FREE))
              : start;
    }
    FittedGeometry free = refined(start.geometry, MOST_FREE);
    GradientGeometry.Radial found = (GradientGeometry.Radial) free.geometry;
    FittedGeometry upright =
        refined(new GradientGeometry.Radial(found.centre(), found.stretch(), 0), 3);
    FittedGeometry round = refined(new GradientGeometry.Radial(found.centre(), 0, 0), 2);
    return cheaper(cheaper(free, upright), round);
  }

  /**
   * The radial geometry whose rays follow the blocks' slopes, by linear least squares. A slope is
   * parallel to M² · point − b, and M² is nearly M with twice its stretch and shear.
   */
  private GradientGeometry.Radial meeting(int free) {
    equations.clear(free);
    for (Block block : blocks) {
      double x = block.x - middle.x();
      double y = block.y - middle.y();
      Point slope = block.slope;
      double[] terms = {
        slope.y(), -slope.x(), -slope.x() * y - slope.y() * x, slope.x() * x - slope.y() * y
      };
      for (int k = 0; k < free; k++) {
        equations.term(k, terms[k]);
      }
      equations.endRow(
          slope.x() * y - slope.y() * x, block.weight() / (slope.length() + Precision.NEGLIGIBLE));
    }
    double[] found = Arrays.copyOf(Arrays.copyOf(equations.solve(), free), MOST_FREE);
    double excess =
        Math.min(1, FLATTEST / (new Point(found[2], found[3]).length() + Precision.TINY));
    double stretch = excess * found[2];
    double shear = excess * found[3];
    double determinant = 1 - stretch * stretch - shear * shear;
    Point centre =
        new Point(
                (1 - stretch) * found[0] - shear * found[1],
                (1 + stretch) * found[1] - shear * found[0])
            .times(1 / determinant);
    double root = 1 + Math.sqrt(determinant);
    return within(middle.plus(centre), stretch / root, shear / root);
  }

  private GradientGeometry.Radial within(Point centre, double stretch, double shear) {
    double near = Math.min(1, FARTHEST * diagonal / (centre.distance(middle) + Precision.TINY));
    double round = Math.min(1, FLATTEST / (new Point(stretch, shear).length() + Precision.TINY));
    return new GradientGeometry.Radial(middle.toward(centre, near), round * stretch, round * shear);
  }

  private FittedGeometry refined(GradientGeometry start, int free) {
    FittedGeometry best = measured(start, free);
    for (int round = 0; round < STEPS; round++) {
      double[] step = step(free);
      if (equations.predictedDrop() < SETTLED * price) {
        break;
      }
      FittedGeometry next = measured(moved(best.geometry, step, 1), free);
      for (double share = 0.4; next.misfit >= best.misfit && share > 0.1; share *= 0.4) {
        next = measured(moved(best.geometry, step, share), free);
      }
      double gain = best.misfit - next.misfit;
      best = gain > 0 ? next : best;
      if (gain < SETTLED * price) {
        break;
      }
    }
    return best;
  }

  private GradientGeometry moved(GradientGeometry geometry, double[] step, double share) {
    if (geometry instanceof GradientGeometry.Radial radial) {
      return within(
          radial.centre().plus(new Point(step[0], step[1]).times(share)),
          radial.stretch() + share * step[2],
          radial.shear() + share * step[3]);
    }
    return new GradientGeometry.Linear(
        Axes.turned(((GradientGeometry.Linear) geometry).direction(), share * step[0]));
  }

  /** Fits the ramp for a geometry, which is then in hand. */
  private FittedGeometry measured(GradientGeometry geometry, int free) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < places.length; i++) {
      places[i] = differentiate(geometry, blocks.get(i), values[i]);
      low = places[i] < low ? places[i] : low;
      high = places[i] > high ? places[i] : high;
    }
    spacing = (high - low + Precision.NEGLIGIBLE) / (knots - 1);
    for (int i = 0; i < places.length; i++) {
      places[i] = (places[i] - low) / spacing;
    }
    fitRamp(Argb.CHANNELS + free);
    double misfit = 0;
    for (int i = 0; i < places.length; i++) {
      double sum = 0;
      for (int k = 0; k < Argb.CHANNELS; k++) {
        double residual = residual(i, k);
        sum += residual * residual;
      }
      misfit += blocks.get(i).weight() * sum;
    }
    return new FittedGeometry(geometry, free, misfit);
  }

  /** Returns a block's position, and writes its derivatives after the channels. */
  private static double differentiate(GradientGeometry geometry, Block block, double[] into) {
    double position = geometry.position(block.x, block.y);
    if (geometry instanceof GradientGeometry.Radial radial) {
      double x = block.x - radial.centre().x();
      double y = block.y - radial.centre().y();
      double u =
          ((1 + radial.stretch()) * x + radial.shear() * y) / (position + Precision.NEGLIGIBLE);
      double v =
          (radial.shear() * x + (1 - radial.stretch()) * y) / (position + Precision.NEGLIGIBLE);
      into[Argb.CHANNELS] = -(1 + radial.stretch()) * u - radial.shear() * v;
      into[Argb.CHANNELS + 1] = -radial.shear() * u - (1 - radial.stretch()) * v;
      into[Argb.CHANNELS + 2] = u * x - v * y;
      into[Argb.CHANNELS + 3] = u * y + v * x;
    } else {
      into[Argb.CHANNELS] = geometry.position(block.y, -block.x);
    }
    return position;
  }

  /** Least squares for the first values of each block. The equations are tridiagonal. */
  private void fitRamp(int count) {
    double[] diagonals = new double[knots];
    double[] beside = new double[knots];
    for (double[] knot : ramp) {
      Arrays.fill(knot, 0);
    }
    for (int i = 0; i < places.length; i++) {
      int knot = (int) places[i];
      double share = places[i] - knot;
      double after = blocks.get(i).weight() * share;
      double before = blocks.get(i).weight() - after;
      diagonals[knot] += before * (1 - share);
      diagonals[knot + 1] += after * share;
      beside[knot] += before * share;
      for (int k = 0; k < count; k++) {
        ramp[knot][k] += before * values[i][k];
        ramp[knot + 1][k] += after * values[i][k];
      }
    }
    for (int knot = 0; knot + 1 < knots; knot++) {
      // A weak spring to the next carries the ramp over a gap.
      diagonals[knot] += Precision.NEGLIGIBLE;
      beside[knot] -= Precision.NEGLIGIBLE;
      double factor = beside[knot] / diagonals[knot];
      diagonals[knot + 1] += Precision.NEGLIGIBLE - factor * beside[knot];
      for (int k = 0; k < count; k++) {
        ramp[knot + 1][k] -= factor * ramp[knot][k];
      }
    }
    for (int knot = knots - 1; knot >= 0; knot--) {
      for (int k = 0; k < count; k++) {
        ramp[knot][k] =
            (ramp[knot][k] - (knot + 1 < knots ? beside[knot] * ramp[knot + 1][k] : 0))
                / diagonals[knot];
      }
    }
  }

  /** What the ramp has of a value at a block, less the block's own. */
  private double residual(int block, int value) {
    int knot = (int) places[block];
    double from = ramp[knot][value];
    return from + (places[block] - knot) * (ramp[knot + 1][value] - from) - values[block][value];
  }

  /** The Gauss-Newton step from the geometry in hand. */
  private double[] step(int free) {
    equations.clear(free);
    for (int i = 0; i < places.length; i++) {
      int knot = (int) places[i];
      double slope2 = Precision.TINY;
      double along = 0;
      for (int k = 0; k < Argb.CHANNELS; k++) {
        double slope = (ramp[knot + 1][k] - ramp[knot][k]) / spacing;
        slope2 += slope * slope;
        along += slope * residual(i, k);
      }
      for (int k = 0; k < free; k++) {
        equations.term(k, -residual(i, Argb.CHANNELS + k));
      }
      equations.endRow(along / slope2, blocks.get(i).weight() * slope2);
    }
    return Arrays.copyOf(Arrays.copyOf(equations.solve(), free), MOST_FREE);
  }
}
