package org.svgrefit.internal.fit.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Vertices;

/**
 * Brings a polyline's excursions past a wall onto it. An excursion runs from one crossing to the
 * next. One that goes deeper than the reach is meant, and stays.
 */
final class Excursions {
  /** The number of pieces of a long edge that draw the rounded approach. */
  private static final int FILLET_STEPS = 6;

  private final double reach;

  /** Where the request fixes the two ends, if it does. An excursion that holds one stays. */
  private final @Nullable Point firstPin;

  private final @Nullable Point lastPin;

  Excursions(double reach, @Nullable Point firstPin, @Nullable Point lastPin) {
    this.reach = reach;
    this.firstPin = firstPin;
    this.lastPin = lastPin;
  }

  /** The vertices with every excursion within reach resting on its wall. */
  Vertices clamp(Vertices given, List<HalfPlane> walls) {
    Vertices vertices = given;
    for (int w = 0; w < walls.size(); w++) {
      vertices = clamp(vertices, walls.get(w), walls.subList(0, w));
    }
    return vertices;
  }

  private Vertices clamp(Vertices given, HalfPlane wall, List<HalfPlane> earlier) {
    double[] depths = depths(given, wall);
    if (Arrays.stream(depths).noneMatch(depth -> depth > Precision.EXACT && depth <= reach)) {
      return given;
    }
    Vertices vertices = subdivided(given, wall, depths);
    depths = depths(vertices, wall);
    double[] widths = widths(vertices, wall, depths);
    Vertices clamped = vertices.derived(vertices.count());
    for (int i = 0; i < vertices.count(); i++) {
      Point held = vertices.held(i);
      Point guide = vertices.guide(i);
      boolean smooth = vertices.isSmooth(i);
      if (depths[i] <= reach) {
        boolean far = widths[i] > 1;
        held = wall.placeWithin(held, eased(wall.distance(held), far ? widths[i] : 0), earlier);
        guide = wall.placeWithin(guide, eased(wall.distance(guide), widths[i]), earlier);
        smooth |= far && wall.distance(vertices.held(i)) > -2 * Lengths.SMALL;
      }
      clamped.add(vertices.input(i), held, guide, smooth);
    }
    return clamped;
  }

  /** max(d, 0), with its corner replaced by the parabola (d + w)² / 4w between −w and w. */
  private static double eased(double distance, double width) {
    return Math.abs(distance) >= width
        ? Math.max(0, distance)
        : (distance + width) * (distance + width) / (4 * width);
  }

  /** For each vertex, the depth of the excursion that it is part of, or zero. */
  double[] depths(Vertices vertices, HalfPlane wall) {
    double[] depths = new double[vertices.count()];
    Arrays.setAll(depths, i -> Math.max(0, -wall.distance(vertices.held(i))));
    if (firstPin != null && wall.distance(firstPin) < -Precision.EXACT) {
      depths[0] = Math.max(depths[0], Math.nextUp(reach));
    }
    if (lastPin != null && wall.distance(lastPin) < -Precision.EXACT) {
      depths[vertices.count() - 1] = Math.max(depths[vertices.count() - 1], Math.nextUp(reach));
    }
    spread(depths, vertices.ring, i -> depths[i] > Precision.EXACT);
    return depths;
  }

  /**
   * For each vertex near the wall, how widely the approach there is rounded off. Points on the
   * allowed side move by a quarter of that, so they stay within the bound.
   */
  private double[] widths(Vertices vertices, HalfPlane wall, double[] depths) {
    double[] widths = new double[vertices.count()];
    Arrays.setAll(widths, i -> depths[i] <= reach ? Math.min(Lengths.SMALL, depths[i]) : 0);
    spread(
        widths,
        vertices.ring,
        i -> depths[i] <= reach && wall.distance(vertices.held(i)) < Lengths.SMALL);
    return widths;
  }

  /** Gives each unbroken run of members its largest value. */
  private static void spread(double[] values, boolean ring, IntPredicate member) {
    int count = values.length;
    for (int step = 1; step < (ring ? 2 * count : count); step++) {
      carry(values, member, (step - 1) % count, step % count);
    }
    for (int step = (ring ? 2 * count : count) - 1; step > 0; step--) {
      carry(values, member, step % count, (step - 1) % count);
    }
  }

  private static void carry(double[] values, IntPredicate member, int from, int to) {
    if (member.test(from) && member.test(to)) {
      values[to] = Math.max(values[to], values[from]);
    }
  }

  /** Adds vertices where an edge runs into an excursion deeper than the bound, to bend it there. */
  private Vertices subdivided(Vertices given, HalfPlane wall, double[] depths) {
    double[] widths = widths(given, wall, depths);
    IntPredicate bends =
        i -> Math.max(widths[i - 1], widths[i]) > 1 && Math.max(depths[i - 1], depths[i]) <= reach;
    Vertices vertices =
        given.derived(
            given.count()
                + (FILLET_STEPS + 1)
                    * (int) IntStream.range(1, given.count()).filter(bends).count());
    for (int i = 0; i < given.count(); i++) {
      if (i > 0 && bends.test(i)) {
        double from = wall.distance(given.held(i - 1));
        double to = wall.distance(given.held(i));
        double width = Math.copySign(Math.max(widths[i - 1], widths[i]), to - from);
        for (int step = 0; step <= FILLET_STEPS; step++) {
          double share = (width * (2.0 * step / FILLET_STEPS - 1) - from) / (to - from);
          if (share > 0 && share < 1) {
            vertices.add(
                given.input(i - 1).toward(given.input(i), share),
                given.held(i - 1).toward(given.held(i), share),
                given.guide(i - 1).toward(given.guide(i), share),
                true);
          }
        }
      }
      vertices.add(given.input(i), given.held(i), given.guide(i), given.isSmooth(i));
    }
    return vertices;
  }
}
