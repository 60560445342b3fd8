package org.svgrefit.internal.fit.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Vertices that are spread over some tracks, and stand for all in a statistic. */
public final class Probes {
  /** The most probes on one track. */
  public static final int COUNT = 96;

  /** The fewest edges in which noise can be told from a polygon's shape. */
  public static final int MIN_EDGES = 8;

  /** A quantity at a vertex of a track. */
  public interface Measure {
    double at(Track track, int vertex);
  }

  private Probes() {}

  /** The value that a share of the probes lie below; zero if all tracks are too short. */
  public static double quantile(List<Track> tracks, double share, Measure measure) {
    int stride =
        1 + tracks.stream().mapToInt(track -> track.edges).sum() / (COUNT * tracks.size() + 1);
    DoubleStream.Builder values = DoubleStream.builder();
    for (Track track : tracks) {
      int first = track.ring ? 0 : 2;
      int range = track.edges < MIN_EDGES ? 0 : track.edges - (track.ring ? 0 : 3);
      int count = tracks.size() == 1 ? Math.min(COUNT, range) : range / stride;
      for (int k = 0; k < count; k++) {
        values.add(measure.at(track, first + (int) ((long) k * range / count)));
      }
    }
    double[] sorted = values.build().toArray();
    Arrays.sort(sorted);
    return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
  }
}
