package org.svgrefit.internal.fit.round;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.svgrefit.geometry.Point;

/** What the places for one handle's tip cost. A segment is measured only if that decides. */
final class HandleCandidates {
  private final List<Point> tips;
  private final ToDoubleFunction<Point> ofSegment;
  private final double[] costs;
  private final boolean[] measured;

  HandleCandidates(
      List<Point> tips, Point ideal, RoundingCosts prices, ToDoubleFunction<Point> ofSegment) {
    this.tips = tips;
    this.ofSegment = ofSegment;
    costs = new double[tips.size()];
    measured = new boolean[tips.size()];
    Arrays.setAll(costs, k -> prices.ofDrift(tips.get(k), ideal));
  }

  /** As much of a tip's cost as is known. */
  double known(int tip) {
    return costs[tip];
  }

  double whole(int tip) {
    if (!measured[tip]) {
      measured[tip] = true;
      costs[tip] += ofSegment.applyAsDouble(tips.get(tip));
    }
    return costs[tip];
  }
}
