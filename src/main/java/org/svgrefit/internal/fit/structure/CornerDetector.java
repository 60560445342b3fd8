package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;

/**
 * Finds the corners of a stretch that has no structure. They are guesses that save the free-form
 * fit a tight bend, and it may take them back.
 */
final class CornerDetector {
  /** Least share of its bend's turn that a cusp makes within a small reach. A circle makes 0.4. */
  static final double CONCENTRATED = 0.72;

  /** The length over which no noise makes a tight turn, in sigmas. */
  private static final double NOISE_REACH = 8;

  private CornerDetector() {}

  /**
   * The positions of the corners strictly between two, in order. They turn by at least {@code
   * chosen}, if that is a number.
   */
  static List<Double> between(Track track, double from, double to, double chosen) {
    double least = Double.isNaN(chosen) ? Joins.SHARP : chosen;
    List<Double> found = new ArrayList<>();
    double sharpest = 0;
    for (int vertex = track.vertexAfter(from), last = track.vertexBefore(to);
        vertex <= last;
        vertex++) {
      double at = track.position(vertex);
      double turn = sharpness(track, vertex, least);
      boolean crowded = !found.isEmpty() && at - found.get(found.size() - 1) < Lengths.SMALL;
      if (turn >= least && (!crowded || turn > sharpest) && Math.min(at - from, to - at) > 1) {
        if (crowded) {
          found.remove(found.size() - 1);
        }
        found.add(at);
        sharpest = turn;
      }
    }
    return found;
  }

  /**
   * The rising positions of the corners that the input itself has drawn: sharp at one vertex, and
   * still so beyond the reach of its noise. A source that blunts corners draws none.
   */
  static double[] drawn(PreparedOutline input) {
    Track track = input.track();
    Noise noise = input.noise();
    double chosen = input.request().cornerAngle();
    double least = chosen > Joins.UNSAMPLED ? chosen : Joins.UNSAMPLED;
    double reach =
        Math.max(
            NOISE_REACH * noise.sigma(), noise.source().isRaster() ? noise.grain() : Lengths.CLOSE);
    return IntStream.range(
            track.ring ? 0 : 1, noise.source().bias().bluntsCorners() ? 0 : track.edges)
        .filter(vertex -> !track.vertices.isSmooth(vertex) && Math.abs(track.turn(vertex)) >= least)
        .mapToDouble(track::position)
        .filter(at -> Math.abs(track.turnOver(at, reach)) >= Joins.TIGHT)
        .toArray();
  }

  private static double sharpness(Track track, int vertex, double least) {
    double at = track.position(vertex);
    if (track.vertices.isSmooth(track.wrap(vertex))) {
      return 0;
    }
    if (isFacet(track, at)) {
      return Math.PI;
    }
    double turn = Math.abs(track.turnOver(at, Lengths.SMALL));
    return turn >= least && turn >= CONCENTRATED * Math.abs(track.turnOver(at, Lengths.BEND))
        ? turn
        : 0;
  }

  /**
   * Whether a position is a vertex that no curve can pass, since it would bulge out of the band.
   */
  static boolean isFacet(Track track, double at) {
    int vertex = track.vertexAfter(at) - 1;
    return Math.abs(track.position(vertex) - at) < Precision.SAME
        && track.sagitta(vertex) > Lengths.BAND;
  }
}
