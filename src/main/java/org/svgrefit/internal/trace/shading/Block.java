package org.svgrefit.internal.trace.shading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Gradient;
import org.svgrefit.internal.trace.pixels.Paint;

/** The pixels of one small square that no edge parts, as one sample of a paint. */
final class Block {
  /** In sigmas: a paint that is further from a block's colour does not explain it. */
  static final double TOLERANCE = 3.5;

  /** Its place in the graph of the picture's blocks, or {@link Blocks#NONE}. */
  final int index;

  /** Those that it touches with no edge between. */
  final List<Block> neighbours = new ArrayList<>(4);

  /** Its number of pixels, their centroid and their mean colour, premultiplied. */
  int area;

  double x;
  double y;
  final double[] color = new double[Argb.CHANNELS];

  /** In squared levels: the variance of that colour, and of one pixel's grain. */
  double variance;

  double grain2;

  /**
   * The direction in which the colour changes most, either way, as long as that change is for each
   * pixel.
   */
  Point slope = new Point(0, 0);

  Block(int index) {
    this.index = index;
  }

  /**
   * Adds a pixel, with the variance of the error that it shares with its neighbours, and σ of its
   * own.
   */
  void add(int column, int row, int pixel, double bias2, double grain) {
    double share = 1.0 / ++area;
    x += share * (column + 0.5 - x);
    y += share * (row + 0.5 - y);
    for (int k = 0; k < Argb.CHANNELS; k++) {
      color[k] += share * (Argb.channel(pixel, k) - color[k]);
    }
    variance += share * (bias2 - variance);
    grain2 += share * (grain * grain - grain2);
  }

  double weight() {
    return area / variance;
  }

  /** The squared distance of its colour from another, in squared sigmas. */
  double residual2(int other) {
    double sum = 0;
    for (int k = 0; k < Argb.CHANNELS; k++) {
      double difference = color[k] - Argb.channel(other, k);
      sum += difference * difference;
    }
    return sum / variance;
  }

  /** The same from a paint. */
  double residual2(Paint paint) {
    if (!(paint instanceof Gradient gradient)) {
      return residual2(paint.mean());
    }
    double[] own = new double[Argb.CHANNELS];
    gradient.ramp.channels(gradient.geometry.position(x, y), own);
    double sum = 0;
    for (int k = 0; k < Argb.CHANNELS; k++) {
      double difference = color[k] - (k == 3 ? own[k] : own[k] * own[3] / Argb.FULL);
      sum += difference * difference;
    }
    return sum / variance;
  }

  boolean isExplainedBy(Paint paint) {
    return residual2(paint) <= TOLERANCE * TOLERANCE;
  }

  /** Σ residual² / σ² over the pixels of some blocks. */
  static double misfit(List<Block> blocks, Paint paint) {
    double sum = 0;
    for (Block block : blocks) {
      sum += block.area * block.residual2(paint);
    }
    return sum;
  }

  static int area(List<Block> blocks) {
    int area = 0;
    for (Block block : blocks) {
      area += block.area;
    }
    return area;
  }

  /** The weighted mean colour of some blocks. */
  static int mean(List<Block> blocks) {
    double[] sum = new double[Argb.CHANNELS];
    double weight = 0;
    for (Block block : blocks) {
      weight += block.weight();
      for (int k = 0; k < Argb.CHANNELS; k++) {
        sum[k] += block.weight() * block.color[k];
      }
    }
    return Argb.of(sum[0] / weight, sum[1] / weight, sum[2] / weight, sum[3] / weight);
  }

  /** The blocks that are reached from some, nearest first, through those that are let in. */
  static List<Block> flood(List<Block> starts, Predicate<Block> enters) {
    List<Block> found = new ArrayList<>(starts);
    BitSet seen = new BitSet();
    starts.forEach(block -> seen.set(block.index));
    for (int done = 0; done < found.size(); done++) {
      for (Block next : found.get(done).neighbours) {
        if (!seen.get(next.index)) {
          seen.set(next.index);
          if (enters.test(next)) {
            found.add(next);
          }
        }
      }
    }
    return found;
  }

  /** The connected sets among some blocks. */
  static List<List<Block>> groups(List<Block> blocks) {
    BitSet left = new BitSet();
    blocks.forEach(block -> left.set(block.index));
    List<List<Block>> groups = new ArrayList<>();
    for (Block first : blocks) {
      if (left.get(first.index)) {
        List<Block> group = flood(List.of(first), block -> left.get(block.index));
        group.forEach(block -> left.clear(block.index));
        groups.add(group);
      }
    }
    return groups;
  }
}
