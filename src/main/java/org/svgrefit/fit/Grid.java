package org.svgrefit.fit;

import org.svgrefit.geometry.Affine;
import org.svgrefit.internal.fit.model.DecimalGrid;

/**
 * The numbers that can be written: multiples of 10<sup>−digits</sup> in a shape's own coordinates,
 * which {@code placement} maps to those of the fit.
 */
public final class Grid {

  final DecimalGrid numbers;

  private Grid(DecimalGrid numbers) {
    this.numbers = numbers;
  }

  /** The grid with {@code digits} decimal places, from 0 to 15. */
  public static Grid of(Affine placement, int digits) {
    return new Grid(DecimalGrid.of(placement, digits));
  }
}
