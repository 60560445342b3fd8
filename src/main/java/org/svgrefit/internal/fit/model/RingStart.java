package org.svgrefit.internal.fit.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/** Changes where closed outlines start. */
public final class RingStart {
  private RingStart() {}

  /** The ring, started at one of its nodes. */
  public static Outline at(Outline ring, int node) {
    return Outline.of(
        IntStream.range(node, node + ring.size()).mapToObj(ring::around).toList(), true);
  }

  /** The index of the node whose position is nearest to the start of a track. */
  public static int nearest(List<Node> nodes, Track track) {
    return nodes.indexOf(
        Collections.min(
            nodes,
            Comparator.comparingDouble(
                node -> track.ring ? Math.min(node.at(), track.length - node.at()) : node.at())));
  }

  /** The first of a ring's nodes that is nearest to a point. */
  public static int nearest(Outline ring, Point point) {
    return IntStream.range(0, ring.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> ring.node(i).distance(point)))
        .orElse(0);
  }
}
