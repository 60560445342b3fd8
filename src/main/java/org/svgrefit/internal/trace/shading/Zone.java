package org.svgrefit.internal.trace.shading;

import java.util.List;
import org.svgrefit.internal.trace.pixels.Gradient;
import org.svgrefit.internal.trace.pixels.Paint;

/**
 * Some blocks, and the paint that they are given.
 *
 * @param cost Σ residual² / σ², and the price of the paint's numbers
 */
record Zone(List<Block> blocks, Paint paint, double cost) {
  boolean isShaded() {
    return paint instanceof Gradient;
  }
}
