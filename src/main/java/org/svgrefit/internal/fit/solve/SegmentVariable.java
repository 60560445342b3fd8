package org.svgrefit.internal.fit.solve;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Node;

/** A segment's shape while a chain is solved, and the terms that tie it to its samples. */
abstract sealed class SegmentVariable permits CarrierVariable, CubicVariable {
  final Residuals residuals;
  final NodeVariable start;
  final NodeVariable end;

  /** The unit directions in which it leaves and arrives. */
  double outX;

  double outY;
  double inX;
  double inY;

  /** The length of track that it stood for, and its cost, when it was last measured. */
  double span;

  double cost;

  SegmentVariable(Residuals residuals, NodeVariable start, NodeVariable end) {
    this.residuals = residuals;
    this.start = start;
    this.end = end;
  }

  abstract void load(Node from, Node to);

  abstract void store(Node from, Node to);

  /** Finds the residual of each of its samples, and returns their cost. */
  abstract double measure();

  /** How far its nodes are from lying on it. */
  abstract double gap();

  /** Adds its samples' rows, and with {@code stiffness} those that keep its nodes on it. */
  abstract void linearise(NormalEquations equations, double stiffness);

  /** Adds to the row in hand how its direction at one end turns, times a sign. */
  abstract void addTurn(NormalEquations equations, boolean atStart, double sign);

  /** Damps its own unknowns, so that a squared unit of any point's move costs {@code damping}. */
  abstract void damp(NormalEquations equations, double damping);

  /** How far a step would change its shape: in radians, or as a share of its length. */
  abstract double stepSize(double[] step);

  /** Takes a share of a step, after its nodes have. */
  abstract void advance(double[] step, double share);

  /** Its length; negative if it runs backward, or further than once round. */
  abstract double length();

  /** The angle from a unit direction to its own at one end. A small one is taken as 2·tan(θ/2). */
  final double turnFrom(double x, double y, boolean atStart) {
    double ownX = atStart ? outX : inX;
    double ownY = atStart ? outY : inY;
    double cosine = x * ownX + y * ownY;
    return 2 * cosine > 1
        ? 2 * (x * ownY - y * ownX) / (1 + cosine)
        : new Point(x, y).turnTo(direction(atStart));
  }

  final Point direction(boolean atStart) {
    return atStart ? new Point(outX, outY) : new Point(inX, inY);
  }
}
