package org.svgrefit.internal.fit.solve;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Sampling;
import org.svgrefit.internal.fit.verify.Span;

/** A node's place while a chain is solved, and the term that keeps it near the track. */
final class NodeVariable {
  private final Track track;
  double x;
  double y;
  double at;
  boolean corner;

  /** The number of its unknowns: none, a move along its axis, or a move across that too. */
  int unknowns;

  /** The column of the first of them. */
  int column;

  double axisX;
  double axisY;

  /** Whether its position follows it. If not, it is drawn toward one point of the track. */
  boolean slides;

  /** The weight of its squared distance from the track. */
  double weight;

  /** The index of the first sample after it. */
  int firstSample;

  /** Its move in the latest step. */
  double moveX;

  double moveY;
  private double awayX;
  private double awayY;

  /** The part of its distance that was beyond the bound when its cost was last found. */
  private double excess;

  NodeVariable(Track track) {
    this.track = track;
  }

  void load(Node node, boolean fixed, boolean loose) {
    x = node.point().x();
    y = node.point().y();
    at = node.at();
    corner = node.isCorner();
    boolean onRail = node.freedom() == Node.Freedom.RAIL;
    unknowns = fixed || node.freedom() == Node.Freedom.FIXED ? 0 : onRail ? 1 : 2;
    axisX = onRail ? node.rail().x() : 1;
    axisY = onRail ? node.rail().y() : 0;
    slides = onRail || !loose;
    weight = 0;
    findOffset();
  }

  void store(Node node) {
    node.moveTo(new Point(x, y));
    node.standFor(at);
  }

  private void findOffset() {
    Point home = track.point(at);
    awayX = x - home.x();
    awayY = y - home.y();
  }

  /** Its distance from the track's point at its position. */
  double distance() {
    return Math.sqrt(awayX * awayX + awayY * awayY);
  }

  private double excess(double penalty) {
    double excess = penalty == 0 ? 0 : distance() - Sampling.maxDistanceAt(track, at);
    return excess > 0 ? excess : 0;
  }

  /** What its distance costs, with a {@code penalty} on the square of the part beyond the bound. */
  double cost(double penalty) {
    excess = excess(penalty);
    return weight * (awayX * awayX + awayY * awayY) + penalty * excess * excess;
  }

  /** Adds the rows of the cost that was last asked for. */
  void linearise(NormalEquations equations, double penalty) {
    if (unknowns == 0 || (weight == 0 && excess == 0)) {
      return;
    }
    double distance = distance();
    double unitX = distance > 0 ? awayX / distance : 1;
    double unitY = distance > 0 ? awayY / distance : 0;
    double stiffness = excess > 0 ? weight + penalty : weight;
    addGradient(equations, unitX, unitY);
    equations.endRow((weight * distance + penalty * excess) / stiffness, stiffness);
    if (!slides) {
      addGradient(equations, -unitY, unitX);
      equations.endRow(0, weight);
    }
  }

  /** Adds to the row in hand the terms of a residual with this gradient in x and y. */
  void addGradient(NormalEquations equations, double byX, double byY) {
    if (unknowns > 0) {
      equations.term(column, byX * axisX + byY * axisY);
    }
    if (unknowns > 1) {
      equations.term(column + 1, byY * axisX - byX * axisY);
    }
  }

  void damp(NormalEquations equations, double damping) {
    for (int i = 0; i < unknowns; i++) {
      equations.addDiagonal(column + i, damping);
    }
  }

  void readStep(double[] step) {
    double along = unknowns > 0 ? step[column] : 0;
    double across = unknowns > 1 ? step[column + 1] : 0;
    moveX = along * axisX - across * axisY;
    moveY = along * axisY + across * axisX;
  }

  /** Takes a share of the step, between two segments or at the end of one. */
  void advance(double share, SegmentVariable before, SegmentVariable after) {
    x += share * moveX;
    y += share * moveY;
    awayX += share * moveX;
    awayY += share * moveY;
    if (slides) {
      boolean leaves = after.start == this;
      slide(
          share * Math.sqrt(moveX * moveX + moveY * moveY),
          leaves ? after.outX : after.inX,
          leaves ? after.outY : after.inY,
          at - Span.MAX_SLIDE * before.span,
          at + Span.MAX_SLIDE * after.span);
    }
  }

  /** Finds its position anew. A smooth node first follows its tangent, which narrows the search. */
  private void slide(double moved, double tangentX, double tangentY, double low, double high) {
    double doubt = moved;
    for (int round = 0; round < 2 && !corner && doubt > 1; round++) {
      at = Math.max(low, Math.min(high, at + awayX * tangentX + awayY * tangentY));
      findOffset();
      doubt = Math.abs(awayX * tangentX + awayY * tangentY);
    }
    double from = at - 1 - 2 * doubt;
    double to = at + 1 + 2 * doubt;
    at = track.nearest(new Point(x, y), from > low ? from : low, to < high ? to : high);
    findOffset();
  }

  /** Becomes the first node of a ring, one lap on. */
  void repeat(NodeVariable first) {
    x = first.x;
    y = first.y;
    at = first.at + track.length;
  }
}
