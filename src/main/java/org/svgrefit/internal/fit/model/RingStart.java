package org.svgrefit.internal.fit.model;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/** Changes where closed outlines start. */
public final class RingStart {
  private RingStart() {}

  /** The ring, started at one of its nodes. */
  public static Outline at(Outline ring, int node) {
    Outline.Builder builder = Outline.from(ring.node(node));
    IntStream.range(node, node + ring.size())
        .forEach(i -> builder.add(ring.segment(i % ring.size())));
    return builder.build(true);
  }

  /** The first of a ring's nodes that is nearest to a point. */
  public static int nearest(Outline ring, Point point) {
    return IntStream.range(0, ring.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> ring.node(i).distance(point)))
        .orElse(0);
  }
}
