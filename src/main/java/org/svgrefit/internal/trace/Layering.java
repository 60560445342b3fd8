package org.svgrefit.internal.trace;

import java.util.BitSet;
import java.util.List;
import org.svgrefit.geometry.Outline;

/** Turns a planar map into the shapes to paint. */
public final class Layering {
  /**
   * One ring of a shape.
   *
   * @param fixed its edges that are not to be fitted, as those along the frame
   */
  public record Loop(Outline outline, BitSet fixed) {}

  /** One shape, with its colour as {@link Argb} has it. */
  public record Sheet(int color, List<Loop> rings) {}

  private Layering() {}

  /** The shapes from the bottom up. */
  public static List<Sheet> of(Tracing tracing, boolean cutout) {
    return tracing.map().regions().stream()
        .filter(region -> region.color() != Argb.CLEAR)
        .map(region -> new Sheet(region.color(), region.rings().stream().map(Layering::loop).toList()))
        .toList();
  }

  private static Loop loop(List<PlanarMap.HalfEdge> ring) {
    BitSet fixed = new BitSet();
    int edges = 0;
    for (PlanarMap.HalfEdge half : ring) {
      fixed.set(edges, edges + half.edge().points().size() - 1, half.edge().isFrame());
      edges += half.edge().points().size() - 1;
    }
    return new Loop(PlanarMap.outline(ring), fixed);
  }
}
