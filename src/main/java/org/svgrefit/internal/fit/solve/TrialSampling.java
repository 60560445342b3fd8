package org.svgrefit.internal.fit.solve;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Samples;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.Track;

/** Chooses the few points of the track that {@link Minimax} solves a trial against. */
final class TrialSampling {
  /** Samples for each cubic. The bound's check adds any that were missed. */
  private static final int PER_SEGMENT = 12;

  private TrialSampling() {}

  /** Replaces the samples by those for a trial. Each has the weight 1 / slack². */
  static void gather(SegmentChain trial, boolean dense, Samples samples) {
    Track track = samples.track;
    samples.clear();
    for (int k = 0; k < trial.size(); k++) {
      double reached = trial.node(k).at();
      double to = trial.node(k + 1).at();
      int first = track.vertexAfter(reached);
      int last = track.vertexBefore(to);
      int wanted = Math.max(PER_SEGMENT, dense ? Math.min(4 * PER_SEGMENT, (last - first) / 2) : 0);
      double spacing = trial.span(k) / wanted;
      // Vertices are where a polyline strays most, so each is taken unless they crowd.
      int stride = Math.max(1, (last - first + wanted / 2) / wanted);
      for (int vertex = first + stride / 2; reached < to; vertex += stride) {
        double next = vertex > last ? to : track.position(vertex);
        int parts = (int) ((next - reached) / spacing + 2.0 / 3);
        for (int part = 1; part < parts; part++) {
          double at = reached + (next - reached) * part / parts;
          put(samples, samples.count(), at, track.point(at), track.slackAt(at), 1);
        }
        if (vertex <= last) {
          int i = track.wrap(vertex);
          put(samples, samples.count(), next, track.vertices.held(i), track.slack(i), 1);
        }
        reached = next;
      }
    }
  }

  /** Adds the track's point at a position, with a multiple of the usual weight. */
  static void insert(Samples samples, double at, double weight) {
    put(samples, samples.from(at), at, samples.track.point(at), samples.track.slackAt(at), weight);
  }

  private static void put(
      Samples samples, int index, double at, Point point, double slack, double weight) {
    double finite = slack > Solver.JOINED ? slack : Solver.JOINED;
    samples.insert(index, at, point, weight / (finite * finite), finite);
  }

  static double slackAt(Track track, double at) {
    return Math.max(track.slackAt(at), Solver.JOINED);
  }
}
