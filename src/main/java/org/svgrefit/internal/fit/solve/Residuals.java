package org.svgrefit.internal.fit.solve;

import org.svgrefit.internal.fit.model.Samples;

/**
 * The signed distance of each sample from its segment, and what that costs: weight · residual², and
 * a penalty on the square of the part that is beyond the bound.
 */
final class Residuals {
  final Samples samples;
  final double penalty;
  double[] value = {};

  /** For a sample of a cubic: its parameter there, and the unit direction of its residual. */
  double[] t = {};

  double[] normalX = {};
  double[] normalY = {};

  Residuals(Samples samples, double penalty) {
    this.samples = samples;
    this.penalty = penalty;
  }

  void makeRoom() {
    if (value.length < samples.count()) {
      int capacity = Math.max(samples.count(), 2 * value.length);
      value = new double[capacity];
      t = new double[capacity];
      normalX = new double[capacity];
      normalY = new double[capacity];
    }
  }

  /** The signed part of a sample's residual that lies beyond the bound. */
  double excess(int i) {
    return excess(value[i], samples.maxDistance(i));
  }

  /** The signed part of a distance that lies beyond {@code maxDistance}. */
  static double excess(double distance, double maxDistance) {
    return distance > maxDistance
        ? distance - maxDistance
        : distance < -maxDistance ? distance + maxDistance : 0;
  }
}
