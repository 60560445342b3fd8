package org.svgrefit.internal.scene.masters;

import java.util.List;
import org.svgrefit.geometry.Point;

/**
 * A node that all masters have.
 *
 * @param nodes the node in each master
 * @param tangents where its handles are tied, a vector for each master: the handles on one side are
 *     one multiple of those in all masters, so no instance kinks there. Empty otherwise.
 * @param exact whether tied handles stay off the grid, since rounding them would bring the kink
 *     back
 */
record Knot(List<MasterNode> nodes, List<Point> tangents, boolean exact) {
  Knot(List<MasterNode> nodes) {
    this(nodes, List.of(), false);
  }

  MasterNode in(int master) {
    return nodes.get(master);
  }

  /** The number of masters whose own fit has this node. */
  int votes() {
    return (int) nodes.stream().filter(MasterNode::isOwn).count();
  }

  boolean isTied() {
    return !tangents.isEmpty();
  }

  /** The knot tied, or if it is already, tied exactly. */
  Knot tied(List<Point> vectors) {
    return isTied() ? new Knot(nodes, tangents, true) : new Knot(nodes, vectors, false);
  }
}
