package org.svgrefit.internal.scene.masters;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Joins;

/**
 * A node in one master.
 *
 * @param at the parameter of the input that it stands for
 * @param in the unit direction in which the outline arrives
 * @param out the one in which it leaves
 * @param node the node of the master's own fit that it is, or {@link #NEW}
 */
record MasterNode(double at, Point point, Point in, Point out, int node) {
  static final int NEW = -1;

  boolean isOwn() {
    return node != NEW;
  }

  double turn() {
    return in.angleTo(out);
  }

  boolean isSmooth() {
    return turn() < Joins.SMOOTH;
  }

  MasterNode standingFor(double parameter) {
    return new MasterNode(parameter, point, in, out, node);
  }
}
