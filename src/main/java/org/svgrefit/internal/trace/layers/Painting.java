package org.svgrefit.internal.trace.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.trace.Argb;
import org.svgrefit.internal.trace.PlanarMap;

/**
 * One shape to paint.
 *
 * @param color as {@link Argb} has it
 * @param rings its outline and its holes, which run opposite ways
 */
public record Painting(int color, List<Outline> rings) {
  /** Each region as it is, so that they share their borders and never overlap. */
  public static List<Painting> sideBySide(PlanarMap map) {
    return map.regions().stream()
        .filter(region -> region.color() != Argb.CLEAR)
        .map(
            region ->
                new Painting(
                    region.color(), region.rings().stream().map(PlanarMap::outline).toList()))
        .toList();
  }

  /**
   * The shapes from the bottom up. Each reaches {@code overlap} pixels under those above it, where
   * they are wide enough. With none, they only go on by their own lines.
   */
  public static List<Painting> stacked(PlanarMap map, double overlap) {
    List<List<Integer>> layers = PaintOrder.of(map);
    int[] ranks = new int[map.regions().size()];
    Arrays.fill(ranks, -1);
    for (int rank = 0; rank < layers.size(); rank++) {
      for (int region : layers.get(rank)) {
        ranks[region] = rank;
      }
    }
    List<Painting> shapes = new ArrayList<>();
    for (int rank = 0; rank < layers.size(); rank++) {
      shapes.addAll(Completion.of(map, layers.get(rank), new Cover(map, ranks, rank, overlap)));
    }
    return shapes;
  }
}
