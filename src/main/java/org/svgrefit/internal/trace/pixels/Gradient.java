package org.svgrefit.internal.trace.pixels;

import java.util.stream.IntStream;

/** A paint whose colour varies. Two shapes share one only if it is the same object. */
public final class Gradient implements Paint {
  public final GradientGeometry geometry;
  public final Ramp ramp;
  private final int mean;
  private final boolean opaque;

  /** With the mean colour of the pixels that it stands for. */
  public Gradient(GradientGeometry geometry, Ramp ramp, int mean) {
    this.geometry = geometry;
    this.ramp = ramp;
    this.mean = mean;
    opaque = IntStream.range(0, ramp.size()).allMatch(stop -> Argb.isOpaque(ramp.straight(stop)));
  }

  /** The position of a pixel's middle on the ramp. */
  public double position(int x, int y) {
    return geometry.position(x + 0.5, y + 0.5);
  }

  @Override
  public int at(int x, int y) {
    return ramp.at(position(x, y));
  }

  @Override
  public int mean() {
    return mean;
  }

  @Override
  public boolean isOpaque() {
    return opaque;
  }

  @Override
  public boolean isClear() {
    return false;
  }

  @Override
  public Gradient scaled(double factor) {
    return factor == 1 ? this : new Gradient(geometry.scaled(factor), ramp.scaled(factor), mean);
  }
}
