package org.svgrefit.internal.scene.masters;

import java.util.List;
import org.svgrefit.geometry.Point;

/**
 * A node that all masters have.
 *
 * @param joints the node in each master
 * @param tangents where its handles are tied, a vector for each master: the handles on one side are
 *     one multiple of those in all masters, so no instance kinks there. Empty otherwise.
 */
record Knot(List<Joint> joints, List<Point> tangents) {
  Knot(List<Joint> joints) {
    this(joints, List.of());
  }

  Joint in(int master) {
    return joints.get(master);
  }

  /** The number of masters whose own fit has this node. */
  int votes() {
    return (int) joints.stream().filter(Joint::isOwn).count();
  }

  boolean isTied() {
    return !tangents.isEmpty();
  }

  Knot tied(List<Point> vectors) {
    return new Knot(joints, vectors);
  }
}
