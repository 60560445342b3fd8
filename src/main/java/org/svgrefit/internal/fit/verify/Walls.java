package org.svgrefit.internal.fit.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Bernstein;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;

/**
 * The walls that a track comes near, once its excursions are laid onto them. A curve may cross a
 * wall only where the track still does, and in the same order, so it makes no new excursion however
 * shallow.
 */
public final class Walls {

  private final Track track;
  private final List<HalfPlane> walls = new ArrayList<>();

  /** For each wall, the positions where the track crosses it. */
  private final List<double[]> crossings = new ArrayList<>();

  private final BitSet startsPast = new BitSet();

  private Walls(Track track) {
    this.track = track;
  }

  /** Those of the walls that the track comes near. */
  public static Walls near(Track track, List<HalfPlane> all) {
    Walls near = new Walls(track);
    for (HalfPlane wall : all) {
      if (IntStream.rangeClosed(0, track.edges).anyMatch(i -> near.distance(wall, i) < 2)) {
        near.startsPast.set(near.walls.size(), near.distance(wall, 0) < -Precision.EXACT);
        near.walls.add(wall);
        near.crossings.add(near.findCrossings(wall));
      }
    }
    return near;
  }

  private double distance(HalfPlane wall, int vertex) {
    return wall.distance(track.vertices.held(vertex));
  }

  private double[] findCrossings(HalfPlane wall) {
    DoubleStream.Builder found = DoubleStream.builder();
    for (int i = 0; i < track.edges; i++) {
      double from = distance(wall, i);
      double to = distance(wall, i + 1);
      if ((from < -Precision.EXACT) != (to < -Precision.EXACT)) {
        double share = Math.max(0, Math.min(1, from / (from - to)));
        found.add(track.position(i) + share * track.edgeLength(i));
      }
    }
    return found.build().toArray();
  }

  public List<HalfPlane> all() {
    return walls;
  }

  /** How far a cubic, standing for the track between two positions, is on a wrong side; or zero. */
  public double breach(Cubic cubic, double from, double to) {
    double breach = 0;
    for (int w = 0; w < walls.size(); w++) {
      Bernstein distance = walls.get(w).distance(cubic);
      int passed = crossed(w, from);
      int allowed = crossed(w, to) - passed;
      double side = startsPast.get(w) == (passed % 2 == 0) ? -1 : 1;
      double[] turning = distance.turningPoints();
      for (int i = -1; i <= turning.length; i++) {
        double value = side * distance.at(i < 0 ? 0 : i < turning.length ? turning[i] : 1);
        if (value < -Precision.EXACT && allowed-- > 0) {
          side = -side;
        } else if (value < -Precision.EXACT) {
          breach = Math.max(breach, -value);
        }
      }
    }
    return breach;
  }

  /** How many times the track has crossed a wall by a position. */
  private int crossed(int wall, double position) {
    double[] at = crossings.get(wall);
    int found = Arrays.binarySearch(at, track.normal(position));
    int laps = track.laps(position);
    return laps * at.length + (found < 0 ? -found - 1 : found);
  }

  /** Whether a point lies on one of them. */
  public boolean touches(Point point) {
    for (HalfPlane wall : walls) {
      if (Math.abs(wall.distance(point)) < Precision.EXACT) {
        return true;
      }
    }
    return false;
  }

  /** Whether rounding has carried a point over a wall that it was on the allowed side of. */
  public boolean carriedOver(Point point, Point rounded) {
    for (HalfPlane wall : walls) {
      if (wall.distance(point) >= -Precision.EXACT && wall.distance(rounded) < -Precision.EXACT) {
        return true;
      }
    }
    return false;
  }

  /** The nearest grid point that is not over a wall. */
  public Point snap(Point point, DecimalGrid grid) {
    Point nearest = grid.near(point, 0, 0);
    return !carriedOver(point, nearest)
        ? nearest
        : grid.around(point, 1).stream()
            .filter(other -> !carriedOver(point, other))
            .min(Comparator.comparingDouble(point::distance))
            .orElse(nearest);
  }
}
