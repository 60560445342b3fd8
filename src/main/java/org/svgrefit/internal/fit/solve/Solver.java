package org.svgrefit.internal.fit.solve;

import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Samples;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.SegmentChain.EndCondition;

/**
 * Finds the numbers of a chain of lines, arcs and cubics by damped Gauss-Newton steps. One serves
 * chain after chain.
 *
 * <p>Two cubics that join smoothly share one direction. That a node lies on its line or circle, and
 * that a smooth join with one of those has one direction, are rows of great weight. So a corner
 * goes to where its sides meet, and a smooth node to where they touch.
 */
final class Solver {
  /** A join is made once it is off by less than this, in tolerances or in radians. */
  static final double JOINED = 2e-3;

  private static final int MAX_STEPS = 12;

  /** The factor on the damping after a step that has made things worse. */
  static final double AFTER_OVERSHOOT = 4;

  /** Weight of the joins' rows, as a multiple of that of all a segment's samples. */
  private static final double STIFFNESS = 1e4;

  /** A move by a segment's whole length is damped by three times its cost, plus this. */
  private static final double LEAST_DAMPING = 2;

  /** The longest step: as a share of a segment's length, or in radians. */
  private static final double LONGEST_STEP = 0.3;

  /** Least length of a segment, as a share of its stretch. A shorter one leaves out a part. */
  private static final double LEAST_LENGTH = 0.4;

  final Residuals residuals;
  private final Samples samples;
  private final NormalEquations equations = new NormalEquations();
  private final CubicJacobian jacobian = new CubicJacobian();
  private NodeVariable[] nodes = {};
  private CarrierVariable[] carriers = {};
  private CubicVariable[] cubics = {};
  private SegmentVariable[] segments = {};
  private int size;
  private boolean closed;
  private @Nullable Point startDirection;
  private @Nullable Point endDirection;
  private int unknowns;

  /** The weight of a typical sample, which the rows of the joins must outweigh. */
  private final double typicalWeight;

  /** Whether no cubic may pass the box of its ends. */
  private final boolean monotone;

  private double cost;
  private double gap;

  Solver(Samples samples, double typicalWeight, double penalty, boolean monotone) {
    this.samples = samples;
    this.typicalWeight = typicalWeight;
    this.monotone = monotone;
    residuals = new Residuals(samples, penalty);
  }

  /** Takes steps on the loaded chain until the criterion is met or gives up. */
  void run(Criterion criterion) {
    for (int steps = 0; ; steps++) {
      measure();
      double damping = criterion.review(steps);
      if (damping == 0 || steps == MAX_STEPS || !Double.isFinite(cost)) {
        return;
      }
      double[] step = linearise(damping).solve();
      samples.track.solverSteps.increment();
      if (!criterion.accepts(
          steps, cost + equations.constraintCost() - equations.predictedDrop())) {
        return;
      }
      advance(step, LONGEST_STEP / Math.max(LONGEST_STEP, stepSize(step)));
    }
  }

  /** Begins with a chain, which is not changed. Its nodes have no weight yet. */
  void load(SegmentChain chain) {
    size = chain.size();
    closed = chain.isClosed();
    makeRoom();
    for (int k = 0; k <= size; k++) {
      EndCondition end = k == 0 ? chain.start : k == size ? chain.end : null;
      nodes[k].load(chain.node(k), end == EndCondition.FIXED, end == EndCondition.LOOSE);
      nodes[k].firstSample = samples.from(nodes[k].at);
    }
    for (int k = 0; k < size; k++) {
      segments[k] = chain.node(k).hasCarrier() ? carriers[k] : cubics[k];
      segments[k].load(chain.node(k), chain.node(k + 1));
    }
    Node first = chain.node(0);
    Node last = chain.node(size);
    boolean startsSmooth = chain.start == EndCondition.FIXED && !first.isCorner();
    boolean endsSmooth = chain.end == EndCondition.FIXED && !last.isCorner();
    startDirection = first.isOutHeld() ? first.out() : startsSmooth ? first.in() : null;
    endDirection = last.isInHeld() ? last.in() : endsSmooth ? last.out() : null;
    number(chain);
    alignCubics();
  }

  private void makeRoom() {
    residuals.makeRoom();
    if (size >= nodes.length) {
      int capacity = size + 2;
      nodes = new NodeVariable[capacity + 1];
      carriers = new CarrierVariable[capacity];
      cubics = new CubicVariable[capacity];
      segments = new SegmentVariable[capacity];
      nodes[0] = new NodeVariable(samples.track);
      for (int k = 0; k < capacity; k++) {
        nodes[k + 1] = new NodeVariable(samples.track);
        carriers[k] = new CarrierVariable(residuals, nodes[k], nodes[k + 1]);
        cubics[k] = new CubicVariable(residuals, nodes[k], nodes[k + 1], jacobian);
      }
    }
  }

  /** Numbers the unknowns in the order of the curve, which keeps the matrix banded. */
  private void number(SegmentChain chain) {
    unknowns = 0;
    for (int k = 0; k < size; k++) {
      nodes[k].column = take(nodes[k].unknowns);
      if (segments[k] instanceof CubicVariable cubic) {
        boolean outHeld = k == 0 ? startDirection != null : chain.node(k).isOutHeld();
        boolean inHeld = k == size - 1 ? endDirection != null : chain.node(k + 1).isInHeld();
        cubic.outColumn =
            k > 0 && smoothBefore(k) instanceof CubicVariable before
                ? before.inColumn
                : outHeld ? -1 : take(1);
        cubic.lengthColumn = take(2);
        cubic.inColumn =
            k == size - 1 && smoothBefore(0) != null && segments[0] instanceof CubicVariable first
                ? first.outColumn
                : inHeld ? -1 : take(1);
      } else {
        carriers[k].column = take(carriers[k].unknowns);
      }
    }
    nodes[size].column = closed ? nodes[0].column : take(nodes[size].unknowns);
  }

  private int take(int columns) {
    unknowns += columns;
    return unknowns - columns;
  }

  /** The segment that runs smoothly into the one at an index, if it is in the chain. */
  private @Nullable SegmentVariable smoothBefore(int k) {
    return nodes[k].corner ? null : k > 0 ? segments[k - 1] : closed ? segments[size - 1] : null;
  }

  /** Turns each cubic's handles to the directions that its smooth joins give them. */
  private void alignCubics() {
    if (startDirection != null && segments[0] instanceof CubicVariable first) {
      first.turn(true, startDirection);
    }
    if (endDirection != null && segments[size - 1] instanceof CubicVariable last) {
      last.turn(false, endDirection);
    }
    for (int k = 0; k < size; k++) {
      SegmentVariable before = smoothBefore(k);
      if (monotone && segments[k] instanceof CubicVariable cubic) {
        cubic.keepMonotone(false);
      }
      if (before != null && segments[k] instanceof CubicVariable cubic) {
        cubic.turn(true, before.direction(false));
      }
      if (monotone && segments[k] instanceof CubicVariable cubic) {
        cubic.keepMonotone(true);
      }
      if (before instanceof CubicVariable cubic) {
        cubic.turn(false, segments[k].direction(true));
      }
    }
  }

  /** Writes the present numbers into a chain with the loaded one's kinds. */
  void store(SegmentChain chain) {
    for (int k = 0; k <= size; k++) {
      nodes[k].store(chain.node(k));
    }
    for (int k = 0; k < size; k++) {
      segments[k].store(chain.node(k), chain.node(k + 1));
      chain.node(k).setMisfit(segments[k].cost);
    }
    Node first = chain.node(0);
    Node last = chain.node(size);
    if (closed) {
      first.setIn(last.in(), last.inLength());
      last.setOut(first.out(), first.outLength());
    }
    if (chain.start == EndCondition.LOOSE && !first.isCorner()) {
      first.setIn(first.out(), first.inLength());
    }
    if (chain.end == EndCondition.LOOSE && !last.isCorner()) {
      last.setOut(last.in(), last.outLength());
    }
  }

  NodeVariable node(int index) {
    return nodes[index];
  }

  /** Sets what handles that differ by a cubic's whole length cost. */
  void setBalance(double weight) {
    for (int k = 0; k < size; k++) {
      cubics[k].balance = weight;
    }
  }

  /** Takes notice of samples that were added since the chain was loaded. */
  void reloadSamples() {
    residuals.makeRoom();
    for (int k = 0; k <= size; k++) {
      nodes[k].firstSample = samples.from(nodes[k].at);
    }
    for (int k = 0; k < size; k++) {
      cubics[k].forgetParameters();
    }
  }

  /** Finds all residuals, the cost, and how far the joins are from being made. */
  void measure() {
    cost = 0;
    gap = 0;
    for (int k = 0; k < size; k++) {
      SegmentVariable segment = segments[k];
      segment.span = segment.end.at - segment.start.at;
      segment.cost = segment.measure() + segment.start.cost(residuals.penalty);
      if (k == size - 1 && !closed && segment.end.unknowns > 0) {
        segment.cost += segment.end.cost(residuals.penalty);
      }
      cost += segment.cost;
      double open = segment.gap() / 2 + Math.abs(kinkAtStart(k));
      gap = open <= gap ? gap : open;
    }
    gap = Math.max(gap, Math.abs(kinkAtEnd()));
  }

  /** The weighted sum of squares, when it was last measured. */
  double cost() {
    return cost;
  }

  /** Whether all joins were made when it was last measured. */
  boolean isJoined() {
    return gap < JOINED;
  }

  /** The angle by which a line or an arc misses the direction that it should start in. */
  private double kinkAtStart(int k) {
    SegmentVariable before = smoothBefore(k);
    if (before instanceof CarrierVariable) {
      return segments[k].turnFrom(before.inX, before.inY, true);
    }
    return k == 0 && before == null && startDirection != null
        ? segments[0].turnFrom(startDirection.x(), startDirection.y(), true)
        : 0;
  }

  private double kinkAtEnd() {
    return endDirection == null
        ? 0
        : segments[size - 1].turnFrom(endDirection.x(), endDirection.y(), false);
  }

  /** The normal equations about the last measurement, with a multiple of the usual damping. */
  NormalEquations linearise(double damping) {
    equations.clear(unknowns);
    for (int k = 0; k < size; k++) {
      SegmentVariable segment = segments[k];
      int count = segment.end.firstSample - segment.start.firstSample;
      double stiffness = STIFFNESS * (residuals.penalty + typicalWeight * (1 + count));
      segment.linearise(equations, stiffness);
      segment.start.linearise(equations, residuals.penalty);
      addJoins(k, stiffness * (1 + segment.span * segment.span / 16));
      double perLength =
          damping * (LEAST_DAMPING + 3 * segment.cost) / (segment.span * segment.span);
      segment.damp(equations, perLength);
      segment.start.damp(equations, perLength);
      segment.end.damp(equations, perLength);
    }
    if (!closed) {
      nodes[size].linearise(equations, residuals.penalty);
    }
    return equations;
  }

  /** Adds the rows for the directions at a segment's start, and at the chain's end. */
  private void addJoins(int k, double stiffness) {
    SegmentVariable segment = segments[k];
    SegmentVariable before = smoothBefore(k);
    boolean carried = segment instanceof CarrierVariable;
    if (before instanceof CarrierVariable
        || (carried && (before != null || (k == 0 && startDirection != null)))) {
      if (before != null) {
        before.addTurn(equations, false, -1);
      }
      segment.addTurn(equations, true, 1);
      equations.endConstraint(kinkAtStart(k), stiffness);
    }
    if (carried && k == size - 1 && endDirection != null) {
      segment.addTurn(equations, false, 1);
      equations.endConstraint(kinkAtEnd(), stiffness);
    }
  }

  /** The most that a step would shorten or reshape a segment. Lengthening counts a quarter. */
  private double stepSize(double[] step) {
    for (int k = 0; k <= size; k++) {
      nodes[k].readStep(step);
    }
    double largest = 0;
    for (int k = 0; k < size; k++) {
      SegmentVariable segment = segments[k];
      double shrinks =
          segment.start.moveX * segment.outX
              + segment.start.moveY * segment.outY
              - segment.end.moveX * segment.inX
              - segment.end.moveY * segment.inY;
      double along = (shrinks > 0 ? shrinks : -shrinks / 4) / segment.span;
      double own = segment.stepSize(step);
      largest = along > largest ? along : largest;
      largest = own > largest ? own : largest;
    }
    return largest;
  }

  /** Takes a share of a step. */
  void advance(double[] step, double share) {
    for (int k = 0; k <= size; k++) {
      NodeVariable node = nodes[k];
      if (k == size && closed) {
        node.repeat(nodes[0]);
        node.firstSample = nodes[0].firstSample + samples.count();
      } else if (node.unknowns > 0) {
        node.readStep(step);
        node.advance(
            share,
            segments[k > 0 ? k - 1 : closed ? size - 1 : 0],
            segments[k < size ? k : size - 1]);
        node.firstSample = samples.from(node.at);
      }
    }
    for (int k = 0; k < size; k++) {
      segments[k].advance(step, share);
    }
    alignCubics();
  }

  /** Whether each segment runs forward, about as far as its stretch of the track does. */
  boolean isSound() {
    for (int k = 0; k < size; k++) {
      double length = segments[k].length();
      double span = segments[k].span;
      if (!(length > LEAST_LENGTH * span && length < span / LEAST_LENGTH + 1 && span > JOINED)) {
        return false;
      }
    }
    return true;
  }
}
