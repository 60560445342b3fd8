package org.svgrefit.internal.trace.pixels;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The stops of a gradient. As in SVG, colour and opacity each run straight from one stop to the
 * next, and stay as they are beyond the ends.
 */
public final class Ramp {
  private final double[] positions;

  /** The channels of each stop, in the order of {@link Argb}, and not premultiplied. */
  private final double[][] colors;

  /** Takes over at least two positions in rising order, and their colours. */
  public Ramp(double[] positions, double[][] colors) {
    this.positions = positions;
    this.colors = colors;
  }

  public int size() {
    return positions.length;
  }

  public double position(int stop) {
    return positions[stop];
  }

  public double start() {
    return positions[0];
  }

  public double end() {
    return positions[size() - 1];
  }

  /** A stop's colour as ARGB that is not premultiplied. */
  public int straight(int stop) {
    double[] color = colors[stop];
    return Argb.of(0, 0, 0, color[3])
        | (Argb.of(color[0], color[1], color[2], Argb.FULL) & 0xffffff);
  }

  /** Writes the channels at a position, not premultiplied. */
  public void channels(double position, double[] into) {
    int stop = before(position);
    double share = share(position, stop);
    for (int k = 0; k < Argb.CHANNELS; k++) {
      into[k] = colors[stop][k] + share * (colors[stop + 1][k] - colors[stop][k]);
    }
  }

  /** The colour at a position, as {@link Argb} has it. */
  public int at(double position) {
    int stop = before(position);
    double share = share(position, stop);
    double[] from = colors[stop];
    double[] to = colors[stop + 1];
    double alpha = from[3] + share * (to[3] - from[3]);
    double opacity = alpha / Argb.FULL;
    return Argb.of(
        opacity * (from[0] + share * (to[0] - from[0])),
        opacity * (from[1] + share * (to[1] - from[1])),
        opacity * (from[2] + share * (to[2] - from[2])),
        alpha);
  }

  /** The first of the two stops that give a position its colour. */
  public int before(double position) {
    int stop = 0;
    while (stop + 2 < positions.length && positions[stop + 1] < position) {
      stop++;
    }
    return stop;
  }

  /** How far a position lies from a stop toward the next, from 0 to 1. */
  public double share(double position, int stop) {
    double share = (position - positions[stop]) / (positions[stop + 1] - positions[stop]);
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  /** The most by which its colour changes along one unit, in levels. */
  public double steepest() {
    return IntStream.range(1, size())
        .mapToDouble(
            stop ->
                Argb.distance(at(positions[stop - 1]), at(positions[stop]))
                    / (positions[stop] - positions[stop - 1]))
        .max()
        .orElseThrow();
  }

  /**
   * The part between two positions; all of it if that part has no length. An end within a pixel of
   * the cut stays, with its colour.
   */
  public Ramp cut(double from, double to) {
    double first = from < start() + 1 ? start() : from;
    double last = to > end() - 1 ? end() : to;
    if (first >= last) {
      return this;
    }
    double[] kept =
        DoubleStream.concat(
                DoubleStream.of(first, last),
                DoubleStream.of(positions).filter(position -> position > first && position < last))
            .sorted()
            .toArray();
    double[][] keptColors = new double[kept.length][Argb.CHANNELS];
    IntStream.range(0, kept.length).forEach(stop -> channels(kept[stop], keptColors[stop]));
    return new Ramp(kept, keptColors);
  }

  Ramp scaled(double factor) {
    return new Ramp(
        DoubleStream.of(positions).map(position -> factor * position).toArray(), colors);
  }
}
