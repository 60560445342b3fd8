package org.svgrefit.internal.trace.border;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.segment.Labels;

/** Measures how surely the pixels place a border, and smooths what they leave unsure. */
final class BorderNoise {

  /** The largest σ of a point, in pixels: that of a place that is only known to be in its pixel. */
  private static final double MOST = 0.3;

  /** The fewest points whose scatter is believed. */
  private static final int FEWEST = 40;

  /** The quantile of the unevenness that shows noise and no corner, and σ as its multiple. */
  private static final double QUANTILE = 0.4;

  private static final double SIGMA_IN_UNEVENNESS = 0.9;

  /** In pixels: scatter is smoothed down to this. */
  private static final double SMOOTH = 0.06;

  private static final int MOST_SMOOTHINGS = 12;

  /** The share of a pixel's error that the smoothed border still has. */
  private static final double LEFT = 0.6;

  private BorderNoise() {}

  /** σ of the share that the pixels beside a crack show. */
  static double ofShare(Crack crack, Labels labels) {
    Observation picture = labels.picture;
    double contrast2 = picture.metric.distance2(crack.rightColor(labels), crack.leftColor(labels));
    return Math.min(
        MOST,
        Math.sqrt(
            picture.noise.blendVariance(crack.rightX(), crack.rightY())
                / (contrast2 + Precision.TINY)));
  }

  /** σ of a point, given that of the shares. */
  static double ofPoint(double shareSigma) {
    return Math.max(Edge.Trust.CLEAN, LEFT * shareSigma);
  }

  /** σ of some points, as their unevenness shows it: how far each bends unlike its neighbours. */
  static double scatter(List<Point> points) {
    if (points.size() < FEWEST) {
      return 0;
    }
    double[] heights = new double[points.size() - 2];
    for (int i = 0; i < heights.length; i++) {
      Point chord = points.get(i + 2).minus(points.get(i));
      heights[i] =
          chord.cross(points.get(i + 1).minus(points.get(i))) / (chord.length() + Precision.TINY);
    }
    double[] unevenness = new double[heights.length - 2];
    Arrays.setAll(unevenness, i -> Math.abs(heights[i + 1] - (heights[i] + heights[i + 2]) / 2));
    Arrays.sort(unevenness);
    return Math.min(MOST, SIGMA_IN_UNEVENNESS * unevenness[(int) (QUANTILE * unevenness.length)]);
  }

  /** Averages each point with its neighbours, and then takes back the shrinking (Taubin). */
  static List<Point> smoothed(List<Point> given, boolean ring, double sigma) {
    int size = given.size();
    // A small ring would shrink all the same.
    int rounds =
        (int) Math.min(Math.min(MOST_SMOOTHINGS, size / 8.0), sigma * sigma / (SMOOTH * SMOOTH));
    List<Point> points = given;
    for (int round = 0; round < 2 * rounds; round++) {
      List<Point> before = points;
      points = new ArrayList<>(before);
      for (int i = ring ? 0 : 1; i < (ring ? size : size - 1); i++) {
        Point middle = before.get((i + size - 1) % size).toward(before.get((i + 1) % size), 0.5);
        points.set(i, before.get(i).toward(middle, round % 2 == 0 ? 0.5 : -0.5));
      }
    }
    return points;
  }
}
