package org.svgrefit.internal.trace.shading;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Gradient;
import org.svgrefit.internal.trace.pixels.GradientGeometry;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.pixels.Ramp;

/**
 * Gives blocks the cheapest of a flat colour, a linear gradient and a radial one. A paint costs Σ
 * residual² / σ², and a price for each number that it has more than a flat colour.
 */
final class PaintFit {
  /**
   * The price of a number in squared sigmas: in a clean picture, and more for each unit of its
   * loss.
   */
  private static final double PRICE = 25;

  private static final double FOR_LOSS = 600;

  /**
   * And for each pixel, since an error that is a small part of σ is unseen however large its area.
   */
  private static final double FOR_PIXEL = 0.03;

  /** The numbers of a stop. */
  static final int STOP = 3;

  /** A fit looks at this many blocks at most. */
  private static final int SAMPLES = 500;

  /** In widths of an edge: stops that are nearer would draw one. */
  private static final double SPACING = 2;

  /** The work for one picture, in blocks that are fitted. Each fit counts as some more. */
  private static final int BUDGET = 250_000;

  private static final int FOR_FIT = 100;

  /**
   * In squared sigmas for each pixel: by how much a gradient must beat flat colours, to be seen.
   */
  private static final double VISIBLE = 1.5;

  /** The least length of a gradient, in those spacings. */
  private static final double WIDER = 2.5;

  private final double leastSpacing;
  private final double price;
  private int work;

  PaintFit(Observation picture) {
    leastSpacing = SPACING * Math.max(picture.edgeWidth, 1.5);
    price = PRICE + FOR_LOSS * picture.noise.loss;
  }

  /** Whether the budget is spent, so that all further paints are flat. */
  boolean isSpent() {
    return work > BUDGET;
  }

  /** The price of a number in a paint for this many pixels. */
  double price(int area) {
    return price + FOR_PIXEL * area;
  }

  /** The numbers that a paint has more than a flat colour. */
  static int numbers(Paint paint) {
    return paint instanceof Gradient gradient
        ? GeometryFit.numbers(gradient.geometry) + STOP * (gradient.ramp.size() - 1)
        : 0;
  }

  Zone priced(List<Block> blocks, Paint paint) {
    return new Zone(
        blocks, paint, Block.misfit(blocks, paint) + numbers(paint) * price(Block.area(blocks)));
  }

  Zone flat(List<Block> blocks) {
    return priced(blocks, new Paint.Solid(Block.mean(blocks)));
  }

  /** The best paint for some blocks. It may lie as one of some others does. */
  Zone of(List<Block> blocks, Paint... hints) {
    List<GradientGeometry> starts =
        Stream.of(hints)
            .filter(Gradient.class::isInstance)
            .map(hint -> ((Gradient) hint).geometry)
            .toList();
    return cheapest(blocks, fit -> fit.best(starts));
  }

  /** The same for blocks that show no slopes of their own, and so no centre. */
  Zone linear(List<Block> blocks) {
    return cheapest(blocks, GeometryFit::bestLinear);
  }

  private Zone cheapest(List<Block> blocks, Function<GeometryFit, GradientGeometry> search) {
    Zone flat = flat(blocks);
    int area = Block.area(blocks);
    if (flat.cost() <= STOP * price(area) || blocks.size() < 2 * STOP || isSpent()) {
      return flat;
    }
    List<Block> samples = samples(blocks);
    work += FOR_FIT + samples.size();
    GradientGeometry geometry =
        search.apply(
            new GeometryFit(samples, price(area) * Block.area(samples) / area, leastSpacing));
    Ramp ramp = StopFit.of(blocks, geometry, STOP * price(area), leastSpacing);
    Zone shaded = priced(blocks, new Gradient(geometry, ramp, flat.paint().mean()));
    return shaded.cost() < flat.cost() ? shaded : flat;
  }

  /**
   * Whether a zone has a gradient that is wider than the blur of an edge, and clearly better than
   * flat colours: its mean, or the nearest of its stops.
   */
  boolean isVisible(Zone zone) {
    if (!(zone.paint() instanceof Gradient gradient)) {
      return false;
    }
    double ofMean = 0;
    double ofStops = 0;
    double least = Block.misfit(zone.blocks(), gradient);
    DoubleSummaryStatistics span = new DoubleSummaryStatistics();
    for (Block block : zone.blocks()) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int stop = 0; stop < gradient.ramp.size(); stop++) {
        nearest =
            Math.min(nearest, block.residual2(Argb.premultiplied(gradient.ramp.straight(stop))));
      }
      ofMean += block.area * block.residual2(gradient.mean());
      ofStops += block.area * nearest;
      least += VISIBLE * block.area * (1 + Blocks.AVERAGED * block.grain2 / block.variance);
      span.accept(
          Math.max(
              gradient.ramp.start(),
              Math.min(gradient.ramp.end(), gradient.geometry.position(block.x, block.y))));
    }
    return Math.min(ofMean, ofStops) > least
        && span.getMax() - span.getMin() > WIDER * leastSpacing;
  }

  private static List<Block> samples(List<Block> blocks) {
    // The golden ratio keeps the picks out of step with the rows.
    double golden = (Math.sqrt(5) - 1) / 2;
    return IntStream.range(0, blocks.size())
        .filter(index -> index * golden % 1 * blocks.size() < SAMPLES)
        .mapToObj(blocks::get)
        .toList();
  }
}
