package org.svgrefit.internal.fit.solve;

import java.util.Arrays;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.verify.FootPoint;

/**
 * The few points of the track that a trial is refined against. One set serves trial after trial.
 */
final class TrialSamples {
  /** So many points a segment pin a cubic down; the bound's check adds any that were missed. */
  private static final int FOR_SEARCH = 12;

  /** So many points a segment average most noise away. */
  private static final int FOR_POLISH = 48;

  /** A gap gets one more sample once it is this near another whole spacing. */
  private static final double FILL_ROUNDING = 0.7;

  /** A slack under this is taken as this, so that weights stay finite. */
  static final double LEAST_SLACK = 1e-3;

  /** A point of the track, with its say in the fit. */
  static final class Sample extends FootPoint {
    int segment;

    /** One over the slack. */
    double strictness;

    double weight;

    /** The unit direction in which the error is measured. */
    double normalX;

    double normalY;

    /** The error in that direction. */
    double residual;
  }

  Sample[] all = new Sample[0];
  int count;

  private final Track track;

  TrialSamples(Track track) {
    this.track = track;
  }

  /** Takes samples for each segment of a trial; for a polish, more of them. */
  void gather(Node[] trial, boolean polish) {
    count = 0;
    for (int k = 0; k + 1 < trial.length; k++) {
      double from = trial[k].at();
      double to = trial[k + 1].at();
      int first = track.vertexAfter(from);
      int last = track.vertexBefore(to);
      int wanted =
          polish ? Math.max(FOR_SEARCH, Math.min(FOR_POLISH, (last - first) / 2)) : FOR_SEARCH;
      double spacing = (to - from) / wanted;
      // Vertices are where a polyline strays most, so take each unless they crowd.
      int stride = Math.max(1, (last - first + wanted / 2) / wanted);
      double reached = from;
      for (int vertex = first + stride / 2; ; vertex += stride) {
        double next = vertex > last ? to : track.position(vertex);
        int pieces = (int) ((next - reached) / spacing + FILL_ROUNDING);
        for (int piece = 1; piece < pieces; piece++) {
          double at = reached + (next - reached) * piece / pieces;
          add(k, at, (at - from) / (to - from), 1);
        }
        if (vertex > last) {
          break;
        }
        int i = track.wrap(vertex);
        put(k, (next - from) / (to - from), 1, track.slack[i])
            .set(track.vertices.x[i], track.vertices.y[i], next);
        reached = next;
      }
    }
  }

  /** Moves the samples onto the guide, or back onto the points that the bound holds to. */
  void aim(boolean atGuide) {
    if (track.vertices.x != track.vertices.guideX) {
      for (int j = 0; j < count; j++) {
        Point point = atGuide ? track.guide(all[j].at) : track.point(all[j].at);
        all[j].set(point.x(), point.y(), all[j].at);
      }
    }
  }

  void add(int segment, double at, double t, double weight) {
    Point point = track.point(at);
    put(segment, t, weight, track.slackAt(at)).set(point.x(), point.y(), at);
  }

  private Sample put(int segment, double t, double weight, double slack) {
    if (count == all.length) {
      all = Arrays.copyOf(all, count + 32);
      for (int j = count; j < all.length; j++) {
        all[j] = new Sample();
      }
    }
    Sample sample = all[count++];
    sample.segment = segment;
    sample.t = t;
    sample.weight = weight;
    sample.strictness = 1 / Math.max(slack, LEAST_SLACK);
    return sample;
  }
}
