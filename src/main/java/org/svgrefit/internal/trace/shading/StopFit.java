package org.svgrefit.internal.trace.shading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.svgrefit.internal.fit.solve.NormalEquations;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.GradientGeometry;
import org.svgrefit.internal.trace.pixels.Ramp;

/**
 * Finds the stops of a gradient whose geometry is known. It adds them where they help most, and
 * then takes out each that does not pay its price.
 */
final class StopFit {
  /** The numbers of a stop: its position and its channels. */
  private static final int NUMBERS = 1 + Argb.CHANNELS;

  private static final int MOST_STOPS = 12;

  /** The blocks are gathered by position into this many bins. */
  private static final int BINS = 80;

  /** This many stops are added after the last that paid, since a bend may take two. */
  private static final int AHEAD = 2;

  private static final int STEPS = 6;

  /** The share of a stop's price under which a step's gain is the last. */
  private static final double SETTLED = 0.03;

  /** The share of all weight that holds a number where the blocks do not. */
  private static final double DAMPING = 1e-7;

  /**
   * How far an end goes on past the blocks, besides the least spacing: as a share of its slope's
   * length.
   */
  private static final double ONWARD = 0.3;

  /** In levels: how far past black or white it may lead a channel. */
  private static final double CLIPPED = 1.5;

  /**
   * Blocks at nearly one position: their colour, not premultiplied, and the weight of each channel.
   */
  private static final class Bin {
    double position;
    final double[] color = new double[Argb.CHANNELS];
    final double[] weights = new double[Argb.CHANNELS];
  }

  /** Stops as rows of {@link #NUMBERS}, with their misfit. */
  private static final class Stops {
    final List<double[]> rows;
    double misfit;

    Stops(List<double[]> rows) {
      this.rows = rows;
    }

    Ramp ramp() {
      double[] positions = new double[rows.size()];
      double[][] colors = new double[rows.size()][];
      for (int stop = 0; stop < positions.length; stop++) {
        positions[stop] = rows.get(stop)[Argb.CHANNELS];
        colors[stop] = rows.get(stop);
      }
      return new Ramp(positions, colors);
    }
  }

  private final List<Bin> bins = new ArrayList<>();
  private final double price;
  private final double leastSpacing;
  private final double low;
  private final double high;
  private final NormalEquations equations = new NormalEquations(4);
  private double weight;

  private StopFit(
      List<Block> blocks, GradientGeometry geometry, double price, double leastSpacing) {
    this.price = price;
    this.leastSpacing = leastSpacing;
    double[] positions = new double[blocks.size()];
    Arrays.setAll(positions, i -> geometry.position(blocks.get(i).x, blocks.get(i).y));
    low = DoubleStream.of(positions).min().orElseThrow();
    high = Math.max(low + leastSpacing, DoubleStream.of(positions).max().orElseThrow());
    Bin[] all = new Bin[BINS + 1];
    Arrays.setAll(all, unused -> new Bin());
    for (int i = 0; i < positions.length; i++) {
      Bin bin = all[(int) (BINS * (positions[i] - low) / (high - low))];
      Block block = blocks.get(i);
      bin.position += block.weight() * positions[i];
      bin.weights[3] += block.weight();
      for (int k = 0; k < Argb.CHANNELS; k++) {
        bin.color[k] += block.weight() * block.color[k];
      }
    }
    Stream.of(all).filter(bin -> bin.weights[3] > 0).forEach(this::add);
  }

  /**
   * Turns a bin's sums into means. Colour counts as far as it is opaque, and opacity as it is
   * bright.
   */
  private void add(Bin bin) {
    double sum = bin.weights[3];
    bin.position /= sum;
    bin.color[3] /= sum;
    double opacity = Math.max(1, bin.color[3]) / Argb.FULL;
    for (int k = 0; k < 3; k++) {
      bin.color[k] /= sum * opacity;
      bin.weights[k] = sum * opacity * opacity;
      bin.weights[3] += sum * bin.color[k] * bin.color[k] / (Argb.FULL * Argb.FULL);
    }
    weight += sum;
    bins.add(bin);
  }

  /** The cheapest ramp at a price for each stop, with no two nearer than a spacing. */
  static Ramp of(List<Block> blocks, GradientGeometry geometry, double price, double leastSpacing) {
    StopFit fit = new StopFit(blocks, geometry, price, leastSpacing);
    return fit.continued(fit.thinned(fit.grown()), geometry instanceof GradientGeometry.Radial)
        .ramp();
  }

  private double cost(Stops stops) {
    return stops.misfit + price * stops.rows.size();
  }

  private static double[] row(double[] color, double position) {
    double[] row = Arrays.copyOf(color, NUMBERS);
    row[Argb.CHANNELS] = position;
    return row;
  }

  private Stops grown() {
    Stops last =
        refined(
            List.of(row(bins.get(0).color, low), row(bins.get(bins.size() - 1).color, high)),
            false);
    Stops best = last;
    while (last.rows.size() < Math.min(MOST_STOPS, best.rows.size() + AHEAD)
        && last.misfit > price / 2) {
      List<double[]> more = withOneMore(last);
      if (more.size() == last.rows.size()) {
        break;
      }
      last = refined(more, false);
      best = cost(last) < cost(best) ? last : best;
    }
    // An end that lies in a flat is no stop, so one more may be free.
    return last.rows.size() > best.rows.size() && cost(thinned(last)) < cost(best) ? last : best;
  }

  /** With a stop at the bin where a tent between its two stops would explain the most. */
  private List<double[]> withOneMore(Stops stops) {
    Ramp ramp = stops.ramp();
    double[][] residuals = new double[bins.size()][Argb.CHANNELS];
    for (int i = 0; i < residuals.length; i++) {
      ramp.channels(bins.get(i).position, residuals[i]);
      for (int k = 0; k < Argb.CHANNELS; k++) {
        residuals[i][k] -= bins.get(i).color[k];
      }
    }
    double most = 0;
    double best = 0;
    for (int i = 0; i < bins.size(); i += 2) {
      double peak = bins.get(i).position;
      double from = ramp.position(ramp.before(peak));
      double to = ramp.position(ramp.before(peak) + 1);
      double gain =
          Math.min(peak - from, to - peak) < leastSpacing ? 0 : tentGain(residuals, from, peak, to);
      best = gain > most ? peak : best;
      most = Math.max(most, gain);
    }
    List<double[]> rows = new ArrayList<>(stops.rows);
    if (most > 0) {
      double[] color = new double[Argb.CHANNELS];
      ramp.channels(best, color);
      rows.add(ramp.before(best) + 1, row(color, best));
    }
    return rows;
  }

  private double tentGain(double[][] residuals, double from, double peak, double to) {
    double[] products = new double[Argb.CHANNELS];
    double[] squares = new double[Argb.CHANNELS];
    for (int i = 0; i < residuals.length; i++) {
      Bin bin = bins.get(i);
      double height =
          bin.position < peak
              ? (bin.position - from) / (peak - from)
              : (to - bin.position) / (to - peak);
      for (int k = 0; k < Argb.CHANNELS && height > 0; k++) {
        products[k] += bin.weights[k] * height * residuals[i][k];
        squares[k] += bin.weights[k] * height * height;
      }
    }
    double gain = 0;
    for (int k = 0; k < Argb.CHANNELS; k++) {
      gain += products[k] * products[k] / squares[k];
    }
    return gain;
  }

  private Stops thinned(Stops given) {
    Stops best = given;
    for (boolean fewer = true; fewer && best.rows.size() > 2; ) {
      Stops least = null;
      for (int stop = 0; stop < best.rows.size(); stop++) {
        List<double[]> rows = new ArrayList<>(best.rows);
        rows.remove(stop);
        Stops rival = measured(rows);
        least = least == null || rival.misfit < least.misfit ? rival : least;
      }
      Stops next = refined(Objects.requireNonNull(least).rows, true);
      fewer = cost(next) < cost(best);
      best = fewer ? next : best;
    }
    return best;
  }

  private Stops measured(List<double[]> rows) {
    Stops stops = new Stops(rows);
    Ramp ramp = stops.ramp();
    double[] color = new double[Argb.CHANNELS];
    for (Bin bin : bins) {
      ramp.channels(bin.position, color);
      for (int k = 0; k < Argb.CHANNELS; k++) {
        stops.misfit += bin.weights[k] * (color[k] - bin.color[k]) * (color[k] - bin.color[k]);
      }
    }
    return stops;
  }

  /**
   * Fits the colours, and then the positions too. The ends move only if they lie within the blocks.
   */
  private Stops refined(List<double[]> rows, boolean freeEnds) {
    Stops best = measured(moved(rows, step(rows, false, false), 1));
    for (int round = 0; round < STEPS && (freeEnds || rows.size() > 2); round++) {
      double[] step = step(best.rows, true, freeEnds);
      Stops next = measured(moved(best.rows, step, 1));
      next = next.misfit < best.misfit ? next : measured(moved(best.rows, step, 0.3));
      double gain = best.misfit - next.misfit;
      best = gain > 0 ? next : best;
      if (gain < SETTLED * price) {
        break;
      }
    }
    return best;
  }

  private double[] step(List<double[]> rows, boolean slides, boolean freeEnds) {
    Ramp ramp = new Stops(rows).ramp();
    int last = rows.size() - 1;
    boolean firstSlides = slides && freeEnds && ramp.start() > low;
    boolean lastSlides = slides && freeEnds && ramp.end() < high;
    equations.clear(NUMBERS * rows.size());
    for (Bin bin : bins) {
      int stop = ramp.before(bin.position);
      double share = ramp.share(bin.position, stop);
      double[] from = rows.get(stop);
      double[] to = rows.get(stop + 1);
      boolean between = share > 0 && share < 1;
      for (int k = 0; k < Argb.CHANNELS; k++) {
        double slope = (to[k] - from[k]) / (to[Argb.CHANNELS] - from[Argb.CHANNELS]);
        equations.term(NUMBERS * stop + k, 1 - share);
        if (between && (stop > 0 ? slides : firstSlides)) {
          equations.term(NUMBERS * stop + Argb.CHANNELS, -slope * (1 - share));
        }
        equations.term(NUMBERS * (stop + 1) + k, share);
        if (between && (stop + 1 < last ? slides : lastSlides)) {
          equations.term(NUMBERS * (stop + 1) + Argb.CHANNELS, -slope * share);
        }
        equations.endRow(from[k] + share * (to[k] - from[k]) - bin.color[k], bin.weights[k]);
      }
    }
    for (int k = 0; k < NUMBERS * rows.size(); k++) {
      equations.addDiagonal(k, DAMPING * weight);
    }
    return equations.solve().clone();
  }

  /** Stops after a share of a step, within the gamut and with their spacing kept. */
  private List<double[]> moved(List<double[]> rows, double[] step, double share) {
    List<double[]> moved = new ArrayList<>();
    double earliest = low;
    for (int stop = 0; stop < rows.size(); stop++) {
      double[] row = rows.get(stop).clone();
      for (int k = 0; k < NUMBERS; k++) {
        row[k] += share * step[NUMBERS * stop + k];
        row[k] = k == Argb.CHANNELS ? row[k] : inGamut(row[k]);
      }
      double latest = high - (rows.size() - 1 - stop) * leastSpacing;
      row[Argb.CHANNELS] = Math.max(earliest, Math.min(latest, row[Argb.CHANNELS]));
      earliest = row[Argb.CHANNELS] + leastSpacing;
      moved.add(row);
    }
    return moved;
  }

  private static double inGamut(double level) {
    return level < 0 ? 0 : level > Argb.FULL ? Argb.FULL : level;
  }

  /**
   * Carries each end that is no flat's on past the blocks, since the shape's rim lies beyond them.
   */
  private Stops continued(Stops stops, boolean radial) {
    List<double[]> rows = new ArrayList<>(stops.rows);
    int last = rows.size() - 1;
    if (rows.get(0)[Argb.CHANNELS] < low + leastSpacing / 2) {
      rows.set(
          0, onward(rows.get(1), rows.get(0), radial ? rows.get(0)[Argb.CHANNELS] : high - low));
    }
    if (rows.get(last)[Argb.CHANNELS] > high - leastSpacing / 2) {
      rows.set(last, onward(stops.rows.get(last - 1), rows.get(last), high - low));
    }
    boolean opaque = rows.stream().allMatch(row -> row[3] > Argb.FULL - Argb.NEARLY);
    rows.forEach(
        row -> row[3] = opaque ? Argb.FULL : row[3] < Argb.NEARLY ? Math.min(0, row[3]) : row[3]);
    return new Stops(rows);
  }

  private double[] onward(double[] inner, double[] end, double farthest) {
    double length = Math.abs(end[Argb.CHANNELS] - inner[Argb.CHANNELS]);
    double share = Math.min(farthest, leastSpacing + ONWARD * length) / length;
    for (int k = 0; k < Argb.CHANNELS; k++) {
      double room = CLIPPED + (end[k] > inner[k] ? Argb.FULL - end[k] : end[k]);
      share = Math.min(share, room / Math.abs(end[k] - inner[k]));
    }
    double[] row = new double[NUMBERS];
    for (int k = 0; k < NUMBERS; k++) {
      row[k] = end[k] + share * (end[k] - inner[k]);
    }
    return row;
  }
}
