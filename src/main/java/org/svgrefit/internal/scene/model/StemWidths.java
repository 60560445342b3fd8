package org.svgrefit.internal.scene.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.svgrefit.geometry.Point;

/**
 * The widths that many stems of a traced master have, but for noise.
 *
 * @param upright those of upright stems, measured along x
 * @param level those of level bars, measured along y
 * @param noise how far a stem's width may be from the one that it shares
 */
public record StemWidths(List<Double> upright, List<Double> level, double noise) {
  public static final StemWidths NONE = new StemWidths(List.of(), List.of(), 0);

  /** The shared width that agrees with one that was measured along an axis. */
  public Optional<Double> near(double width, Point axis) {
    return (axis.x() == 0 ? level : upright)
        .stream()
            .min(Comparator.comparingDouble(shared -> Math.abs(shared - width)))
            .filter(shared -> Math.abs(shared - width) <= noise);
  }
}
